import { type Message, type MessageValue, type TextKey, message } from '../../language/message'
import { type PassedOver, type ReadOptions, excerpt } from '../imported'
import type { Line } from './lines'

/** What the user is told of a file beside its figures. Each note is made once, however many lines call for it. */
export class Remarks {
  readonly passedOver: PassedOver[] = []
  readonly open = new Set<keyof ReadOptions>()
  private readonly notes = new Map<TextKey, Message>()
  private readonly counts = new Map<TextKey, number>()

  note(key: TextKey, values?: Record<string, MessageValue>): void {
    if (!this.notes.has(key)) this.notes.set(key, message(key, values))
  }

  /** For a note that says how many. */
  count(key: TextKey): void {
    this.counts.set(key, (this.counts.get(key) ?? 0) + 1)
  }

  passOver({ number, text }: Line, key: TextKey): void {
    this.passedOver.push({ line: number, text: excerpt(text), reason: message(key) })
  }

  allNotes(): Message[] {
    return [...this.notes.values(), ...[...this.counts].map(([key, count]) => message(key, { count }))]
  }
}
