import { COLUMNS, type Column } from './columns'
import type { Sheet, SheetHead } from './fieldbook'

function spareColumns(head: SheetHead): string[] {
  if (head.kind === 'levelling') return head.readings === 'once' ? ['back2', 'fore2', 'discrepancy'] : []
  if (head.kind !== 'journal') return []
  return [
    ...['rise', 'bearing', head.distances === 'slope' ? 'distance' : 'slope'],
    ...(head.vertical === 'none' ? ['vertical', 'indexError'] : []),
    ...(head.vertical === 'none' || head.heights === 'none' ? ['instrumentHeight', 'targetHeight'] : []),
  ]
}

/** A journal shows the columns that its options call for, and any other that has something in it. */
export function shownColumns({ head, rows }: Sheet): readonly Column[] {
  const hidden = spareColumns(head).filter((id) => !rows.some((row) => row[id]))
  return hidden.length > 0 ? COLUMNS[head.kind].filter(({ id }) => !hidden.includes(id)) : COLUMNS[head.kind]
}
