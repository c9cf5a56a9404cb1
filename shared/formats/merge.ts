import { readName } from '../fieldbook/columns'
import { type Edit, addPoints, applyEdits } from '../fieldbook/edits'
import { type FieldBook, type Row, emptyFieldBook, freeSheetId, isBlank, sheetsOf } from '../fieldbook/fieldbook'
import { markLengths } from '../fieldbook/length-units'
import { sheetTitle } from '../fieldbook/problem'
import type { Settings } from '../fieldbook/settings'
import { type Message, message, refuse } from '../language/message'
import { convertPoint, convertRows } from './convert-axes'
import type { Imported } from './imported'

export interface Merge {
  edits: Edit[]
  notes: Message[]
}

/** A journal's points may have been renamed on the way in, and its readings switched off since. */
const ASIDES = ['line', 'off', 'why']
const JOURNAL_ASIDES = [...ASIDES, 'station', 'target']

const contentOf = (row: Row, asides = ASIDES): string =>
  JSON.stringify(
    Object.entries(row)
      .filter(([column]) => !asides.includes(column))
      .sort(),
  )

/** Rough coordinates say nothing new of a point that is listed, and a known point listed twice would be a fault. */
function newPoints(book: Pick<FieldBook, 'sheets'>, rows: readonly Row[]): Row[] {
  const listed = sheetsOf(book, 'points').flatMap((sheet) => sheet.rows)
  const contents = new Set(listed.map((row) => contentOf(row)))
  const placed = new Set(listed.filter(({ x, role }) => x && role !== 'unused').map(({ name }) => readName(name)))
  const isIdle = (row: Row): boolean =>
    ['rough', 'unused'].includes(row.role ?? '') && !row.heightRole && placed.has(readName(row.name))
  return listed.length === 0 ? [...rows] : rows.filter((row) => !contents.has(contentOf(row)) && !isIdle(row))
}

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
      const added = newPoints({ sheets }, rows)
      if (added.length < rows.length) notes.push(message('note.pointsListed', { count: rows.length - added.length }))
      edits.push(addPoints({ ...book, sheets }, added))
    } else {
      // Taken twice, the same measurements would seem to confirm each other.
      const asides = head.kind === 'journal' ? JOURNAL_ASIDES : ASIDES
      const twin = sheets.find(
        (sheet) =>
          sheet.rows.length === rows.length &&
          rows.every((row, at) => contentOf(row, asides) === contentOf(sheet.rows[at], asides)),
      )
      if (twin) refuse('file.importedTwice', { sheet: sheetTitle(twin.head) })
      edits.push({
        type: 'insert-sheet',
        at: sheets.length,
        sheet: { head: { ...head, id: freeSheetId(sheets), name: head.name || sheetName }, rows },
      })
    }
  }
  return { edits, notes }
}

export function fieldBookOf(imported: Imported, fallbackTitle: string): { book: FieldBook; notes: Message[] } {
  const title = imported.settings.title || fallbackTitle
  const { edits, notes } = mergeImport(emptyFieldBook({ title }), imported, '')
  return { book: applyEdits(emptyFieldBook({ title }), edits).book, notes }
}

/** Holds the known points of `control` fixed, in place of whatever the book says of them. `stated` are its own axes and unit. */
export function withControl(book: FieldBook, control: FieldBook, stated: Partial<Settings>): FieldBook {
  const { axes: controlAxes = book.settings.axes, lengthUnit = book.settings.lengthUnit } = stated
  const known = sheetsOf(control, 'points')
    .flatMap((sheet) => (lengthUnit === book.settings.lengthUnit ? sheet.rows : markLengths(sheet, lengthUnit)))
    .filter((row) => !isBlank(row) && (row.role ?? 'fixed') === 'fixed')
    .map((row) => convertPoint(row, controlAxes, book.settings.axes))
  const names = new Map(known.map((row) => [readName(row.name), row]))
  // A benchmark leaves a point's position as it was, and a position its height.
  const withoutKnown = (row: Row): Row => {
    const { x, h } = names.get(readName(row.name)) ?? {}
    const kept = { ...row, ...(x && { x: '', y: '' }), ...(h && { h: '' }) }
    return kept.x || kept.h ? kept : {}
  }
  const sheets = book.sheets.map((sheet) =>
    sheet.head.kind === 'points'
      ? { ...sheet, rows: sheet.rows.map((row) => (names.has(readName(row.name)) ? withoutKnown(row) : row)) }
      : sheet,
  )
  return { ...book, sheets: [...sheets, { head: { id: freeSheetId(sheets), name: '', kind: 'points' }, rows: known }] }
}
