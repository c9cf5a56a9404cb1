import { COLUMNS } from '../../fieldbook/columns'
import type { Sheet } from '../../fieldbook/fieldbook'
import { newHead } from '../../fieldbook/jobs'
import { message } from '../../language/message'
import { parseNumber } from '../../units/number'
import { refuseLine } from '../imported'
import { type Mapped, columnOf, refuseCell } from './columns'
import { type Entry, endsOf, entriesOf, lineOf, rowOf } from './entries'
import type { TableRow } from './grid'

const CELLS = COLUMNS.spatial.map(({ id }) => id)
const MEASURED = ['angle', 'distance', 'bearing', 'zenith', 'slope']
/** No survey is as fine as this, in millimetres. */
const FINEST_STDEV = 0.05

/** A σ of 0.005 under a heading without a unit is metres, where the sheet would take millimetres. */
export function checkStdevs(mapped: Mapped, entries: readonly Entry[], id: string): void {
  const column = columnOf(mapped, id) ?? columnOf(mapped, 'stdev')
  const given = entries.filter((entry) => parseNumber(entry[id] ?? '').value)
  if (!column || column.heading.unit || given.length === 0) return
  if (given.every((entry) => (parseNumber(entry[id] ?? '').value ?? 0) <= FINEST_STDEV))
    refuseCell(mapped, lineOf(given[0]), column.at, message('table.stdevDoubt', { text: given[0][id] ?? '' }))
}

/** Fills in the station, where it repeats the one above, and checks that each measurement has both its ends. */
export function settleStations({ file }: Mapped, entries: Entry[], isMeasured: (entry: Entry) => boolean): void {
  let station = file.options.station
  for (const entry of entries) {
    const ends = endsOf(entry)
    if (ends) [entry.station, entry.target] = ends
    station = entry.station ??= station
    if (isMeasured(entry) && !(station && entry.target))
      refuseLine(lineOf(entry), station ? 'row.noTarget' : 'row.noStation')
  }
}

/** A row of the sheet has one angle or direction, clockwise from its backsight. */
function sightsOf(entry: Entry, isLong: boolean): Entry[] {
  const { station, backsight, target, direction, angleStdev, set, line } = entry
  const right = entry['angle.right']
  const back = entry['distance.back']
  if (!backsight && (right ?? back ?? (isLong && entry.angle))) refuseLine(lineOf(entry), 'table.noBacksight')
  const shared = { station, angleStdev, set, line }
  const sights = [rowOf(right ? { ...entry, backsight: undefined } : entry, CELLS)]
  if (right) sights.push(rowOf({ ...shared, backsight: target, target: backsight, angle: right }))
  if (back)
    sights.push(rowOf({ station, target: backsight, distance: back, distanceStdev: entry.distanceStdev, set, line }))
  if (direction && !backsight && !entry.angle) sights[0].angle = direction
  else if (direction) sights.push(rowOf({ ...shared, target, angle: direction }))
  const isSpent = Boolean(right ?? back ?? direction ?? entry.difference) && !MEASURED.some((id) => sights[0][id])
  return isSpent ? sights.slice(1) : sights
}

export function readObservations(mapped: Mapped, rows: readonly TableRow[]): Sheet[] {
  const entries = entriesOf(mapped, rows)
  settleStations(mapped, entries, (entry) =>
    [...MEASURED, 'angle.right', 'direction', 'difference'].some((id) => entry[id]),
  )
  for (const id of ['distanceStdev', 'slopeStdev', 'stdev']) checkStdevs(mapped, entries, id)
  const angles = columnOf(mapped, 'angle')
  if (angles?.heading.quantity === 'angle' && entries.some(({ angle, backsight }) => angle && !backsight))
    mapped.file.notes.push(message('table.asDirections'))

  if (angles?.heading.quantity === 'circle' && entries.some(({ angle, backsight }) => angle && backsight))
    mapped.file.notes.push(message('table.asAngles'))

  const isLong = columnOf(mapped, 'value') !== undefined
  const sights = entries.flatMap((entry) => sightsOf(entry, isLong))
  const isSpatial = sights.some(({ zenith, slope }) => zenith ?? slope)
  const differences = entries
    .filter(({ difference }) => difference)
    .map(({ station, target, difference, stdev, line }) =>
      rowOf({ from: station, to: target, difference, stdev, line }),
    )
  return [
    { head: newHead(isSpatial ? 'spatial' : 'observations', '1'), rows: sights },
    { head: newHead('height-differences', '1'), rows: differences },
  ]
}
