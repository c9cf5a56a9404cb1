import fc from 'fast-check'
import { DEFAULT_SETTINGS } from '../../../../shared/fieldbook/settings'
import { readFile } from '../../../../shared/formats/read-file'
import { writeResult } from '../../../../shared/formats/results/write'
import { Writer } from '../../../../shared/language/writer'
import { english, heights, levelling, reportOf } from '../../../support/books'

export const NOW = new Date(2026, 2, 7, 9, 5, 4)

/** A new point, from its northing and easting in metres. */
export const at = (id, x, y, more = {}) => ({ id, fixed: false, x, y, printed: { x, y }, ...more })

export const named = (...names) => names.map((id, index) => at(id, 100.5 + index, 200.25))

/** A report that holds these points as they are, with no adjustment behind it. */
export function reportWith(points, settings = {}, adjustment = {}) {
  const levels = points
    .filter(({ height }) => height !== undefined)
    .map(({ id, fixed, height }) => ({ id, fixed, height }))
  return {
    settings: {
      ...DEFAULT_SETTINGS,
      ...settings,
      reductions: { ...DEFAULT_SETTINGS.reductions, ...settings.reductions },
    },
    parcels: [],
    verdict: { level: 'passed' },
    adjustment: { points, heights: levels, lines: { measured: [], sighted: [] }, defect: 0, ...adjustment },
  }
}

/** From 100 m up 0.5 m to a turning point with no name, down 0.2 m to P, and up 0.7 m to 101 m. */
export const levelled = () =>
  reportOf([
    heights('Rp1 | | | 100', 'Rp2 | | | 101'),
    levelling({}, 'Rp1 | 1500', ' | 1200 | 1000', 'P | 1900 | 1400', 'Rp2 | | 1200'),
  ])

export function written(format, report, language = 'en') {
  const { content, notes } = writeResult(format, report, new Writer(language), NOW)
  const text = new TextDecoder(format === 'dxf' ? 'windows-1251' : 'utf-8', { ignoreBOM: true, fatal: true }).decode(
    content,
  )
  return { content, text, lines: text.split('\r\n'), notes: notes.map((note) => english.say(note)) }
}

/** What the program's own readers make of a file. */
export function readBack({ content }, options = {}) {
  const { sheets, settings, passedOver } = readFile('result', content, options)
  const figure = (text) => text && Number(text.replace(',', '.'))
  const rows = sheets.flatMap(({ rows }) => rows)
  return {
    rows,
    settings,
    passedOver,
    points: rows.map(({ name, x, y, h }) => [name, figure(x), figure(y), figure(h)]),
  }
}

const PIECES = [
  ...'0017ABaexпЖї -.,;:/\'"=+@#%^\\*|_()',
  ...['jan', 'мар', 'Sum', 'Итого', 'точка', '03F1', '02TP', 'ABCDEFGH', '.0', '000', '😀'],
]
export const awkwardNames = fc.uniqueArray(
  fc
    .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 6 })
    .map((pieces) => pieces.join('').trim())
    .filter(Boolean),
  { minLength: 1, maxLength: 8 },
)
