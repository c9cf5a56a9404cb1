import type { Side } from '../analysis/report'
import { bearingOf, distanceOf } from '../network/plane'
import { departureLines, percentOf, sideRatio, weakestLines } from './accuracy'
import { type Source, type Statement, type Table, left, millimetres, remarks, right, tableOf } from './model'

export function sidesTable({ adjustment, report, writer }: Source): Table {
  const ellipse = writer.text('heading.relativeEllipse')
  const columns = [
    left(writer.text('heading.line')),
    ...(
      [
        'heading.side',
        'column.distanceStdev',
        'heading.relativeError',
        'heading.bearing',
        'column.bearingStdev',
      ] as const
    ).map((key) => right(writer.text(key))),
    right(writer.text('heading.majorAxis'), ellipse),
    right(writer.text('heading.minorAxis'), ellipse),
    right(writer.text('heading.confidentAxis', { percent: percentOf(report) }), ellipse),
  ]
  // From the printed coordinates, so that a side has one length and one bearing throughout a bundle.
  const printed = new Map(adjustment.points.map((point) => [point.id, point.printed]))
  const measure = (side: Side, of: typeof distanceOf, own: number): number => {
    const [from, to] = [printed.get(side.from), printed.get(side.to)]
    return from && to ? of(from, to) : own
  }
  return tableOf(columns, adjustment.sides, (side) => ({
    cells: [
      { text: `${side.from} – ${side.to}`, tone: side.isAsked ? 'strong' : undefined },
      writer.length(measure(side, distanceOf, side.length)),
      millimetres(side.lengthStdev, writer),
      sideRatio(side, writer),
      writer.angle(measure(side, bearingOf, side.bearing)),
      writer.smallAngle(side.bearingStdev),
      millimetres(side.ellipse.a, writer),
      millimetres(side.ellipse.b, writer),
      millimetres(side.ellipse.a * (adjustment.statistics?.confidenceFactor ?? 1), writer),
    ],
  }))
}

export function sidesStatement(source: Source): Statement[] {
  if (source.adjustment.sides.length === 0) return []
  return [
    {
      title: source.writer.text('statement.sides'),
      landscape: false,
      particulars: [],
      blocks: [sidesTable(source), remarks(...weakestLines(source), ...departureLines(source))],
    },
  ]
}
