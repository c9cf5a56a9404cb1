import { dot } from '../../construction/jacobian'
import { refuse } from '../../language/message'
import { type Gradient, type State, residualsOf } from '../../network/kinds'
import type { Differential, Differentiated } from '../differentiated'
import type { Precision, Solution } from '../solution'
import type { Equation } from './condition'
import { Correlates } from './correlates'
import { chooseConditions, formEquations } from './form'

export const MOST_CONDITIONS = 2000

const SETTLED = 1e-5
const MOST_ITERATIONS = 40

export interface ConditionSolution extends Solution {
  precision: Precision
  equations: Equation[]
  correlates: Correlates
  /** Where the necessary observations alone put the points. */
  preliminary: State
}

/** 1/P = f·Q·fᵀ − (B·Q·fᵀ)ᵀ·N⁻¹·(B·Q·fᵀ). Worked out on demand, since a mere check of the coordinates needs none of it. */
function precisionOf({ derivative, jacobian }: Differential, correlates: Correlates): Precision {
  const { necessary } = jacobian.chain
  const weigh = (gradient: Gradient): { plain: Float64Array; reduced: Float64Array } => {
    const derivatives = derivative(gradient)
    return {
      plain: derivatives.map((value, at) => value * Math.sqrt(correlates.variances[necessary[at]])),
      reduced: correlates.reduced(necessary, derivatives),
    }
  }
  type Weighed = ReturnType<typeof weigh>
  const covariance = (one: Weighed, other: Weighed): number =>
    dot(one.plain, other.plain) - dot(one.reduced, other.reduced)
  const weighed = new Map<number, Weighed>()
  const ofParameter = (parameter: number): Weighed => {
    const found = weighed.get(parameter) ?? weigh({ parameters: [parameter], partials: [1] })
    weighed.set(parameter, found)
    return found
  }
  const weighted = (values: Float64Array): Float64Array =>
    values.map((value, index) => value / (correlates.variances[index] || Infinity))
  let redundancies: Float64Array | undefined
  return {
    cofactor: (one, other) => covariance(ofParameter(one), ofParameter(other)),
    varianceOf: (gradient) => Math.max(0, covariance(weigh(gradient), weigh(gradient))),
    get redundancies() {
      return (redundancies ??= correlates.redundancies())
    },
    get sensitivities() {
      return weighted(this.redundancies)
    },
    weighted,
  }
}

/** Newton's method on the necessary observations. If they contradict each other, the approximations have to serve. */
function preliminaryState(differentiated: Differentiated): State {
  let state = differentiated.start
  for (let iteration = 0; iteration < 8; iteration++) {
    const next = differentiated
      .at(state)
      .advanced(residualsOf(differentiated.network, state).map((residual) => -residual))
    const moved = differentiated.apart(state, next)
    if (moved < 1e-3) return next
    if (!Number.isFinite(moved)) break
    state = next
  }
  return differentiated.start
}

/** Adjustment by conditions, linearised afresh until it settles. It never forms the normal equations of the coordinates. */
export function adjustByConditions(differentiated: Differentiated): ConditionSolution {
  const { network, chain, start, points, defect, guide } = differentiated
  if (chain.redundant.length > MOST_CONDITIONS)
    refuse('refusal.tooManyConditions', { count: chain.redundant.length, limit: MOST_CONDITIONS })
  const conditions = chooseConditions(network, chain, start, guide)
  const variances = Float64Array.from(network.observations, ({ stdev }) => stdev ** 2)

  let state = start
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const differential = differentiated.at(state)
    const residuals = residualsOf(network, state)
    const equations = formEquations(network, conditions, differential.jacobian, state, residuals)
    const correlates = new Correlates(equations, variances)
    const next = differential.advanced(correlates.corrections.map((correction, index) => correction - residuals[index]))
    const moved = differentiated.apart(state, next)
    if (!Number.isFinite(moved)) break
    state = next
    if (moved < SETTLED) {
      const precision = precisionOf(differential, correlates)
      return {
        network,
        state,
        points,
        heights: [],
        degreesOfFreedom: equations.length,
        defect,
        precision,
        equations,
        correlates,
        preliminary: preliminaryState(differentiated),
      }
    }
  }
  refuse('refusal.conditionsUnsettled')
}
