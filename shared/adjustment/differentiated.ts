import type { Step } from '../construction/frame'
import { Jacobian, addScaled, dot } from '../construction/jacobian'
import { type Chain, type Guide, chooseNecessary } from '../construction/necessary'
import { refuse } from '../language/message'
import { type Gradient, type State, xOf, yOf } from '../network/kinds'
import { type Network, pointsOf } from '../network/network'
import { type DatumChoice, FreeDatum, datumChoice } from './datum'
import { freeMotions, stoppingParameters } from './motions'

export const MOST_NECESSARY = 4000
const IN_PLANE = { plane: true, height: false }

/** The construction differentiated at one state, in the network's datum. */
export interface Differential {
  jacobian: Jacobian
  /** The state after these changes of the observations. */
  advanced: (changes: ArrayLike<number>) => State
  /** The derivative of a function by each necessary observation. */
  derivative: (gradient: Gradient) => Float64Array
}

/** A network as a function of its necessary observations: the one mechanism behind all the published methods. */
export class Differentiated {
  readonly chain: Chain
  readonly points: number[]
  readonly defect: number
  private readonly datum: DatumChoice | null

  constructor(
    readonly network: Network,
    readonly start: State,
    order: readonly Step[],
    isFree: boolean,
    readonly guide: Guide | null = null,
  ) {
    const observed = new Set(network.observations.flatMap(pointsOf))
    const guided = new Set(guide?.steps.map(({ point }) => point))
    const steps = [...(guide?.steps ?? []), ...order.filter(({ point }) => observed.has(point) && !guided.has(point))]
    if (2 * steps.length + network.setCount > MOST_NECESSARY)
      refuse('refusal.tooManyUnknowns', { limit: MOST_NECESSARY })
    this.points = steps.map(({ point }) => point).sort((one, other) => one - other)
    const motions = isFree ? freeMotions(network, start, IN_PLANE) : []
    this.defect = motions.length
    this.datum = isFree ? datumChoice(network, { points: this.points, heights: [] }, start) : null
    this.chain = chooseNecessary(
      network,
      start,
      steps,
      stoppingParameters(
        motions,
        steps.slice(0, 2).flatMap(({ point }) => [xOf(point), yOf(point)]),
      ),
      guide,
    )
  }

  at(state: State): Differential {
    const jacobian = new Jacobian(this.network, this.chain, state)
    const datum = this.datum && new FreeDatum(freeMotions(this.network, state, IN_PLANE), this.datum.parameters)
    // How far each necessary observation moves the network as a whole, which a free datum takes back.
    const drifts =
      datum?.gauges.map((gauge) => jacobian.derivative({ parameters: [...gauge.keys()], partials: [...gauge] })) ?? []
    return {
      jacobian,
      advanced: (changes) => {
        const shift = jacobian.shift(changes, state.length)
        if (this.datum) datum?.settle(shift, state, this.datum.target)
        return state.map((value, parameter) => value + shift[parameter])
      },
      derivative: (gradient) => {
        const derivative = jacobian.derivative(gradient)
        const partials = Float64Array.from(gradient.partials)
        datum?.motions.forEach((motion, at) =>
          addScaled(
            derivative,
            drifts[at],
            -dot(
              partials,
              Float64Array.from(gradient.parameters, (parameter) => motion[parameter]),
            ),
          ),
        )
        return derivative
      },
    }
  }

  /** The farthest that any point lies from itself in two states. */
  apart(one: State, other: State): number {
    return this.points.reduce(
      (most, point) =>
        Math.max(most, Math.hypot(one[xOf(point)] - other[xOf(point)], one[yOf(point)] - other[yOf(point)])),
      0,
    )
  }
}
