import { message } from '../language/message'
import { ARCSECOND, CC, DEGREE, GON } from './angle'
import { type Reading, parseNumber, plainDashes, shortDecimal } from './number'

/** How a number with no marks or gaps is read: 101.1030 as 101°10′30″, as degrees, or as gon. */
export const BARE_ANGLES = ['packed', 'degrees', 'gon'] as const
export type BareAngle = (typeof BARE_ANGLES)[number]

const NUMBER = String.raw`(\d+(?:[.,]\d*)?)`
// Each gap is the mark of its unit, or any key of the numeric keypad that is not a digit or the decimal key.
const gap = (marks: string): string => String.raw`(?:\s*(?:${marks}|[-+*/:])\s*|\s+)`
const DEGREE_MARK = '[°º˚d]'
const MINUTE_MARK = "['′’‘`´m]"
const SECOND_MARK = `["″”“s]|''|′′|’’`

const GONS = new RegExp(String.raw`^${NUMBER}\s*(?:g|ᵍ|gon|гон)$`, 'i')
const DEGREES = new RegExp(String.raw`^${NUMBER}\s*${DEGREE_MARK}$`)
const MINUTES = new RegExp(String.raw`^(\d+)${gap(DEGREE_MARK)}${NUMBER}\s*${MINUTE_MARK}?$`)
const SECONDS = new RegExp(
  String.raw`^(\d+)${gap(DEGREE_MARK)}(\d+)${gap(MINUTE_MARK)}${NUMBER}\s*(?:${SECOND_MARK})?$`,
)
const DOTTED = /^(\d+)[.,](\d{1,2})[.,](\d{1,2}(?:[.,]\d+)?)$/
const BARE = /^(\d+)(?:[.,](\d*))?$/

const decimal = (digits: string): number => Number(digits.includes(',') ? digits.replace(',', '.') : digits)

function sexagesimal(degrees: string, minutes: string, seconds = '0'): Reading {
  if (decimal(minutes) >= 60) return { fault: message('cell.minutes', { text: minutes }) }
  if (decimal(seconds) >= 60) return { fault: message('cell.seconds', { text: seconds }) }
  return { value: (Number(degrees) * 3600 + decimal(minutes) * 60 + decimal(seconds)) * ARCSECOND }
}

/** Split as text: as a float, 20.2 would come out as 20°19′59.99″. */
function unpack(degrees: string, fraction = ''): Reading {
  const digits = fraction.padEnd(4, '0')
  const seconds = digits.length > 4 ? `${digits.slice(2, 4)}.${digits.slice(4)}` : digits.slice(2)
  return sexagesimal(degrees, digits.slice(0, 2), seconds)
}

function parseSize(text: string, bare: BareAngle): Reading | null {
  const gon = text.endsWith('g') ? shortDecimal(text, text.length - 1) : NaN
  if (gon >= 0) return { value: gon * GON }
  let parts = GONS.exec(text)
  if (parts) return { value: decimal(parts[1]) * GON }
  if ((parts = BARE.exec(text))) {
    return bare === 'packed' ? unpack(parts[1], parts[2]) : { value: decimal(text) * (bare === 'gon' ? GON : DEGREE) }
  }
  if ((parts = SECONDS.exec(text) ?? DOTTED.exec(text))) return sexagesimal(parts[1], parts[2], parts[3])
  if ((parts = MINUTES.exec(text))) return sexagesimal(parts[1], parts[2])
  if ((parts = DEGREES.exec(text))) return { value: decimal(parts[1]) * DEGREE }
  return null
}

/** Reads an angle into radians. The sign is read apart, so that −0°12′14″ stays negative. */
export function parseAngle(text: string, bare: BareAngle): Reading {
  // Most cells have no sign and no gap around them.
  const unsigned = parseSize(text, bare)
  if (unsigned) return unsigned
  const plain = plainDashes(text.trim())
  const size = parseSize(plain.replace(/^[+-]\s*/, ''), bare)
  if (!size) return { fault: message('cell.notAngle', { text }) }
  return size.fault || !plain.startsWith('-') ? size : { value: 0 - size.value }
}

/** Reads a small angle into radians: arcseconds, or centesimal seconds when marked `cc`. */
export function parseSmallAngle(text: string): Reading {
  const centesimal = /(cc|сс)$/i.test(text.trim())
  const { value } = parseNumber(text.trim().replace(/\s*(cc|сс|["″])$/i, ''))
  if (value === undefined) return { fault: message('cell.notNumber', { text }) }
  return { value: value * (centesimal ? CC : ARCSECOND) }
}
