import { closeSync, openSync } from 'node:fs'
import type { Edit } from '../../shared/fieldbook/edits'
import { type Message, message, orReason, reasonOf } from '../../shared/language/message'
import type { Backups } from './backups'
import { onDisk } from './disk'
import { Lock } from './lock'
import type { ProjectFile } from './project-file'

const BETWEEN_BACKUPS = 10 * 60_000

/** Looks after an open project's file: holds its lock, and backs it up on opening, while it is edited, and on closing. */
export class Custody {
  isReadOnly = false
  private readonly lock: Lock
  private backedUp = 0

  constructor(
    readonly file: ProjectFile,
    private readonly backups: Backups,
    private readonly log: (fault: unknown) => void,
  ) {
    this.lock = new Lock(file.path)
    file.beforeMigration = () => backups.make(file, { isOldFormat: true })
  }

  /** Returns what the user should know before typing. */
  begin(): Message[] {
    const { path } = this.file
    const { reason } = orReason(() => {
      onDisk(path, () => closeSync(openSync(path, 'r+')))
      this.lock.claim()
    })
    this.isReadOnly = reason !== null
    return [...(reason ? [reason, message('note.onlyReading')] : []), ...this.backUp()]
  }

  change(work: (file: ProjectFile) => Edit[]): Edit[] {
    this.lock.claim()
    const done = work(this.file)
    this.isReadOnly = false
    if (Date.now() - this.backedUp > BETWEEN_BACKUPS) this.backUp()
    return done
  }

  end(): void {
    this.backUp()
    this.lock.release()
  }

  /** A backup that fails must not stop the work. */
  private backUp(): Message[] {
    if (this.file.revision === 0 && this.file.book.sheets.every(({ rows }) => rows.length === 0)) return []
    this.backedUp = Date.now()
    try {
      this.backups.make(this.file)
      return []
    } catch (error) {
      this.log(error)
      return [message('backups.failed', { reason: reasonOf(error) })]
    }
  }
}
