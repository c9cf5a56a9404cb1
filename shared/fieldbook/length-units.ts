import { type LengthUnit, withUnit } from '../units/length'
import { COLUMNS, figureTypeOf } from './columns'
import type { Edit } from './edits'
import type { FieldBook, Row, Sheet } from './fieldbook'
import { isLinear } from './figures'

/** A sheet's rows with `unit` written after every bare length, so that they keep their meaning in any project. */
export function markLengths({ head, rows }: Sheet, unit: LengthUnit): Row[] {
  return rows.map((row) => {
    const marked = { ...row }
    for (const column of COLUMNS[head.kind]) {
      const text = row[column.id]
      if (text && isLinear(figureTypeOf(column, row, head))) marked[column.id] = withUnit(text, unit)
    }
    return marked
  })
}

/** Changes the project's unit, and no length. */
export function changeLengthUnit({ settings, sheets }: FieldBook, lengthUnit: LengthUnit): Edit[] {
  return [
    { type: 'settings', settings: { lengthUnit } },
    ...sheets.map((sheet): Edit => ({
      type: 'rows',
      sheet: sheet.head.id,
      at: 0,
      remove: sheet.rows.length,
      rows: markLengths(sheet, settings.lengthUnit),
    })),
  ]
}
