import { readName } from '../fieldbook/columns'
import type { HeadOf, Place, Sheet } from '../fieldbook/fieldbook'
import type { NetworkBuilder } from './builder'
import { Weighting } from './weighting'

type TraverseSheet = Sheet<HeadOf<'traverse'>>

interface Figure {
  /** Null when the cell is bad. */
  value: number | null
  place: Place
}

/** A named row: the angle at its point, and the bearing and distance from it to the next. */
interface Station {
  name: string
  place: Place
  angle?: Figure
  bearing?: Figure
  distance?: Figure
}

function stationsOf({ head, rows }: TraverseSheet, builder: NetworkBuilder): Station[] {
  const stations: Station[] = []
  rows.forEach((row, index) => {
    const at = (column: string): Place => ({ sheet: head.id, row: index, column })
    const figure = (column: string, type: 'angle' | 'distance'): Figure | undefined => {
      const value = builder.figure(row, at(column), type)
      return value === undefined ? undefined : { value, place: at(column) }
    }
    const [angle, bearing, distance] = [
      figure('angle', 'angle'),
      figure('bearing', 'angle'),
      figure('distance', 'distance'),
    ]
    const name = readName(row.name)
    if (!name && !angle && !bearing && !distance) return
    const above = stations.at(-1)
    // On paper a side stands on a line of its own, between its points.
    if (!name && !angle && above && !(above.bearing && bearing) && !(above.distance && distance)) {
      above.bearing ??= bearing
      above.distance ??= distance
    } else stations.push({ name, place: at('name'), angle, bearing, distance })
  })
  return stations
}

/** The far end of a given bearing needs no name: it is called after the station that sights it. */
function nameMarks(stations: Station[]): void {
  const [first, second] = [stations.at(0), stations.at(1)]
  if (first && !first.name && first.bearing && !first.distance && !first.angle && second?.name)
    first.name = `${second.name}′`
  const last = stations.at(-1)
  if (last?.name && last.angle && last.bearing && !last.distance && stations.length > 1) {
    const isBack = stations.slice(0, -2).some(({ name }) => name === last.name)
    const onward = isBack && first?.name === last.name ? second?.name : undefined
    stations.push({ name: onward ?? `${last.name}″`, place: last.place })
  }
}

/** The angle in a row lies between the rows above and below. A closed traverse supplies the missing one at its ends. */
function neighboursOf(stations: readonly Station[], index: number): { back?: string; fore?: string } {
  const names = stations.map(({ name }) => name)
  const again = index === 0 ? names.indexOf(names[0], 2) : -1
  const before = index === names.length - 1 ? names.indexOf(names[index]) : index
  return { back: names[again > 0 ? again - 1 : index - 1], fore: names[(before < index - 1 ? before : index) + 1] }
}

export function reduceTraverse(sheet: TraverseSheet, builder: NetworkBuilder): void {
  const { id, name: title, shape, hand, classId, isReduced } = sheet.head
  const weighting = new Weighting(builder.settings, sheet.head)
  const stations = stationsOf(sheet, builder)
  nameMarks(stations)
  const firstSide = stations.findIndex(({ angle, distance }) => angle ?? distance)
  const lastSide = stations.findLastIndex(({ distance }, at) => distance ?? stations.at(at + 1)?.angle)

  stations.forEach(({ name, place, angle, bearing, distance }, index) => {
    if (!name) return builder.report('unfinished', place, 'row.noName')
    if (angle && angle.value !== null) {
      const isInside = index > 0 && index < stations.length - 1
      const { back, fore } = isInside
        ? { back: stations[index - 1].name, fore: stations[index + 1].name }
        : neighboursOf(stations, index)
      if (back && fore) {
        // A left angle runs clockwise from the point behind, a right angle from the point ahead.
        const [backsight, to] = hand === 'left' ? [back, fore] : [fore, back]
        const weighted = weighting.of('angle', angle.value)
        builder.observe({
          kind: 'angle',
          from: name,
          backsight,
          to,
          value: angle.value,
          place: angle.place,
          isReduced,
          ...weighted,
        })
      } else if (back) builder.report('unfinished', angle.place, 'row.noForesight', { point: name })
      else
        builder.report(
          'unfinished',
          angle.place,
          shape === 'closed' && index === 0 ? 'row.notClosedYet' : 'row.noBacksight',
          { point: name },
        )
    }
    const isMidway = index >= firstSide && index <= lastSide
    if (isMidway && !distance)
      builder.report('warning', { ...place, column: 'distance' }, 'row.noDistance', { point: name })
    if (isMidway && index > firstSide && !angle && !bearing)
      builder.report('warning', { ...place, column: 'angle' }, 'row.noAngle', { point: name })
    const to = stations.at(index + 1)?.name
    for (const [kind, figure] of [
      ['bearing', bearing],
      ['distance', distance],
    ] as const) {
      if (!figure || figure.value === null) continue
      const weighted = kind === 'bearing' ? { stdev: 0 } : weighting.of(kind, figure.value)
      if (to)
        builder.observe({ kind, from: name, to, value: figure.value, place: figure.place, isReduced, ...weighted })
      else builder.report('unfinished', figure.place, 'row.noNextPoint', { point: name })
    }
  })

  const [first, last] = [stations.at(0), stations.at(-1)]
  if (first?.angle && last?.angle && first !== last && first.name === last.name) {
    builder.report('warning', last.angle.place, 'row.angleTwice', { point: last.name })
  }
  const points = stations.filter(({ name }) => name).map(({ name, place }) => builder.point(name, place))
  builder.network.routes.push({ sheet: id, name: title, shape, hand, classId, points, lastRow: last?.place.row ?? 0 })
}
