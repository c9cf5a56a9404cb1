import quantile from '@stdlib/stats-base-dists-chisquare-quantile'
import { adjustDetermined } from '../adjustment/determined'
import { refineByLeastSquares } from '../adjustment/refine'
import type { Solution } from '../adjustment/solution'
import { approximate } from '../construction/approximate'
import { dot } from '../construction/jacobian'
import { orReason } from '../language/message'
import { type ByDimension, observedDimensions } from '../network/control'
import { KINDS, linearise, residualOf, residualsOf } from '../network/kinds'
import { type Network, type Observation, pointsOf } from '../network/network'

/** What may be wrong: an observation, or the position or the height of a known point. */
export type Fault =
  { observation: Observation } | { observation?: undefined; point: number; dimension: keyof ByDimension }

/** An adjustment that was made to try something out. */
export interface Trial {
  solution: Solution
  /** Σ(v/σ)². */
  cost: number
}

/** One explanation, with the cost of the adjustment that does without it. */
export interface Candidate extends Trial {
  fault: Fault
  /** Of an observation: observed less what the others make of it, and how well that is known. */
  error?: { size: number; stdev: number }
}

/** The chance of any false alarm in a whole network. */
const FALSE_ALARM = 0.01
/** Candidates whose costs lie closer than this, three deviations, cannot be told apart. */
export const MARGIN = 9

/** The fall in cost that one test among `count` must show: Bonferroni's bound. */
export const critical = (count: number, degreesOfFreedom = 1): number =>
  quantile(1 - FALSE_ALARM / Math.max(count, 1), degreesOfFreedom)

export function isConsistent({ cost, solution: { degreesOfFreedom } }: Trial): boolean {
  return degreesOfFreedom === 0 || cost <= critical(10, degreesOfFreedom)
}

export function trialOf(solution: Solution): Trial {
  const residuals = residualsOf(solution.network, solution.state)
  return { solution, cost: Math.max(0, dot(residuals, solution.precision?.weighted(residuals) ?? residuals)) }
}

/** From the start, so that nothing of a blunder stays in the approximations. Null when it cannot be adjusted. */
export function adjustAfresh(network: Network): Trial | null {
  const solution = orReason(() => adjustDetermined(approximate(network, refineByLeastSquares))).value
  return solution && trialOf(solution)
}

export function without(network: Network, faults: readonly Fault[]): Network {
  const dropped = new Set(faults.map(({ observation }) => observation))
  const points = [...network.points]
  for (const fault of faults) {
    if (fault.observation) continue
    const released =
      fault.dimension === 'plane' ? { fixed: false, given: undefined } : { isHeightFixed: false, height: undefined }
    points[fault.point] = { ...points[fault.point], ...released }
  }
  return { ...network, points, observations: network.observations.filter((one) => !dropped.has(one)) }
}

/** The known positions and heights that some observation depends on. */
export function controlFaults(network: Network): Exclude<Fault, { observation: Observation }>[] {
  const observed = observedDimensions(network)
  return network.points.flatMap(({ fixed, isHeightFixed }, point) => [
    ...(fixed && observed.plane[point] ? [{ point, dimension: 'plane' as const }] : []),
    ...(isHeightFixed && observed.height[point] ? [{ point, dimension: 'height' as const }] : []),
  ])
}

/** Undefined where the solution does not reach the observation. */
export function errorOf(
  observation: Observation,
  { network, state, precision, points, heights }: Solution,
): Candidate['error'] {
  const { plane, height } = KINDS[observation.kind]
  const isReached = (point: number): boolean =>
    (!plane || network.points[point].fixed || points.includes(point)) &&
    (!height || Boolean(network.points[point].isHeightFixed) || heights.includes(point))
  const isOriented = observation.kind !== 'direction' || network.observations.some(({ set }) => set === observation.set)
  if (!precision || !isOriented || !pointsOf(observation).every(isReached)) return undefined
  const line = linearise(observation, state, network)
  return {
    size: -residualOf(observation, line.value),
    stdev: Math.sqrt(observation.stdev ** 2 + precision.varianceOf(line)),
  }
}
