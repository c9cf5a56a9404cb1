import type { Database } from 'better-sqlite3'
import type { Edit } from '../../shared/fieldbook/edits'
import { type FieldBook, type Row, fieldBookSchema } from '../../shared/fieldbook/fieldbook'
import { DEFAULT_SETTINGS } from '../../shared/fieldbook/settings'

const parse = (json: string): unknown => JSON.parse(json)

/** Throws if the tables do not hold a field book. Settings that the file lacks have their defaults. */
export function readBook(database: Database): FieldBook {
  const settings = database.prepare<[], { name: string; value: string }>('SELECT name, value FROM setting').all()
  const sheets = database
    .prepare<[], { id: string; head: string }>('SELECT id, head FROM sheet ORDER BY position')
    .all()
  const rows = database
    .prepare<[string], string>('SELECT cells FROM sheet_row WHERE sheet = ? ORDER BY position')
    .pluck()
  return fieldBookSchema.parse({
    settings: { ...DEFAULT_SETTINGS, ...Object.fromEntries(settings.map(({ name, value }) => [name, parse(value)])) },
    sheets: sheets.map(({ id, head }) => ({ head: parse(head), rows: rows.all(id).map(parse) })),
  })
}

function insertRows(database: Database, sheet: string, at: number, rows: readonly Row[]): void {
  const insert = database.prepare('INSERT INTO sheet_row VALUES (?, ?, ?)')
  rows.forEach((row, offset) => insert.run(sheet, at + offset, JSON.stringify(row)))
}

/** Does to the tables what the edit did to the book. */
export function writeEdit(database: Database, edit: Edit): void {
  const run = (sql: string, ...values: (string | number)[]): unknown => database.prepare(sql).run(...values)
  switch (edit.type) {
    case 'rows': {
      const { sheet, at, remove, rows } = edit
      run('DELETE FROM sheet_row WHERE sheet = ? AND position >= ? AND position < ?', sheet, at, at + remove)
      if (rows.length !== remove)
        run(
          'UPDATE sheet_row SET position = position + ? WHERE sheet = ? AND position >= ?',
          rows.length - remove,
          sheet,
          at,
        )
      insertRows(database, sheet, at, rows)
      return
    }
    case 'head':
      run('UPDATE sheet SET head = ? WHERE id = ?', JSON.stringify(edit.head), edit.head.id)
      return
    case 'insert-sheet':
      run('UPDATE sheet SET position = position + 1 WHERE position >= ?', edit.at)
      run(
        'INSERT INTO sheet VALUES (?, min(?, (SELECT count(*) FROM sheet)), ?)',
        edit.sheet.head.id,
        edit.at,
        JSON.stringify(edit.sheet.head),
      )
      insertRows(database, edit.sheet.head.id, 0, edit.sheet.rows)
      return
    case 'remove-sheet':
      run(
        'UPDATE sheet SET position = position - 1 WHERE position > (SELECT position FROM sheet WHERE id = ?)',
        edit.sheet,
      )
      run('DELETE FROM sheet WHERE id = ?', edit.sheet)
      return
    case 'settings':
      for (const [name, value] of Object.entries(edit.settings))
        run('INSERT OR REPLACE INTO setting VALUES (?, ?)', name, JSON.stringify(value))
  }
}

export function writeBook(database: Database, { settings, sheets }: FieldBook): void {
  writeEdit(database, { type: 'settings', settings })
  sheets.forEach((sheet, at) => writeEdit(database, { type: 'insert-sheet', at, sheet }))
}
