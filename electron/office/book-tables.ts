import { crc32 } from 'node:zlib'
import type { Database } from 'better-sqlite3'
import type { Edit } from '../../shared/fieldbook/edits'
import { type FieldBook, type Row, fieldBookSchema } from '../../shared/fieldbook/fieldbook'
import { DEFAULT_SETTINGS } from '../../shared/fieldbook/settings'

/** A text with its CRC-32. */
export type Checked = [json: string, crc: number]

export function checked(value: unknown): Checked {
  const json = JSON.stringify(value)
  return [json, crc32(json)]
}

/** SQLite checks its own structure, and would not notice a changed digit. */
export function parseChecked([json, crc]: Checked): unknown {
  if (crc32(json) !== crc) throw new SyntaxError('The text does not match its checksum')
  return JSON.parse(json)
}

/** Throws if the tables do not hold a field book. Settings that the file lacks have their defaults. */
export function readBook(database: Database): FieldBook {
  const select = <Key>(sql: string, ...values: string[]): [Key, ...Checked][] =>
    database
      .prepare<string[], [Key, ...Checked]>(sql)
      .raw()
      .all(...values)
  const rowsOf = (sheet: string): unknown[] =>
    select<number>('SELECT position, cells, crc FROM sheet_row WHERE sheet = ? ORDER BY position', sheet).map(
      ([position, ...cells], at) => {
        if (position !== at) throw new SyntaxError('A row is missing')
        return parseChecked(cells)
      },
    )
  const settings = select<string>('SELECT name, value, crc FROM setting').map(
    ([name, ...value]) => [name, parseChecked(value)] as const,
  )
  return fieldBookSchema.parse({
    settings: { ...DEFAULT_SETTINGS, ...Object.fromEntries(settings) },
    sheets: select<string>('SELECT id, head, crc FROM sheet ORDER BY position').map(([id, ...head]) => ({
      head: parseChecked(head),
      rows: rowsOf(id),
    })),
  })
}

function insertRows(database: Database, sheet: string, at: number, rows: readonly Row[]): void {
  const insert = database.prepare('INSERT INTO sheet_row VALUES (?, ?, ?, ?)')
  rows.forEach((row, offset) => insert.run(sheet, at + offset, ...checked(row)))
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
      run('UPDATE sheet SET head = ?, crc = ? WHERE id = ?', ...checked(edit.head), edit.head.id)
      return
    case 'insert-sheet':
      run('UPDATE sheet SET position = position + 1 WHERE position >= ?', edit.at)
      run(
        'INSERT INTO sheet VALUES (?, min(?, (SELECT count(*) FROM sheet)), ?, ?)',
        edit.sheet.head.id,
        edit.at,
        ...checked(edit.sheet.head),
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
        run('INSERT OR REPLACE INTO setting VALUES (?, ?, ?)', name, ...checked(value))
  }
}

export function writeBook(database: Database, { settings, sheets }: FieldBook): void {
  writeEdit(database, { type: 'settings', settings })
  sheets.forEach((sheet, at) => writeEdit(database, { type: 'insert-sheet', at, sheet }))
}
