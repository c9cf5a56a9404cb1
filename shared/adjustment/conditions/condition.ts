import type { State } from '../../network/kinds'

export type ConditionKind = 'figure' | 'horizon' | 'angle-sum' | 'bearing' | 'coordinate' | 'typical'

/** Coefficients by the index of their observation. */
export type Terms = Map<number, number>

/** Σ coefficient · correction + misclosure = 0. */
export interface Condition {
  kind: ConditionKind
  /** Its stations; for a condition that stands for one redundant observation, the points of that. */
  points: number[]
  angular: boolean
  /** Of a coordinate condition: 0 for north, 1 for east. */
  axis?: number
  /** The redundant observation that it stands for, if any. */
  observation?: number
}

export interface GeometricCondition extends Condition {
  termsAt(state: State): Terms
}

export interface Equation extends Condition {
  terms: Terms
  misclosure: number
}

export function addTerms(target: Terms, source: Terms, factor: number): Terms {
  for (const [index, coefficient] of source) {
    const before = target.get(index) ?? 0
    const total = before + factor * coefficient
    if (Math.abs(total) > 1e-11 * Math.abs(before)) target.set(index, total)
    else target.delete(index)
  }
  return target
}
