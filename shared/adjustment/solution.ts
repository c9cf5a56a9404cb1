import type { Gradient, State } from '../network/kinds'
import type { Network } from '../network/network'

/** What least squares knows about its own accuracy, for observations as good as they were assumed to be. */
export interface Precision {
  /** For two parameters of one point, or of one observation. */
  cofactor: (one: number, other: number) => number
  /** For any function of the parameters. */
  varianceOf: (gradient: Gradient) => number
  /** Q·g: how far each parameter moves under a unit pull along the gradient. Conditions have no use for it. */
  shiftBy?: (gradient: Gradient) => Float64Array
  /** By observation: the share of an error in it that shows in its own residual. */
  redundancies: Float64Array
  /** By observation: the variance of its weighted residual, the diagonal of P·Qvv·P. */
  sensitivities: Float64Array
  /** P·v. */
  weighted: (residuals: Float64Array) => Float64Array
}

/** What every method of adjustment gives. */
export interface Solution {
  /** Holds only the observations that took part. */
  network: Network
  state: State
  /** The points whose positions were adjusted, and those whose heights were. */
  points: number[]
  heights: number[]
  degreesOfFreedom: number
  /** Zero, except in a free network. */
  defect: number
  precision: Precision | null
  /** By point, as xx, yy and xy: for a method that is not rigorous, yet knows its own accuracy. */
  covariances?: ReadonlyMap<number, readonly [number, number, number]>
}
