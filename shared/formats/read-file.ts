import { Refusal, refuse } from '../language/message'
import { decodeText } from './decode'
import { isGama, readGama } from './gama/read'
import type { Imported } from './imported'
import { readPointsTable } from './points-table'

export const LARGEST_FILE = 256 * 2 ** 20

export function checkFileSize(file: string, bytes: number): void {
  if (bytes > LARGEST_FILE) refuse('file.tooLarge', { file, limit: LARGEST_FILE / 2 ** 20 })
}

function readText(text: string): Imported {
  if (isGama(text)) return readGama(text)
  return text.trimStart().startsWith('<') && /<\/|<\?xml/.test(text.slice(0, 10_000))
    ? refuse('file.unknownFormat')
    : readPointsTable(text)
}

/** Reads any supported format, recognised by its content. `file` is only for messages. */
export function readFile(file: string, bytes: Uint8Array): Imported {
  checkFileSize(file, bytes.length)
  try {
    const { text, note } = decodeText(bytes)
    const imported = readText(text)
    const sheets = imported.sheets.filter(({ rows }) => rows.length > 0)
    if (sheets.length === 0) refuse('file.unknownFormat')
    return { ...imported, sheets, notes: note ? [note, ...imported.notes] : imported.notes }
  } catch (error) {
    if (error instanceof Refusal) refuse('file.refused', { file, reason: error.reason })
    throw error
  }
}
