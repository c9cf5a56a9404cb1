import { meanAngle, wrapTurn } from '../units/angle'
import { NONE, type Network, type Observation } from './network'
import { sum } from './plane'
import { type Bundle, Ray, bundlesOf, pathTo } from './rays'

/** A value, with the observations that it was derived from. */
export interface Measured {
  value: number
  stdev: number
  observations: readonly Observation[]
}

function meanAngleOf(values: readonly Measured[]): Measured {
  const held = values.find(({ stdev }) => stdev === 0)
  if (held || values.length === 1) return held ?? values[0]
  const weights = values.map(({ stdev }) => 1 / stdev ** 2)
  const figures = values.map(({ value }) => value)
  const weight = sum(weights)
  const observations: Observation[] = []
  values.forEach((one) => observations.push(...one.observations))
  return {
    value: meanAngle(figures, weights),
    stdev: 1 / Math.sqrt(weight),
    observations,
  }
}

const measured = (observation: Observation, value = observation.value): Measured => ({
  value,
  stdev: observation.stdev,
  observations: [observation],
})

export function distanceAlong({ distances }: Ray): Measured | null {
  if (distances.length === 0) return null
  // Without lists, since growing a frame asks this of every ray.
  let total = 0
  let weight = 0
  for (let at = 0; at < distances.length; at++) {
    const { value, stdev } = distances[at]
    if (stdev === 0 || distances.length === 1) return measured(distances[at])
    total += value / stdev ** 2
    weight += 1 / stdev ** 2
  }
  return { value: total / weight, stdev: 1 / Math.sqrt(weight), observations: distances }
}

/** A bearing that was given or observed on this very line, from either end. */
export function bearingAlong({ from, bearings }: Ray): Measured | null {
  if (bearings.length === 0) return null
  return meanAngleOf(bearings.map((one) => measured(one, wrapTurn(one.value + (one.from === from ? 0 : Math.PI)))))
}

/** A network's observations, looked up the way a surveyor asks: the side between two points, the angle at one. */
export class Sights {
  /** For each point, a ray to each point that any observation joins it to along a line. */
  readonly raysFrom: Ray[][]
  /** The far ends of those rays. */
  readonly neighbours: number[][]
  readonly bundlesAt: Bundle[][]
  private readonly alongLines: Observation[][]
  private readonly atStation: Observation[][]

  constructor(readonly network: Network) {
    this.raysFrom = network.points.map(() => [])
    this.alongLines = network.points.map(() => [])
    this.atStation = network.points.map(() => [])
    network.observations.forEach((observation) => {
      const { kind, from, to, backsight } = observation
      if (backsight !== NONE) this.rayOrNew(from, backsight)
      const ray = this.rayOrNew(from, to)
      if (kind === 'angle' || kind === 'direction') return void this.atStation[from].push(observation)
      this.alongLines[from].push(observation)
      this.alongLines[to].push(observation)
      if (kind === 'distance') ray.distances = ray.back.distances = ray.distances.concat(observation)
      else if (kind === 'bearing') ray.bearings = ray.back.bearings = ray.bearings.concat(observation)
    })
    this.neighbours = this.raysFrom.map((rays) => rays.map(({ to }) => to))
    this.bundlesAt = this.atStation.map((observations, station) =>
      bundlesOf(observations, (target) => this.rayOrNew(station, target)),
    )
  }

  ray(from: number, to: number): Ray | undefined {
    if (to === NONE) return undefined
    // The shorter list, since a station may have thousands of side shots.
    if (this.raysFrom[from].length > this.raysFrom[to].length) return this.ray(to, from)?.back
    const rays = this.raysFrom[from]
    for (let at = 0; at < rays.length; at++) if (rays[at].to === to) return rays[at]
    return undefined
  }

  distance(from: number, to: number): Measured | null {
    const ray = this.ray(from, to)
    return ray ? distanceAlong(ray) : null
  }

  bearing(from: number, to: number): Measured | null {
    const ray = this.ray(from, to)
    return ray ? bearingAlong(ray) : null
  }

  bundle(station: number, target: number): Bundle | undefined {
    return this.ray(station, target)?.bundle
  }

  /** The points whose directions from `station` are known relative to that of `target`, itself among them. */
  sightedWith(station: number, target: number): number[] {
    return this.bundle(station, target)?.rays.map(({ to }) => to) ?? []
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
      const [first, second] = [meanAngleOf(reading(set, back)), meanAngleOf(reading(set, fore))]
      const observations = [...first.observations, ...second.observations]
      found.push({
        value: wrapTurn(second.value - first.value),
        stdev: Math.hypot(first.stdev, second.stdev),
        observations,
      })
    }
    return found.length > 0 ? meanAngleOf(found) : null
  }

  /** As `directAngle`, or else summed from the angles that lie between the two sights. */
  angle(station: number, back: number, fore: number): Measured | null {
    const [backRay, foreRay] = [this.ray(station, back), this.ray(station, fore)]
    if (back === fore || !backRay?.bundle || foreRay?.bundle !== backRay.bundle) return null
    const direct = this.directAngle(station, back, fore)
    if (direct) return direct
    const [toBack, toFore] = [pathTo(backRay), pathTo(foreRay)]
    const observations = [
      ...toBack.filter((one) => !toFore.includes(one)),
      ...toFore.filter((one) => !toBack.includes(one)),
    ]
    const value = wrapTurn(foreRay.direction - backRay.direction)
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

  private rayOrNew(from: number, to: number): Ray {
    let ray = this.ray(from, to)
    if (!ray) {
      this.raysFrom[from].push((ray = new Ray(from, to)))
      if (to !== from) this.raysFrom[to].push(ray.back)
    }
    return ray
  }
}
