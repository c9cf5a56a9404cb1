import type { Ledger } from '../adjustment/ledger'
import type { Lack } from '../construction/lacks'
import type { ClassId } from '../fieldbook/classes'
import type { Hand, Place, TraverseShape } from '../fieldbook/fieldbook'
import type { Problem } from '../fieldbook/problem'
import type { Method, Settings } from '../fieldbook/settings'
import type { Message } from '../language/message'
import type { Named } from '../network/describe'
import type { ObservationKind } from '../network/network'
import type { Check, Records } from '../reduction/records'
import type { XY } from '../units/axes'
import type { LevellingLine } from './levelling'
import type { ParcelReport } from './parcels'
import type { Workings } from './workings'

// Plain data in metres and radians, x north and y east. It crosses from the worker to the window as it is.

export interface Ellipse {
  a: number
  b: number
  /** Of the major axis, within half a turn. */
  bearing: number
}

export interface PointAccuracy {
  sx: number
  sy: number
  ellipse: Ellipse
}

export interface AdjustedPoint extends XY {
  id: string
  fixed: boolean
  height?: number
  heightStdev?: number
  /** The coordinates that statements print. By the compass rule they come from the rounded computation. */
  printed: XY
  accuracy?: PointAccuracy
  isSideShot?: boolean
}

export interface AdjustedHeight {
  id: string
  fixed: boolean
  height: number
  stdev?: number
  isUnnamed?: boolean
}

export interface AdjustedObservation extends Named {
  /** As it was written, clockwise or not; and so the residual, which is adjusted less observed. */
  value: number
  residual: number
  stdev: number
  redundancy?: number
  /** The residual over its own standard deviation; absent where nothing checks the observation. */
  standardised?: number
  /** The smallest blunder that would be found, and how far one of that size would shift the observation's own ends. */
  detectable?: number
  effect?: number
  isSideShot?: boolean
  place: Place
}

/** A target known only by its bearing from a station. */
export interface Mark {
  id: string
  station: string
  bearing: number
}

export interface Side {
  from: string
  to: string
  length: number
  bearing: number
  lengthStdev: number
  bearingStdev: number
  /** It was asked for, and need not be observed. */
  isAsked?: boolean
  /** Of one end relative to the other. */
  ellipse: Ellipse
}

export interface GlobalTest {
  /** Bounds of the variance factor. */
  lower: number
  upper: number
  confidence: number
}

export interface KindFactor {
  kind: ObservationKind
  count: number
  redundancy: number
  varianceFactor: number | null
}

export interface Statistics {
  degreesOfFreedom: number
  varianceFactor: number | null
  kinds: KindFactor[]
  test: GlobalTest | null
  aPosteriori: boolean
  /** What every variance was multiplied by. */
  scale: number
  /** From a standard ellipse to one at the project's confidence. */
  confidenceFactor: number
}

export interface Adjustment {
  method: Method
  points: AdjustedPoint[]
  /** Of every point that has a known or an adjusted height, with or without a position. */
  heights: AdjustedHeight[]
  /** The two ends of each line in turn, as indices into `points`. */
  lines: { measured: number[]; sighted: number[] }
  marks: Mark[]
  sides: Side[]
  observations: AdjustedObservation[]
  degreesOfFreedom: number
  varianceFactor: number | null
  /** Of least squares, also when another method gave the coordinates. */
  statistics: Statistics | null
  defect: number
  /** The point that lies farthest from where least squares puts it, when another method was used. */
  departure: { point: string; distance: number } | null
}

export type { Check }

/** A traverse's misclosures before any adjustment, in the figures that are printed. */
export interface Closure {
  angles: number
  angular: Check | null
  /** Between one known station and the next, by their places in the traverse. */
  sections: { first: number; last: number; length: number; linear: XY & { total: number }; relative: Check }[]
  /** Of the worst section, as is `relative`. */
  linear: (XY & { total: number }) | null
  /** The N of 1:N; zero when the traverse closes exactly. */
  relative: Check | null
  length: Check
  sides: Check
}

export interface TraverseReport {
  name: string
  shape: TraverseShape
  hand: Hand
  classId: ClassId
  /** The sheets that hold its sides. */
  sheets: string[]
  stations: string[]
  known: boolean[]
  backsight: string | null
  foresight: string | null
  polygon: boolean
  /** By station: its angle was not measured as such, but worked out from others. */
  derived: boolean[]
  closure: Closure
  /** The same misclosures, with no rounding. */
  exact: { angular: number | null; linear: XY | null; length: number }
  /** Null while its stations have no coordinates. */
  ledger: Ledger | null
}

export interface Verdict {
  level: 'passed' | 'caution' | 'incomplete' | 'failed' | 'refused' | 'empty'
  headline: Message
  /** What the headline rests on, gravest first. */
  findings: Message[]
  /** Whether any check failed, or anything was left out. */
  faulty: boolean
}

/** Everything that is known about one state of a field book. */
export interface Report {
  settings: Settings
  /** The decimals that angles need beyond those of the project's notation. */
  extraDecimals: number
  problems: Problem[]
  /** For the plan, while nothing is adjusted. */
  known: (XY & { id: string; height?: number })[]
  records: Records
  traverses: TraverseReport[]
  levelling: LevellingLine[]
  undetermined: Lack[]
  /** Observations that are sound, but that the adjustment could not use. */
  unused: (Named & { place: Place })[]
  adjustment: Adjustment | null
  parcels: ParcelReport[]
  workings: Workings
  verdict: Verdict
}
