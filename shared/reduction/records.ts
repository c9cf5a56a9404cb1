import type { ClassId } from '../fieldbook/classes'
import type { Place } from '../fieldbook/fieldbook'
import type { Message } from '../language/message'
import type { Named } from '../network/describe'
import { sum } from '../network/plane'

// What the reduction worked out on the way, for the statements and for the columns that fill in while typing.
// Plain data in metres and radians. Each value keeps the cells that it came from.

export interface Check {
  value: number
  limit: number
  passed: boolean
}

/** A misclosure may be this many times its standard deviation. */
export const LIMIT_FACTOR = 2.5

export function atMost(value: number, limit: number): Check {
  return { value, limit, passed: limit === 0 || Math.abs(value) <= limit * (1 + 1e-9) }
}

/** A target in one set: the mean reading of each face, and the direction from the set's first target. */
export interface SetTarget {
  target: string
  left?: number
  right?: number
  collimation?: Check
  direction: number
  readings: { face: number; value: number; place: Place }[]
}

export interface SetRecord {
  label: string
  targets: SetTarget[]
  halfSets?: Check
  horizon?: Check
}

export interface MeanDirection {
  target: string
  value: number
  sets: number
  spread?: Check
  readings: Place[]
}

export interface StationRecord {
  classId: ClassId
  station: string
  sets: SetRecord[]
  directions: MeanDirection[]
}

/** All pointings from one end of a line to the other, meaned. */
export interface Way {
  /** As it was read: along the slope, or level. */
  measured?: number
  prism: number
  distance?: number
  zenith?: number
  /** Of the instrument less that of the target. */
  heights: number
  curvature: number
  difference?: number
  readings: Place[]
}

export interface LineRecord {
  from: string
  to: string
  forward: Way
  back?: Way
  distance?: number
  distances?: Check
  difference?: number
  differences?: Check
}

/** What takes an observation from the ground to the grid. */
export interface GridCorrection extends Named {
  before: number
  height: number
  projection: number
  place: Place
}

export interface StaffRecord {
  point: string
  readings: number[]
  length?: number
  place: Place
}

export interface LevelSetUp {
  back: StaffRecord
  fore?: StaffRecord
  intermediates: (StaffRecord & { difference: number })[]
  /** By each pair of readings, with the heels taken out. */
  differences: number[]
  discrepancy?: Check
  mean?: number
}

export interface LevelPage {
  label: string
  setUps: LevelSetUp[]
}

/** Of the pairs of readings that took part. */
export function pageSums({ setUps }: LevelPage): { backs: number; fores: number; means: number; heels: number } {
  const pairs = setUps
    .flatMap(({ back, fore }) => back.readings.map((reading, side) => [reading, fore?.readings[side] ?? NaN]))
    .filter((pair) => !Number.isNaN(sum(pair)))
  const [backs, fores] = [0, 1].map((side) => sum(pairs.map((pair) => pair[side])))
  const heels = backs - fores - sum(setUps.flatMap(({ differences }) => differences))
  return { backs, fores, heels, means: sum(setUps.map(({ mean = 0 }) => mean)) }
}

export interface Excluded {
  place: Place
  where: Message
  /** The names in its row. */
  points: string
  text: string | Message
  /** What was done, and why. */
  why: Message
}

/** By sheet, row and column. A text stands in for a cell that was left empty. */
export type DerivedCells = Partial<Record<string, Partial<Record<number, Partial<Record<string, number | string>>>>>>

export interface Records {
  stations: StationRecord[]
  lines: LineRecord[]
  grid: GridCorrection[]
  pages: LevelPage[]
  excluded: Excluded[]
  derived: DerivedCells
}

export const emptyRecords = (): Records => ({ stations: [], lines: [], grid: [], pages: [], excluded: [], derived: {} })
