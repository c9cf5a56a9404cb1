import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { basename, dirname, extname, join } from 'node:path'
import { checkFileSize } from '../../shared/formats/limits'
import { Refusal, type TextKey, refuse } from '../../shared/language/message'

const CAUSES: [code: RegExp, key: TextKey][] = [
  [/^(ENOSPC|EDQUOT|EFBIG|SQLITE_FULL)/, 'disk.full'],
  [/^(ENOENT|ENOTDIR|SQLITE_READONLY_DBMOVED)/, 'disk.missing'],
  [/^(EACCES|EPERM|EROFS|SQLITE_READONLY|SQLITE_PERM|SQLITE_CANTOPEN)/, 'disk.denied'],
  [/^(EBUSY|SQLITE_BUSY|SQLITE_LOCKED)/, 'disk.busy'],
  [/^(SQLITE_CORRUPT|SQLITE_NOTADB)/, 'project.damaged'],
  [/^EISDIR/, 'disk.folder'],
  [/^(E[A-Z]+$|UNKNOWN|SQLITE_IOERR)/, 'disk.failed'],
]

/** Runs work on a file, and turns what the system or SQLite may throw into a reason that the user can act on. */
export function onDisk<Result>(path: string, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    const code = error instanceof Error && !(error instanceof Refusal) && 'code' in error ? String(error.code) : ''
    const cause = CAUSES.find(([pattern]) => pattern.test(code))
    if (cause) refuse(cause[1], { path, code })
    throw error
  }
}

export function readBytes(path: string): Uint8Array {
  return onDisk(path, () => {
    checkFileSize(path, statSync(path).size)
    return readFileSync(path)
  })
}

/** Makes a new name in it outlast a power cut. Windows cannot do this, and its file system does not need it. */
function syncFolder(folder: string): void {
  try {
    sync(folder, 'r')
  } catch {
    // Nor can some network drives; the file itself is on disk.
  }
}

function sync(path: string, flags: 'r' | 'r+'): void {
  const handle = openSync(path, flags)
  try {
    fsyncSync(handle)
  } finally {
    closeSync(handle)
  }
}

/** Has `write` make the file under another name, and then renames it, so a failure never leaves half a file in place of a whole one. */
export function replaceFile(path: string, write: (draft: string) => unknown): void {
  const draft = `${path}.${process.pid}.tmp`
  onDisk(path, () => {
    try {
      rmSync(draft, { force: true })
      write(draft)
      sync(draft, 'r+')
      renameSync(draft, path)
      syncFolder(dirname(path))
    } finally {
      if (existsSync(draft)) rmSync(draft)
    }
  })
}

export function writeWhole(path: string, content: string | Uint8Array): void {
  replaceFile(path, (draft) => writeFileSync(draft, content))
}

export function stemOf(path: string): string {
  return basename(path, extname(path))
}

/** A title as a file name that Windows accepts too. */
export function fileNameOf(title: string): string {
  const name = Array.from(title.replace(/[\p{Cc}<>:"/\\|?*\s]+/gu, ' '))
    .slice(0, 80)
    .join('')
    .replace(/^[. ]+|[. ]+$/g, '')
  return /^(con|prn|aux|nul|com\d|lpt\d|)(\.|$)/i.test(name) ? `Correlata ${name}`.trim() : name
}

export function unusedPath(folder: string, title: string, extension: string): string {
  onDisk(folder, () => mkdirSync(folder, { recursive: true }))
  for (let copy = 1; ; copy++) {
    const path = join(folder, `${fileNameOf(title)}${copy > 1 ? ` (${copy})` : ''}${extension}`)
    if (!existsSync(path)) return path
  }
}
