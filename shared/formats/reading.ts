import { type Message, Refusal, refuse } from '../language/message'
import type { Imported } from './imported'
import { checkFileSize } from './limits'

/** What a reader made of a file, with the note on its encoding if that had to be inferred. */
export interface Read {
  imported: Imported
  note?: Message
}

/** Runs a reader, with the checks that all formats share. `file` is only for messages. */
export function checkedReading(file: string, bytes: Uint8Array, read: () => Read): Imported {
  checkFileSize(file, bytes.length)
  try {
    const { imported, note } = read()
    const sheets = imported.sheets.filter(({ rows }) => rows.length > 0)
    if (sheets.length === 0) refuse('file.unknownFormat')
    if (!note) return { ...imported, sheets }
    return { ...imported, sheets, notes: [note, ...imported.notes], open: ['encoding', ...imported.open] }
  } catch (error) {
    if (error instanceof Refusal) refuse('file.refused', { file, reason: error.reason })
    throw error
  }
}
