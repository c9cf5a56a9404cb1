import { closeSync, openSync, readSync } from 'node:fs'
import { onDisk } from './disk'

// Tells a project from other files without loading SQLite.

export const PROJECT_EXTENSION = '.correlata'
const SQLITE = 'SQLite format 3\0'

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
