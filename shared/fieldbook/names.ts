import { COLUMNS, readName } from './columns'
import { type Edit, writeCells } from './edits'
import type { FieldBook, Sheet } from './fieldbook'
import type { Settings } from './settings'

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

/** Parcels, functions and the meeting point follow the name. */
function renameInSettings({ meet, functions, parcels }: Settings, from: string, to: string): Edit[] {
  const renamed = (names: string[]): string[] => names.map((name) => (name === from ? to : name))
  const settings = {
    ...(meet === from && { meet: to }),
    ...(functions.some(({ points }) => points.includes(from)) && {
      functions: functions.map((one) => ({ ...one, points: renamed(one.points) })),
    }),
    ...(parcels.some(({ corners }) => corners.includes(from)) && {
      parcels: parcels.map((one) => ({ ...one, corners: renamed(one.corners) })),
    }),
  }
  return Object.keys(settings).length > 0 ? [{ type: 'settings', settings }] : []
}

export function renamePoint(book: FieldBook, from: string, to: string): Edit[] {
  const cells = book.sheets.flatMap((sheet) => {
    const columns = nameColumns(sheet)
    return sheet.rows.flatMap((row, at) => {
      const renamed = columns.filter((column) => readName(row[column]) === from)
      return renamed.length > 0
        ? [writeCells(sheet, at, [Object.fromEntries(renamed.map((column) => [column, to]))])]
        : []
    })
  })
  return [...cells, ...renameInSettings(book.settings, from, to)]
}
