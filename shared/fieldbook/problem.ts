import { type Message, message } from '../language/message'
import { COLUMNS } from './columns'
import type { FieldBook, Place, SheetHead } from './fieldbook'

export interface Problem {
  /**
   * `error`: the cell is wrong and is left out. `unfinished`: it is left out until its neighbours are filled.
   * `exceeded`: a check of a journal is over its limit. `warning`: something deserves a look. Both are still used.
   */
  severity: 'error' | 'unfinished' | 'exceeded' | 'warning'
  message: Message
  place?: Place
  /** Of one that is exceeded. */
  check?: { value: number; limit: number }
  /** Two names that may be one point. */
  merge?: { from: string; into: string }
}

export const isLeftOut = ({ severity }: Problem): boolean => severity === 'error' || severity === 'unfinished'

export function sheetTitle(head: SheetHead): Message {
  if (/^\d+$/.test(head.name))
    return message('sheet.numbered', { sheet: message(`sheet.${head.kind}`), number: head.name })
  return head.name ? message('verbatim', { text: head.name }) : message(`sheet.${head.kind}`)
}

/** Where a cell is, in words. A row that came from a file also names its line there. */
export function describePlace(book: FieldBook, place: Place): Message {
  const sheet = book.sheets.find(({ head }) => head.id === place.sheet)
  if (!sheet) return message('place.row', { row: place.row + 1 })
  const title = COLUMNS[sheet.head.kind].find(({ id }) => id === place.column)?.title
  const values = { sheet: sheetTitle(sheet.head), row: place.row + 1, column: title ? message(title) : place.column }
  const line = sheet.rows.at(place.row)?.line
  return line ? message('place.importedCell', { ...values, line }) : message('place.cell', values)
}
