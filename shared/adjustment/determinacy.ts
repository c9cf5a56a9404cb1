import type { ByDimension } from '../network/control'
import { KINDS, type State, leverOf, xOf, yOf, zOf } from '../network/kinds'
import { NONE, type Network, observationsByPoint, pointsOf } from '../network/network'
import { factorise, solve } from '../sparse/cholesky'
import { stopMotions } from './datum'
import { Design } from './design'
import { freeMotions, stoppingParameters } from './motions'
import { byParameter, numberUnknowns } from './unknowns'

const VANISHED_PIVOT = 1e-11

/** The best observed point and its best observed neighbours: the likeliest to lie in the rigid body of a free network. */
function firmest(network: Network, dimension: keyof ByDimension): number[] {
  const byPoint = observationsByPoint({
    ...network,
    observations: network.observations.filter(({ kind }) => KINDS[kind][dimension]),
  })
  const first = byPoint.reduce((best, own, point) => (own.length > byPoint[best].length ? point : best), 0)
  const others = new Set(byPoint[first].flatMap(pointsOf).filter((point) => point !== first))
  return [first, ...[...others].sort((one, other) => byPoint[other].length - byPoint[one].length)]
}

/**
 * The points that can move without any observation changing. Judged by geometry alone, with every observation weighing
 * the same on the ground, so that a very precise one is not taken for a singularity.
 */
export function movablePoints(network: Network, state: State, free: ByDimension): ByDimension<number[]> {
  const unknowns = numberUnknowns(network, [])
  const { of, pattern } = unknowns
  const diagonal = Float64Array.from(network.observations, (observation) => leverOf(observation, state) ** 2)
  const matrix = new Design(network, unknowns)
    .lineariseAt(state)
    .addNormals(new Float64Array(pattern.entries), { diagonal, blocks: [] })
  const motions = freeMotions(network, state, free)
  if (motions.length > 0) {
    const [inPlane, inHeight] = [firmest(network, 'plane'), firmest(network, 'height')]
    const stopping = [2, 3, 6].map((count) => {
      const candidates = [
        ...inPlane.slice(0, count).flatMap((point) => [xOf(point), yOf(point)]),
        ...inHeight.slice(0, count).map(zOf),
      ]
      return stoppingParameters(
        motions,
        candidates.filter((parameter) => of[parameter] !== NONE),
      )
    })
    stopMotions(matrix, unknowns, stopping.find(({ length }) => length === motions.length) ?? stopping[2])
  }
  const factor = factorise(pattern, matrix, VANISHED_PIVOT)
  if (factor.pinned.length === 0) return { plane: [], height: [] }

  // One push on all pinned unknowns, each by a share that cannot cancel another's, shows every null vector at once.
  const push = new Float64Array(pattern.size)
  factor.pinned.forEach((pinned, at) => (push[pinned] = (1 + ((at * 0.618034) % 1)) * factor.diagonal[pinned] || 1))
  const motion = byParameter(solve(factor, push), unknowns)
  const moves = (parameter: number): boolean => Math.abs(motion[parameter]) > 1e-6
  return {
    plane: unknowns.points.filter((point) => moves(xOf(point)) || moves(yOf(point))),
    height: unknowns.heights.filter((point) => moves(zOf(point))),
  }
}
