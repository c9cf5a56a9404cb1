import { rounded } from '../adjustment/arithmetic'
import type { Report } from '../analysis/report'
import type { LineRecord } from '../reduction/records'
import { lengthStep } from '../units/length'
import { judged } from './closure-lines'
import { type Source, type Statement, left, right, tableOf } from './model'

/** Side shots have a statement of their own. */
export function levelledLines({ records, adjustment }: Report): LineRecord[] {
  const shots = new Set(adjustment?.points.flatMap(({ id, isSideShot }) => (isSideShot ? id : [])))
  return records.lines.filter(({ to, difference }) => difference !== undefined && !shots.has(to))
}

export function trigonometricHeights({ report, adjustment, writer }: Source): Statement[] {
  const lines = levelledLines(report)
  if (lines.length === 0) return []
  const round = (metres: number): number => rounded(metres, lengthStep(report.settings))
  const heights = new Map(adjustment.heights.map(({ id, height }) => [id, round(height)]))
  const text = (metres: number | undefined, signed = true): string =>
    metres === undefined ? '' : writer.length(metres, signed)
  const [group, both] = [writer.text('column.difference'), writer.text('heading.forwardPlusBack')]
  const columns = [
    left(writer.text('column.from')),
    left(writer.text('column.to')),
    right(writer.text('heading.length')),
    ...(['heading.forward', 'heading.back', 'heading.meanOfWays'] as const).map((key) =>
      right(writer.text(key), group),
    ),
    right(writer.text('heading.value'), both),
    right(writer.text('heading.limit'), both),
    right(writer.text('heading.correction')),
    right(writer.text('heading.adjustedDifference')),
    right(writer.text('heading.heightOfStart')),
    right(writer.text('heading.heightOfEnd')),
  ]
  const table = tableOf(columns, lines, ({ from, to, forward, back, distance, difference = 0, differences }) => {
    const [start, end] = [heights.get(from), heights.get(to)]
    const adjusted = start === undefined || end === undefined ? undefined : end - start
    return {
      place: forward.readings[0],
      cells: [
        from,
        to,
        text(distance, false),
        ...[forward.difference, back?.difference, difference].map((one) => text(one)),
        differences ? judged(text(round(forward.difference ?? 0) + round(back?.difference ?? 0)), differences) : '',
        text(differences?.limit, false),
        text(adjusted === undefined ? undefined : adjusted - round(difference)),
        text(adjusted),
        text(start, false),
        text(end, false),
      ],
    }
  })
  return [{ title: writer.text('statement.trigonometric'), landscape: true, particulars: [], blocks: [table] }]
}
