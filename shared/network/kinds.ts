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

export const MOST_TERMS = 6

/** The gradient of one observation. It is filled again and again, so that a pass over a large network leaves no garbage. */
export class Terms {
  count = 0
  readonly parameters = new Int32Array(MOST_TERMS)
  readonly partials = new Float64Array(MOST_TERMS)

  add(parameter: number, partial: number): void {
    this.parameters[this.count] = parameter
    this.partials[this.count++] = partial
  }

  addPosition(point: number, byX: number, byY: number): void {
    this.add(xOf(point), byX)
    this.add(yOf(point), byY)
  }

  /** Of something that depends only on where `to` lies relative to `from`. */
  addLine({ from, to }: Sight, byX: number, byY: number, byZ?: number): void {
    this.addPosition(from, -byX, -byY)
    if (byZ !== undefined) this.add(zOf(from), -byZ)
    this.addPosition(to, byX, byY)
    if (byZ !== undefined) this.add(zOf(to), byZ)
  }
}

/** Returns the value, and adds its derivatives to `terms`. */
type Model = (sight: Sight, state: State, terms: Terms, network: Network) => number

const northOf = (from: number, to: number, state: State): number => state[xOf(to)] - state[xOf(from)]
const eastOf = (from: number, to: number, state: State): number => state[yOf(to)] - state[yOf(from)]
/** From the instrument to the target. */
const riseOf = ({ from, to, lift = 0 }: Sight, state: State): number => state[zOf(to)] - state[zOf(from)] + lift

function distance(sight: Sight, state: State, terms: Terms): number {
  const dx = northOf(sight.from, sight.to, state)
  const dy = eastOf(sight.from, sight.to, state)
  const value = Math.sqrt(dx * dx + dy * dy)
  terms.addLine(sight, dx / value, dy / value)
  return value
}

function bearing(sight: Sight, state: State, terms: Terms): number {
  const dx = northOf(sight.from, sight.to, state)
  const dy = eastOf(sight.from, sight.to, state)
  const square = dx * dx + dy * dy
  terms.addLine(sight, -dy / square, dx / square)
  return Math.atan2(dy, dx)
}

function direction(sight: Sight, state: State, terms: Terms, network: Network): number {
  const orientation = orientationOf(sight.set, network)
  const value = bearing(sight, state, terms) - state[orientation]
  terms.add(orientation, -1)
  return value
}

function angle(sight: Sight, state: State, terms: Terms): number {
  const fore = bearing(sight, state, terms)
  const dx = northOf(sight.from, sight.backsight, state)
  const dy = eastOf(sight.from, sight.backsight, state)
  const square = dx * dx + dy * dy
  // The station, which the first two terms belong to, turns the backsight too.
  terms.partials[0] -= dy / square
  terms.partials[1] += dx / square
  terms.addPosition(sight.backsight, dy / square, -dx / square)
  return fore - Math.atan2(dy, dx)
}

function slopeDistance(sight: Sight, state: State, terms: Terms): number {
  const dx = northOf(sight.from, sight.to, state)
  const dy = eastOf(sight.from, sight.to, state)
  const dz = riseOf(sight, state)
  const length = Math.hypot(dx, dy, dz)
  terms.addLine(sight, dx / length, dy / length, dz / length)
  return length
}

function zenith(sight: Sight, state: State, terms: Terms): number {
  const dx = northOf(sight.from, sight.to, state)
  const dy = eastOf(sight.from, sight.to, state)
  const dz = riseOf(sight, state)
  const level = Math.hypot(dx, dy)
  const square = level * level + dz * dz
  terms.addLine(sight, (dx * dz) / (level * square), (dy * dz) / (level * square), -level / square)
  return Math.atan2(level, dz)
}

function heightDifference({ from, to }: Sight, state: State, terms: Terms): number {
  terms.add(zOf(from), -1)
  terms.add(zOf(to), 1)
  return state[zOf(to)] - state[zOf(from)]
}

const NORTH: XY = { x: 1, y: 0 }

function planeDifference(sight: Sight, state: State, terms: Terms): number {
  const { from, to, axis = NORTH } = sight
  terms.addLine(sight, axis.x, axis.y)
  return axis.x * northOf(from, to, state) + axis.y * eastOf(from, to, state)
}

function planeCoordinate({ from, axis = NORTH }: Sight, state: State, terms: Terms): number {
  terms.addPosition(from, axis.x, axis.y)
  return axis.x * state[xOf(from)] + axis.y * state[yOf(from)]
}

function height({ from }: Sight, state: State, terms: Terms): number {
  terms.add(zOf(from), 1)
  return state[zOf(from)]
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

/** The value that a sight has at this state. Its gradient replaces whatever `terms` held. */
export function evaluate(sight: Sight, state: State, network: Network, terms: Terms): number {
  terms.count = 0
  return KINDS[sight.kind].model(sight, state, terms, network)
}

const scratch = new Terms()

/** As `evaluate`, with a gradient that can be kept. */
export function linearise(sight: Sight, state: State, network: Network): Linearised {
  const line: Linearised = { value: evaluate(sight, state, network, scratch), parameters: [], partials: [] }
  for (let at = 0; at < scratch.count; at++) {
    line.parameters.push(scratch.parameters[at])
    line.partials.push(scratch.partials[at])
  }
  return line
}

/** Computed less observed: at the adjusted state, the residual. */
export function residualOf(observation: Observation, computed: number): number {
  const difference = computed - observation.value
  return KINDS[observation.kind].angular ? wrapHalfTurn(difference) : difference
}

export function residualsOf(network: Network, state: State): Float64Array {
  const residuals = new Float64Array(network.observations.length)
  network.observations.forEach((one, index) => {
    residuals[index] = residualOf(one, evaluate(one, state, network, scratch))
  })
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
