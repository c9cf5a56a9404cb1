import { COLUMNS } from '../../shared/fieldbook/columns'
import type { Edit } from '../../shared/fieldbook/edits'
import type { FieldBook, Place } from '../../shared/fieldbook/fieldbook'

/** The first cell that edits changed, so that an undo is never out of sight. */
export function changedPlace(before: FieldBook, after: FieldBook, edits: readonly Edit[]): Place | null {
  for (const edit of edits) {
    if (edit.type === 'settings' || edit.type === 'remove-sheet') continue
    const id = edit.type === 'rows' ? edit.sheet : (edit.type === 'head' ? edit : edit.sheet).head.id
    const [was, is] = [before, after].map(({ sheets }) => sheets.find(({ head }) => head.id === id))
    if (!is) continue
    const row = edit.type === 'rows' ? edit.at : 0
    const columns = COLUMNS[is.head.kind].map((column) => column.id)
    return {
      sheet: id,
      row,
      column: columns.find((column) => was?.rows.at(row)?.[column] !== is.rows.at(row)?.[column]) ?? columns[0],
    }
  }
  return null
}
