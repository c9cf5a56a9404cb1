import type { Check } from '../analysis/report'
import { lineTitle } from '../analysis/levelling'
import { traverseTitle } from '../analysis/verdict'
import type { TextKey } from '../language/message'
import { sum } from '../network/plane'
import { unitWeightLines, weakestLines } from './accuracy'
import { judged, relativeText } from './closure-lines'
import { controlOf } from './known-points'
import {
  type Block,
  type Cell,
  type Source,
  type Statement,
  left,
  millimetres,
  remarks,
  right,
  tableOf,
  titled,
} from './model'

function countsBlock(source: Source): Block {
  const { report, adjustment, writer } = source
  const { points, heights, observations } = adjustment
  const control = new Set(controlOf(source).map(({ id }) => id))
  const kinds = new Map<TextKey, number>()
  for (const { kind } of observations) kinds.set(`kind.${kind}`, (kinds.get(`kind.${kind}`) ?? 0) + 1)
  const sideShots = new Set(points.flatMap(({ id, isSideShot }) => (isSideShot ? [id] : [])))
  const counts: [TextKey, number][] = [
    ['summary.known', control.size],
    ['summary.positions', points.filter(({ id, fixed }) => !fixed && !sideShots.has(id)).length],
    [
      'summary.heights',
      heights.filter(({ id, fixed, isUnnamed }) => !fixed && !isUnnamed && !sideShots.has(id)).length,
    ],
    ['summary.sideShots', sideShots.size],
    ['summary.undetermined', new Set(report.undetermined.flatMap((lack) => lack.points)).size],
    ['summary.traverses', report.traverses.length],
    ['summary.lines', report.levelling.length],
    ['summary.observations', observations.length],
  ]
  const rows = [
    ...counts.filter(([, count]) => count > 0).map(([key, count]) => [writer.text(key), String(count)]),
    ...[...kinds].map(([key, count]) => [`– ${writer.text(key)}`, String(count)]),
    ...(report.records.excluded.length > 0
      ? [[writer.text('summary.excluded'), String(report.records.excluded.length)]]
      : []),
    ...(report.traverses.length > 0
      ? [
          [
            writer.text('summary.length'),
            writer.length(sum(report.traverses.map(({ closure }) => closure.length.value))),
          ],
        ]
      : []),
  ]
  const columns = [left(writer.text('summary.item')), right(writer.text('heading.value'))]
  return titled(
    writer.text('summary.network'),
    tableOf(columns, rows, (cells) => ({ cells })),
  )
}

/** Of each kind of misclosure, the one that takes up most of its limit. */
function worstBlocks({ report: { traverses, levelling, extraDecimals }, writer }: Source): Block[] {
  type Candidate = [where: string, check: Check | null]
  const share = ({ value, limit }: Check): number => Math.abs(value) / limit
  const worst = (
    key: TextKey,
    candidates: Candidate[],
    figures: (check: Check) => string[],
    size = share,
  ): (Cell | string)[][] => {
    const checked = candidates.flatMap(([where, check]) => (check ? [{ where, check }] : []))
    const found = checked.sort((one, other) => size(other.check) - size(one.check)).at(0)
    if (!found) return []
    const [value, limit] = figures(found.check)
    return [[writer.text(key), found.where, judged(value, found.check), limit]]
  }
  const rows = [
    ...worst(
      'heading.angularMisclosure',
      traverses.map((one) => [traverseTitle(one), one.closure.angular]),
      ({ value, limit }) => [writer.correction(value, extraDecimals), writer.correction(limit, extraDecimals, false)],
    ),
    ...worst(
      'heading.relativeMisclosure',
      traverses.map((one) => [traverseTitle(one), one.closure.relative]),
      (check) => [relativeText(check, writer), writer.ratio(check.limit)],
      ({ value, limit }) => (value === 0 ? 0 : limit / value),
    ),
    ...worst(
      'summary.heightMisclosure',
      levelling.map((line) => [lineTitle(line), line.misclosure]),
      ({ value, limit }) => [millimetres(value, writer, true), millimetres(limit, writer)],
    ),
  ]
  const columns = [
    left(writer.text('summary.item')),
    left(writer.text('heading.place')),
    right(writer.text('heading.value')),
    right(writer.text('summary.limit')),
  ]
  return rows.length > 0
    ? [
        titled(
          writer.text('summary.worst'),
          tableOf(columns, rows, (cells) => ({ cells })),
        ),
      ]
    : []
}

export function summaryStatement(source: Source): Statement[] {
  const { report, writer } = source
  const { headline, findings, level } = report.verdict
  const verdict = [
    { text: writer.text('summary.verdict', { headline }), tone: level === 'failed' ? 'failed' : 'strong' } as const,
    ...findings.map((finding) => writer.say(finding)),
  ]
  const blocks: Block[] = [
    { type: 'workings', lists: [verdict] },
    countsBlock(source),
    ...worstBlocks(source),
    remarks(...weakestLines(source), ...unitWeightLines(source)),
  ]
  return [{ title: writer.text('statement.summary'), landscape: false, hasVerdict: true, particulars: [], blocks }]
}
