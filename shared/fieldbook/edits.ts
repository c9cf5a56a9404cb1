import { z } from 'zod'
import { refuse } from '../language/message'
import {
  type FieldBook,
  type Row,
  type Sheet,
  freeSheetId,
  isBlank,
  rowSchema,
  sheetHeadSchema,
  sheetSchema,
  sheetsOf,
} from './fieldbook'
import { type Settings, settingsSchema } from './settings'

const index = z.int().min(0).max(5_000_000)
const rows = z.array(rowSchema).readonly()

/** Every change to a field book is a list of these; the list is one transaction and one undo step. */
export const editSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('rows'), sheet: z.string(), at: index, remove: index, rows }),
  z.object({ type: z.literal('head'), head: sheetHeadSchema }),
  z.object({ type: z.literal('insert-sheet'), at: index, sheet: sheetSchema }),
  z.object({ type: z.literal('remove-sheet'), sheet: z.string() }),
  z.object({ type: z.literal('settings'), settings: settingsSchema.partial() }),
])
export type Edit = z.infer<typeof editSchema>

interface Applied {
  book: FieldBook
  /** The edit as it took effect, with its row numbers inside the sheet. */
  done: Edit
  inverse: Edit
}

function find(book: FieldBook, id: string): { at: number; sheet: Sheet } {
  const at = book.sheets.findIndex(({ head }) => head.id === id)
  return at < 0 ? refuse('fault.noSheet') : { at, sheet: book.sheets[at] }
}

function applyEdit(book: FieldBook, edit: Edit): Applied {
  const withSheets = (sheets: Sheet[], inverse: Edit, done = edit): Applied => ({
    book: { ...book, sheets },
    done,
    inverse,
  })
  switch (edit.type) {
    case 'rows': {
      const { at, sheet } = find(book, edit.sheet)
      // Typing below the last row extends the sheet down to it.
      const first = Math.min(edit.at, sheet.rows.length)
      const added = Array.from({ length: edit.at - first }, (): Row => ({})).concat(edit.rows)
      const removed = sheet.rows.slice(first, edit.at + edit.remove)
      const rows = sheet.rows.slice(0, first).concat(added, sheet.rows.slice(first + removed.length))
      return withSheets(
        book.sheets.with(at, { ...sheet, rows }),
        { ...edit, at: first, remove: added.length, rows: removed },
        { ...edit, at: first, remove: removed.length, rows: added },
      )
    }
    case 'head': {
      const { at, sheet } = find(book, edit.head.id)
      return withSheets(book.sheets.with(at, { ...sheet, head: edit.head }), { type: 'head', head: sheet.head })
    }
    case 'insert-sheet': {
      const { id } = edit.sheet.head
      if (book.sheets.some(({ head }) => head.id === id)) refuse('fault.sheetTwice')
      return withSheets(book.sheets.toSpliced(edit.at, 0, edit.sheet), { type: 'remove-sheet', sheet: id })
    }
    case 'remove-sheet': {
      const { at, sheet } = find(book, edit.sheet)
      return withSheets(book.sheets.toSpliced(at, 1), { type: 'insert-sheet', at, sheet })
    }
    case 'settings': {
      const before = Object.fromEntries(
        Object.keys(edit.settings).map((key) => [key, book.settings[key as keyof Settings]]),
      )
      const settings = settingsSchema.parse({ ...book.settings, ...edit.settings })
      return { book: { ...book, settings }, done: edit, inverse: { type: 'settings', settings: before } }
    }
  }
}

export interface Change {
  book: FieldBook
  done: Edit[]
  inverse: Edit[]
}

/** Leaves the given book as it was. */
export function applyEdits(book: FieldBook, edits: readonly Edit[]): Change {
  const change: Change = { book, done: [], inverse: [] }
  for (const edit of edits) {
    const applied = applyEdit(change.book, edit)
    change.book = applied.book
    change.done.push(applied.done)
    change.inverse.unshift(applied.inverse)
  }
  return change
}

/** Writes a block of cells from row `at` down. An empty text clears its cell. */
export function writeCells(sheet: Sheet, at: number, block: readonly Row[]): Edit {
  const rows = block.map((cells, offset) =>
    Object.fromEntries(Object.entries({ ...sheet.rows[at + offset], ...cells }).filter(([, text]) => text)),
  )
  return { type: 'rows', sheet: sheet.head.id, at, remove: block.length, rows }
}

/** Adds rows under the last entry of the table of points. */
export function addPoints(book: FieldBook, rows: readonly Row[]): Edit {
  const sheet = sheetsOf(book, 'points').at(0)
  if (!sheet)
    return {
      type: 'insert-sheet',
      at: 0,
      sheet: { head: { id: freeSheetId(book.sheets), name: '', kind: 'points' }, rows },
    }
  return {
    type: 'rows',
    sheet: sheet.head.id,
    at: sheet.rows.findLastIndex((row) => !isBlank(row)) + 1,
    remove: 0,
    rows,
  }
}
