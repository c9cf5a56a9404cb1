import { readName } from '../fieldbook/columns'
import { type Edit, addPoints, applyEdits } from '../fieldbook/edits'
import { type FieldBook, type Row, emptyFieldBook, freeSheetId, isBlank, sheetsOf } from '../fieldbook/fieldbook'
import { markLengths } from '../fieldbook/length-units'
import { sheetTitle } from '../fieldbook/problem'
import { type Message, message, refuse } from '../language/message'
import type { Axes } from '../units/axes'
import { convertPoint, convertRows } from './convert-axes'
import type { Imported } from './imported'

export interface Merge {
  edits: Edit[]
  notes: Message[]
}

const contentOf = (row: Row): string =>
  JSON.stringify(
    Object.entries(row)
      .filter(([column]) => column !== 'line')
      .sort(),
  )

/** The edits that add a file to a field book. A book without entries takes on the file's settings; any other keeps its own. */
export function mergeImport(book: FieldBook, imported: Imported, sheetName: string): Merge {
  const isEmpty = book.sheets.every(({ rows }) => rows.every(isBlank))
  const notes = [...imported.notes]
  const edits: Edit[] = []
  if (isEmpty)
    edits.push({
      type: 'settings',
      settings: { ...imported.settings, title: book.settings.title || (imported.settings.title ?? '') },
    })
  if (isEmpty && imported.settings.classId)
    notes.push(message('note.class', { name: message(`class.${imported.settings.classId}`) }))
  const from = imported.settings.axes ?? book.settings.axes
  const to = isEmpty ? from : book.settings.axes
  if (from !== to) notes.push(message('note.axesConverted'))

  const unit = imported.settings.lengthUnit
  const isForeign = !isEmpty && unit !== undefined && unit !== book.settings.lengthUnit

  for (const { head, ...written } of imported.sheets) {
    const converted = { head, rows: convertRows({ head, ...written }, from, to) }
    const rows = isForeign ? markLengths(converted, unit) : converted.rows
    const { sheets } = applyEdits(book, edits).book
    if (head.kind === 'points') {
      const listed = new Set(sheetsOf({ sheets }, 'points').flatMap((sheet) => sheet.rows.map(contentOf)))
      const added = rows.filter((row) => !listed.has(contentOf(row)))
      if (added.length < rows.length) notes.push(message('note.pointsListed', { count: rows.length - added.length }))
      edits.push(addPoints({ ...book, sheets }, added))
    } else {
      // Taken twice, the same measurements would seem to confirm each other.
      const twin = sheets.find(
        (sheet) =>
          sheet.rows.length === rows.length && rows.every((row, at) => contentOf(row) === contentOf(sheet.rows[at])),
      )
      if (twin) refuse('file.importedTwice', { sheet: sheetTitle(twin.head) })
      edits.push({
        type: 'insert-sheet',
        at: sheets.length,
        sheet: { head: { ...head, id: freeSheetId(sheets), name: sheetName }, rows },
      })
    }
    notes.unshift(message(head.kind === 'points' ? 'note.pointsRead' : 'note.rowsRead', { count: rows.length }))
  }
  return { edits, notes }
}

export function fieldBookOf(imported: Imported, fallbackTitle: string): { book: FieldBook; notes: Message[] } {
  const title = imported.settings.title || fallbackTitle
  const { edits, notes } = mergeImport(emptyFieldBook({ title }), imported, '')
  return { book: applyEdits(emptyFieldBook({ title }), edits).book, notes }
}

/** Holds the known points of `control` fixed, in place of whatever the book says of them. */
export function withControl(book: FieldBook, control: FieldBook, controlAxes: Axes): FieldBook {
  const known = sheetsOf(control, 'points')
    .flatMap(({ rows }) => rows)
    .filter((row) => !isBlank(row) && (row.role ?? 'fixed') === 'fixed')
    .map((row) => convertPoint(row, controlAxes, book.settings.axes))
  const names = new Set(known.map(({ name }) => readName(name)))
  const sheets = book.sheets.map((sheet) =>
    sheet.head.kind === 'points'
      ? { ...sheet, rows: sheet.rows.map((row) => (names.has(readName(row.name)) ? {} : row)) }
      : sheet,
  )
  return { ...book, sheets: [...sheets, { head: { id: freeSheetId(sheets), name: '', kind: 'points' }, rows: known }] }
}
