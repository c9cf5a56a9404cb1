import type { Jacobian } from '../../construction/jacobian'
import type { Chain, Guide } from '../../construction/necessary'
import { KINDS, type State, leverOf, linearise } from '../../network/kinds'
import { type Network, pointsOf } from '../../network/network'
import { angularConditions } from './angular'
import { type Equation, type GeometricCondition, type Terms, addTerms } from './condition'
import { coordinateConditions } from './coordinate'
import { LineGraph } from './line-graph'

/** A condition must bring at least this much that the earlier ones lack, or the correlates would be ill-conditioned. */
const INDEPENDENT = 0.02
/** Below this, on the ground, a coefficient is what rounding left of two that cancel. */
const VANISHED = 1e-9

export interface ConditionSet {
  geometric: GeometricCondition[]
  /** The redundant observations that no geometric condition stands for. */
  typical: number[]
}

/**
 * Exactly one condition for each redundant observation. A condition is settled by its coefficients on the redundant
 * observations, so elimination on those tells which are independent, and which observations are left without one.
 */
export function chooseConditions(network: Network, chain: Chain, state: State, guide: Guide | null): ConditionSet {
  const unclaimed = new Set(chain.redundant)
  const claimable = new Set(chain.redundant.filter((index) => !guide?.typical.has(network.observations[index])))
  const echelon: { pivot: number; row: Terms }[] = []
  const geometric: GeometricCondition[] = []
  const graph = new LineGraph(network)

  for (const condition of unclaimed.size > 0
    ? [...angularConditions(network, graph), ...coordinateConditions(network, graph)]
    : []) {
    const scaled = [...condition.termsAt(state)].map(
      ([index, coefficient]) => [index, coefficient / leverOf(network.observations[index], state)] as const,
    )
    if (scaled.some(([index]) => guide?.apart.has(network.observations[index]))) continue
    const size = Math.max(...scaled.map(([, coefficient]) => Math.abs(coefficient)))
    const row: Terms = new Map(scaled.filter(([index]) => claimable.has(index)))
    for (const earlier of echelon)
      if (row.has(earlier.pivot)) addTerms(row, earlier.row, -(row.get(earlier.pivot) ?? 0))
    const [pivot, coefficient] = [...row].reduce(
      (one, other) => (Math.abs(other[1]) > Math.abs(one[1]) ? other : one),
      [-1, 0],
    )
    if (!(Math.abs(coefficient) > INDEPENDENT * size)) continue
    echelon.push({ pivot, row: addTerms(new Map(), row, 1 / coefficient) })
    unclaimed.delete(pivot)
    geometric.push(condition)
  }
  return { geometric, typical: [...unclaimed] }
}

/** `residuals` are computed less observed at `state`, where every condition holds for the computed values. */
export function formEquations(
  network: Network,
  { geometric, typical }: ConditionSet,
  jacobian: Jacobian,
  state: State,
  residuals: Float64Array,
): Equation[] {
  const levers = network.observations.map((observation) => leverOf(observation, state))
  const misclosureOf = (terms: Terms): number =>
    [...terms].reduce((total, [index, coefficient]) => total - coefficient * residuals[index], 0)

  const named = geometric.map(({ kind, points, angular, axis, ...condition }) => ({
    kind,
    points,
    angular,
    axis,
    terms: condition.termsAt(state),
  }))
  const others = typical.map((index) => {
    const observation = network.observations[index]
    const terms: Terms = new Map([[index, 1]])
    jacobian.derivative(linearise(observation, state, network)).forEach((derivative, column) => {
      const other = jacobian.chain.necessary[column]
      if ((Math.abs(derivative) * levers[index]) / levers[other] > VANISHED) terms.set(other, -derivative)
    })
    const kind = observation.kind === 'bearing' ? ('bearing' as const) : ('typical' as const)
    return { kind, points: pointsOf(observation), angular: KINDS[observation.kind].angular, observation: index, terms }
  })
  return [...named, ...others].map((equation) => ({ ...equation, misclosure: misclosureOf(equation.terms) }))
}
