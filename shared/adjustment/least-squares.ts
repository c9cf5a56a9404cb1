import { dot } from '../construction/jacobian'
import { refuse } from '../language/message'
import { type Gradient, type State, leverOf, linearise, residualsOf, xOf, yOf } from '../network/kinds'
import { NONE, type Network } from '../network/network'
import { type Factor, factorise, solve } from '../sparse/cholesky'
import { entryAt } from '../sparse/pattern'
import { selectedInverse } from '../sparse/selected-inverse'
import { FreeDatum, datumChoice, freeMotions, stopMotions, stoppingParameters } from './datum'
import { formNormalEquations, propagate } from './normal-equations'
import type { Precision, Solution } from './solution'
import { type Unknowns, byParameter, byUnknown, numberUnknowns } from './unknowns'

const SETTLED = 1e-6
const MOST_ITERATIONS = 60
const VANISHED_PIVOT = 1e-15
/** A held observation is this much stiffer than a typical one; its offset then removes what residual is left. */
const HELD_STIFFNESS = 1e3

/** The equations did not settle, or were singular at these points. */
export class Unsettled extends Error {
  constructor(readonly points: number[]) {
    super('The normal equations did not settle')
  }
}

function weightsOf({ observations }: Network, state: State): Float64Array {
  const onGround = observations.some(({ stdev }) => stdev === 0)
    ? Float64Array.from(observations, (one) => one.stdev * leverOf(one, state))
        .filter((stdev) => stdev > 0)
        .sort()
    : []
  const held = (onGround.at(onGround.length >> 1) ?? 0.01) / HELD_STIFFNESS
  return Float64Array.from(observations, (one) => 1 / (one.stdev || held / leverOf(one, state)) ** 2)
}

function precisionOf(
  network: Network,
  unknowns: Unknowns,
  state: State,
  weights: Float64Array,
  factor: Factor,
  datum: FreeDatum | null,
): Precision {
  const { of, pattern } = unknowns
  const inverse = selectedInverse(factor)
  const regular = (one: number, other: number): number =>
    of[one] === NONE || of[other] === NONE ? 0 : inverse[entryAt(pattern, of[one], of[other])]
  const redundancies = weights.map((weight, index) =>
    Math.max(0, 1 - weight * propagate(linearise(network.observations[index], state, network), regular)),
  )
  const change = datum?.cofactorChange(factor, unknowns)
  const varianceOf = ({ parameters, partials }: Gradient): number => {
    const gradient = new Float64Array(state.length)
    parameters.forEach((parameter, at) => (gradient[parameter] += partials[at]))
    const right = byUnknown(datum?.withoutMotions(gradient) ?? gradient, unknowns)
    return Math.max(0, dot(right, solve(factor, right)))
  }
  return {
    redundancies,
    varianceOf,
    cofactor: change ? (one, other) => regular(one, other) + change(one, other) : regular,
  }
}

/**
 * Gauss–Newton on the observation equations, from the approximations in `start`.
 * With `mayBeFree`, whatever the fixed points leave open is settled by the datum points.
 */
export function adjustByLeastSquares(network: Network, start: State, mayBeFree: boolean): Solution {
  const unknowns = numberUnknowns(network)
  const { of, pattern, points } = unknowns
  const weights = weightsOf(network, start)
  const offsets = new Float64Array(weights.length)
  const costOf = (residuals: Float64Array): number =>
    residuals.reduce((cost, residual, at) => cost + weights[at] * (residual + offsets[at]) ** 2, 0)
  const chosen = mayBeFree ? datumChoice(network, points, start) : null
  let state = start
  let residuals = residualsOf(network, state)

  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const { matrix, right } = formNormalEquations(network, unknowns, state, weights, offsets)
    const motions = chosen ? freeMotions(network, state) : []
    if (chosen && stoppingParameters(motions, chosen.points).length < motions.length) refuse('refusal.datumPoints')
    const datum = chosen && motions.length > 0 ? new FreeDatum(motions, chosen.points) : null
    stopMotions(matrix, unknowns, stoppingParameters(motions, points))
    const factor = factorise(pattern, matrix, VANISHED_PIVOT)
    if (factor.pinned.length > 0) {
      const pinned = new Set(factor.pinned)
      throw new Unsettled(points.filter((point) => pinned.has(of[xOf(point)]) || pinned.has(of[yOf(point)])))
    }

    const step = byParameter(solve(factor, right), unknowns)
    if (chosen) datum?.settle(step, state, chosen.target)
    const largest = points.reduce(
      (most, point) => Math.max(most, Math.abs(step[xOf(point)]), Math.abs(step[yOf(point)])),
      0,
    )

    // A gross error can make the full step overshoot. Small steps are taken as they are: rounding blurs their cost.
    const [before, cost] = [state, costOf(residuals)]
    for (let share = 1; share > 1e-3; share /= 2) {
      state = before.map((value, parameter) => value + share * step[parameter])
      residuals = residualsOf(network, state)
      if (share * largest < 1 || costOf(residuals) <= cost) break
    }
    let slack = 0
    network.observations.forEach((one, at) => {
      if (one.stdev > 0 || largest > 1) return
      offsets[at] += residuals[at]
      slack = Math.max(slack, Math.abs(residuals[at]) * leverOf(one, state))
    })

    // Held values that contradict each other stay slack for ever; the analysis names them.
    if (largest < SETTLED && (slack < SETTLED || iteration > 10)) {
      const degreesOfFreedom = weights.length - pattern.size + motions.length
      const precision = precisionOf(network, unknowns, state, weights, factor, datum)
      return { network, state, points, degreesOfFreedom, defect: motions.length, precision }
    }
  }
  throw new Unsettled([])
}
