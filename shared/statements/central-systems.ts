import { sum } from '../network/plane'
import { judged } from './closure-lines'
import { conditionBlocks, constructionBlock, tallyLine } from './conditions'
import { type Source, type Statement, centre, left, remarks, right, tableOf, titled } from './model'
import { SmallFigures } from './small-figures'

export function centralStatement(source: Source): Statement[] {
  const { report, writer } = source
  const { central, conditions } = report.workings
  if (central.length === 0) return []
  const small = new SmallFigures(source)
  const columns = [
    centre(writer.text('column.centre')),
    left(writer.text('heading.triangle')),
    ...['α', 'β', 'γ', 'Σ', 'w', writer.text('heading.limit')].map((title) => right(title)),
  ]
  const entries = central.flatMap((system) =>
    system.triangles.map((triangle, at) => ({ name: system.centre, triangle, at })),
  )
  const triangles = tableOf(columns, entries, ({ name, triangle: { points, angles, misclosure }, at }) => ({
    continues: at > 0,
    cells: [
      at === 0 ? name : '',
      `${at + 1}: ${[...points, name].join(' – ')}`,
      ...[...angles, sum(angles)].map((angle) => writer.angle(angle, report.extraDecimals)),
      judged(small.withUnit(misclosure.value, true, true), misclosure),
      small.withUnit(misclosure.limit, true),
    ],
  }))
  const rest = conditions
    ? [
        remarks(tallyLine(conditions, source)),
        ...conditionBlocks(conditions, source),
        constructionBlock(conditions, source),
      ]
    : []
  return [
    {
      title: writer.text('statement.central'),
      landscape: true,
      particulars: [],
      blocks: [titled(writer.text('heading.triangles'), triangles), ...rest],
    },
  ]
}
