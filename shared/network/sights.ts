import { meanAngle, wrapTurn } from '../units/angle'
import { NONE, type Network, type Observation } from './network'
import { sum } from './plane'

/** A value, with the observations that it was derived from. */
export interface Measured {
  value: number
  stdev: number
  observations: Observation[]
}

interface Ray {
  /** Clockwise from the bundle's first ray. */
  direction: number
  /** The ray that this one was turned from, and the observations that did it. */
  previous: number
  via: Observation[]
}

/** The sights from one station whose directions are known relative to each other, through sets or angles. */
export interface Bundle {
  station: number
  rays: Map<number, Ray>
  stdev: number
}

function meanOf(values: readonly Measured[], angular: boolean): Measured {
  const held = values.find(({ stdev }) => stdev === 0)
  if (held || values.length === 1) return held ?? values[0]
  const weights = values.map(({ stdev }) => 1 / stdev ** 2)
  const figures = values.map(({ value }) => value)
  return {
    value: angular ? meanAngle(figures, weights) : sum(figures.map((value, at) => value * weights[at])) / sum(weights),
    stdev: 1 / Math.sqrt(sum(weights)),
    observations: values.flatMap(({ observations }) => observations),
  }
}

const measured = (observation: Observation, value = observation.value): Measured => ({
  value,
  stdev: observation.stdev,
  observations: [observation],
})

/** A network's observations, looked up the way a surveyor asks: the side between two points, the angle at one. */
export class Sights {
  /** For each point, the points that any observation joins it to along a line. */
  readonly neighbours: number[][]
  readonly bundlesAt: Bundle[][]
  private readonly alongLines: Observation[][]
  private readonly atStation: Observation[][]

  constructor(readonly network: Network) {
    this.alongLines = network.points.map(() => [])
    this.atStation = network.points.map(() => [])
    const neighbours = network.points.map((): number[] => [])
    for (const observation of network.observations) {
      const { kind, from, to, backsight } = observation
      for (const other of backsight === NONE ? [to] : [backsight, to]) {
        neighbours[from].push(other)
        neighbours[other].push(from)
      }
      if (kind === 'angle' || kind === 'direction') this.atStation[from].push(observation)
      else {
        this.alongLines[from].push(observation)
        this.alongLines[to].push(observation)
      }
    }
    this.neighbours = neighbours.map((list) => [...new Set(list)])
    this.bundlesAt = this.atStation.map((observations, station) => bundlesOf(station, observations))
  }

  distance(from: number, to: number): Measured | null {
    const found = this.along(from, to, 'distance').map((observation) => measured(observation))
    return found.length > 0 ? meanOf(found, false) : null
  }

  /** A bearing that was given or observed on this very line, from either end. */
  bearing(from: number, to: number): Measured | null {
    const found = this.along(from, to, 'bearing').map((observation) =>
      measured(observation, wrapTurn(observation.value + (observation.from === from ? 0 : Math.PI))),
    )
    return found.length > 0 ? meanOf(found, true) : null
  }

  bundle(station: number, target: number): Bundle | undefined {
    return this.bundlesAt[station].find(({ rays }) => rays.has(target))
  }

  /** The clockwise angle from `back` to `fore`, where it was measured as such or within one set. */
  directAngle(station: number, back: number, fore: number): Measured | null {
    const found: Measured[] = []
    const here = this.atStation[station]
    const reading = (set: number, target: number): Measured[] =>
      here.filter((other) => other.set === set && other.to === target).map((other) => measured(other))
    const sets = new Set<number>()
    for (const observation of here) {
      const { backsight, to, set, value } = observation
      if (backsight === back && to === fore) found.push(measured(observation))
      else if (backsight === fore && to === back) found.push(measured(observation, wrapTurn(-value)))
      else if (set !== NONE && to === fore) sets.add(set)
    }
    for (const set of sets) {
      if (reading(set, back).length === 0) continue
      const [first, second] = [meanOf(reading(set, back), true), meanOf(reading(set, fore), true)]
      const observations = [...first.observations, ...second.observations]
      found.push({
        value: wrapTurn(second.value - first.value),
        stdev: Math.hypot(first.stdev, second.stdev),
        observations,
      })
    }
    return found.length > 0 ? meanOf(found, true) : null
  }

  /** As `directAngle`, or else summed from the angles that lie between the two sights. */
  angle(station: number, back: number, fore: number): Measured | null {
    const bundle = this.bundle(station, back)
    if (back === fore || !bundle?.rays.has(fore)) return null
    const direct = this.directAngle(station, back, fore)
    if (direct) return direct
    const [toBack, toFore] = [pathTo(bundle, back), pathTo(bundle, fore)]
    const observations = [
      ...toBack.filter((one) => !toFore.includes(one)),
      ...toFore.filter((one) => !toBack.includes(one)),
    ]
    const value = wrapTurn(directionIn(bundle, fore) - directionIn(bundle, back))
    return { value, stdev: Math.hypot(...observations.map(({ stdev }) => stdev)), observations }
  }

  /** The observations along lines to these points, and all those at their stations and their neighbours'. */
  around(points: readonly number[]): Observation[] {
    // Loops, because flatMap is several times slower, and this runs for every point of a large network.
    const [stations, lines] = [new Set(points), new Set<Observation>()]
    for (const point of points) {
      for (const other of this.neighbours[point]) stations.add(other)
      for (const line of this.alongLines[point]) lines.add(line)
    }
    const found = [...lines]
    for (const station of stations) for (const one of this.atStation[station]) found.push(one)
    return found
  }

  private along(from: number, to: number, kind: 'distance' | 'bearing'): Observation[] {
    // The shorter list, since a station may have thousands of side shots.
    const [near, far] = this.alongLines[from].length <= this.alongLines[to].length ? [from, to] : [to, from]
    return this.alongLines[near].filter((one) => one.kind === kind && (one.from === far || one.to === far))
  }
}

export function directionIn(bundle: Bundle, target: number): number {
  return bundle.rays.get(target)?.direction ?? NaN
}

function pathTo(bundle: Bundle, target: number): Observation[] {
  const path: Observation[] = []
  for (let ray = bundle.rays.get(target); ray; ray = bundle.rays.get(ray.previous)) path.push(...ray.via)
  return path
}

function bundlesOf(station: number, observations: readonly Observation[]): Bundle[] {
  const turns = new Map<number, { to: number; by: number; via: Observation[] }[]>()
  const link = (from: number, to: number, by: number, via: Observation[]): void => {
    const known = turns.get(from)
    if (known) known.push({ to, by, via })
    else turns.set(from, [{ to, by, via }])
  }
  const firstOfSet = new Map<number, Observation>()
  for (const observation of observations) {
    const first = firstOfSet.get(observation.set)
    if (observation.kind === 'direction' && !first) {
      firstOfSet.set(observation.set, observation)
      continue
    }
    const back = first ? first.to : observation.backsight
    const by = observation.value - (first?.value ?? 0)
    const via = first ? [first, observation] : [observation]
    link(back, observation.to, by, via)
    link(observation.to, back, -by, via)
  }

  const bundles: Bundle[] = []
  for (const start of turns.keys()) {
    if (bundles.some(({ rays }) => rays.has(start))) continue
    const bundle: Bundle = { station, rays: new Map([[start, { direction: 0, previous: NONE, via: [] }]]), stdev: 0 }
    for (const [previous, ray] of bundle.rays) {
      for (const { to, by, via } of turns.get(previous) ?? []) {
        if (bundle.rays.has(to)) continue
        bundle.rays.set(to, { direction: ray.direction + by, previous, via })
        bundle.stdev = Math.max(bundle.stdev, via[0].stdev)
      }
    }
    bundles.push(bundle)
  }
  return bundles
}
