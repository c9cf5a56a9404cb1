import type { Hand } from '../fieldbook/fieldbook'
import { NONE } from '../network/network'
import { sum } from '../network/plane'
import type { Traverse } from '../network/traverse'
import { TURN, wrapHalfTurn, wrapTurn } from '../units/angle'
import type { XY } from '../units/axes'
import { type Steps, rounded } from './arithmetic'

export interface AngularClosure {
  /** The first and last station whose angles are summed. */
  first: number
  last: number
  count: number
  measured: number
  theoretical: number
  /** Measured less theoretical. */
  misclosure: number
  /** The bearings that the sum runs between, and the whole turns that were added to make it meet the measured one. */
  startBearing: number
  endBearing: number
  turns: number
}

export interface LedgerSide {
  length: number
  /** As computed from the bearing and the length, then the correction to that. */
  increment: XY
  correction: XY
}

export interface LinearClosure {
  measured: XY
  theoretical: XY
  misclosure: XY
}

/** The part of a traverse between two stations whose coordinates are given. */
export interface Section extends LinearClosure {
  first: number
  last: number
  length: number
}

/** The computation of one traverse, figure by figure, as its coordinate statement prints it. */
export interface Ledger {
  /** By station, left or right as they were measured. */
  angles: (number | null)[]
  /** Null for an angle that takes no part in the closure. */
  corrections: (number | null)[]
  /** By line: line i leads to station i, so the first is from the backsight and the last to the foresight. */
  bearings: (number | null)[]
  sides: LedgerSide[]
  positions: XY[]
  length: number
  angular: AngularClosure | null
  linear: LinearClosure | null
  /** More than one where the traverse passes through a known point. */
  sections: Section[]
}

/** The ends of each line, or null where the traverse has no backsight or foresight. */
export function linesOf({ backsight, stations, foresight }: Traverse): ([number, number] | null)[] {
  const points = [backsight, ...stations, foresight]
  return points.slice(1).map((to, line) => (to === NONE || points[line] === NONE ? null : [points[line], to]))
}

export function writtenAngles({ angles, hand }: Traverse, steps: Steps): (number | null)[] {
  return angles.map((angle) => angle && rounded(hand === 'left' ? angle.value : wrapTurn(-angle.value), steps.angle))
}

/** By how much an angle turns the bearing. */
export function turnOf(angle: number, hand: Hand): number {
  return hand === 'left' ? angle - Math.PI : Math.PI - angle
}

/** Reducing the misclosure to a half turn covers every traverse, also one whose bearings pass through north. */
export function closeAngles(
  angles: readonly (number | null)[],
  first: number,
  last: number,
  [startBearing, endBearing]: number[],
  hand: Hand,
): AngularClosure {
  const count = last - first + 1
  const measured = sum(angles.slice(first, last + 1).map((angle) => angle ?? 0))
  const textbook = (hand === 'left' ? endBearing - startBearing : startBearing - endBearing) + Math.PI * count
  const misclosure = wrapHalfTurn(measured - textbook)
  const theoretical = measured - misclosure
  return {
    first,
    last,
    count,
    measured,
    theoretical,
    misclosure,
    startBearing,
    endBearing,
    turns: Math.round((theoretical - textbook) / TURN) + 0,
  }
}

export function roundedPosition({ x, y }: XY, steps: Steps): XY {
  return { x: rounded(x, steps.length), y: rounded(y, steps.length) }
}

export function uncorrectedSides(
  { lengths }: Traverse,
  bearings: readonly (number | null)[],
  steps: Steps,
): LedgerSide[] {
  return lengths.map(({ value }, side) => {
    const length = rounded(value, steps.length)
    const bearing = bearings[side + 1] ?? 0
    return {
      length,
      increment: roundedPosition({ x: length * Math.cos(bearing), y: length * Math.sin(bearing) }, steps),
      correction: { x: 0, y: 0 },
    }
  })
}

export function closeIncrements(sides: readonly LedgerSide[], start: XY, end: XY, steps: Steps): LinearClosure {
  const measured = roundedPosition(
    { x: sum(sides.map(({ increment }) => increment.x)), y: sum(sides.map(({ increment }) => increment.y)) },
    steps,
  )
  const theoretical = roundedPosition({ x: end.x - start.x, y: end.y - start.y }, steps)
  return {
    measured,
    theoretical,
    misclosure: roundedPosition({ x: measured.x - theoretical.x, y: measured.y - theoretical.y }, steps),
  }
}
