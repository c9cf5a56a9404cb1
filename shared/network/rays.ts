import { NONE, type Observation } from './network'

const NOTHING: readonly Observation[] = []

/** The sights from one station whose directions are known relative to each other, through sets or angles. */
export interface Bundle {
  station: number
  rays: Ray[]
  stdev: number
}

/** An observed line, as seen from one of its ends. */
export class Ray {
  /** The same line from its other end. */
  readonly back: Ray
  /** Observed from either end. */
  distances = NOTHING
  bearings = NOTHING
  bundle: Bundle | undefined = undefined
  /** Clockwise from the first ray of its bundle. */
  direction = NaN
  /** The ray that this one was turned from, and the observations that did it. */
  previous: Ray | undefined = undefined
  via = NOTHING

  constructor(
    readonly from: number,
    readonly to: number,
    back?: Ray,
  ) {
    this.back = back ?? new Ray(to, from, this)
  }
}

interface Turn {
  ray: Ray
  by: number
  via: readonly Observation[]
}

function startBundle(ray: Ray): Bundle {
  ray.direction = 0
  return (ray.bundle = { station: ray.from, rays: [ray], stdev: 0 })
}

function turnFrom(previous: Ray, bundle: Bundle, { ray, by, via }: Turn): void {
  if (ray.bundle) return
  ray.bundle = bundle
  ray.direction = previous.direction + by
  ray.previous = previous
  ray.via = via
  bundle.rays.push(ray)
  bundle.stdev = Math.max(bundle.stdev, via[0].stdev)
}

/** Nearly every station of a large network has just one set, which needs no search. */
function bundleOfSet(directions: readonly Observation[], rayTo: (target: number) => Ray): Bundle {
  const first = directions[0]
  const start = rayTo(first.to)
  const bundle = startBundle(start)
  directions.forEach((one) =>
    turnFrom(start, bundle, { ray: rayTo(one.to), by: one.value - first.value, via: [first, one] }),
  )
  return bundle
}

/** Gathers the rays of one station by its angles and directions. */
export function bundlesOf(observations: readonly Observation[], rayTo: (target: number) => Ray): Bundle[] {
  if (observations.length > 1 && observations.every(({ set }) => set !== NONE && set === observations[0].set))
    return [bundleOfSet(observations, rayTo)]

  const turns = new Map<Ray, Turn[]>()
  const link = (from: Ray, turn: Turn): unknown => turns.get(from)?.push(turn) ?? turns.set(from, [turn])
  const firstOfSet = new Map<number, Observation>()
  for (const observation of observations) {
    const first = firstOfSet.get(observation.set)
    if (observation.kind === 'direction' && !first) {
      firstOfSet.set(observation.set, observation)
      continue
    }
    const back = rayTo(first ? first.to : observation.backsight)
    const fore = rayTo(observation.to)
    const by = observation.value - (first?.value ?? 0)
    const via = first ? [first, observation] : [observation]
    link(back, { ray: fore, by, via })
    link(fore, { ray: back, by: -by, via })
  }

  const bundles: Bundle[] = []
  for (const start of turns.keys()) {
    if (start.bundle) continue
    const bundle = startBundle(start)
    for (const ray of bundle.rays) for (const turn of turns.get(ray) ?? []) turnFrom(ray, bundle, turn)
    bundles.push(bundle)
  }
  return bundles
}

/** The observations that turn the first ray of its bundle to this one. */
export function pathTo(last: Ray): Observation[] {
  const path: Observation[] = []
  for (let ray: Ray | undefined = last; ray; ray = ray.previous) path.push(...ray.via)
  return path
}
