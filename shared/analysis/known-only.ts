import { Refusal } from '../language/message'
import type { AdjustedPoint, Adjustment, Report } from './report'

export function knownPoints(known: Report['known']): AdjustedPoint[] {
  return known.map((point) => ({ ...point, fixed: true, printed: { x: point.x, y: point.y } }))
}

/** A list of points with no measurements can still be printed, drawn and sent to an instrument. */
export function isKnownOnly({ verdict, known, records }: Report): boolean {
  return verdict.level === 'empty' && known.length > 0 && records.excluded.length === 0
}

/** The adjustment, or what stands for one where there are only known points. Throws if there is neither. */
export function resultOf(report: Report): Adjustment {
  if (report.adjustment) return report.adjustment
  if (!isKnownOnly(report)) throw new Refusal(report.verdict.headline)
  return {
    method: report.settings.method,
    points: knownPoints(report.known),
    heights: report.known.flatMap(({ id, height }) => (height === undefined ? [] : [{ id, fixed: true, height }])),
    lines: { measured: [], sighted: [] },
    marks: [],
    sides: [],
    observations: [],
    degreesOfFreedom: 0,
    varianceFactor: null,
    statistics: null,
    defect: 0,
    departure: null,
  }
}
