import { COLUMNS, readName } from '../fieldbook/columns'
import type { FieldBook, Place, Sheet } from '../fieldbook/fieldbook'
import { describePlace } from '../fieldbook/problem'
import type { Excluded } from './records'

/** The names in a row, after the station that it repeats from above. */
export function namesInRow({ head, rows }: Sheet, row: number): string {
  const nameAt = (column: string): string => {
    let at = row
    while (column === 'station' && at > 0 && !readName(rows[at].station)) at--
    return readName(rows[at][column])
  }
  const names = COLUMNS[head.kind].filter(({ type }) => type === 'name').map(({ id }) => nameAt(id))
  return names.filter(Boolean).join(' – ')
}

/** The readings that the user switched off. The orientation that an instrument's file brings along is none. */
export function describeExcluded(book: FieldBook, places: readonly Place[]): Excluded[] {
  const sheets = new Map(book.sheets.map((sheet) => [sheet.head.id, sheet]))
  return places.flatMap((place) => {
    const sheet = sheets.get(place.sheet)
    if (!sheet) return []
    const { [place.column]: text = '', why = '', line } = sheet.rows[place.row]
    if (sheet.head.kind === 'journal' && place.column === 'bearing' && line && !why) return []
    return { place, where: describePlace(book, place), points: namesInRow(sheet, place.row), text, why }
  })
}
