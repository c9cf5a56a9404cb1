import { sum } from '../network/plane'
import { roundHalfAway } from '../units/number'

/** The last digit that is kept of angles and of lengths, in radians and metres. Zero keeps every digit. */
export interface Steps {
  angle: number
  length: number
}

export const EXACT: Steps = { angle: 0, length: 0 }

export function rounded(value: number, step: number): number {
  return step > 0 ? roundHalfAway(value / step) * step : value
}

/**
 * Shares out `total` in proportion to `weights`, in whole steps that add up to it exactly.
 * What rounding leaves over goes to the largest remainders, and among equal ones to the highest `priorities`.
 */
export function shareOut(
  total: number,
  weights: readonly number[],
  step: number,
  priorities: readonly number[] = weights,
): number[] {
  const whole = sum(weights)
  if (step === 0) return weights.map((weight) => (total * weight) / whole)
  const count = Math.abs(Math.round(total / step))
  const due = weights.map((weight) => (count * weight) / whole)
  const shares = due.map((share) => Math.floor(share + 1e-9))
  const remainder = (at: number): number => Math.round((due[at] - shares[at]) * 1e9)
  const order = [...due.keys()].sort(
    (one, other) => remainder(other) - remainder(one) || priorities[other] - priorities[one],
  )
  for (const at of order.slice(0, count - sum(shares))) shares[at]++
  return shares.map((share) => Math.sign(total) * share * step + 0)
}
