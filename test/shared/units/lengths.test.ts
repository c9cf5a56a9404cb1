import { expect, test } from 'vitest'
import { applyEdits } from '../../../shared/fieldbook/edits'
import { changeLengthUnit } from '../../../shared/fieldbook/length-units'
import { compute } from '../../../shared/analysis/compute'
import { Writer } from '../../../shared/language/writer'
import { parseLength } from '../../../shared/units/length'
import { PUBLISHED, bookOf, pointOf } from '../../support/books'

test.each([
  ['3937', 'us-ft', 1200],
  ['10000', 'ft', 3048],
  ['3937 us-ft', 'm', 1200],
  ['10 000,0ft', 'us-ft', 3048],
  ['12,5 м', 'ft', 12.5],
])('%s, in a project in %s, is %d m', (text, unit, metres) => {
  expect(parseLength(text, unit).value).toBeCloseTo(metres, 9)
})

test('an unknown unit is no length', () => {
  expect(parseLength('12 mm', 'm').fault).toBeDefined()
})

test('a project in feet computes in metres, and shows feet everywhere', () => {
  const book = bookOf(PUBLISHED.sheets, { lengthUnit: 'ft', method: 'compass', lengthDecimals: 2 })
  const { printed } = pointOf(compute(book), '3')
  const writer = new Writer('en', book.settings)
  expect([printed.x, printed.y].map((one) => Number(writer.length(one)))).toEqual(PUBLISHED.coordinates[3])
  expect(printed.x).toBeCloseTo(0.3048 * PUBLISHED.coordinates[3][0], 6)
  expect(writer.text('tool.distanceIs', { distance: { length: 3.048 } })).toBe('Distance: 10.00 ft')
})

test('changing the unit changes no length', () => {
  const book = bookOf(PUBLISHED.sheets)
  const changed = applyEdits(book, changeLengthUnit(book, 'us-ft')).book
  expect(pointOf(compute(changed), '3').x).toBe(pointOf(compute(book), '3').x)
})
