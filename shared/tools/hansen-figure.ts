import { z } from 'zod'
import type { PointAccuracy } from '../analysis/report'
import { bearingOf, centroid, distanceOf, polarPoint } from '../network/plane'
import type { XY } from '../units/axes'

const position = z.object({ x: z.number(), y: z.number() })

/** A, B, P and Q, and the standard deviation of an angle. */
export const hansenDesignSchema = z.object({ points: z.array(position).length(4), angleStdev: z.number().positive() })
export type HansenDesign = z.infer<typeof hansenDesignSchema>

export interface HansenForecast {
  angles: number[]
  /** For P and Q. Null where the figure does not fix them. */
  accuracies: PointAccuracy[] | null
  estimates: (number | null)[]
}

/** The larger position error of P and Q, for a base PQ parallel to AB and centred on it. All lengths are shares of AB. */
export interface HansenChart {
  bases: number[]
  offsets: number[]
  /** By offset and then by base, for an angle error of one radian. */
  errors: number[][]
  /** Errors up to this make the best region. */
  good: number
}

/** P and Q for a point of the chart, on the right of AB. */
export function symmetricFigure(a: XY, b: XY, base: number, offset: number): XY[] {
  const [bearing, length] = [bearingOf(a, b), distanceOf(a, b)]
  const middle = polarPoint(centroid([a, b]), bearing + Math.PI / 2, offset * length)
  return [-0.5, 0.5].map((half) => polarPoint(middle, bearing, half * base * length))
}
