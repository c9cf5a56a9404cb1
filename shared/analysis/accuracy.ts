import quantile from '@stdlib/stats-base-dists-chisquare-quantile'
import { wrapTurn } from '../units/angle'
import type { Ellipse, GlobalTest, PointAccuracy } from './report'

export function ellipseOf(xx: number, yy: number, xy: number): Ellipse {
  const mean = (xx + yy) / 2
  const swing = Math.sqrt(((xx - yy) / 2) ** 2 + xy * xy)
  return {
    a: Math.sqrt(Math.max(mean + swing, 0)),
    b: Math.sqrt(Math.max(mean - swing, 0)),
    bearing: wrapTurn(Math.atan2(2 * xy, xx - yy)) / 2,
  }
}

export function accuracyFrom(xx: number, yy: number, xy: number): PointAccuracy {
  return { sx: Math.sqrt(Math.max(0, xx)), sy: Math.sqrt(Math.max(0, yy)), ellipse: ellipseOf(xx, yy, xy) }
}

/** What a standard ellipse is multiplied by to hold its point with this probability: √χ², or √(2F) for an estimated scale. */
export function confidenceFactor(confidence: number, degreesOfFreedom: number): number {
  const square = -2 * Math.log(1 - confidence)
  return Math.sqrt(
    Number.isFinite(degreesOfFreedom) ? degreesOfFreedom * Math.expm1(square / degreesOfFreedom) : square,
  )
}

/** The two-sided χ² test of the variance factor. */
export function globalTest(degreesOfFreedom: number, confidence: number): GlobalTest {
  const bound = (probability: number): number => quantile(probability, degreesOfFreedom) / degreesOfFreedom
  return { lower: bound((1 - confidence) / 2), upper: bound((1 + confidence) / 2), confidence }
}
