import { expect, test } from 'vitest'
import { applyEdits } from '../../../shared/fieldbook/edits'
import { COLUMNS } from '../../../shared/fieldbook/columns'
import { nextCell } from '../../../shared/fieldbook/entry-order'
import { lookOf } from '../../../shared/fieldbook/names'
import { PUBLISHED, bookOf, observations, points, traverse } from '../../support/books'
import { randomEdit } from '../../support/edits'
import { randomOf, seeds } from '../../support/simulate'

test('the inverse of any edits restores the book', () => {
  for (const random of seeds(100).map(randomOf)) {
    const book = bookOf(PUBLISHED.sheets)
    const edits = []
    while (edits.length < 6) edits.push(randomEdit(random, applyEdits(book, edits).book))
    const change = applyEdits(book, edits)
    expect(applyEdits(change.book, change.inverse).book).toEqual(book)
    expect(book).toEqual(bookOf(PUBLISHED.sheets))
  }
})

test('names that look alike', () => {
  expect(new Set(['T1', 'Т1', 't1', 'T01'].map(lookOf)).size).toBe(1)
  expect(new Set(['2041', '2041.0', '2,041', '2\u00a0041'].map(lookOf)).size).toBe(1)
  expect(new Set(['10', '100', '1', '1.01', '1.1'].map(lookOf)).size).toBe(5)
})

/** The cells that Enter visits in a filled sheet, as the first letters of their columns. */
function walk(sheet) {
  const book = bookOf([points('B | 0 | 0', 'A | 1 | 1', 'C | 2 | 2', 'D | 3 | 3'), sheet])
  const columns = COLUMNS[sheet.head.kind].map(({ id }) => id)
  const rows = sheet.rows.map(() => '')
  for (let at = { row: 0, column: columns[0] }; at.row < rows.length; at = nextCell(book, book.sheets[1], at, columns))
    rows[at.row] += at.column[0]
  return rows.join(' ')
}

test.each([
  [traverse({}, 'B', 'A | 1 | 1', '1 | 1 | 1', 'C | 1', 'D'), 'n nad nad na n'],
  [traverse({ orientation: 'bearing' }, '| | | 1', 'A | 1 | 1', '1 | 1 | 1', 'C | 1 | | 1'), 'nb nad nad nab'],
  [
    traverse({ shape: 'closed', orientation: 'bearing' }, 'A | 1 | 1 | 1', '1 | 1 | 1', '2 | 1 | 1', 'A'),
    'nadb nad nad n',
  ],
  [traverse({ shape: 'closed' }, 'B', 'A | 1 | 1', '1 | 1 | 1', '2 | 1 | 1', 'A | 1'), 'n nad nad nad na'],
  [traverse({ shape: 'hanging', orientation: 'bearing' }, 'A | | 1 | 1', '1 | 1 | 1'), 'ndb nad'],
  [traverse({ shape: 'coordinates-only' }, 'A | | 1', '1 | 1 | 1', 'C'), 'nd nad n'],
  [observations('A | | B | 0', '| | 1 | 5 | 5'), 'sbtad tad'],
])('Enter visits the cells that a surveyor fills: %#', (sheet, cells) => expect(walk(sheet)).toBe(cells))
