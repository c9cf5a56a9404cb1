import type { TEXTS } from './texts'

export const LANGUAGES = ['en', 'ru', 'uk'] as const
export type Language = (typeof LANGUAGES)[number]
export type TextKey = keyof typeof TEXTS.en

/** Quantities stay in radians and metres until they are shown, so a message follows the project's units. */
export type MessageValue =
  | string
  | number
  | Message
  | { names: readonly string[] }
  | { angle: number }
  | { smallAngle: number }
  | { correction: number }
  | { length: number }
  | { area: number }
  | { ratio: number }
  | { number: number; decimals: number }

/** A sentence that has not yet been put into a language. Plain data, so it crosses threads. */
export interface Message {
  key: TextKey
  values?: Record<string, MessageValue>
}

export function message(key: TextKey, values?: Record<string, MessageValue>): Message {
  return values ? { key, values } : { key }
}

/** A failure that the user can understand and mend, as opposed to a fault of the program. */
export class Refusal extends Error {
  constructor(readonly reason: Message) {
    super(reason.key)
    this.name = 'Refusal'
  }
}

export function refuse(key: TextKey, values?: Record<string, MessageValue>): never {
  throw new Refusal(message(key, values))
}

/** What to tell the user about anything that was thrown. */
export function reasonOf(error: unknown): Message {
  if (error instanceof Refusal) return error.reason
  return message('fault.internal', { detail: error instanceof Error ? error.message : String(error) })
}

export function languageOfLocale(locale: string): Language {
  return LANGUAGES.find((language) => locale.toLowerCase().startsWith(language)) ?? 'en'
}

/** The result of some work, or the reason why it was refused. Faults of the program are still thrown. */
export function orReason<Value>(work: () => Value): { value: Value; reason: null } | { value: null; reason: Message } {
  try {
    return { value: work(), reason: null }
  } catch (error) {
    if (error instanceof Refusal) return { value: null, reason: error.reason }
    throw error
  }
}
