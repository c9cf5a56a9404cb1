import { z } from 'zod'
import type { Edit } from './edits'
import type { FieldBook, Row } from './fieldbook'

const MOST_CHANGES = 30
const LONGEST_VALUE = 200

const sheet = z.object({ kind: z.string(), name: z.string() })
const values = { from: z.string(), to: z.string() }

/** One line of the log of changes. It is kept in the project file, so it names things as they are stored. */
export const changeSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('cell'), sheet, row: z.int(), column: z.string(), ...values }),
  z.object({ type: z.literal('rows'), sheet, row: z.int(), added: z.int(), removed: z.int() }),
  z.object({ type: z.literal('sheet'), sheet, added: z.boolean(), rows: z.int() }),
  z.object({ type: z.literal('option'), sheet, name: z.string(), ...values }),
  z.object({ type: z.literal('setting'), name: z.string(), ...values }),
  z.object({ type: z.literal('more') }),
])
export type LoggedChange = z.infer<typeof changeSchema>

export const LOG_ACTIONS = ['edit', 'undo', 'redo', 'import'] as const

export interface LogEntry {
  revision: number
  time: string
  /** The account and the computer. */
  author: string
  action: (typeof LOG_ACTIONS)[number]
  changes: LoggedChange[]
}

function textOf(value: unknown): string {
  const text = typeof value === 'string' ? value : value === undefined || value === null ? '' : JSON.stringify(value)
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** What differs between two objects, by the path to each value. */
function* differences(before: object, after: object, path = ''): Generator<{ name: string; from: string; to: string }> {
  const [old, now] = [before, after].map((one) => new Map<string, unknown>(Object.entries(one)))
  for (const key of new Set([...old.keys(), ...now.keys()])) {
    const [from, to] = [old.get(key), now.get(key)]
    if (isRecord(from) && isRecord(to)) yield* differences(from, to, `${path}${key}.`)
    else if (JSON.stringify(from ?? '') !== JSON.stringify(to ?? ''))
      yield { name: path + key, from: textOf(from), to: textOf(to) }
  }
}

function* changesOf(done: Edit, inverse: Edit, books: readonly FieldBook[]): Generator<LoggedChange> {
  const sheetOf = (id: string): z.infer<typeof sheet> => {
    const head = books.flatMap(({ sheets }) => sheets).find((one) => one.head.id === id)?.head
    return { kind: head?.kind ?? '', name: head?.name ?? '' }
  }
  if (done.type === 'rows' && inverse.type === 'rows') {
    const [sheet, added, removed] = [sheetOf(done.sheet), done.rows.length, inverse.rows.length]
    if (added !== removed) yield { type: 'rows', sheet, row: done.at, added, removed }
    for (let at = 0; at < Math.max(added, removed); at++) {
      const [before, after]: Row[] = [inverse.rows.at(at) ?? {}, done.rows.at(at) ?? {}]
      if (before === after) continue
      for (const { name, from, to } of differences(before, after))
        if (!name.includes(':')) yield { type: 'cell', sheet, row: done.at + at, column: name, from, to }
    }
  } else if (done.type === 'head' && inverse.type === 'head') {
    for (const one of differences(inverse.head, done.head))
      yield { type: 'option', sheet: sheetOf(done.head.id), ...one }
  } else if (done.type === 'settings' && inverse.type === 'settings') {
    for (const one of differences(inverse.settings, done.settings))
      yield { type: 'setting', ...one, ...(one.name.startsWith('logo') && { from: '', to: '' }) }
  } else {
    const whole = done.type === 'insert-sheet' ? done : inverse
    if (whole.type !== 'insert-sheet') return
    const { head, rows } = whole.sheet
    yield { type: 'sheet', sheet: { kind: head.kind, name: head.name }, added: whole === done, rows: rows.length }
  }
}

/** `inverse` is in the order of undoing; `books` are the states before and after, which name the sheets. */
export function describeEdits(
  done: readonly Edit[],
  inverse: readonly Edit[],
  books: readonly FieldBook[],
): LoggedChange[] {
  const changes: LoggedChange[] = []
  for (const [at, edit] of done.entries())
    for (const change of changesOf(edit, inverse[done.length - 1 - at], books)) {
      if (changes.length === MOST_CHANGES) return [...changes, { type: 'more' }]
      changes.push(change)
    }
  return changes
}
