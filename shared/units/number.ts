import { type Message, message } from '../language/message'

/** What a piece of text was read as, or why it could not be. */
export type Reading = { value: number; fault?: undefined } | { value?: undefined; fault: Message }

export const MINUS = '−'

const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,3})?$/i
const SPACED = /^[+-]?\d{1,3}([\s'’]\d{3})+([.,]\d*)?$/
const COMMA_GROUPS = /^[+-]?\d{1,3}(,\d{3})+\.\d*$/
const POINT_GROUPS = /^[+-]?\d{1,3}(\.\d{3})+,\d*$/

/** Word processors turn a hyphen into any of these. */
export function plainDashes(text: string): string {
  return text.replace(/[−–—‐‑]/g, '-')
}

const POWERS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14]

/**
 * The start of a text, up to `end`, if that is only digits with one point at most; otherwise NaN. Most figures are, and
 * need no pattern then. Up to 15 digits and their power of ten are both exact, so the quotient is the nearest double.
 */
export function shortDecimal(text: string, end = text.length): number {
  if (end > POWERS.length) return NaN
  let [digits, point] = [0, -1]
  for (let at = 0; at < end; at++) {
    const digit = text.charCodeAt(at) - 48
    if (digit >= 0 && digit <= 9) digits = 10 * digits + digit
    else if (text[at] === '.' && point < 0 && at > 0) point = at
    else return NaN
  }
  return end > 0 ? digits / POWERS[point < 0 ? 0 : end - 1 - point] : NaN
}

/** Reads a decimal comma or point. Thousands may be grouped wherever that leaves no doubt. */
export function parseNumber(text: string): Reading {
  const short = shortDecimal(text)
  if (short >= 0) return { value: short }
  let digits = text
  if (!PLAIN.test(digits)) {
    digits = plainDashes(text.trim())
    if (SPACED.test(digits)) digits = digits.replace(/[\s'’]/g, '')
    else if (COMMA_GROUPS.test(digits)) digits = digits.replaceAll(',', '')
    else if (POINT_GROUPS.test(digits)) digits = digits.replaceAll('.', '')
    digits = digits.replace(',', '.')
  }
  const value = PLAIN.test(digits) ? Number(digits) : NaN
  return Number.isFinite(value) ? { value: value + 0 } : { fault: message('cell.notNumber', { text }) }
}

/** Halves go away from zero, as on a calculator, even where the nearest double lies a hair below the half. */
export function roundHalfAway(value: number): number {
  const size = Math.abs(value)
  return Math.sign(value) * Math.floor(size + 0.5 + 1e-9 + size * 4e-16) + 0
}

export function signOf(rounded: number, signed: boolean): string {
  if (rounded < 0) return MINUS
  return signed && rounded > 0 ? '+' : ''
}

/** Never writes a negative zero. A value that is no number shows as a dash. */
export function formatNumber(value: number, decimals: number, signed = false): string {
  if (!Number.isFinite(value)) return '—'
  const steps = roundHalfAway(value * 10 ** decimals)
  return signOf(steps, signed) + (Math.abs(steps) / 10 ** decimals).toFixed(decimals)
}
