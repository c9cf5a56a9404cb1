import { expect, test } from 'vitest'
import { TEXTS } from '../../../shared/language/texts'
import { Writer } from '../../../shared/language/writer'
import { SECOND, dms } from '../../support/books'

const { en, ru, uk } = TEXTS
const placeholders = (texts) =>
  Object.fromEntries(Object.entries(texts).map(([key, text]) => [key, [...new Set(text.match(/\{\{\w+\}\}/g))].sort()]))

test('every language has every text, with the same placeholders', () => {
  expect(placeholders(ru)).toEqual(placeholders(en))
  expect(placeholders(uk)).toEqual(placeholders(en))
})

test('neither Cyrillic language has letters of the other', () => {
  expect(Object.values(uk).filter((text) => /[ыэъё]/i.test(text))).toEqual([])
  expect(Object.values(ru).filter((text) => /[іїєґ]/i.test(text))).toEqual([])
})

test('a name that looks like a placeholder stays a name', () => {
  expect(new Writer('en').text('observation.distance', { from: '{{to}} $t(verbatim) $&', to: 'B' })).toBe(
    'distance {{to}} $t(verbatim) $& – B',
  )
})

test('quantities in a message follow the language and the notation of the project', () => {
  const values = { from: 'A', to: 'B', used: { angle: dms(45) }, apart: { smallAngle: 3.24 * SECOND } }
  expect(new Writer('ru', { angleFormat: 'gon', lengthDecimals: 3 }).text('row.bearingTwice', values)).toMatch(
    /50,0000g.*10,0cc/,
  )
})
