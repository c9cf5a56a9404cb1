import { existsSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import type { Database } from 'better-sqlite3'
import { z } from 'zod'
import type { Saved } from '../../shared/api'
import { type LogEntry, describeEdits } from '../../shared/fieldbook/changes'
import { type Edit, applyEdits, editSchema } from '../../shared/fieldbook/edits'
import type { FieldBook } from '../../shared/fieldbook/fieldbook'
import { refuse } from '../../shared/language/message'
import { type Checked, checked, parseChecked, readBook, writeBook, writeEdit } from './book-tables'
import { readLog, writeLog } from './change-log'
import { checkHeader, connect, dropJournal, migrate, orDamaged, pragmaOf } from './database'
import { headerOf } from './header'
import { onDisk, replaceFile } from './disk'
import { AUTHOR } from './lock'
import { FORMAT_VERSION } from './schema'

const UNDO_STEPS = 1000

interface Progress extends Saved {
  step: number
  /** Of the last change. Two copies of a file may come to the same revision, but not at the same moment. */
  time: string
}

function progressOf(database: Database): Progress {
  const flag = z.int().transform(Boolean)
  const sql = `SELECT revision, history_step AS step,
    EXISTS (SELECT 1 FROM history WHERE step = history_step) AS canUndo,
    EXISTS (SELECT 1 FROM history WHERE step = history_step + 1) AS canRedo,
    coalesce((SELECT time FROM change_log WHERE revision = project.revision), '') AS time FROM project`
  return z
    .object({ revision: z.int(), step: z.int(), canUndo: flag, canRedo: flag, time: z.string() })
    .parse(database.prepare(sql).get())
}

function fill(database: Database, book: FieldBook, log: readonly LogEntry[]): void {
  database.transaction(() => {
    migrate(database)
    writeBook(database, book)
    writeLog(database, log)
    database.prepare('UPDATE project SET revision = ?').run(log.at(0)?.revision ?? 0)
  })()
}

function using<Result>(database: Database, work: (database: Database) => Result): Result {
  try {
    return work(database)
  } finally {
    database.close()
  }
}

/** An older file is read through a migrated copy in memory, so that merely opening it changes nothing. */
function inPresentFormat<Result>(database: Database, read: (database: Database) => Result): Result {
  if (pragmaOf(database, 'user_version') === FORMAT_VERSION) return database.transaction(read)(database)
  return using(connect(database.serialize()), (copy) => {
    copy.transaction(migrate)(copy)
    return read(copy)
  })
}

/**
 * One project, as one SQLite file. A change counts only once its transaction is on disk. The file is open only while it
 * is read or written, so it can be copied at other times, and a drive that comes back is found again.
 */
export class ProjectFile {
  /** Is called before a file of an older format is first changed, and stops the change if it throws. */
  beforeMigration: () => void = () => undefined

  private constructor(
    readonly path: string,
    public book: FieldBook,
    private progress: Progress,
  ) {}

  /** `log` carries on the log of the file that this one is saved from, the newest entry first. */
  static write(path: string, book: FieldBook, log: readonly LogEntry[] = []): void {
    onDisk(path, () => statSync(dirname(path)))
    replaceFile(path, (draft) => {
      using(connect(draft), (database) => fill(database, book, log))
      dropJournal(path)
    })
  }

  static bytesOf(book: FieldBook, log: readonly LogEntry[]): Buffer {
    return using(connect(':memory:'), (database) => {
      fill(database, book, log)
      return database.serialize()
    })
  }

  static open(path: string): ProjectFile {
    return ProjectFile.connected(path, 'read', (database) => {
      const isSound = database.pragma('quick_check', { simple: true }) === 'ok'
      if (!isSound || statSync(path).size < pragmaOf(database, 'page_count') * pragmaOf(database, 'page_size'))
        refuse('project.damaged', { path })
      return inPresentFormat(database, (present) => new ProjectFile(path, readBook(present), progressOf(present)))
    })
  }

  private static connected<Result>(
    path: string,
    purpose: 'read' | 'write',
    work: (database: Database) => Result,
  ): Result {
    checkHeader(headerOf(path), path)
    // A journal left by a crash must be rolled back, which a read-only connection cannot do.
    const readonly = purpose === 'read' && !existsSync(`${path}-journal`)
    return orDamaged(path, () => using(connect(path, { fileMustExist: true, readonly }), work))
  }

  get revision(): number {
    return this.progress.revision
  }

  get saved(): Saved {
    const { revision, canUndo, canRedo } = this.progress
    return { revision, canUndo, canRedo }
  }

  apply(edits: readonly Edit[], action: 'edit' | 'import' = 'edit'): Edit[] {
    const step = this.progress.step + 1
    return this.commit(edits, step, action, (database, inverse) => {
      database.prepare('DELETE FROM history WHERE step >= ? OR step <= ?').run(step, step - UNDO_STEPS)
      database.prepare('INSERT INTO history VALUES (?, ?, ?, ?)').run(step, new Date().toISOString(), ...inverse)
    })
  }

  /** Each step of the history holds the edits that cross it from where the project stands, and is turned round on crossing. */
  travel(direction: 'undo' | 'redo'): Edit[] {
    const step = this.progress.step + (direction === 'redo' ? 1 : 0)
    const edits = this.read((database) => {
      this.checkUnchanged(database)
      const stored = database
        .prepare<[number], Checked>('SELECT edits, crc FROM history WHERE step = ?')
        .raw()
        .get(step)
      return stored && z.array(editSchema).parse(parseChecked(stored))
    })
    if (!edits) return []
    return this.commit(edits, direction === 'redo' ? step : step - 1, direction, (database, inverse) => {
      database.prepare('UPDATE history SET edits = ?, crc = ? WHERE step = ?').run(...inverse, step)
    })
  }

  /** Another window may have moved it on. */
  get revisionOnDisk(): number {
    return ProjectFile.connected(this.path, 'read', (database) =>
      z.int().parse(database.prepare('SELECT revision FROM project').pluck().get()),
    )
  }

  /** The entries before a revision, the newest first. */
  log(before = this.revision + 1, count = -1): LogEntry[] {
    return this.read((database) => readLog(database, before, count))
  }

  /** A whole copy, in the file's own format version, made by SQLite so that it is never of half a change. */
  copyTo(path: string): void {
    ProjectFile.connected(this.path, 'read', (database) =>
      replaceFile(path, (draft) => database.prepare('VACUUM INTO ?').run(draft)),
    )
  }

  private read<Result>(work: (database: Database) => Result): Result {
    return ProjectFile.connected(this.path, 'read', (database) => inPresentFormat(database, work))
  }

  private checkUnchanged(database: Database): void {
    const { revision, time } = progressOf(database)
    if (revision !== this.revision || time !== this.progress.time)
      refuse('project.changedElsewhere', { path: this.path })
  }

  private commit(
    edits: readonly Edit[],
    step: number,
    action: LogEntry['action'],
    record: (database: Database, inverse: Checked) => void,
  ): Edit[] {
    const { book, done, inverse } = applyEdits(this.book, edits)
    const revision = this.revision + 1
    const changes = describeEdits(done, inverse, [book, this.book])
    this.progress = ProjectFile.connected(this.path, 'write', (database) => {
      const isOlder = pragmaOf(database, 'user_version') < FORMAT_VERSION
      if (isOlder) this.beforeMigration()
      const transaction = database.transaction(() => {
        if (isOlder) migrate(database)
        this.checkUnchanged(database)
        for (const edit of done) writeEdit(database, edit)
        record(database, checked(inverse))
        writeLog(database, [{ revision, time: new Date().toISOString(), author: AUTHOR, action, changes }])
        database.prepare('UPDATE project SET revision = ?, history_step = ?').run(revision, step)
        return progressOf(database)
      })
      return transaction.immediate()
    })
    this.book = book
    return done
  }
}
