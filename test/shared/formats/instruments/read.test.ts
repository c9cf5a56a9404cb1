import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { COLUMNS, figureTypeOf } from '../../../../shared/fieldbook/columns'
import { sheetSchema } from '../../../../shared/fieldbook/fieldbook'
import { readFigure } from '../../../../shared/fieldbook/figures'
import { readInstrumentFile } from '../../../../shared/formats/instruments/read'
import { fieldBookOf } from '../../../../shared/formats/merge'
import { orReason } from '../../../../shared/language/message'
import { reduceFieldBook } from '../../../../shared/reduction/reduce'
import { refusalOf } from '../../../support/books'
import { SAMPLES, STATIONS } from './samples'
import { nikonHeader, notes, read, sheetOf } from './support'

const rowsOf = ({ sheets }) => sheets.map(({ rows }) => rows.map((row) => ({ ...row, line: '' })))

function badCells({ sheets, settings }) {
  return sheets.flatMap(({ head, rows }) =>
    rows.flatMap((row) =>
      COLUMNS[head.kind].filter((column) => {
        const [type, text] = [figureTypeOf(column, row, head), row[column.id]]
        return type && text && readFigure(type, text, { bareAngles: 'degrees', ...settings }).fault
      }),
    ),
  )
}

/** Sights under a station of the file that is not theirs. A sight whose own line was hit may be anywhere. */
function strays(imported, text, intact) {
  const lines = text.split('\n')
  let station
  return (sheetOf(imported, 'journal')?.rows ?? []).filter((row) => {
    station = row.station ?? station
    const own = STATIONS.find((name) => row.target.startsWith(name))
    return own && intact.includes(lines[row.line - 1]) && STATIONS.includes(station) && station !== own
  })
}

function expectSound(text, intact?) {
  const imported = orReason(() => readInstrumentFile(text, {})).value
  if (!imported) return
  expect(imported.sheets.length).toBeGreaterThan(0)
  for (const sheet of imported.sheets) sheetSchema.parse(sheet)
  expect(badCells(imported)).toEqual([])
  if (intact) expect(strays(imported, text, intact), text).toEqual([])
}

describe.each(Object.entries(SAMPLES))('%s', (_, lines) => {
  const text = `${lines.join('\n')}\n`
  const whole = readInstrumentFile(text, {})

  test('reduces without an error', () => {
    const { network, problems } = reduceFieldBook(fieldBookOf(whole, '').book)
    expect(problems.filter(({ severity }) => severity === 'error')).toEqual([])
    expect(network.observations.length).toBeGreaterThanOrEqual(9)
  })

  test.each(['\r', '\r\n', '\n\n'])('reads alike with %j for a line end, and none at the last', (end) => {
    expect(rowsOf(readInstrumentFile(`${lines.join(end)}\x1a`, {}))).toEqual(rowsOf(whole))
  })

  test('keeps its good lines among serial noise, and lists the rest', () => {
    const chatter = Array(40).fill('CONNECT 9600 ÿþ~')
    const noisy = read([...chatter, ...lines.flatMap((line) => [`\x02ÿ${line}`, '~#ÿ@!'])])
    expect(rowsOf(noisy)).toEqual(rowsOf(whole))
    expect(noisy.passedOver).toHaveLength(whole.passedOver.length + chatter.length + lines.length)
  })

  test('is read soundly or refused when bytes are lost or garbled, or it is cut short', () => {
    const damage = fc.tuple(fc.nat(text.length - 1), fc.constantFrom('', '#', '\0', '\n', null))
    fc.assert(
      fc.property(damage, ([at, byte]) =>
        expectSound(text.slice(0, at) + (byte === null ? '' : byte + text.slice(at + 1)), lines),
      ),
      { seed: 1, numRuns: 300 },
    )
  })

  test('is read soundly or refused when whole stretches are lost or replaced', () => {
    const splice = fc.tuple(fc.nat(text.length), fc.nat(200), fc.string({ unit: fc.constantFrom(...'09.,-+ |\nAé') }))
    fc.assert(
      fc.property(fc.array(splice, { maxLength: 5 }), (splices) =>
        expectSound(splices.reduce((old, [at, lost, put]) => old.slice(0, at) + put + old.slice(at + lost), text)),
      ),
      { seed: 1, numRuns: 150 },
    )
  })
})

test.each([
  'SS,100.0,200.0,10.0\nST,101.0,201.0,11.0\nCO,102.0,202.0,12.0\nUP,1.0,2.0,3.0\n08,103.0,203.0,13.0\nOC,1,2,3\nLS,1,2,3',
  'SS      100,5   200,5\nSD      101,5   201,5\nSTN     102,5   202,5\n08KI    103,5   203,5',
  '110001 5000.000 6000.000\n110002 5001.000 6001.000\n410003 5002.000 6002.000',
  '# SS,OPA,FPB,AR1.0000\n.UNITS Meters\nC A 100 200 ! !\nSS A-B-C 10-20-30 25.0\nDB A\nDN B 0-00-00\nDE',
  'Dear colleague,\nthe line\nLS,HI1.500,HR1.600\nis wrong. Please mend it.\nYours',
  '',
])('a table, STAR*NET or prose is of no instrument: %j', (text) => {
  expect(readInstrumentFile(text, {})).toBeNull()
})

test('a file with nothing usable is refused', () => {
  expect(refusalOf(() => read(nikonHeader()))).toMatch(/Nikon RAW file, but it holds no usable/)
  expect(refusalOf(() => read([...nikonHeader(), 'SS,P,1.3,x,1.0000,90.0000,10:00:00,']))).toBe(
    'Line 7: Found “x”, but expected a number.',
  )
})

test('a line of any length is passed over with a short excerpt', () => {
  const { passedOver } = read([...SAMPLES.RW5, `SS,OPCCC,FP${'9'.repeat(100_000)},AR1.0000`])
  expect(passedOver.map(({ text }) => text.length)).toEqual([61])
})

test('a last figure with no line end after it is flagged', () => {
  expect(notes(readInstrumentFile(SAMPLES['GTS-7'].join('\n').slice(0, -5), {})).maybeCut).toEqual(['28'])
})
