import type { TextKey } from '../../language/message'
import { excerpt, refuseLine } from '../imported'
import { type Line, NUMBER } from './lines'
import type { Format, Mode } from './mode'
import type { Remarks } from './remarks'

type Option = (line: Line, mode: Mode, remarks: Remarks) => void

/** A word may be cut short, as long as it stays unlike the others. */
function completions(word: string, names: readonly string[]): string[] {
  const capitals = word.toUpperCase()
  return names.includes(capitals) ? [capitals] : names.filter((name) => name.startsWith(capitals))
}

function refuseValue({ number, text }: Line, expected: string): never {
  refuseLine(number, 'starnet.badOption', { text: excerpt(text), expected })
}

/** An option whose words each state something. Without words it goes back to what was not stated. */
const stating =
  (expected: string, words: Record<string, Partial<Mode>>): Option =>
  (line, mode) => {
    if (line.fields.length === 0)
      for (const stated of Object.values(words))
        for (const key of Object.keys(stated)) Object.assign(mode, { [key]: undefined })
    for (const field of line.fields) {
      const meanings = completions(field, Object.keys(words)).map((word) => words[word])
      if (new Set(meanings).size !== 1) refuseValue(line, expected)
      Object.assign(mode, meanings[0])
    }
  }

const factor =
  (key: 'scale' | 'multiplier', [least, most]: [number, number], expected: string): Option =>
  (line, mode) => {
    const [text = '1', ...rest] = line.fields
    if (!NUMBER.test(text) || rest.length > 0 || Number(text) < least || Number(text) > most)
      refuseValue(line, expected)
    mode[key] = Number(text)
  }

const format =
  (stated: Format): Option =>
  (line, mode) => {
    if (line.fields.length > 0) refuseValue(line, line.code)
    mode.format = stated
  }

const separator: Option = (line, mode) => {
  // From the text, since a comma is no field.
  const mark = line.text.slice(line.code.length).trim() || '-'
  if (!/^[^\p{L}\d\s'"]$/u.test(mark)) refuseValue(line, '.SEPARATOR :')
  mode.separator = mark
}

const harmless: Option = (line, _, remarks) => remarks.passOver(line, 'starnet.noEffect')

/** Passed over, though STAR*NET's results would differ by it. */
const noted =
  (key: TextKey): Option =>
  (line, _, remarks) => {
    remarks.passOver(line, 'starnet.notApplied')
    remarks.note(key, { line: line.number, text: excerpt(line.text) })
  }

const unsupported: Option = ({ number, text }) => refuseLine(number, 'starnet.unsupported', { text: excerpt(text) })

const unlessOff: Option = (line, mode, remarks) =>
  (/^(off?|0+(\.0*)?)$/i.test(line.fields.join(' ')) ? harmless : unsupported)(line, mode, remarks)

const METRES: Partial<Mode> = { lengthUnit: 'm' }
const SOME_FOOT: Partial<Mode> = { lengthUnit: 'feet' }

const OPTIONS: Record<string, Option> = {
  UNITS: stating('Meters, FeetUS, FeetInt, DMS, Gons', {
    M: METRES,
    METERS: METRES,
    METRES,
    F: SOME_FOOT,
    FT: SOME_FOOT,
    FEET: SOME_FOOT,
    FEETUS: { lengthUnit: 'us-ft' },
    FEETINTERNATIONAL: { lengthUnit: 'ft' },
    DMS: { angleUnit: 'dms' },
    GONS: { angleUnit: 'gon' },
    MILLIGONS: { gonStdev: 10 },
    CENTESIMAL: { gonStdev: 1 },
  }),
  ORDER: stating('NE, EN, AtFromTo, FromAtTo', {
    NE: { axes: 'ne' },
    EN: { axes: 'en' },
    ATFROMTO: { stationOrder: 'at-first' },
    FROMATTO: { stationOrder: 'from-first' },
  }),
  DELTA: stating('ON, OFF', { ON: { isDelta: true }, OFF: { isDelta: false } }),
  ELEVATION: stating('Orthometric, Ellipsoidal', {
    ORTHOMETRIC: { isEllipsoidal: false },
    ELLIPSOIDAL: { isEllipsoidal: true },
  }),
  '2D': format('2D'),
  '3D': format('3D'),
  '3REDUCE': format('reduced'),
  SEPARATOR: separator,
  SCALE: factor('scale', [0.9, 1.1], '.SCALE 0.9996'),
  MULTIPLIER: factor('multiplier', [1e-6, 1e6], '.MULTIPLIER 0.3048'),
  // A well-formed one is taken by `dataSwitch`, and never comes here.
  DATA: (line) => refuseValue(line, 'ON, OFF'),
  INCLUDE: ({ number, text }) => refuseLine(number, 'starnet.include', { text: excerpt(text) }),
  INSTRUMENT: noted('starnet.weightsPassed'),
  EDM: noted('starnet.weightsPassed'),
  ADDCENTERING: noted('starnet.weightsPassed'),
  CURVE: noted('starnet.curvaturePassed'),
  REFRACTION: noted('starnet.curvaturePassed'),
  ALIAS: unlessOff,
  MAPMODE: unlessOff,
  PRISM: unlessOff,
  REDUCE: unlessOff,
  // These two act only on lines that are refused themselves.
  GPS: harmless,
  LONGITUDE: harmless,
  COPYINPUT: harmless,
  PTOLERANCE: harmless,
  RELATIVE: harmless,
}
const NAMES = Object.keys(OPTIONS)

/** The options that a line might name. */
export function optionsFor({ code }: Line): string[] {
  return /^\.([A-Z]|[23][A-Z])/.test(code) ? completions(code.slice(1), NAMES) : []
}

/** Whether a `.DATA` line turns reading on. Undefined for any other line. */
export function dataSwitch(line: Line): boolean | undefined {
  const word = optionsFor(line).join() === 'DATA' ? line.fields.join(' ').toUpperCase() : ''
  return /^O(N|FF?)$/.test(word) ? word === 'ON' : undefined
}

/** An option that is not known might change any figure after it, so it is refused. */
export function applyOption(line: Line, mode: Mode, remarks: Remarks): void {
  const names = optionsFor(line)
  if (names.length > 1) refuseValue(line, names.map((name) => `.${name}`).join(', '))
  const apply = names.length === 1 ? OPTIONS[names[0]] : unsupported
  apply(line, mode, remarks)
}
