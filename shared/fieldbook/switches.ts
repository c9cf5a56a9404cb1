import { COLUMNS, figureTypeOf } from './columns'
import { type Edit, writeCells } from './edits'
import type { FieldBook, Place, Row, Sheet } from './fieldbook'

// A reading that is switched off stays as it was written. Its row lists the column in `off`, and says why in `why`.

const NOT_READINGS = ['instrumentHeight', 'targetHeight', 'face', 'length', 'setUps', 'backLength', 'foreLength']

export function isOff(row: Row, column: string): boolean {
  return row.off !== undefined && row.off.split(' ').includes(column)
}

/** The filled cells of a row that can be switched off. */
export function readingsIn({ head }: Sheet, row: Row): string[] {
  return COLUMNS[head.kind]
    .filter((column) => {
      const type = figureTypeOf(column, row, head)
      const isMeasured = type !== null && type !== 'covariance' && !type.endsWith('Stdev')
      return isMeasured && !NOT_READINGS.includes(column.id) && row[column.id]?.trim()
    })
    .map(({ id }) => id)
}

/** Switches these columns of some rows off, or with a null reason on again. */
export function switchReadings(
  sheet: Sheet,
  [first, last]: readonly [number, number],
  columns: readonly string[],
  why: string | null,
): Edit {
  const block = sheet.rows.slice(first, last + 1).map((row): Row => {
    const readings = readingsIn(sheet, row)
    if (!readings.some((column) => columns.includes(column))) return {}
    const off = readings.filter((column) => (columns.includes(column) ? why !== null : isOff(row, column)))
    return { off: off.join(' '), why: off.length > 0 ? (why ?? row.why ?? '') : '' }
  })
  return writeCells(sheet, Math.min(first, sheet.rows.length), block)
}

/** One edit for each row that has any of these cells. */
export function switchCellsOff({ sheets }: FieldBook, cells: readonly Place[], why: string): Edit[] {
  return sheets.flatMap((sheet) => {
    const own = cells.filter((cell) => cell.sheet === sheet.head.id)
    return [...new Set(own.map(({ row }) => row))].map((row) =>
      switchReadings(
        sheet,
        [row, row],
        own.filter((cell) => cell.row === row).map(({ column }) => column),
        why,
      ),
    )
  })
}
