import { expect, test } from 'vitest'
import { compute } from '../../../shared/analysis/compute'
import { EXAMPLE_IDS } from '../../../shared/api'
import { writeGama } from '../../../shared/formats/gama/write'
import { bookOf, gamaBook, observations, points } from '../../support/books'
import { exampleOf } from '../../support/methods'
import { randomOf, seeds } from '../../support/simulate'
import { spatialSurvey } from '../../support/spatial'

function expectSameResult(written) {
  const book = { ...written, settings: { ...written.settings, method: 'least-squares', functions: [] } }
  const [before, after] = [book, gamaBook(writeGama(book).text)].map((one) => compute(one).adjustment)
  const byId = (list, figuresOf) => Object.fromEntries(list.map((one) => [one.id, figuresOf(one)]))
  const figures = ({ points, heights }, wrap) => [
    byId(points, ({ x, y, accuracy }) => [x, y, accuracy?.sx ?? 0].map(wrap)),
    byId(heights, ({ height, stdev }) => [height, stdev ?? 0].map(wrap)),
  ]
  expect(figures(after, (value) => value)).toMatchObject(figures(before, (value) => expect.closeTo(value, 4)))
  expect(after.degreesOfFreedom).toBe(before.degreesOfFreedom)
}

test.each(EXAMPLE_IDS)('%s adjusts alike when it is written as Gama XML and read back', (example) => {
  expectSameResult(exampleOf(example))
})

test.each(seeds(4))('so do vectors with covariances and weighted control, in either axes: seed %i', (seed) => {
  const book = bookOf(spatialSurvey(randomOf(seed)).sheets)
  expectSameResult(book)
  const swapped = (row) => ({ ...row, ...(row.x && { x: row.y, y: row.x }), ...(row.dx && { dx: row.dy, dy: row.dx }) })
  expectSameResult({
    settings: { ...book.settings, axes: 'en' },
    sheets: book.sheets.map(({ head, rows }) => ({ head, rows: rows.map(swapped) })),
  })
})

test('names stay text', () => {
  const name = `<a&"б'>`
  expectSameResult(bookOf([points('A | 0 | 0'), observations(`A | | ${name} | | 50 | 30 00 00`)]))
})
