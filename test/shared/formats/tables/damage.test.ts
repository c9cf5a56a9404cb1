import fc from 'fast-check'
import { expect, test } from 'vitest'
import { sheetSchema } from '../../../../shared/fieldbook/fieldbook'
import { outlineTables } from '../../../../shared/formats/tables/read'
import { orReason } from '../../../../shared/language/message'
import { english, refusalOf } from '../../../support/books'
import { partsOf, read, sample, zipOf } from './support'

const TEXTS = ['traverse', 'observations', 'journal', 'height-differences', 'levelling', 'known-points'].map((name) =>
  String(sample(`${name}.csv`)),
)
const PIECES = [
  '',
  ',',
  ';',
  '\n',
  '"',
  ' ',
  '\t',
  '-',
  '°',
  '0',
  '1e999',
  'Σ',
  'X,Y',
  'min',
  '<',
  '</row>',
  '<c r="B">',
  't="s"',
]
const edits = fc.array(fc.tuple(fc.nat(5000), fc.nat(12), fc.constantFrom(...PIECES)), { minLength: 1, maxLength: 6 })
const damage = (text, list) =>
  list.reduce(
    (now, [at, cut, piece]) => now.slice(0, at % now.length) + piece + now.slice((at % now.length) + cut),
    text,
  )
const RUNS = { seed: 1, numRuns: 400 }

function readsOrRefuses(content) {
  const { value, reason } = orReason(() => read(content))
  if (reason) expect(english.say(reason)).not.toMatch(/\{\{|undefined/)
  else for (const sheet of value.sheets) expect(sheetSchema.safeParse(sheet).error).toBeUndefined()
}

test('damaged text is read or refused, and can always be outlined', () =>
  fc.assert(
    fc.property(fc.constantFrom(...TEXTS), edits, (text, list) => {
      readsOrRefuses(damage(text, list))
      for (const { headings, mapping } of outlineTables(damage(text, list), {}))
        expect(mapping.columns).toHaveLength(headings.length)
    }),
    RUNS,
  ))

test('a workbook with damaged XML is read or refused', () => {
  const parts = partsOf({ Sheet: TEXTS[0].split('\n').map((line) => line.split(',')) }, { formats: ['0.0'] })
  fc.assert(
    fc.property(fc.constantFrom(...Object.keys(parts)), edits, (name, list) =>
      readsOrRefuses(zipOf({ ...parts, [name]: damage(parts[name], list) })),
    ),
    RUNS,
  )
})

test('a damaged byte of a workbook never changes a figure', () => {
  const whole = sample('traverse.xlsx')
  const rowsOf = (bytes) => read(bytes).sheets.map(({ rows }) => rows)
  fc.assert(
    fc.property(fc.integer({ min: 4, max: whole.length - 1 }), fc.nat(255), (at, byte) => {
      const { value } = orReason(() => rowsOf(Uint8Array.from(whole).with(at, byte)))
      if (value) expect(value).toEqual(rowsOf(whole))
    }),
    RUNS,
  )
})

test('a long table is read to its end', () => {
  const rows = Array.from({ length: 50_000 }, (_, at) => `P${at};P${at + 1};0,5;1,2`)
  expect(read(['From;To;dh;L, km', ...rows].join('\n')).sheets[0].rows.at(-1)).toMatchObject({
    to: 'P50000',
    line: '50001',
  })
})

test.each([
  ['rows', `A;1;2${'\n'.repeat(2_000_001)}`],
  ['columns', `A${';1'.repeat(1000)}`],
])('text with too many %s is refused', (_, text) => expect(refusalOf(() => read(text))).toContain('past a limit'))
