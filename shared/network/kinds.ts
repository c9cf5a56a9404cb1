import { wrapHalfTurn } from '../units/angle'
import type { XY } from '../units/axes'
import type { Network, Observation, ObservationKind } from './network'
import { distanceOf } from './plane'

/**
 * Everything that an observation can depend on, in one array: x and y of each point in turn,
 * and after the points the orientation of each set. An index into it is a *parameter*.
 */
export type State = Float64Array

export const PER_POINT = 2
export const xOf = (point: number): number => PER_POINT * point
export const yOf = (point: number): number => PER_POINT * point + 1
export const orientationOf = (set: number, network: Network): number => PER_POINT * network.points.length + set
export const newState = (network: Network): State => new Float64Array(orientationOf(network.setCount, network))

export function positionIn(state: State, point: number): XY {
  return { x: state[xOf(point)], y: state[yOf(point)] }
}

/** The derivative of something by each parameter that it depends on. */
export interface Gradient {
  parameters: number[]
  partials: number[]
}

export interface Linearised extends Gradient {
  value: number
}

export type Sight = Pick<Observation, 'kind' | 'from' | 'to' | 'backsight' | 'set'>
type Model = (sight: Sight, state: State, network: Network) => Linearised

function distance({ from, to }: Sight, state: State): Linearised {
  const dx = state[xOf(to)] - state[xOf(from)]
  const dy = state[yOf(to)] - state[yOf(from)]
  const value = Math.sqrt(dx * dx + dy * dy)
  const [cos, sin] = [dx / value, dy / value]
  return { value, parameters: [xOf(from), yOf(from), xOf(to), yOf(to)], partials: [-cos, -sin, cos, sin] }
}

function bearing({ from, to }: Pick<Sight, 'from' | 'to'>, state: State): Linearised {
  const dx = state[xOf(to)] - state[xOf(from)]
  const dy = state[yOf(to)] - state[yOf(from)]
  const square = dx * dx + dy * dy
  const [a, b] = [dy / square, dx / square]
  return { value: Math.atan2(dy, dx), parameters: [xOf(from), yOf(from), xOf(to), yOf(to)], partials: [a, -b, -a, b] }
}

function direction(sight: Sight, state: State, network: Network): Linearised {
  const { value, parameters: p, partials: d } = bearing(sight, state)
  const orientation = orientationOf(sight.set, network)
  return {
    value: value - state[orientation],
    parameters: [p[0], p[1], p[2], p[3], orientation],
    partials: [d[0], d[1], d[2], d[3], -1],
  }
}

function angle(sight: Sight, state: State): Linearised {
  const fore = bearing(sight, state)
  const back = bearing({ from: sight.from, to: sight.backsight }, state)
  const [f, b] = [fore.partials, back.partials]
  return {
    value: fore.value - back.value,
    parameters: [...fore.parameters, xOf(sight.backsight), yOf(sight.backsight)],
    partials: [f[0] - b[0], f[1] - b[1], f[2], f[3], -b[2], -b[3]],
  }
}

export const KINDS: Record<ObservationKind, { angular: boolean; model: Model }> = {
  angle: { angular: true, model: angle },
  direction: { angular: true, model: direction },
  bearing: { angular: true, model: bearing },
  distance: { angular: false, model: distance },
}

export function linearise(sight: Sight, state: State, network: Network): Linearised {
  return KINDS[sight.kind].model(sight, state, network)
}

/** Computed less observed: at the adjusted state, the residual. */
export function residualOf(observation: Observation, computed: number): number {
  const difference = computed - observation.value
  return KINDS[observation.kind].angular ? wrapHalfTurn(difference) : difference
}

/** Orients each set by its directions, once the points of `state` stand. */
export function orientSets(network: Network, state: State): void {
  const cosines = new Float64Array(network.setCount)
  const sines = new Float64Array(network.setCount)
  for (const observation of network.observations) {
    if (observation.kind !== 'direction') continue
    const orientation = bearing(observation, state).value - observation.value
    cosines[observation.set] += Math.cos(orientation)
    sines[observation.set] += Math.sin(orientation)
  }
  for (let set = 0; set < network.setCount; set++)
    state[orientationOf(set, network)] = Math.atan2(sines[set], cosines[set])
}

export function stateOf(network: Network, positions: ReadonlyMap<number, XY>): State {
  const state = newState(network)
  for (const [point, { x, y }] of positions) {
    state[xOf(point)] = x
    state[yOf(point)] = y
  }
  orientSets(network, state)
  return state
}

export function residualsOf(network: Network, state: State): Float64Array {
  const residuals = new Float64Array(network.observations.length)
  network.observations.forEach(
    (one, index) => (residuals[index] = residualOf(one, linearise(one, state, network).value)),
  )
  return residuals
}

/** Metres on the ground for one unit of an observation. */
export function leverOf(observation: Observation, state: State): number {
  if (!KINDS[observation.kind].angular) return 1
  return distanceOf(positionIn(state, observation.from), positionIn(state, observation.to))
}
