import { unitWeightLines } from './accuracy'
import { type Source, type Statement, type Table, left, millimetres, remarks, right, tableOf } from './model'

export function heightsTable({ adjustment, writer }: Source): Table {
  const columns = [
    left(writer.text('column.point')),
    right(writer.text('column.h')),
    right(writer.text('heading.heightError')),
  ]
  return tableOf(
    columns,
    adjustment.heights.filter(({ isUnnamed }) => !isUnnamed),
    ({ id, fixed, height, stdev }) => ({
      cells: [
        ...[id, writer.length(height)].map((text) => ({ text, tone: fixed ? ('strong' as const) : undefined })),
        stdev === undefined ? '' : millimetres(stdev, writer),
      ],
    }),
  )
}

export function heightsStatement(source: Source): Statement[] {
  if (source.adjustment.heights.every(({ fixed }) => fixed)) return []
  return [
    {
      title: source.writer.text('statement.heights'),
      landscape: false,
      particulars: [],
      blocks: [heightsTable(source), remarks(...unitWeightLines(source))],
    },
  ]
}
