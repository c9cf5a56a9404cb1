import { refuse } from '../../language/message'
import type { ObservationKind } from '../../network/network'
import { ARCSECOND, CC, GON, TURN, wrapTurn } from '../../units/angle'
import { formatAngle } from '../../units/format-angle'
import { parseNumber, plainDashes, shortDecimal } from '../../units/number'
import { parseAngle } from '../../units/parse-angle'
import { excerpt, refuseLine } from '../imported'
import type { Element } from '../xml'
import { checked, decimalText, figureOf, optional, required } from './attributes'
import type { DefaultStdevs } from './default-stdevs'

/** One observation of the file, as the text of its cells. */
export interface Entry {
  kind: ObservationKind
  from: string
  to: string
  backsight?: string
  value: string
  /** In the file's own unit: cc beside gon. */
  stdev?: string
  isGon: boolean
  instrumentHeight?: string
  targetHeight?: string
  /** Of a levelled section, in kilometres. */
  length?: string
  line: number
}

export const KIND_OF_TAG = new Map<string, ObservationKind>([
  ['direction', 'direction'],
  ['angle', 'angle'],
  ['azimuth', 'bearing'],
  ['distance', 'distance'],
  ['s-distance', 'slope-distance'],
  ['z-angle', 'zenith'],
  ['dh', 'height-difference'],
])
const ATTRIBUTES = new Set([
  'from',
  'to',
  'bs',
  'fs',
  'val',
  'stdev',
  'dist',
  'dx',
  'dy',
  'dz',
  'from_dh',
  'to_dh',
  'bs_dh',
  'fs_dh',
  'extern',
])
const PLAIN = /^\d+(\.\d*)?$/

/** Arcseconds or millimetres for one unit of the entry's standard deviation. */
export const stdevUnit = ({ isGon }: Entry): number => (isGon ? CC / ARCSECOND : 1)

function checkAttributes({ name, attributes, line }: Element): void {
  for (const attribute in attributes)
    if (!ATTRIBUTES.has(attribute))
      refuseLine(line, 'gama.unknownAttribute', { tag: name, attribute: excerpt(attribute) })
}

/** Within one turn, as a cell wants it. A bare number is gon, and anything else D-M-S. */
function angleText(written: string, line: number): Pick<Entry, 'value' | 'isGon'> {
  if (shortDecimal(written) < 400 || (PLAIN.test(written) && Number(written) < 400))
    return { value: `${written}g`, isGon: true }
  const gon = parseNumber(written).value
  if (gon !== undefined) return { value: `${(wrapTurn(gon * GON) / GON).toFixed(10)}g`, isGon: true }
  const { value, fault } = parseAngle(written, 'gon')
  if (fault) refuse('file.atLine', { line, reason: fault })
  return {
    value: value >= 0 && value < TURN ? plainDashes(written) : formatAngle(value, 'dms', { extra: 5 }),
    isGon: false,
  }
}

export function entryOf(element: Element, kind: ObservationKind, defaults: DefaultStdevs | null): Entry {
  const { name, attributes, parent, line } = element
  checkAttributes(element)
  const from = required(attributes.from === undefined && parent?.attributes.from ? parent : element, 'from')
  const entry: Entry = {
    kind,
    from,
    to: required(element, kind === 'angle' ? 'fs' : 'to'),
    value: required(element, 'val'),
    stdev: optional(element, 'stdev', 'distanceStdev'),
    isGon: false,
    line,
  }

  if (kind === 'height-difference') {
    checked(entry.value, 'coordinate', line)
    const length = parent?.name === 'obs' ? undefined : optional(element, 'dist', 'coordinate')
    if (length && parseNumber(length).value !== 0) entry.length = checked(length, 'distance', line)
  } else if (kind === 'distance' || kind === 'slope-distance') {
    const metres = figureOf(entry.value, 'distance', line)
    entry.stdev ??= defaults?.ofDistance(metres)
  } else {
    const { value, isGon } = angleText(entry.value, line)
    entry.value = value
    entry.isGon = isGon
    entry.stdev ??= defaults?.ofAngle(name)
  }
  if (kind === 'angle') entry.backsight = required(element, 'bs')
  if (kind === 'zenith') checked(entry.value, 'zenith', line)
  if (kind === 'zenith' || kind === 'slope-distance') {
    entry.instrumentHeight =
      optional(element, 'from_dh', 'coordinate') ??
      (parent ? optional(parent, 'from_dh', 'coordinate') : undefined) ??
      '0'
    entry.targetHeight = optional(element, 'to_dh', 'coordinate') ?? '0'
  }
  return entry
}

/** A vector between antennas is reduced to one between the points. */
export function vectorEntries(element: Element): Entry[] {
  checkAttributes(element)
  const { line } = element
  const [instrument, target] = ['from_dh', 'to_dh'].map((attribute) =>
    figureOf(optional(element, attribute, 'coordinate') ?? '0', 'coordinate', line),
  )
  return (['dx', 'dy', 'dz'] as const).map((kind) => {
    const text = required(element, kind)
    const value = figureOf(text, 'coordinate', line)
    return {
      kind,
      from: required(element, 'from'),
      to: required(element, 'to'),
      value: kind === 'dz' && instrument !== target ? decimalText(value + instrument - target) : text,
      isGon: false,
      line,
    }
  })
}

export function controlEntries(element: Element): Entry[] {
  const id = required(element, 'id')
  return (['x', 'y', 'z'] as const).flatMap((kind) => {
    const value = optional(element, kind, 'coordinate')
    return value === undefined ? [] : [{ kind, from: id, to: id, value, isGon: false, line: element.line }]
  })
}

/** The upper band by rows, each starting with its variance. */
export function bandOf(element: Element, text: string, count: number): number[][] {
  const { line } = element
  const [size, band] = ['dim', 'band'].map((attribute) => figureOf(required(element, attribute), 'coordinate', line))
  if (size !== count) refuseLine(line, 'gama.badDimension', { size, count })
  const figures = text
    .trim()
    .split(/\s+/)
    .filter(Boolean)
    .map((figure) => figureOf(figure, 'covariance', line))
  let taken = 0
  const rows = Array.from({ length: size }, (_, row) =>
    figures.slice(taken, (taken += 1 + Math.max(0, Math.min(band, size - 1 - row)))),
  )
  if (taken !== figures.length) refuseLine(line, 'gama.badBand', { found: figures.length, count: taken })
  if (rows.some(([variance]) => !(variance > 0))) refuseLine(line, 'gama.badVariance')
  return rows
}
