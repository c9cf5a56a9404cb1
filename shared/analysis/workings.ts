import type { ConditionKind } from '../adjustment/conditions/condition'
import type { StepKind } from '../construction/frame'
import type { FunctionRequest } from '../fieldbook/functions'
import type { XY } from '../units/axes'
import type { Check } from './report'

// The intermediate figures of the published methods, which a checker follows. Plain data, like the rest of a report.

/** A coefficient, by the index of its observation in `Adjustment.observations`, in that observation's written sense. */
export type Term = [observation: number, coefficient: number]

export interface ConditionReport {
  kind: ConditionKind
  points: string[]
  angular: boolean
  /** Of a coordinate condition, in the project's axes. */
  axis?: 'x' | 'y'
  /** The redundant observation that it stands for, if any. */
  observation?: number
  terms: Term[]
  misclosure: Check
  correlate: number
  /** Its row of the normal equations; in a large system, only the diagonal entry. */
  normal: number[]
}

export interface LinkReport {
  kind: StepKind
  points: { id: string; preliminary: XY; shift: XY }[]
  observations: number[]
}

export interface TwoGroupsReport {
  first: number[]
  second: { condition: number; terms: Term[]; misclosure: number; correlate: number }[]
  primary: number[]
  secondary: number[]
}

export interface ConditionsReport {
  links: LinkReport[]
  conditions: ConditionReport[]
  /** By observation, from the correlates. */
  corrections: number[]
  /** Both for weights of 1/σ². */
  pvv: number
  kw: number
  /** Ferrero's error of an angle, from this many triangles. */
  ferrero: { stdev: number; triangles: number } | null
  twoGroups: TwoGroupsReport | null
}

export interface FunctionReport extends FunctionRequest {
  id: string
  value: number
  /** Before the adjustment and after it, a priori. The first is null where the chain is too large to differentiate. */
  varianceBefore: number | null
  variance: number
  stdev: number
  terms: Term[]
}

export interface HansenReport {
  /** A, B, P and Q. */
  names: string[]
  angles: number[]
  /** Opposite PQ, in the triangles with A and with B. */
  gammas: number[]
  /** PA, PB, QA and QB, for PQ = 1. */
  conditional: number[]
  base: number
  /** From ABP and from ABQ. */
  conditionalBases: number[]
  scales: number[]
  /** P and Q by this method. */
  positions: XY[]
  angleStdev: number
  /** The paper's estimates for P and Q; null where its formula has no value. */
  estimates: (number | null)[]
}

export interface RungReport {
  point: string
  from: string[]
  /** Along the row and across it: preliminary bearings, their corrections, and the lengths. */
  bearings: number[]
  corrections: number[]
  lengths: number[]
  preliminary: XY
  /** The shift from this intersection's own corrections, and that carried from the point before. */
  own: XY
  carried: XY
  /** From intersecting the corrected bearings. */
  control: XY
}

export interface QuadrangleReport {
  start: string
  end: string
  rungs: RungReport[]
  /** The last side's bearing from the preliminary coordinates, and as observed if it was. */
  closing: { computed: number; observed: number | null }
}

export interface CentralReport {
  centre: string
  triangles: { points: string[]; angles: number[]; misclosure: Check }[]
}

export interface ArmReport {
  stations: string[]
  hand: 'left' | 'right'
  /** By side. The angle is absent where the side's bearing is given. */
  sides: { angle: number | null; angleCorrection: number; length: number; lengthCorrection: number; toEnd: number }[]
  hanging: XY[]
  misclosure: XY
  along: Check
  across: Check
  relative: Check
  isStretched: boolean
  remainder: number
}

export interface CounterReport {
  meeting: string
  isMeetingChosen: boolean
  arms: ArmReport[]
  /** This method's coordinates less those of joint least squares. */
  differences: { id: string; difference: XY }[]
}

export interface Workings {
  conditions: ConditionsReport | null
  /** How far apart the two routes came out; `skipped` for a network too large to take both unasked. */
  crossCheck: { point: string; distance: number; passed: boolean } | 'skipped' | 'failed' | null
  functions: FunctionReport[]
  hansen: HansenReport[]
  quadrangles: QuadrangleReport[]
  central: CentralReport[]
  counter: CounterReport | null
}
