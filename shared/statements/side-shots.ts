import { positionError } from '../analysis/weakest'
import { bearingOf, distanceOf } from '../network/plane'
import { type Source, type Statement, left, lengthPair, millimetres, remarks, right, tableOf } from './model'

export function sideShotsStatement(source: Source): Statement[] {
  const { adjustment, writer } = source
  const points = new Map(adjustment.points.map((point) => [point.id, point]))
  const shots = adjustment.observations.flatMap(({ kind, from, to, isSideShot, place }) => {
    const [station, point] = [points.get(from), points.get(to)]
    return isSideShot && kind === 'distance' && station && point ? [{ id: to, station, point, place }] : []
  })
  if (shots.length === 0) return []
  const columns = [
    left(writer.text('column.station')),
    left(writer.text('column.point')),
    ...(['heading.bearing', 'column.distance', 'column.x', 'column.y', 'column.h'] as const).map((key) =>
      right(writer.text(key)),
    ),
    right(`M, ${writer.text('unit.mm')}`),
  ]
  const table = tableOf(columns, shots, ({ station, point, place }) => ({
    place,
    cells: [
      station.id,
      point.id,
      writer.angle(bearingOf(station, point)),
      writer.length(distanceOf(station, point)),
      ...lengthPair(point.printed, source),
      point.height === undefined ? '' : writer.length(point.height),
      point.accuracy ? millimetres(positionError(point.accuracy), writer) : '',
    ],
  }))
  const blocks = [table, remarks(writer.text('remark.sideShots'))]
  return [{ title: writer.text('statement.side-shots'), landscape: false, particulars: [], blocks }]
}
