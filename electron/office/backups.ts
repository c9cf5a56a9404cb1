import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Backup } from '../../shared/api'
import { refuse } from '../../shared/language/message'
import { fileNameOf, onDisk, stemOf } from './disk'
import { PROJECT_EXTENSION } from './header'
import type { ProjectFile } from './project-file'

const KEPT = { newest: 10, days: 14, months: 12, bytes: 2 ** 30, always: 2 }
const SOURCE = 'source.txt'
/** The time in UTC, with no colons, and the revision. */
const NAME = /^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d\.\d{3}Z) r(\d+)( old format)?\.correlata$/

/** Of copies that come newest first: the last few, and the last of each recent day and month that has any. */
export function rotated<Copy extends Pick<Backup, 'time' | 'bytes'>>(copies: readonly Copy[]): Copy[] {
  const lastOfEach = (digits: number, count: number): Copy[] =>
    copies
      .filter(({ time }, at) => at === 0 || time.slice(0, digits) !== copies[at - 1].time.slice(0, digits))
      .slice(0, count)
  const wanted = new Set([...copies.slice(0, KEPT.newest), ...lastOfEach(10, KEPT.days), ...lastOfEach(7, KEPT.months)])
  let bytes = 0
  return copies.filter((copy, at) => wanted.has(copy) && ((bytes += copy.bytes) <= KEPT.bytes || at < KEPT.always))
}

/** Copies of projects, kept on this PC whichever drive the projects are on: a folder for each. */
export class Backups {
  constructor(readonly folder: string) {}

  /** Makes none if the newest is of the file as it is. One from before a migration is never rotated away. */
  make(file: ProjectFile, { isOldFormat = false, now = new Date() } = {}): void {
    const shelf = `${fileNameOf(stemOf(file.path))} ${createHash('sha256').update(file.path).digest('hex').slice(0, 8)}`
    const folder = join(this.folder, shelf)
    onDisk(folder, () => {
      mkdirSync(folder, { recursive: true })
      writeFileSync(join(folder, SOURCE), file.path)
      const [newest, revision] = [this.on(shelf).at(0), file.revisionOnDisk]
      const isCurrent = newest?.revision === revision && Date.parse(newest.time) >= statSync(file.path).mtimeMs
      if (isCurrent && (!isOldFormat || newest.isOldFormat)) return
      const name = `${now.toISOString().replaceAll(':', '-')} r${revision}${isOldFormat ? ' old format' : ''}`
      file.copyTo(join(folder, name + PROJECT_EXTENSION))

      const copies = this.on(shelf).filter((copy) => !copy.isOldFormat)
      const kept = new Set(rotated(copies))
      for (const copy of copies) if (!kept.has(copy)) rmSync(join(this.folder, copy.id))
      // What a crash in the middle of a copy left behind.
      for (const draft of readdirSync(folder)) if (/\.tmp(-journal)?$/.test(draft)) rmSync(join(folder, draft))
    })
  }

  /** Of every project, the newest first. */
  list(): Backup[] {
    if (!existsSync(this.folder)) return []
    return onDisk(this.folder, () =>
      readdirSync(this.folder)
        .flatMap((shelf) => this.on(shelf))
        .sort((one, other) => other.time.localeCompare(one.time)),
    )
  }

  /** Only what is listed can be named, so an id never leads elsewhere. */
  find(id: string): Backup & { path: string } {
    const backup = this.list().find((one) => one.id === id) ?? refuse('backups.gone')
    return { ...backup, path: join(this.folder, backup.id) }
  }

  private on(shelf: string): Backup[] {
    const folder = join(this.folder, shelf)
    if (!existsSync(join(folder, SOURCE))) return []
    const source = readFileSync(join(folder, SOURCE), 'utf8')
    const describe = (name: string): Backup[] => {
      const parts = NAME.exec(name)
      if (!parts) return []
      const [id, time, bytes] = [`${shelf}/${name}`, parts.slice(1, 4).join(':'), statSync(join(folder, name)).size]
      return [{ id, source, time, bytes, revision: Number(parts[4]), isOldFormat: Boolean(parts[5]) }]
    }
    return readdirSync(folder).sort().reverse().flatMap(describe)
  }
}
