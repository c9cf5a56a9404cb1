import { movablePoints } from '../adjustment/determinacy'
import { Unsettled, adjustByLeastSquares } from '../adjustment/least-squares'
import type { Solution } from '../adjustment/solution'
import { accuracyFrom } from '../analysis/accuracy'
import type { PointAccuracy } from '../analysis/report'
import { mayBeFree } from '../network/control'
import { linearise, stateOf, xOf, yOf } from '../network/kinds'
import { type Network, pointsOf } from '../network/network'
import { distanceOf } from '../network/plane'
import type { XY } from '../units/axes'

/**
 * Accuracy depends on the figure and the weights alone, so it is known before anything is measured: this adjusts
 * observations that fit the positions exactly. Points that they would not fix are left out. Null when that is all.
 */
export function predict(planned: Network, positions: readonly XY[]): Solution | null {
  const state = stateOf({ ...planned, observations: [] }, new Map(positions.entries()))
  const free = mayBeFree(planned)
  let observations = planned.observations
    .filter((one) =>
      pointsOf(one).every((point) => point === one.from || distanceOf(positions[point], positions[one.from]) > 1e-3),
    )
    .map((one) => ({ ...one, value: linearise(one, state, planned).value }))
  while (observations.length > 0) {
    const network = { ...planned, observations }
    let lost = movablePoints(network, state, free).plane
    try {
      if (lost.length === 0) return adjustByLeastSquares(network, state, { free })
    } catch (error) {
      if (!(error instanceof Unsettled)) throw error
      lost = error.points
    }
    const kept = observations.filter((one) => !pointsOf(one).some((point) => lost.includes(point)))
    observations = kept.length < observations.length ? kept : []
  }
  return null
}

export function predictedAccuracy({ points, precision }: Solution, point: number): PointAccuracy | null {
  const [x, y] = [xOf(point), yOf(point)]
  return precision && points.includes(point)
    ? accuracyFrom(precision.cofactor(x, x), precision.cofactor(y, y), precision.cofactor(x, y))
    : null
}
