import type { FieldBook, Place, Sheet } from '../fieldbook/fieldbook'
import { mendsIn } from '../fieldbook/mends'
import { describePlace, sheetTitle } from '../fieldbook/problem'
import { namesInRow } from '../fieldbook/subjects'
import { message } from '../language/message'
import type { Excluded } from './records'

const SENSES = ['hand.left', 'hand.right', 'clockwise', 'counterclockwise'] as const

/** A traverse's side runs from the last point named to the next. */
function pointsAt(sheet: Sheet, { row, column }: Place): string {
  if (sheet.head.kind !== 'traverse' || column !== 'distance') return namesInRow(sheet, row).join(' – ')
  const ends = [
    sheet.rows.slice(0, row + 1).findLast(({ name }) => name),
    sheet.rows.slice(row + 1).find(({ name }) => name),
  ]
  return ends.flatMap((end) => end?.name ?? []).join(' – ')
}

/** The readings that the user switched off. The orientation that an instrument's file brings along is none. */
export function describeExcluded(book: FieldBook, places: readonly Place[]): Excluded[] {
  const sheets = new Map(book.sheets.map((sheet) => [sheet.head.id, sheet]))
  return places.flatMap((place) => {
    const sheet = sheets.get(place.sheet)
    if (!sheet) return []
    const { [place.column]: text = '', why = '', line } = sheet.rows[place.row]
    if (sheet.head.kind === 'journal' && place.column === 'bearing' && line && !why) return []
    return {
      place,
      where: describePlace(book, place),
      points: pointsAt(sheet, place),
      text,
      why: message(why ? 'excluded.because' : 'excluded.off', { why }),
    }
  })
}

export function describeMended(book: FieldBook): Excluded[] {
  const mended: Excluded[] = []
  for (const sheet of book.sheets) {
    sheet.rows.forEach((cells, row) => {
      for (const [column, was] of mendsIn(cells)) {
        const place = { sheet: sheet.head.id, row, column }
        const sense = column === 'sense' && SENSES.find((one) => one === was)
        if (sense)
          mended.push({
            place,
            where: sheetTitle(sheet.head),
            points: '',
            text: message(`option.${sense}`),
            why: message('mended.sense'),
          })
        else if (cells[column] !== was) {
          const why = message('mended.cell', { text: cells[column] ?? '—' })
          mended.push({
            place,
            where: describePlace(book, place),
            points: pointsAt(sheet, place),
            text: was,
            why,
          })
        }
      }
    })
  }
  return mended
}
