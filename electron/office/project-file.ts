import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import Database from 'better-sqlite3'
import { z } from 'zod'
import type { Saved } from '../../shared/api'
import { type Edit, applyEdits, editSchema } from '../../shared/fieldbook/edits'
import type { FieldBook } from '../../shared/fieldbook/fieldbook'
import { refuse } from '../../shared/language/message'
import { readBook, writeBook, writeEdit } from './book-tables'
import { onDisk, replaceFile } from './disk'
import { APPLICATION_ID, FORMAT_VERSION, SCHEMA } from './schema'

export const PROJECT_EXTENSION = '.correlata'

const SQLITE = 'SQLite format 3\0'
const UNDO_STEPS = 1000

export function isDatabase(bytes: Uint8Array): boolean {
  return Buffer.from(bytes.subarray(0, SQLITE.length)).toString('latin1') === SQLITE
}

export function headerOf(path: string): Buffer {
  return onDisk(path, () => {
    const header = Buffer.alloc(100)
    const handle = openSync(path, 'r')
    try {
      readSync(handle, header)
    } finally {
      closeSync(handle)
    }
    return header
  })
}

/** Read from the bytes, so that SQLite never touches a file that is not ours. */
export function checkHeader(header: Buffer, path: string): void {
  if (!isDatabase(header) || header.length < 100 || header.readUInt32BE(68) !== APPLICATION_ID)
    refuse('project.foreign', { path })
  if (header.readUInt32BE(60) > FORMAT_VERSION) refuse('project.newer', { path })
}

function connect(path: string, options: Database.Options): Database.Database {
  const database = new Database(path, { timeout: 2000, ...options })
  // The default rollback journal keeps a project in one file between edits. EXTRA also syncs the journal's removal.
  database.pragma('synchronous = EXTRA')
  database.pragma('foreign_keys = ON')
  database.pragma('trusted_schema = OFF')
  return database
}

interface Progress {
  revision: number
  step: number
}

/** One project, as one SQLite file. A change counts only once its transaction is on disk. */
export class ProjectFile {
  private constructor(
    readonly path: string,
    private readonly database: Database.Database,
    public book: FieldBook,
    private progress: Progress,
  ) {}

  static write(path: string, book: FieldBook): void {
    onDisk(path, () => statSync(dirname(path)))
    replaceFile(path, (draft) => {
      const database = connect(draft, {})
      try {
        database.transaction(() => {
          database.pragma(`application_id = ${APPLICATION_ID}`)
          database.pragma(`user_version = ${FORMAT_VERSION}`)
          database.exec(SCHEMA)
          writeBook(database, book)
        })()
      } finally {
        database.close()
      }
    })
  }

  static open(path: string, { readonly = false } = {}): ProjectFile {
    checkHeader(headerOf(path), path)
    return onDisk(path, () => {
      // A journal left by a crash must be rolled back, which a read-only connection cannot do.
      const database = connect(path, { fileMustExist: true, readonly: readonly && !existsSync(`${path}-journal`) })
      try {
        if (database.pragma('quick_check', { simple: true }) !== 'ok') refuse('project.damaged', { path })
        return database.transaction(() => new ProjectFile(path, database, readBook(database), progressOf(database)))()
      } catch (error) {
        database.close()
        const isMisshapen =
          error instanceof z.ZodError ||
          error instanceof SyntaxError ||
          (error instanceof Database.SqliteError && error.code === 'SQLITE_ERROR')
        if (isMisshapen) refuse('project.damaged', { path })
        throw error
      }
    })
  }

  get revision(): number {
    return this.progress.revision
  }

  get saved(): Saved {
    const has = (step: number): boolean =>
      onDisk(this.path, () => this.database.prepare('SELECT 1 FROM history WHERE step = ?').get(step) !== undefined)
    return { revision: this.revision, canUndo: has(this.progress.step), canRedo: has(this.progress.step + 1) }
  }

  apply(edits: readonly Edit[]): Edit[] {
    const step = this.progress.step + 1
    return this.commit(edits, step, (inverse) => {
      this.database.prepare('DELETE FROM history WHERE step >= ? OR step <= ?').run(step, step - UNDO_STEPS)
      this.database.prepare('INSERT INTO history VALUES (?, ?, ?)').run(step, new Date().toISOString(), inverse)
    })
  }

  /** Each step of the history holds the edits that cross it from where the project stands, and is turned round on crossing. */
  travel(direction: 'undo' | 'redo'): Edit[] {
    const step = this.progress.step + (direction === 'redo' ? 1 : 0)
    const json = onDisk(this.path, () =>
      this.database.prepare<[number], string>('SELECT edits FROM history WHERE step = ?').pluck().get(step),
    )
    if (json === undefined) return []
    return this.commit(
      z.array(editSchema).parse(JSON.parse(json)),
      direction === 'redo' ? step : step - 1,
      (inverse) => {
        this.database.prepare('UPDATE history SET edits = ? WHERE step = ?').run(inverse, step)
      },
    )
  }

  close(): void {
    this.database.close()
  }

  private commit(edits: readonly Edit[], step: number, record: (inverse: string) => void): Edit[] {
    const { book, done, inverse } = applyEdits(this.book, edits)
    const revision = this.revision + 1
    const transaction = this.database.transaction(() => {
      if (progressOf(this.database).revision !== this.revision) refuse('project.changedElsewhere', { path: this.path })
      for (const edit of done) writeEdit(this.database, edit)
      record(JSON.stringify(inverse))
      this.database.prepare('UPDATE project SET revision = ?, history_step = ?').run(revision, step)
    })
    onDisk(this.path, () => transaction.immediate())
    this.book = book
    this.progress = { revision, step }
    return done
  }
}

function progressOf(database: Database.Database): Progress {
  return z
    .object({ revision: z.int(), step: z.int() })
    .parse(database.prepare('SELECT revision, history_step AS step FROM project').get())
}
