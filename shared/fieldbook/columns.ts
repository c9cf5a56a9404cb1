import { type TextKey, message } from '../language/message'
import { ARCSECOND, TURN, wrapTurn } from '../units/angle'
import { type Reading, parseNumber } from '../units/number'
import { type BareAngle, parseAngle, parseSmallAngle } from '../units/parse-angle'
import type { SheetKind } from './fieldbook'

export type FigureType = 'angle' | 'distance' | 'coordinate' | 'angleStdev' | 'distanceStdev'

export type Column = { id: string; title: TextKey } & (
  | { type: FigureType | 'name' | 'text' }
  /** The first choice is what an empty cell means. */
  | { type: 'choice'; choices: readonly { value: string; title: TextKey }[] }
)

export const POINT_ROLES = [
  { value: 'fixed', title: 'role.fixed' },
  { value: 'rough', title: 'role.rough' },
  { value: 'datum', title: 'role.datum' },
] as const

const SIDES = [
  { value: 'open', title: 'side.open' },
  { value: 'left', title: 'side.left' },
  { value: 'right', title: 'side.right' },
] as const

const FOUR_ANGLES = ([1, 2, 3, 4] as const).map((number): Column => ({
  id: `angle${number}`,
  title: `column.angle${number}`,
  type: 'angle',
}))

export const COLUMNS: Record<SheetKind, readonly Column[]> = {
  points: [
    { id: 'name', title: 'column.point', type: 'name' },
    { id: 'x', title: 'column.x', type: 'coordinate' },
    { id: 'y', title: 'column.y', type: 'coordinate' },
    { id: 'h', title: 'column.h', type: 'coordinate' },
    { id: 'role', title: 'column.role', type: 'choice', choices: POINT_ROLES },
    { id: 'note', title: 'column.note', type: 'text' },
  ],
  traverse: [
    { id: 'name', title: 'column.point', type: 'name' },
    { id: 'angle', title: 'column.angle', type: 'angle' },
    { id: 'distance', title: 'column.distanceToNext', type: 'distance' },
    { id: 'bearing', title: 'column.givenBearing', type: 'angle' },
    { id: 'note', title: 'column.note', type: 'text' },
  ],
  observations: [
    { id: 'station', title: 'column.station', type: 'name' },
    { id: 'backsight', title: 'column.backsight', type: 'name' },
    { id: 'target', title: 'column.target', type: 'name' },
    { id: 'angle', title: 'column.angleOrDirection', type: 'angle' },
    { id: 'distance', title: 'column.distance', type: 'distance' },
    { id: 'bearing', title: 'column.bearing', type: 'angle' },
    { id: 'angleStdev', title: 'column.angleStdev', type: 'angleStdev' },
    { id: 'distanceStdev', title: 'column.distanceStdev', type: 'distanceStdev' },
    { id: 'bearingStdev', title: 'column.bearingStdev', type: 'angleStdev' },
    { id: 'set', title: 'column.set', type: 'text' },
  ],
  'quadrangle-bearings': [
    { id: 'name', title: 'column.rowPoint', type: 'name' },
    { id: 'opposite', title: 'column.opposite', type: 'name' },
    { id: 'along', title: 'column.alongBearing', type: 'angle' },
    { id: 'across', title: 'column.acrossBearing', type: 'angle' },
  ],
  'quadrangle-angles': [
    { id: 'name', title: 'column.rowPoint', type: 'name' },
    { id: 'opposite', title: 'column.opposite', type: 'name' },
    ...FOUR_ANGLES,
    { id: 'alongSide', title: 'column.alongSide', type: 'distance' },
    { id: 'acrossSide', title: 'column.acrossSide', type: 'distance' },
    { id: 'oppositeSide', title: 'column.oppositeSide', type: 'distance' },
  ],
  'central-systems': [
    { id: 'centre', title: 'column.centre', type: 'name' },
    { id: 'first', title: 'column.ringFirst', type: 'name' },
    { id: 'second', title: 'column.ringSecond', type: 'name' },
    { id: 'alpha', title: 'column.alpha', type: 'angle' },
    { id: 'beta', title: 'column.beta', type: 'angle' },
    { id: 'gamma', title: 'column.gamma', type: 'angle' },
  ],
  hansen: [
    ...(['a', 'b', 'p', 'q'] as const).map((id): Column => ({ id, title: `column.hansen.${id}`, type: 'name' })),
    ...FOUR_ANGLES,
  ],
  trilateration: [
    { id: 'name', title: 'column.newPoint', type: 'name' },
    { id: 'first', title: 'column.fromFirst', type: 'name' },
    { id: 'firstSide', title: 'column.firstSide', type: 'distance' },
    { id: 'second', title: 'column.fromSecond', type: 'name' },
    { id: 'secondSide', title: 'column.secondSide', type: 'distance' },
    { id: 'side', title: 'column.side', type: 'choice', choices: SIDES },
    { id: 'bearing', title: 'column.givenBearing', type: 'angle' },
  ],
}

export function isFigure(type: Column['type']): type is FigureType {
  return type !== 'name' && type !== 'text' && type !== 'choice'
}

// Wider than any survey, and narrow enough that a double still holds a micrometre.
const LONGEST_DISTANCE = 1e6
const LARGEST_COORDINATE = 1e8

/** Reads one cell into radians or metres, and checks that the figure can be what its column holds. */
export function readFigure(type: FigureType, text: string, bare: BareAngle): Reading {
  const reading =
    type === 'angle' ? parseAngle(text, bare) : type === 'angleStdev' ? parseSmallAngle(text) : parseNumber(text)
  if (reading.fault) return reading
  const { value } = reading
  const fault = (key: TextKey): Reading => ({ fault: message(key, { text }) })
  switch (type) {
    case 'angle':
      if (value < 0 || value > TURN + 1e-6 * ARCSECOND) return fault('cell.outsideTurn')
      return { value: value > TURN - 1e-6 * ARCSECOND ? 0 : wrapTurn(value) }
    case 'distance':
      if (value <= 0) return fault('cell.notPositive')
      return value > LONGEST_DISTANCE ? fault('cell.tooLarge') : reading
    case 'coordinate':
      return Math.abs(value) > LARGEST_COORDINATE ? fault('cell.tooLarge') : reading
    case 'angleStdev':
    case 'distanceStdev':
      if (value < 0) return fault('cell.negativeStdev')
      if (value > LONGEST_DISTANCE) return fault('cell.tooLarge')
      return type === 'angleStdev' ? reading : { value: value / 1000 }
  }
}

/** A point's name as it is compared: gaps at its ends, and two codings of one letter, cannot be seen on screen. */
export function readName(text: string | undefined): string {
  return text ? text.trim().normalize() : ''
}
