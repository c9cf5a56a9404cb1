import type { Column } from './model'

export interface Figure {
  value: number
  decimals: number
  /** It is written with its plus. */
  isSigned: boolean
  /** A sign of a unit that follows it, such as ″. */
  unit: string
}

const FIGURE = /^([+−]?)(\d+)(?:[.,](\d+))?(″|′|°|cc|g|%|\u00a0mm|\u00a0мм|)$/

/**
 * The number that a cell shows, if it is one. Only columns that are set to the right hold numbers, and they never hold
 * a user's text, so a point named 007 is no number.
 */
export function figureOf(text: string, column: Column): Figure | null {
  const found = column.align === 'right' ? FIGURE.exec(text) : null
  if (!found) return null
  const [, sign, whole, fraction = '', unit] = found
  const size = Number(`${whole}.${fraction}`)
  return { value: sign === '−' ? -size : size, decimals: fraction.length, isSigned: sign === '+', unit }
}
