import { type Edit, writeCells } from './edits'
import type { Row, Sheet } from './fieldbook'

// A cell that was mended on the program's advice keeps what was written first, for the statement.

export const MENDED = 'was:'

export function mendCells(sheet: Sheet, row: number, cells: Readonly<Record<string, string>>): Edit {
  const before: Row = sheet.rows[row]
  const originals = Object.keys(cells).map(
    (column) => [MENDED + column, before[MENDED + column] ?? before[column] ?? '—'] as const,
  )
  return writeCells(sheet, row, [{ ...cells, ...Object.fromEntries(originals) }])
}

/** The columns of a row that were mended, with what they held. */
export function mendsIn(row: Row): [column: string, was: string][] {
  const mends: [string, string][] = []
  for (const key in row) if (key.startsWith(MENDED)) mends.push([key.slice(MENDED.length), row[key] ?? ''])
  return mends
}
