import { Matrix } from 'ml-matrix'
import { dot } from '../construction/jacobian'
import type { Gradient } from '../network/kinds'
import { NONE } from '../network/network'
import { type Factor, solve } from '../sparse/cholesky'
import { entryAt } from '../sparse/pattern'
import { selectedInverse } from '../sparse/selected-inverse'
import type { FreeDatum } from './datum'
import type { Design } from './design'
import type { Precision } from './solution'
import { type Unknowns, byParameter, byUnknown } from './unknowns'
import { type Weights, weighted } from './weights'

/** All statistics of least squares, from the entries of the inverse that lie inside the factor's pattern. */
export function precisionOf(
  design: Design,
  unknowns: Unknowns,
  weights: Weights,
  factor: Factor,
  datum: FreeDatum | null,
): Precision {
  const { of, pattern } = unknowns
  const inverse = selectedInverse(factor)
  const redundancies = design
    .variances(inverse)
    .map((variance, index) => Math.max(0, 1 - weights.diagonal[index] * variance))
  const sensitivities = redundancies.map((redundancy, index) => redundancy * weights.diagonal[index])
  for (const { members, covariance, weight } of weights.blocks) {
    const shares = Matrix.sub(
      covariance,
      members.map((one) => members.map((other) => design.covariance(one, other, inverse))),
    ).mmul(weight)
    members.forEach((member, at) => {
      redundancies[member] = shares.get(at, at)
      sensitivities[member] = Math.max(0, weight.getRowVector(at).dot(shares.getColumnVector(at)))
    })
  }

  const regular = (one: number, other: number): number =>
    of[one] === NONE || of[other] === NONE ? 0 : inverse[entryAt(pattern, of[one], of[other])]
  const change = datum?.cofactorChange(factor, unknowns)
  const rightOf = ({ parameters, partials }: Gradient): Float64Array => {
    const gradient = new Float64Array(of.length)
    parameters.forEach((parameter, at) => (gradient[parameter] += partials[at]))
    return byUnknown(datum?.withoutMotions(gradient) ?? gradient, unknowns)
  }
  return {
    redundancies,
    sensitivities,
    weighted: (residuals) => weighted(weights, residuals),
    cofactor: change ? (one, other) => regular(one, other) + change(one, other) : regular,
    shiftBy: (gradient) => byParameter(solve(factor, rightOf(gradient)), unknowns),
    varianceOf(gradient) {
      const right = rightOf(gradient)
      return Math.max(0, dot(right, solve(factor, right)))
    },
  }
}
