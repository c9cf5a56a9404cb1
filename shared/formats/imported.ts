import type { Sheet } from '../fieldbook/fieldbook'
import type { Settings } from '../fieldbook/settings'
import { type Message, type MessageValue, type TextKey, message, refuse } from '../language/message'

/** What a file held. Each row's `line` cell is its line in the file. */
export interface Imported {
  /** Only what the file states or implies. */
  settings: Partial<Settings>
  sheets: Sheet[]
  /** What was assumed, and what was passed over. */
  notes: Message[]
}

export function refuseLine(line: number, key: TextKey, values?: Record<string, MessageValue>): never {
  refuse('file.atLine', { line, reason: message(key, values) })
}

/** A piece of a file, short enough to quote in a message. */
export function excerpt(text: string): string {
  const plain = text.replace(/\p{Cc}/gu, ' ').trim()
  return plain.length > 60 ? `${plain.slice(0, 60)}…` : plain
}
