import { rounded } from '../adjustment/arithmetic'
import { LEVELLING_DECIMALS, type LevellingLine, lineTitle } from '../analysis/levelling'
import { sum } from '../network/plane'
import { judged } from './closure-lines'
import { type Block, type Source, type Statement, type TableRow, left, millimetres, right, tableOf } from './model'

/** An adjusted difference is that of the printed heights, and a correction what leads to it, so that every row adds up. */
function lineBlocks(line: LevellingLine, heights: ReadonlyMap<string, number>, { writer }: Source): Block[] {
  const { sections, known, misclosure } = line
  const text = (metres: number | undefined, signed = true): string =>
    metres === undefined || Number.isNaN(metres) ? '' : writer.length(metres, signed, LEVELLING_DECIMALS)
  const heightOf = (point: string): number => heights.get(point) ?? NaN
  const figures = sections.map(({ from, to, difference, kilometres, setUps }) => {
    const adjusted = heightOf(to) - heightOf(from)
    return [setUps ?? NaN, rounded(kilometres ?? NaN, 0.001), difference, adjusted - difference, adjusted]
  })
  const cellsOf = ([setUps, kilometres, ...differences]: number[]): string[] => [
    Number.isNaN(setUps) ? '' : String(setUps),
    Number.isNaN(kilometres) ? '' : writer.number(kilometres, 3),
    ...differences.map((difference) => text(difference)),
  ]
  const pointRow = (point: string): TableRow => ({ cells: [point, '', '', '', '', '', text(heightOf(point), false)] })
  const rows = [
    pointRow(sections[0].from),
    ...sections.flatMap(({ to, place }, at) => [
      { between: true, place, cells: ['', ...cellsOf(figures[at]), ''] },
      pointRow(to),
    ]),
  ]
  const between = [
    'column.setUps',
    'column.length',
    'column.difference',
    'heading.correction',
    'heading.adjustedDifference',
  ] as const
  const columns = [
    left(writer.text('column.point')),
    ...between.map((key) => ({ ...right(writer.text(key)), between: true })),
    right(writer.text('column.h')),
  ]
  const totals = figures[0].map((_, column) => sum(figures.map((row) => row[column])))
  const values = {
    measured: text(totals[2]),
    known: text(known),
    misclosure: millimetres(misclosure.value, writer, true),
    limit: millimetres(misclosure.limit, writer),
    verdict: writer.text(misclosure.passed ? 'check.within' : 'check.exceeded'),
  }
  return [
    {
      ...tableOf(columns, rows, (row) => row),
      title: lineTitle(line),
      total: { cells: ['Σ', ...cellsOf(totals), ''] },
    },
    { type: 'workings', lists: [[judged(writer.text('workings.levelling', values), misclosure)]] },
  ]
}

export function levellingLinesStatement(source: Source): Statement[] {
  const { report, adjustment, writer } = source
  if (report.levelling.length === 0) return []
  const step = writer.unitLength / 10 ** LEVELLING_DECIMALS
  const heights = new Map(adjustment.heights.map(({ id, height }) => [id, rounded(height, step)]))
  const blocks = report.levelling.flatMap((line) => lineBlocks(line, heights, source))
  return [{ title: writer.text('statement.levelling'), landscape: false, particulars: [], blocks }]
}
