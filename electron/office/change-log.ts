import type { Database } from 'better-sqlite3'
import { z } from 'zod'
import { LOG_ACTIONS, type LogEntry, changeSchema } from '../../shared/fieldbook/changes'

const entrySchema = z.object({
  revision: z.int(),
  time: z.string(),
  author: z.string(),
  action: z.enum(LOG_ACTIONS),
  changes: z
    .string()
    .transform((json): unknown => JSON.parse(json))
    .pipe(z.array(changeSchema)),
})

export function writeLog(database: Database, entries: readonly LogEntry[]): void {
  const insert = database.prepare('INSERT INTO change_log VALUES (?, ?, ?, ?, ?)')
  for (const { revision, time, author, action, changes } of entries)
    insert.run(revision, time, author, action, JSON.stringify(changes))
}

/** The newest first. A count of −1 takes all. */
export function readLog(database: Database, before: number, count: number): LogEntry[] {
  const select = database.prepare('SELECT * FROM change_log WHERE revision < ? ORDER BY revision DESC LIMIT ?')
  return z.array(entrySchema).parse(select.all(before, count))
}
