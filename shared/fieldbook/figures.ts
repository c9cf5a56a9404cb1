import { type TextKey, message } from '../language/message'
import { ARCSECOND, TURN, wrapTurn } from '../units/angle'
import { type LengthUnit, parseLength } from '../units/length'
import { type Reading, parseNumber } from '../units/number'
import { type BareAngle, parseAngle, parseSmallAngle } from '../units/parse-angle'

/** How figures that name no unit are read. */
export interface BareUnits {
  bareAngles: BareAngle
  lengthUnit: LengthUnit
}

export const FACE_LEFT = 1
export const FACE_RIGHT = 2

// Wider than any survey, and narrow enough that a double still holds a micrometre.
const LONGEST_DISTANCE = 1e6
const LARGEST_COORDINATE = 1e8
/** Of any staff or tape, in metres. */
const LONGEST_STAFF = 30
const HAIR = 1e-6 * ARCSECOND

interface Rule {
  parse: (text: string, units: BareUnits) => Reading
  /** The figure in radians or metres, or what is wrong with it. */
  check: (value: number, text: string) => number | TextKey
}

const angle: Rule['parse'] = (text, { bareAngles }) => parseAngle(text, bareAngles)
const length: Rule['parse'] = (text, { lengthUnit }) => parseLength(text, lengthUnit)
const positive: Rule['check'] = (value) =>
  value <= 0 ? 'cell.notPositive' : value > LONGEST_DISTANCE ? 'cell.tooLarge' : value
const stdevIn =
  (unit: number): Rule['check'] =>
  (value) =>
    value < 0 ? 'cell.negativeStdev' : value > LONGEST_DISTANCE ? 'cell.tooLarge' : value / unit

function parseFace(text: string): Reading {
  if (/^(f?1|i|f?l|left|[кk]?л)$/i.test(text.trim())) return { value: FACE_LEFT }
  if (/^(f?2|ii|f?r|right|[кk]?п)$/i.test(text.trim())) return { value: FACE_RIGHT }
  return { fault: message('cell.notFace', { text }) }
}

const RULES = {
  angle: {
    parse: angle,
    check: (value) =>
      value < 0 || value > TURN + HAIR ? 'cell.outsideTurn' : value > TURN - HAIR ? 0 : wrapTurn(value),
  },
  // A reading in the second face gives the same line of sight.
  zenith: {
    parse: angle,
    check: (value) => (value > 0 && value < TURN ? Math.min(value, TURN - value) : 'cell.outsideTurn'),
  },
  /** A reading of the vertical circle, which may have a sign. */
  vertical: { parse: angle, check: (value) => (Math.abs(value) > TURN + HAIR ? 'cell.outsideTurn' : value) },
  face: { parse: parseFace, check: (value) => value },
  distance: { parse: length, check: positive },
  coordinate: { parse: length, check: (value) => (Math.abs(value) > LARGEST_COORDINATE ? 'cell.tooLarge' : value) },
  staff: { parse: length, check: (value) => (Math.abs(value) > LONGEST_STAFF ? 'cell.staffNotMetres' : value) },
  staffMillimetres: {
    parse: parseNumber,
    check: (value, text) =>
      Math.abs(value) > 1000 * LONGEST_STAFF || /^\s*\S?\d[.,]\d{3}/.test(text)
        ? 'cell.staffNotMillimetres'
        : value / 1000,
  },
  /** Stays in kilometres. */
  kilometres: { parse: parseNumber, check: positive },
  count: { parse: parseNumber, check: (value) => (Number.isInteger(value) && value > 0 ? value : 'cell.notCount') },
  /** Stays in square millimetres. */
  covariance: { parse: parseNumber, check: (value) => value },
  angleStdev: { parse: parseSmallAngle, check: stdevIn(1) },
  distanceStdev: { parse: parseNumber, check: stdevIn(1000) },
} satisfies Record<string, Rule>

export type FigureType = keyof typeof RULES

export const isAngular = (type: FigureType | null): boolean => type !== null && RULES[type].parse === angle
/** Whether a bare figure of this type is in the project's unit of length. */
export const isLinear = (type: FigureType | null): boolean => type !== null && RULES[type].parse === length

/** Reads one cell into radians or metres, and checks that the figure can be what its column holds. */
export function readFigure(type: FigureType, text: string, units: BareUnits): Reading {
  const rule: Rule = RULES[type]
  const reading = rule.parse(text, units)
  if (reading.fault) return reading
  const value = rule.check(reading.value, text)
  return typeof value === 'number' ? { value } : { fault: message(value, { text }) }
}
