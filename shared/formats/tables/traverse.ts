import { type HeadOf, type Sheet, newTraverseHead } from '../../fieldbook/fieldbook'
import { newHead } from '../../fieldbook/jobs'
import { message } from '../../language/message'
import { refuseLine } from '../imported'
import { type Mapped, columnOf, passOver } from './columns'
import { type Entry, entriesOf, lineOf, rowOf } from './entries'
import type { TableRow } from './grid'
import { pointOf, pointsSheet } from './points'

const CELLS = ['name', 'angle', 'distance', 'bearing', 'note']
const isPlaced = ({ x, y, north, east }: Entry): boolean => Boolean(x ?? y ?? north ?? east)
const isMeasured = ({ angle, distance, bearing }: Entry): boolean => Boolean(angle ?? distance ?? bearing)

/** A table may hold several traverses: numbered in a column, or parted by a line of text where no side leads on. */
function splitRoutes({ table }: Mapped, entries: readonly Entry[], rows: readonly TableRow[]): Entry[][] {
  const isTaken = new Set(rows)
  const breaks = [...table.asides, ...table.body.filter((row) => !isTaken.has(row))]
    .map(({ line }) => line)
    .sort((one, other) => other - one)
  const routes: Entry[][] = [[]]
  let [route, hasSides, leadsOn] = [entries.at(0)?.route, false, false]
  const lastSide = entries.findLastIndex(({ distance }) => distance)
  entries.forEach((entry, at) => {
    let isBroken = false
    while ((breaks.at(-1) ?? Infinity) < lineOf(entry)) isBroken = breaks.pop() !== undefined
    const isNew = Boolean(entry.route && route && entry.route !== route)
    if (isNew || (isBroken && hasSides && !leadsOn && entry.name && at <= lastSide)) {
      routes.push([])
      hasSides = false
    }
    route = entry.route ?? route
    leadsOn = Boolean(entry.distance)
    hasSides ||= leadsOn
    routes[routes.length - 1].push(entry)
  })
  return routes
}

/** One entry a point: a side on a row of its own, or a row “from, to”, goes to the point that it leaves. */
function stationsOf(entries: readonly Entry[]): Entry[] {
  const stations: Entry[] = []
  entries.forEach((entry, at) => {
    const above = stations.at(-1)
    const ends = above?.name && `${above.name}-${entries.at(at + 1)?.name ?? ''}`.replace(/\s/g, '')
    const isSide =
      !entry.angle && !isPlaced(entry) && (!entry.name || entry.name.replace(/[–—]/g, '-').replace(/\s/g, '') === ends)
    if (isSide && above && !(above.distance && entry.distance) && !(above.bearing && entry.bearing)) {
      above.distance ??= entry.distance
      above.bearing ??= entry.bearing
      return
    }
    if (!entry.name && (above || entry.angle || entry.distance)) refuseLine(lineOf(entry), 'row.noName')
    if (above?.to && above.to !== entry.name)
      refuseLine(lineOf(entry), 'table.notChain', { found: entry.name ?? '', expected: above.to })
    stations.push({ ...entry })
  })
  const last = stations.at(-1)
  if (last?.to) stations.push({ name: last.to, line: last.line })
  return stations
}

/** A name that no angle, side or bearing reaches is a caption, not a point. */
function dropCaptions(mapped: Mapped, stations: Entry[]): Entry[] {
  return stations.filter((station, at) => {
    const isReached = (at > 0 && isMeasured(stations[at - 1])) || stations.at(at + 1)?.angle !== undefined
    if (isMeasured(station) || isPlaced(station) || isReached) return true
    passOver(mapped, { line: lineOf(station), cells: [station.name ?? ''] }, message('table.passed.noFigures'))
    return false
  })
}

function settleSides(mapped: Mapped, stations: Entry[]): void {
  const [first, last] = [stations[0], stations[stations.length - 1]]
  if (columnOf(mapped, 'distance.back')) {
    if (first.distance) refuseLine(lineOf(first), 'row.noBacksight', { point: first.name ?? '' })
    stations.forEach((station, at) => (station.distance = stations.at(at + 1)?.distance))
    return
  }
  const start = stations.find(({ angle, distance }) => angle ?? distance)
  const end = stations.findLast(({ angle, distance }) => angle ?? distance)
  if (!mapped.isChosen && start && !start.distance && end?.distance)
    refuseLine(lineOf(start), 'table.sidesDoubt', { point: start.name ?? '' })
  if (!last.distance) return
  if (!first.distance || !last.angle || !first.angle || stations.length < 3 || last.name === first.name)
    refuseLine(lineOf(last), 'row.noNextPoint', { point: last.name ?? '' })
  stations.push({ name: first.name, line: last.line })
  mapped.file.notes.push(message('table.closedOn', { point: first.name ?? '' }))
}

/** A finished statement has a bearing on every side, but only those at its ends were given. */
function dropComputedBearings({ file }: Mapped, stations: Entry[], from: number, to: number): void {
  const sides = stations.slice(from, to)
  if (sides.length < 2 || !sides.every(({ bearing }) => bearing)) return
  const isOriented =
    from > 0 && Boolean(stations[from].angle) && Boolean(stations[from - 1].bearing ?? isPlaced(stations[from - 1]))
  for (const side of sides.slice(isOriented ? 0 : 1)) side.bearing = undefined
  const isClosed = stations[to].name === stations[from].name
  if (!stations[to].angle || (isClosed && stations[from].bearing)) stations[to].bearing = undefined
  file.notes.push(message('table.computedBearings'))
}

function controlOf(mapped: Mapped, stations: readonly Entry[], from: number, to: number): Entry[] {
  const inner = stations.slice(from + 1, to)
  const isFinished = inner.length > 0 && inner.every(isPlaced)
  const isHanging = isFinished && !stations[to].angle && Boolean(stations[from].angle ?? stations[from].bearing)
  const known = stations.filter(
    (station, at) => isPlaced(station) && (!isFinished || at <= from || at > to || (at === to && !isHanging)),
  )
  // A closed statement repeats its first points at the foot, as computed.
  const seen = new Set(isFinished ? inner.map(({ name }) => name) : [])
  const control = known.filter((station) => {
    const key = isFinished ? station.name : [station.name, station.x, station.y, station.north, station.east].join()
    return !seen.has(key) && seen.add(key)
  })
  const names = control.map(({ name = '' }) => name)
  if (names.length > 0)
    mapped.file.notes.push(message(isFinished ? 'table.finished' : 'table.control', { points: { names } }))
  return control.map((station) => pointOf(mapped, { ...station, note: undefined }))
}

function headOf(mapped: Mapped, stations: readonly Entry[], from: number, to: number): HeadOf<'traverse'> {
  const [start, end] = [stations[from], stations[to]]
  const isOriented = Boolean(start.angle ?? start.bearing)
  return {
    ...newTraverseHead('1'),
    shape: start.name === end.name ? 'closed' : end.angle ? 'connecting' : isOriented ? 'hanging' : 'coordinates-only',
    hand: columnOf(mapped, 'angle.right') ? 'right' : 'left',
    orientation: stations.slice(0, from + 1).some(({ bearing }) => bearing) || from === 0 ? 'bearing' : 'point',
  }
}

/** A traverse sheet holds its bearings exactly, so a traverse run by compass goes to a sheet of observations. */
function byCompass(stations: readonly Entry[]): Sheet {
  const rows = stations
    .slice(0, -1)
    .map((station, at) =>
      rowOf({ ...station, station: station.name, target: stations[at + 1].name }, [
        'station',
        'target',
        'distance',
        'bearing',
      ]),
    )
  return { head: newHead('observations', '1'), rows }
}

export function readTraverse(mapped: Mapped, rows: readonly TableRow[]): Sheet[] {
  const entries = entriesOf(mapped, rows)
  for (const entry of entries) {
    entry.angle ??= entry['angle.right']
    entry.distance ??= entry['distance.back']
  }
  const angles = columnOf(mapped, 'angle')
  if (angles && !mapped.isChosen && !angles.heading.qualifiers.includes('left'))
    mapped.file.notes.push(message('table.leftAngles'))

  return splitRoutes(mapped, entries, rows).flatMap((route) => {
    const stations = dropCaptions(mapped, stationsOf(route))
    if (stations.length === 0) return []
    settleSides(mapped, stations)
    const from = Math.max(
      0,
      stations.findIndex(({ distance }) => distance),
    )
    const to = stations.findLastIndex(({ distance }) => distance) + 1 || stations.length - 1
    const isByCompass =
      !stations.some(({ angle }) => angle) &&
      stations.every(({ name, bearing }, at) => name && !bearing === (at === stations.length - 1))
    if (!isByCompass) dropComputedBearings(mapped, stations, from, to)
    const sheet = isByCompass
      ? byCompass(stations)
      : { head: headOf(mapped, stations, from, to), rows: stations.map((station) => rowOf(station, CELLS)) }
    return [pointsSheet(controlOf(mapped, stations, from, to)), sheet]
  })
}
