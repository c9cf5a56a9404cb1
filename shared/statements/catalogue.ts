import type { AdjustedPoint } from '../analysis/report'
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
  const points = new Map(adjustment.points.map((point) => [point.id, point.printed]))
  const lines = new Map(adjustment.points.map(({ id }): [string, Line[]] => [id, []]))
  const seen = new Set<string>()
  const add = (from: string, to: string): void => {
    const [start, end] = [points.get(from), points.get(to)]
    if (!start || !end || seen.has(`${from}\n${to}`)) return
    seen.add(`${from}\n${to}`)
    lines.get(from)?.push({ to, bearing: bearingOf(start, end), length: distanceOf(start, end) })
  }
  for (const { from, backsight, to } of adjustment.observations) {
    for (const target of backsight === undefined ? [to] : [backsight, to]) {
      add(from, target)
      add(target, from)
    }
  }
  for (const { id, station, bearing } of adjustment.marks) lines.get(station)?.push({ to: id, bearing })
  return lines
}

export function catalogue(source: Source): Statement[] {
  const { adjustment, report, writer } = source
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
      title: writer.text('statement.catalogue'),
      landscape: false,
      particulars: [],
      blocks: [table, { type: 'remarks', lines: [writer.text('remark.catalogue')] }],
    },
  ]
}
