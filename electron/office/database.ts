import { existsSync, rmSync } from 'node:fs'
import { crc32 } from 'node:zlib'
import Database from 'better-sqlite3'
import { z } from 'zod'
import { refuse } from '../../shared/language/message'
import { onDisk } from './disk'
import { isDatabase } from './header'
import { APPLICATION_ID, FORMAT_VERSION, MIGRATIONS } from './schema'

/** Read from the bytes, so that SQLite never touches a file that is not ours. */
export function checkHeader(header: Buffer, path: string): void {
  if (!isDatabase(header) || header.length < 100 || header.readUInt32BE(68) !== APPLICATION_ID)
    refuse('project.foreign', { path })
  if (header.readUInt32BE(60) > FORMAT_VERSION) refuse('project.newer', { path })
}

export function connect(file: string | Buffer, options: Database.Options = {}): Database.Database {
  const database = new Database(file, { timeout: 2000, ...options })
  try {
    // The default rollback journal keeps a project in one file between edits. EXTRA also syncs the journal's removal.
    database.pragma('synchronous = EXTRA')
    database.pragma('fullfsync = ON')
    database.pragma('foreign_keys = ON')
    database.pragma('trusted_schema = OFF')
    return database
  } catch (error) {
    database.close()
    throw error
  }
}

export const pragmaOf = (database: Database.Database, name: string): number =>
  Number(database.pragma(name, { simple: true }))

/** Brings a database, or an empty one, to the present format. Call it inside a transaction. */
export function migrate(database: Database.Database): void {
  database.function('crc32', (text) => crc32(String(text)))
  for (const steps of MIGRATIONS.slice(pragmaOf(database, 'user_version'))) database.exec(steps)
  database.pragma(`application_id = ${APPLICATION_ID}`)
  database.pragma(`user_version = ${FORMAT_VERSION}`)
}

/** Runs a reading of the file, and refuses the file if it does not hold what it should. */
export function orDamaged<Result>(path: string, read: () => Result): Result {
  try {
    return onDisk(path, read)
  } catch (error) {
    const isMisshapen =
      error instanceof z.ZodError ||
      error instanceof SyntaxError ||
      (error instanceof Database.SqliteError && error.code === 'SQLITE_ERROR')
    if (isMisshapen) refuse('project.damaged', { path })
    throw error
  }
}

/** A journal that a crash left beside an earlier file of this name would be rolled back into a new one. */
export function dropJournal(path: string): void {
  const journal = `${path}-journal`
  if (existsSync(journal)) onDisk(journal, () => rmSync(journal))
}
