import { z } from 'zod'
import type { Sheet } from '../fieldbook/fieldbook'
import type { Settings } from '../fieldbook/settings'
import { type Message, type MessageValue, type TextKey, message, refuse } from '../language/message'
import { LENGTH_UNITS } from '../units/length'
import { BARE_ANGLES } from '../units/parse-angle'

export const ENCODINGS = ['windows-1251', 'ibm866', 'windows-1252'] as const
export const TABLE_KINDS = ['points', 'traverse', 'observations', 'journal', 'height-differences', 'levelling'] as const
export type TableKind = (typeof TABLE_KINDS)[number]

/** For each column of a table, the id of the sheet's column that it fills, or an empty text. See `tables/`. */
const mappingSchema = z.object({
  kind: z.enum([...TABLE_KINDS, 'none']),
  columns: z.array(z.string().max(40)).max(1000),
})
export type Mapping = z.infer<typeof mappingSchema>

/** What the user says of a file, where the file itself does not. */
export const readOptionsSchema = z
  .object({
    encoding: z.enum(ENCODINGS),
    lengthUnit: z.enum(LENGTH_UNITS),
    bareAngles: z.enum(BARE_ANGLES),
    /** By table of the file. Null leaves that table to be guessed. */
    mappings: z.array(mappingSchema.nullable()).max(1000),
    /** For sights that come before any station. */
    station: z.string().max(200),
  })
  .partial()
export type ReadOptions = z.infer<typeof readOptionsSchema>

/** A line of a file from which nothing was taken. */
export interface PassedOver {
  line: number
  text: string
  reason: Message
}

/** What a file held. Each row's `line` cell is its line in the file. */
export interface Imported {
  format: Message
  /** Only what the file states or implies. Bare lengths are in `lengthUnit`, or without it in the project's unit. */
  settings: Partial<Settings>
  sheets: Sheet[]
  /** What was assumed. */
  notes: Message[]
  passedOver: PassedOver[]
  /** The options that the file leaves open, which the preview offers. */
  open: (keyof ReadOptions)[]
}

export function refuseLine(line: number, key: TextKey, values?: Record<string, MessageValue>): never {
  refuse('file.atLine', { line, reason: message(key, values) })
}

/** A piece of a file, short enough to quote in a message. */
export function excerpt(text: string): string {
  const plain = text.replace(/\p{Cc}/gu, ' ').trim()
  return plain.length > 60 ? `${plain.slice(0, 60)}…` : plain
}
