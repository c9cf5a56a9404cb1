import { appendFileSync, mkdirSync } from 'node:fs'
import { join } from 'node:path'

export function logPath(folder: string): string {
  return join(folder, 'correlata.log')
}

export function logFault(folder: string, fault: unknown): void {
  try {
    mkdirSync(folder, { recursive: true })
    appendFileSync(
      logPath(folder),
      `${new Date().toISOString()} ${fault instanceof Error ? (fault.stack ?? fault.message) : String(fault)}\n`,
    )
  } catch {
    // The fault is shown to the user as well; a log that cannot be written must not hide it.
  }
}
