import type { ClassId } from '../fieldbook/classes'
import type { Hand, Place, TraverseShape } from '../fieldbook/fieldbook'
import type { XY } from '../units/axes'

/** Stands for a point or a set that an observation does not have. */
export const NONE = -1

export interface Point {
  id: string
  /** In the plane. */
  fixed: boolean
  /** The coordinates of a fixed point, or rough ones of a new point. */
  given?: XY
  height?: number
  isHeightFixed?: boolean
  isHeightDatum?: boolean
  /** The side of a line that it lies on, which settles a mirror image. */
  side?: { from: number; to: number; isRight: boolean }
  /** One of the points that place a free network. */
  datum?: boolean
  /** A distant target that is known only by its direction; see `marks.ts`. */
  mark?: boolean
  /** See `side-shots.ts`. */
  isSideShot?: boolean
  /** A turning point of a levelling journal, called after its row. */
  isUnnamed?: boolean
  /** Where the name first stands. */
  place?: Place
}

/** `dx`, `dy` and `dz` are the components of a vector. `x`, `y` and `z` are weighted control, whose `to` is its `from`. */
export const OBSERVATION_KINDS = [
  'direction',
  'angle',
  'bearing',
  'distance',
  'slope-distance',
  'zenith',
  'height-difference',
  'dx',
  'dy',
  'dz',
  'x',
  'y',
  'z',
] as const
export type ObservationKind = (typeof OBSERVATION_KINDS)[number]

/** Points and sets are indices into the network's lists. Angles run clockwise from `backsight` to `to`. */
export interface Observation {
  kind: ObservationKind
  from: number
  to: number
  backsight: number
  /** The directions of one set share an orientation. */
  set: number
  value: number
  /** Zero holds the value exactly. */
  stdev: number
  /** The height of the target less that of the instrument. */
  lift?: number
  /** Which way a plane component or coordinate is measured. */
  axis?: XY
  /** What it was derived from, if it was. */
  sources?: Observation[]
  /** The cells of a journal that it is the mean of. */
  readings?: Place[]
  /** Of levelling: its length, and its share of a line's limit, which adds up by squares. */
  levelled?: { kilometres?: number; setUps?: number; limit: number }
  /** Was written counterclockwise, and is reported that way. */
  reversed?: boolean
  /** Absent from the made-up distance to a mark, which is never reported. */
  place?: Place
}

/** A traverse as its sheet lists it. It guides the search for traverses, which still goes by the observations. */
export interface Route {
  sheet: string
  name: string
  shape: TraverseShape
  hand: Hand
  classId: ClassId | null
  points: number[]
  lastRow: number
}

export interface Network {
  points: Point[]
  observations: Observation[]
  covariances?: { one: Observation; other: Observation; value: number }[]
  setCount: number
  routes: Route[]
}

export function pointsOf({ from, to, backsight }: Observation): number[] {
  return backsight === NONE ? (from === to ? [from] : [from, to]) : [from, to, backsight]
}

/** For each point, the observations that it takes part in. */
export function observationsByPoint(network: Network): Observation[][] {
  const byPoint = network.points.map((): Observation[] => [])
  network.observations.forEach((observation) => {
    byPoint[observation.from].push(observation)
    if (observation.to !== observation.from) byPoint[observation.to].push(observation)
    if (observation.backsight !== NONE) byPoint[observation.backsight].push(observation)
  })
  return byPoint
}

/** The points that observations link to `start`, nearest first, passing only through those that `admits` lets in. */
export function linkedPoints(
  start: number,
  byPoint: readonly Observation[][],
  admits: (point: number) => boolean,
): number[] {
  const found = new Set([start])
  for (const point of found) {
    for (const observation of byPoint[point])
      for (const other of pointsOf(observation)) if (admits(other)) found.add(other)
  }
  return [...found]
}
