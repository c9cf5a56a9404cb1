import type { Adjustment } from './report'

/** Standardised residuals are counted in bins of this width, out to `WIDEST_BIN` on either side. */
export const BIN = 0.5
export const WIDEST_BIN = 4

/** What colours the plan, and what the chart of residuals shows. */
export interface ResidualFigures {
  /** By line, the measured ones first: its largest standardised residual, or null where nothing checks it; its least redundancy. */
  tests: (number | null)[]
  redundancies: (number | null)[]
  /** From below −`WIDEST_BIN` to above it. */
  counts: number[]
}

export function residualFigures({ points, lines, observations }: Adjustment): ResidualFigures {
  const indexOf = new Map(points.map(({ id }, at) => [id, at]))
  const keyOf = (one = -1, other = -1): number => Math.min(one, other) * points.length + Math.max(one, other)
  const ends = lines.measured.concat(lines.sighted)
  const lineOf = new Map<number, number>()
  for (let at = 0; at < ends.length; at += 2) lineOf.set(keyOf(ends[at], ends[at + 1]), at / 2)
  const [tests, redundancies] = [0, 1].map(() => Array<number | null>(ends.length / 2).fill(null))
  const counts = Array<number>((2 * WIDEST_BIN) / BIN + 2).fill(0)

  for (const { from, backsight, to, standardised, redundancy, stdev } of observations) {
    if (standardised !== undefined)
      counts[Math.max(0, Math.min(counts.length - 1, 1 + Math.floor((standardised + WIDEST_BIN) / BIN)))]++
    for (const end of backsight === undefined ? [to] : [backsight, to]) {
      const line = lineOf.get(keyOf(indexOf.get(from), indexOf.get(end)))
      if (line === undefined || stdev === 0) continue
      if (standardised !== undefined) tests[line] = Math.max(tests[line] ?? 0, Math.abs(standardised))
      if (redundancy !== undefined) redundancies[line] = Math.min(redundancies[line] ?? 1, redundancy)
    }
  }
  return { tests, redundancies, counts }
}
