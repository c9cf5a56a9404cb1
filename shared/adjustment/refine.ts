import type { Refine } from '../construction/frame'
import { positionIn, stateOf } from '../network/kinds'
import { subnetwork } from '../network/subnetwork'
import { Unsettled, adjustByLeastSquares } from './least-squares'

/** Adjusts the newest points of a growing frame against the older ones, before their errors can feed each other. */
export const refineByLeastSquares: Refine = (whole, newest, observations, positions) => {
  const { network, points } = subnetwork(whole, newest, observations)
  const start = stateOf(network, new Map(points.map((point, at) => [at, positions.get(point) ?? { x: 0, y: 0 }])))
  try {
    const { state } = adjustByLeastSquares(network, start, { free: { plane: false, height: false }, isRough: true })
    return newest.map((_, at) => positionIn(state, at))
  } catch (error) {
    // The points then stay as they are, and the adjustment proper says what is wrong.
    if (error instanceof Unsettled) return null
    throw error
  }
}
