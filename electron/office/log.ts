import { appendFileSync, mkdirSync, renameSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { version } from '../../package.json'
import { Refusal } from '../../shared/language/message'

const LONGEST = 1e6

export function logPath(folder: string): string {
  return join(folder, 'correlata.log')
}

export function logLine(folder: string, text: string): void {
  const path = logPath(folder)
  try {
    mkdirSync(folder, { recursive: true })
    if ((statSync(path, { throwIfNoEntry: false })?.size ?? 0) > LONGEST) renameSync(path, `${path}.old`)
    appendFileSync(path, `${new Date().toISOString()} ${version} ${text}\n`)
  } catch {
    // The fault is shown to the user as well; a log that cannot be written must not hide it.
  }
}

export function logFault(folder: string, fault: unknown): void {
  if (fault instanceof Refusal) logLine(folder, JSON.stringify(fault.reason))
  else logLine(folder, fault instanceof Error ? (fault.stack ?? fault.message) : String(fault))
}
