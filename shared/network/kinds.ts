import { wrapHalfTurn } from '../units/angle'
import type { XY } from '../units/axes'
import type { Network, Observation, ObservationKind } from './network'

/**
 * Everything that an observation can depend on, in one array: x, y and z of each point in turn,
 * and after the points the orientation of each set. An index into it is a *parameter*.
 */
export type State = Float64Array

export const PER_POINT = 3
export const xOf = (point: number): number => PER_POINT * point
export const yOf = (point: number): number => PER_POINT * point + 1
export const zOf = (point: number): number => PER_POINT * point + 2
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

export type Sight = Pick<Observation, 'kind' | 'from' | 'to' | 'backsight' | 'set' | 'lift' | 'axis'>
type Model = (sight: Sight, state: State, network: Network) => Linearised

function distance({ from, to }: Sight, state: State): Linearised {
  const dx = state[xOf(to)] - state[xOf(from)]
  const dy = state[yOf(to)] - state[yOf(from)]
  const value = Math.sqrt(dx * dx + dy * dy)
  return {
    value,
    parameters: [xOf(from), yOf(from), xOf(to), yOf(to)],
    partials: [-dx / value, -dy / value, dx / value, dy / value],
  }
}

function bearing({ from, to }: Pick<Sight, 'from' | 'to'>, state: State): Linearised {
  const dx = state[xOf(to)] - state[xOf(from)]
  const dy = state[yOf(to)] - state[yOf(from)]
  const square = dx * dx + dy * dy
  return {
    value: Math.atan2(dy, dx),
    parameters: [xOf(from), yOf(from), xOf(to), yOf(to)],
    partials: [dy / square, -dx / square, -dy / square, dx / square],
  }
}

/** Spelt out, since going through `bearing` would double the garbage of the commonest kind. */
function direction({ from, to, set }: Sight, state: State, network: Network): Linearised {
  const dx = state[xOf(to)] - state[xOf(from)]
  const dy = state[yOf(to)] - state[yOf(from)]
  const square = dx * dx + dy * dy
  const orientation = orientationOf(set, network)
  return {
    value: Math.atan2(dy, dx) - state[orientation],
    parameters: [xOf(from), yOf(from), xOf(to), yOf(to), orientation],
    partials: [dy / square, -dx / square, -dy / square, dx / square, -1],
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

/** From the instrument to the target. */
function lineOfSight({ from, to, lift = 0 }: Sight, state: State): number[] {
  return [
    state[xOf(to)] - state[xOf(from)],
    state[yOf(to)] - state[yOf(from)],
    state[zOf(to)] - state[zOf(from)] + lift,
  ]
}

function inSpace({ from, to }: Sight, value: number, [x, y, z]: number[]): Linearised {
  return {
    value,
    parameters: [xOf(from), yOf(from), zOf(from), xOf(to), yOf(to), zOf(to)],
    partials: [-x, -y, -z, x, y, z],
  }
}

function slopeDistance(sight: Sight, state: State): Linearised {
  const line = lineOfSight(sight, state)
  const length = Math.hypot(...line)
  return inSpace(
    sight,
    length,
    line.map((component) => component / length),
  )
}

function zenith(sight: Sight, state: State): Linearised {
  const [dx, dy, dz] = lineOfSight(sight, state)
  const level = Math.hypot(dx, dy)
  const square = level * level + dz * dz
  return inSpace(sight, Math.atan2(level, dz), [
    (dx * dz) / (level * square),
    (dy * dz) / (level * square),
    -level / square,
  ])
}

function heightDifference({ from, to }: Sight, state: State): Linearised {
  return { value: state[zOf(to)] - state[zOf(from)], parameters: [zOf(from), zOf(to)], partials: [-1, 1] }
}

const NORTH: XY = { x: 1, y: 0 }

function planeDifference({ from, to, axis = NORTH }: Sight, state: State): Linearised {
  const value = axis.x * (state[xOf(to)] - state[xOf(from)]) + axis.y * (state[yOf(to)] - state[yOf(from)])
  return { value, parameters: [xOf(from), yOf(from), xOf(to), yOf(to)], partials: [-axis.x, -axis.y, axis.x, axis.y] }
}

function planeCoordinate({ from, axis = NORTH }: Sight, state: State): Linearised {
  return {
    value: axis.x * state[xOf(from)] + axis.y * state[yOf(from)],
    parameters: [xOf(from), yOf(from)],
    partials: [axis.x, axis.y],
  }
}

function height({ from }: Sight, state: State): Linearised {
  return { value: state[zOf(from)], parameters: [zOf(from)], partials: [1] }
}

interface Kind {
  angular: boolean
  /** Which coordinates of its points it depends on. */
  plane: boolean
  height: boolean
  model: Model
}

export const KINDS: Record<ObservationKind, Kind> = {
  angle: { angular: true, plane: true, height: false, model: angle },
  direction: { angular: true, plane: true, height: false, model: direction },
  bearing: { angular: true, plane: true, height: false, model: bearing },
  distance: { angular: false, plane: true, height: false, model: distance },
  'slope-distance': { angular: false, plane: true, height: true, model: slopeDistance },
  zenith: { angular: true, plane: true, height: true, model: zenith },
  'height-difference': { angular: false, plane: false, height: true, model: heightDifference },
  dx: { angular: false, plane: true, height: false, model: planeDifference },
  dy: { angular: false, plane: true, height: false, model: planeDifference },
  dz: { angular: false, plane: false, height: true, model: heightDifference },
  x: { angular: false, plane: true, height: false, model: planeCoordinate },
  y: { angular: false, plane: true, height: false, model: planeCoordinate },
  z: { angular: false, plane: false, height: true, model: height },
}

export const isHorizontalAngle = (kind: ObservationKind): boolean =>
  kind === 'angle' || kind === 'direction' || kind === 'bearing'
/** The kinds of a classical plane network. */
export const isClassical = ({ kind }: Pick<Observation, 'kind'>): boolean =>
  kind === 'distance' || isHorizontalAngle(kind)

export const isPlane = ({ observations }: Network): boolean => observations.every(isClassical)

export function linearise(sight: Sight, state: State, network: Network): Linearised {
  return KINDS[sight.kind].model(sight, state, network)
}

/** Computed less observed: at the adjusted state, the residual. */
export function residualOf(observation: Observation, computed: number): number {
  const difference = computed - observation.value
  return KINDS[observation.kind].angular ? wrapHalfTurn(difference) : difference
}

export function residualsOf(network: Network, state: State): Float64Array {
  const residuals = new Float64Array(network.observations.length)
  network.observations.forEach(
    (one, index) => (residuals[index] = residualOf(one, linearise(one, state, network).value)),
  )
  return residuals
}

/** Metres on the ground for one unit of an observation. */
export function leverOf({ kind, from, to }: Observation, state: State): number {
  if (!KINDS[kind].angular) return 1
  return Math.sqrt((state[xOf(to)] - state[xOf(from)]) ** 2 + (state[yOf(to)] - state[yOf(from)]) ** 2)
}

/** The state with these points, and with each set oriented by its directions. */
export function stateOf(
  network: Network,
  positions: ReadonlyMap<number, XY>,
  heights: ReadonlyMap<number, number> = new Map(),
): State {
  const state = newState(network)
  positions.forEach(({ x, y }, point) => {
    state[xOf(point)] = x
    state[yOf(point)] = y
  })
  heights.forEach((z, point) => (state[zOf(point)] = z))

  const [cosines, sines] = [new Float64Array(network.setCount), new Float64Array(network.setCount)]
  network.observations.forEach(({ kind, from, to, set, value }) => {
    if (kind !== 'direction') return
    const orientation = Math.atan2(state[yOf(to)] - state[yOf(from)], state[xOf(to)] - state[xOf(from)]) - value
    cosines[set] += Math.cos(orientation)
    sines[set] += Math.sin(orientation)
  })
  for (let set = 0; set < network.setCount; set++)
    state[orientationOf(set, network)] = Math.atan2(sines[set], cosines[set])
  return state
}
