import { hasControl } from '../construction/construct'
import type { Frame } from '../construction/frame'
import { describeObservation } from '../network/describe'
import { refuse } from '../language/message'
import { type State, positionIn, residualsOf, stateOf, xOf, yOf } from '../network/kinds'
import { type Network, observationsByPoint, pointsOf } from '../network/network'
import { distanceOf } from '../network/plane'
import { movablePoints } from './determinacy'
import { Unsettled, adjustByLeastSquares } from './least-squares'
import type { Solution } from './solution'

/** The network without the observations that touch any other point than those kept. */
function restrictedTo(network: Network, keeps: (point: number) => boolean): Network {
  return { ...network, observations: network.observations.filter((observation) => pointsOf(observation).every(keeps)) }
}

/** Points whose error reaches across their own sights, as on the danger circle. */
function meaninglessPoints({ network, state, precision }: Solution, suspects: readonly number[]): number[] {
  if (!precision || suspects.length === 0) return []
  const byPoint = observationsByPoint(network)
  return suspects.filter((point) => {
    const sights = byPoint[point]
      .flatMap(pointsOf)
      .map((other) => distanceOf(positionIn(state, point), positionIn(state, other)))
    const error = Math.sqrt(precision.cofactor(xOf(point), xOf(point)) + precision.cofactor(yOf(point), yOf(point)))
    return sights.length > 0 && sights.every((length) => error > 0.5 * length)
  })
}

function refuseUnsettled(network: Network, state: State): never {
  const misfits = residualsOf(network, state).map(
    (residual, at) => Math.abs(residual) / (network.observations[at].stdev || Infinity),
  )
  const worst = misfits.reduce((best, misfit, at) => (misfit > misfits[best] ? at : best), 0)
  refuse('refusal.unsettled', { observation: describeObservation(network.observations[worst], network) })
}

/** Adjusts as much of the network as the observations determine. Null when that is nothing. */
export function adjustDetermined(frame: Frame): Solution | null {
  const whole = frame.sights.network
  const mayBeFree = !hasControl(whole) || whole.points.some(({ datum }) => datum)
  const positions = new Map(frame.positions)
  // Every other step proves that its point is determined.
  const unproven = frame.steps.filter(({ kind }) => kind === 'rough' || kind === 'search').map(({ point }) => point)

  for (;;) {
    const network = restrictedTo(whole, (point) => positions.has(point))
    if (network.observations.length === 0) return null
    const state = stateOf(network, positions)
    refuseCoincident(network, state)
    let lost = unproven.length > 0 ? movablePoints(network, state, mayBeFree) : []
    if (lost.length === 0) {
      try {
        const solution = adjustByLeastSquares(network, state, mayBeFree)
        lost = meaninglessPoints(solution, unproven)
        if (lost.length === 0) return solution
      } catch (error) {
        if (!(error instanceof Unsettled)) throw error
        // A point on a bare minimum of observations may have no solution at all, and then keeps the rest from settling.
        const byPoint = observationsByPoint(network)
        const isBare = (point: number): boolean => byPoint[point].length > 0 && byPoint[point].length <= 3
        lost = unproven.filter((point) => error.points.includes(point) || isBare(point))
        if (lost.length === 0) refuseUnsettled(network, state)
      }
    }
    for (const point of lost) positions.delete(point)
  }
}

function refuseCoincident({ observations, points }: Network, state: State): void {
  for (const observation of observations) {
    const [from, ...targets] = pointsOf(observation)
    const to = targets.find((target) => distanceOf(positionIn(state, from), positionIn(state, target)) < 1e-6)
    if (to !== undefined) refuse('refusal.samePosition', { from: points[from].id, to: points[to].id })
  }
}
