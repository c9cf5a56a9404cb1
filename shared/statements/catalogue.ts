import type { AdjustedPoint, Adjustment } from '../analysis/report'
import { bearingOf, distanceOf } from '../network/plane'
import { toAxes } from '../units/axes'
import { type Cell, type Source, type Statement, centre, left, right, tableOf } from './model'

interface Line {
  to: string
  bearing: number
  length?: number
}

/** Bearings and sides come from the printed coordinates, which is how a reader will check them. */
function linesByPoint({ adjustment }: Source): Map<string, Line[]> {
  const { points } = adjustment
  const lines = new Map(points.map(({ id }): [string, Line[]] => [id, []]))
  const ends = [...adjustment.lines.measured, ...adjustment.lines.sighted]
  ends.forEach((end, at) => {
    const [from, to] = [points[end], points[ends[at ^ 1]]]
    if (from.isSideShot || to.isSideShot) return
    lines
      .get(from.id)
      ?.push({ to: to.id, bearing: bearingOf(from.printed, to.printed), length: distanceOf(from.printed, to.printed) })
  })
  for (const { id, station, bearing } of adjustment.marks) lines.get(station)?.push({ to: id, bearing })
  return lines
}

/** A levelling network has none. */
export function hasPositions({ points, lines, heights }: Adjustment): boolean {
  if (points.length > 0 && heights.every(({ fixed }) => fixed)) return true
  return points.some(({ fixed }) => !fixed) || lines.measured.length + lines.sighted.length > 0
}

export function catalogue(source: Source): Statement[] {
  const { adjustment, report, writer } = source
  if (!hasPositions(adjustment)) return []
  const hasHeights = adjustment.points.some(({ height }) => height !== undefined)
  const lines = linesByPoint(source)
  const entries = adjustment.points.flatMap((point, index) => {
    const own = lines.get(point.id) ?? []
    return (own.length > 0 ? own : [undefined]).map((line, at) => ({
      point: at === 0 ? point : undefined,
      number: index + 1,
      line,
    }))
  })
  const pointCells = ({ id, fixed, printed, height }: AdjustedPoint): Cell[] => {
    const { x, y } = toAxes(printed, report.settings.axes)
    const figures = [x, y, ...(hasHeights ? [height] : [])].map((value) =>
      value === undefined ? '' : writer.length(value),
    )
    return [id, ...figures].map((text) => ({ text, tone: fixed ? 'strong' : undefined }))
  }
  const columns = [
    centre(writer.text('heading.number')),
    left(writer.text('column.point')),
    ...(['x', 'y', ...(hasHeights ? (['h'] as const) : [])] as const).map((axis) =>
      right(writer.text(`column.${axis}`)),
    ),
    left(writer.text('heading.toPoint')),
    right(writer.text('heading.bearing')),
    right(writer.text('heading.side')),
  ]
  const table = tableOf(columns, entries, ({ point, number, line }) => ({
    continues: !point,
    cells: [
      ...(point ? [String(number), ...pointCells(point)] : Array<string>(columns.length - 3).fill('')),
      line?.to ?? '',
      line ? writer.angle(line.bearing) : '',
      line?.length === undefined ? '' : writer.length(line.length),
    ],
  }))
  return [
    {
      title: writer.text(hasHeights ? 'statement.catalogueWithHeights' : 'statement.catalogue'),
      landscape: false,
      particulars: [],
      blocks: [table, { type: 'remarks', lines: [writer.text('remark.catalogue')] }],
    },
  ]
}
