import { COLUMNS, readName } from './columns'
import { type Edit, writeCells } from './edits'
import type { FieldBook, Sheet } from './fieldbook'

export const nameColumns = (sheet: Sheet): string[] =>
  COLUMNS[sheet.head.kind].filter(({ type }) => type === 'name').map(({ id }) => id)

/** Every point name in the book, in the order of first use. */
export function pointNames(book: Pick<FieldBook, 'sheets'>): string[] {
  const names = new Set<string>()
  for (const sheet of book.sheets) {
    const columns = nameColumns(sheet)
    for (const row of sheet.rows) for (const column of columns) names.add(readName(row[column]))
  }
  names.delete('')
  return [...names]
}

const CYRILLIC = 'АВЕІКМНОРСТУХ'
const LATIN = 'ABEIKMHOPCTYX'

/**
 * Equal for names that differ only by case, leading zeros, gaps, Latin and Cyrillic letters of one shape, or by what a
 * spreadsheet does to a number: 2041.0 and 2,041.
 */
export function lookOf(name: string): string {
  return name
    .toUpperCase()
    .replace(/\s|(?<=^\d+)[.,]0+$|(?<=^\d{1,3}),(?=\d{3}$)/g, '')
    .replace(/[АВЕІКМНОРСТУХ]/g, (letter) => LATIN[CYRILLIC.indexOf(letter)])
    .replace(/(?<![\d.])0+(?=\d)/g, '')
}

/** 2 before 10, as a catalogue lists them. */
export const byName = new Intl.Collator('en', { numeric: true }).compare

export function renamePoint(book: FieldBook, from: string, to: string): Edit[] {
  return book.sheets.flatMap((sheet) => {
    const columns = nameColumns(sheet)
    return sheet.rows.flatMap((row, at) => {
      const renamed = columns.filter((column) => readName(row[column]) === from)
      return renamed.length > 0
        ? [writeCells(sheet, at, [Object.fromEntries(renamed.map((column) => [column, to]))])]
        : []
    })
  })
}
