import { type State, leverOf, xOf, yOf } from '../network/kinds'
import { type Network, observationsByPoint, pointsOf } from '../network/network'
import { factorise, solve } from '../sparse/cholesky'
import { freeMotions, stopMotions, stoppingParameters } from './datum'
import { formNormalEquations } from './normal-equations'
import { numberUnknowns } from './unknowns'

const VANISHED_PIVOT = 1e-11

/** The best observed point and its best observed neighbour: the likeliest to lie in the rigid body of a free network. */
function firmestPair(network: Network): number[] {
  const byPoint = observationsByPoint(network)
  const best = (points: number[]): number =>
    points.reduce((one, other) => (byPoint[other].length > byPoint[one].length ? other : one))
  const first = best([...network.points.keys()])
  return [first, best(byPoint[first].flatMap(pointsOf).filter((point) => point !== first))]
}

/**
 * The points that can move without any observation changing. Judged by geometry alone, with every observation weighing
 * the same on the ground, so that a very precise one is not taken for a singularity.
 */
export function movablePoints(network: Network, state: State, mayBeFree: boolean): number[] {
  const unknowns = numberUnknowns(network)
  const weights = Float64Array.from(network.observations, (observation) => leverOf(observation, state) ** 2)
  const { matrix } = formNormalEquations(network, unknowns, state, weights)
  if (mayBeFree) {
    const anchors = firmestPair(network).filter((point) => !network.points[point].fixed)
    stopMotions(matrix, unknowns, stoppingParameters(freeMotions(network, state), anchors))
  }
  const factor = factorise(unknowns.pattern, matrix, VANISHED_PIVOT)

  const movable = new Set<number>()
  for (const pinned of factor.pinned) {
    const push = new Float64Array(unknowns.pattern.size)
    push[pinned] = 1
    const motion = solve(factor, push)
    const sizes = unknowns.points.map((point) =>
      Math.hypot(motion[unknowns.of[xOf(point)]], motion[unknowns.of[yOf(point)]]),
    )
    const largest = sizes.reduce((one, other) => Math.max(one, other), 0)
    unknowns.points.forEach((point, at) => sizes[at] > 1e-6 * largest && movable.add(point))
  }
  return [...movable]
}
