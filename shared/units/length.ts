import { type Reading, parseNumber } from './number'

export const LENGTH_UNITS = ['m', 'ft', 'us-ft'] as const
export type LengthUnit = (typeof LENGTH_UNITS)[number]

/** The two feet differ by two parts in a million: metres, in a state plane coordinate. */
export const METRES_IN: Record<LengthUnit, number> = { m: 1, ft: 0.3048, 'us-ft': 1200 / 3937 }

const MARKS: [LengthUnit, RegExp][] = [
  ['us-ft', /\s*(us[ -]?ft|ft ?us|sft)$/i],
  ['ft', /\s*i?ft$/i],
  ['m', /\s*[mм]$/i],
]

/** Reads a length into metres. A figure that names no unit is in `bare`. */
export function parseLength(text: string, bare: LengthUnit): Reading {
  const plain = parseNumber(text)
  if (!plain.fault) return bare === 'm' ? plain : { value: plain.value * METRES_IN[bare] }
  const [unit, mark] = MARKS.find(([, pattern]) => pattern.test(text.trim())) ?? []
  const { value } = mark ? parseNumber(text.trim().replace(mark, '')) : plain
  return unit && value !== undefined ? { value: value * METRES_IN[unit] } : plain
}

/** The same text, made to mean the same length whatever the project's unit. */
export function withUnit(text: string, unit: LengthUnit): string {
  return parseNumber(text).fault ? text : `${text.trim()} ${unit}`
}

/** The value of the last printed digit, in metres. */
export function lengthStep({ lengthUnit, lengthDecimals }: { lengthUnit: LengthUnit; lengthDecimals: number }): number {
  return METRES_IN[lengthUnit] * 10 ** -lengthDecimals
}
