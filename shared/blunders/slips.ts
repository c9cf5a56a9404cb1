import { type BareUnits, type FigureType, isAngular, readFigure } from '../fieldbook/figures'
import { ARCMINUTE, DEGREE, GON, TURN, wrapTurn } from '../units/angle'
import { extraDecimals, formatAngle } from '../units/format-angle'

export type SlipKind =
  'digit' | 'transposed' | 'point' | 'sign' | 'whole' | 'face' | 'hand' | 'name' | 'swap' | 'height'

/** Roughly how often each is the cause, among all blunders. They only order explanations that fit alike. */
export const CHANCES: Record<SlipKind | 'other', number> = {
  digit: 0.3,
  transposed: 0.1,
  point: 0.02,
  sign: 0.03,
  whole: 0.1,
  face: 0.04,
  hand: 0.04,
  name: 0.05,
  swap: 0.04,
  height: 0.08,
  other: 0.2,
}

/** What may have been meant by the text of a cell. */
export interface Variant {
  kind: SlipKind
  text: string
  value: number
  chance: number
}

const isDigit = (character: string | undefined): boolean =>
  character !== undefined && character >= '0' && character <= '9'

function misspellings(text: string): [SlipKind, string[]][] {
  const characters = text.split('')
  const digits = [...characters.keys()].filter((at) => isDigit(characters[at]))
  const changed = (at: number, digit: number): string => characters.with(at, String(digit)).join('')
  const swapped = digits
    .slice(1)
    .map((at, before) => characters.with(at, characters[digits[before]]).with(digits[before], characters[at]).join(''))
  return [
    ['digit', digits.flatMap((at) => [0, 1, 2, 3, 4, 5, 6, 7, 8, 9].map((digit) => changed(at, digit)))],
    // A figure of two digits may have lost its hundreds.
    [
      'digit',
      digits.length > 0 ? [1, 2, 3].map((digit) => characters.toSpliced(digits[0], 0, String(digit)).join('')) : [],
    ],
    ['transposed', swapped],
  ]
}

function ofLength(text: string): [SlipKind, string[]][] {
  const [, sign = '', whole = '', mark = '.', fraction = '', unit = ''] =
    /^([-−+]?)(\d+)([.,])?(\d*)(\D*)$/.exec(text) ?? []
  if (!whole) return []
  const digits = whole + fraction
  const moved = [...digits.split('').keys()]
    .slice(1)
    .map((at) => `${sign}${digits.slice(0, at)}${mark}${digits.slice(at)}${unit}`)
  return [
    ['point', moved],
    ['sign', [/[-−]/.test(sign) ? text.slice(1) : `-${text.replace('+', '')}`]],
  ]
}

/** Written with its marks, so that it means the same under any setting. */
function ofAngle(text: string, value: number, type: FigureType, { bareAngles }: BareUnits): [SlipKind, string[]][] {
  const format = /g$/.test(text) || (bareAngles === 'gon' && /^[\d.,]+$/.test(text)) ? 'gon' : 'dms'
  const write = (angle: number): string =>
    formatAngle(type === 'angle' ? wrapTurn(angle) : angle, format, {
      extra: extraDecimals([value], format),
      wrap: false,
    })
  const steps = format === 'gon' ? [GON, GON / 10] : [DEGREE, 10 * ARCMINUTE]
  const whole: [SlipKind, string[]] = ['whole', steps.flatMap((step) => [write(value + step), write(value - step)])]
  if (type !== 'angle') return [whole, ['sign', type === 'vertical' ? [write(-value)] : []]]
  return [whole, ['face', [write(value + Math.PI)]], ['hand', [write(TURN - value)]]]
}

/** The slips that could have made this text, each once. */
export function variantsOf(written: string, type: FigureType, units: BareUnits): Variant[] {
  const text = written.trim()
  const { value } = readFigure(type, text, units)
  if (value === undefined || text.length > 40) return []
  const lists = [...(isAngular(type) ? ofAngle(text, value, type, units) : ofLength(text)), ...misspellings(text)]
  const byValue = new Map<string, Variant>()
  for (const [kind, texts] of lists) {
    const count = lists.reduce((total, [other, own]) => total + (other === kind ? own.length : 0), 0)
    for (const other of texts) {
      const meant = readFigure(type, other, units).value
      if (meant === undefined || Math.abs(meant - value) < 1e-10) continue
      const [key, chance] = [meant.toFixed(10), CHANCES[kind] / count]
      const same = byValue.get(key)
      if (!same) byValue.set(key, { kind, text: other, value: meant, chance })
      // A changed digit keeps the user's own way of writing.
      else Object.assign(same, { chance: same.chance + chance }, kind === 'digit' && { text: other })
    }
  }
  return [...byValue.values()]
}
