import { type ConditionSolution, MOST_CONDITIONS, adjustByConditions } from '../adjustment/conditions/adjust'
import { Differentiated } from '../adjustment/differentiated'
import type { Solution } from '../adjustment/solution'
import type { Frame } from '../construction/frame'
import type { Guide } from '../construction/necessary'
import type { Settings } from '../fieldbook/settings'
import { type Message, message, orReason } from '../language/message'
import { KINDS, isClassical, isPlane, positionIn, stateOf, xOf, yOf } from '../network/kinds'
import { distanceOf, sum } from '../network/plane'
import type { Workings } from './workings'

/** Up to this size least squares is checked by conditions unasked; beyond it that would be felt while typing. */
export const CHECKED_UNASKED = { conditions: 300, points: 300 }
const AGREEMENT = 1e-4

export interface SecondRoute {
  differentiated: Differentiated | null
  solution: ConditionSolution | null
  refusal: Message | null
  crossCheck: Workings['crossCheck']
}

/** The point that lies farthest from itself in two solutions. */
export function greatestDifference(one: Solution, other: Solution): { point: string; distance: number } | null {
  const common = new Set(other.points)
  let greatest: { point: string; distance: number } | null = null
  for (const point of one.points) {
    const { id, mark } = one.network.points[point]
    const distance = distanceOf(positionIn(one.state, point), positionIn(other.state, point))
    if (common.has(point) && !mark && distance >= (greatest?.distance ?? 0)) greatest = { point: id, distance }
  }
  return greatest
}

/** Heights that no observation joins to the positions are a network of their own, which conditions leave alone. */
function planePart(solution: Solution): Pick<Solution, 'network' | 'degreesOfFreedom' | 'defect'> {
  const { network, precision, points } = solution
  if (isPlane(network) || points.length === 0) return solution
  const observations = network.observations.filter(({ kind }) => KINDS[kind].plane)
  const shares = network.observations.map(({ kind }, at) =>
    KINDS[kind].plane ? (precision?.redundancies[at] ?? 0) : 0,
  )
  const degreesOfFreedom = Math.round(sum(shares))
  const sets = new Set(observations.flatMap(({ set }) => (set < 0 ? [] : set))).size
  const defect = degreesOfFreedom - observations.length + 2 * points.length + sets
  return { network: { ...network, observations }, degreesOfFreedom, defect }
}

/** Positions by conditions, with the heights and the accuracy of least squares. */
export function withHeights(byConditions: Solution, whole: Solution): Solution {
  if (isPlane(whole.network)) return byConditions
  const state = whole.state.slice()
  for (const parameter of byConditions.points.flatMap((point) => [xOf(point), yOf(point)]))
    state[parameter] = byConditions.state[parameter]
  return { ...whole, state }
}

/** Adjusts by conditions what `first` adjusted by observation equations, from the same approximations, and compares the two. */
export function takeSecondRoute(
  frame: Frame,
  first: Solution,
  { method, functions }: Settings,
  guide: Guide | null,
): SecondRoute {
  const { network, degreesOfFreedom, defect } = planePart(first)
  const { points } = first
  const isSmall = degreesOfFreedom <= CHECKED_UNASKED.conditions && points.length <= CHECKED_UNASKED.points
  const isWanted = method === 'conditions' || (method === 'least-squares' && isSmall)
  const route: SecondRoute = {
    differentiated: null,
    solution: null,
    refusal: null,
    crossCheck: method === 'least-squares' ? 'skipped' : null,
  }
  if (network.covariances?.length || !network.observations.every(isClassical))
    return { ...route, crossCheck: null, refusal: message('refusal.notClassical') }
  if (method === 'conditions' && degreesOfFreedom > MOST_CONDITIONS) {
    return {
      ...route,
      refusal: message('refusal.tooManyConditions', { count: degreesOfFreedom, limit: MOST_CONDITIONS }),
    }
  }
  if (!isWanted && functions.length === 0) return route

  const { reason } = orReason(() => {
    route.differentiated = new Differentiated(
      network,
      stateOf(network, frame.positions),
      frame.steps,
      defect > 0,
      guide,
    )
    route.solution = isWanted ? adjustByConditions(route.differentiated) : null
  })
  if (!isWanted) return route
  if (!route.solution) return { ...route, refusal: reason, crossCheck: 'failed' }
  const difference = greatestDifference(route.solution, first)
  return { ...route, crossCheck: difference && { ...difference, passed: difference.distance <= AGREEMENT } }
}
