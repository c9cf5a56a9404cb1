import type { Approximations } from '../construction/approximate'
import { refuse } from '../language/message'
import { type ByDimension, mayBeFree } from '../network/control'
import { describeObservation } from '../network/describe'
import { KINDS, type State, positionIn, residualsOf, stateOf, xOf, yOf } from '../network/kinds'
import { NONE, type Network, type Observation, observationsByPoint, pointsOf } from '../network/network'
import { distanceOf } from '../network/plane'
import type { XY } from '../units/axes'
import { movablePoints } from './determinacy'
import { type Options, Unsettled, adjustByLeastSquares } from './least-squares'
import type { Solution } from './solution'

type Has = Pick<ReadonlyMap<number, unknown>, 'has'>

/** The observations among these positions and heights. A sight whose heights are lost still serves as a horizontal distance. */
export function restricted({ network, frame }: Approximations, positions: Has, heights: Has): Network {
  const isKept = ({ kind, from, to, backsight }: Observation): boolean =>
    (!KINDS[kind].plane ||
      (positions.has(from) && positions.has(to) && (backsight === NONE || positions.has(backsight)))) &&
    (!KINDS[kind].height || (heights.has(from) && heights.has(to)))
  const standIns = frame.sights.network.observations.filter(
    (one) => one.sources && one.place && isKept(one) && !one.sources.some(isKept),
  )
  return { ...network, observations: network.observations.filter(isKept).concat(standIns) }
}

/** Points whose error reaches across their own sights, as on the danger circle. */
function meaninglessPoints({ network, state, precision, points }: Solution, suspects: ReadonlySet<number>): number[] {
  if (!precision || suspects.size === 0) return []
  const byPoint = observationsByPoint(network)
  return points.filter((point) => {
    const error = suspects.has(point)
      ? Math.sqrt(precision.cofactor(xOf(point), xOf(point)) + precision.cofactor(yOf(point), yOf(point)))
      : 0
    const isShort = (other: number): boolean =>
      error > 0.5 * distanceOf(positionIn(state, point), positionIn(state, other))
    return error > 0 && byPoint[point].every((one) => one.from !== one.to && pointsOf(one).every(isShort))
  })
}

function refuseUnsettled(network: Network, state: State): never {
  const misfits = residualsOf(network, state).map(
    (residual, at) => Math.abs(residual) / (network.observations[at].stdev || Infinity),
  )
  const worst = misfits.reduce((best, misfit, at) => (misfit > misfits[best] ? at : best), 0)
  refuse('refusal.unsettled', { observation: describeObservation(network.observations[worst], network) })
}

function refuseCoincident({ observations, points }: Network, state: State): void {
  const coincide = (one: number, other: number): boolean =>
    other !== NONE &&
    Math.abs(state[xOf(one)] - state[xOf(other)]) + Math.abs(state[yOf(one)] - state[yOf(other)]) < 1e-6
  observations.forEach(({ kind, from, to, backsight }) => {
    if (!KINDS[kind].angular && kind !== 'distance') return
    const twin = coincide(from, to) ? to : coincide(from, backsight) ? backsight : NONE
    if (twin !== NONE) refuse('refusal.samePosition', { from: points[from].id, to: points[twin].id })
  })
}

/** Adjusts as much of the network as the observations determine. Null when that is nothing. */
export function adjustDetermined(
  approximations: Approximations,
  onPhase?: Options['onPhase'],
  start: { positions: ReadonlyMap<number, XY>; heights: ReadonlyMap<number, number> } = {
    positions: approximations.frame.positions,
    heights: approximations.heights,
  },
): Solution | null {
  const free = mayBeFree(approximations.network)
  const [positions, heights] = [new Map(start.positions), new Map(start.heights)]
  const unproven = new Set(approximations.unproven)

  for (;;) {
    const network = restricted(approximations, positions, heights)
    if (network.observations.length === 0) return null
    const state = stateOf(network, positions, heights)
    refuseCoincident(network, state)
    const lost: ByDimension<number[]> =
      unproven.size > 0 ? movablePoints(network, state, free) : { plane: [], height: [] }
    if (lost.plane.length + lost.height.length === 0) {
      try {
        const solution = adjustByLeastSquares(network, state, { free, onPhase })
        lost.plane = meaninglessPoints(solution, unproven)
        if (lost.plane.length === 0) return solution
      } catch (error) {
        if (!(error instanceof Unsettled)) throw error
        // A point on a bare minimum of observations may have no solution at all, and then keeps the rest from settling.
        const byPoint = observationsByPoint(network)
        const isBare = (point: number): boolean => byPoint[point].length > 0 && byPoint[point].length <= 3
        lost.plane = [...unproven].filter(
          (point) =>
            positions.has(point) && !network.points[point].fixed && (error.points.includes(point) || isBare(point)),
        )
        if (lost.plane.length === 0) refuseUnsettled(network, state)
      }
    }
    for (const point of lost.plane) positions.delete(point)
    for (const point of lost.height) heights.delete(point)
  }
}
