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

/** Reads a decimal comma or point. Thousands may be grouped wherever that leaves no doubt. */
export function parseNumber(text: string): Reading {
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
