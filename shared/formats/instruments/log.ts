import { type Message, type TextKey, message, refuse } from '../../language/message'
import { type PassedOver, type ReadOptions, excerpt } from '../imported'
import type { Line } from './lines'

type Under<Prefix extends string> = TextKey extends infer Key
  ? Key extends `${Prefix}${infer Id}`
    ? Id
    : never
  : never
export type Reason = Under<'raw.passed.'>
export type Expected = Under<'raw.expected.'>

export function mismatch(found: string, expected: Expected): Message {
  return message('raw.mismatch', { found: excerpt(found), expected: message(`raw.expected.${expected}`) })
}

/** Gives up the line that is being read. */
export function damaged(found: string, expected: Expected): never {
  const { key, values } = mismatch(found, expected)
  refuse(key, values)
}

/** What the user is told of a file: what was assumed, and which lines gave nothing. */
export class Log {
  readonly open = new Set<keyof ReadOptions>()
  private readonly lists = new Map<Under<'raw.note.'>, Set<string>>()
  private readonly passed = new Map<number, PassedOver>()
  private readonly taken = new Set<number>()

  /** A note is made once, and lists all its items. */
  note(id: Under<'raw.note.'>, item?: string | number): void {
    const list = this.lists.get(id) ?? new Set()
    this.lists.set(id, item === undefined ? list : list.add(excerpt(String(item))))
  }

  pass({ number, text }: Line, reason: Reason | Message): void {
    const why = typeof reason === 'string' ? message(`raw.passed.${reason}`) : reason
    this.passed.set(number, { line: number, text: excerpt(text), reason: why })
  }

  /** For a line that holds two things: it is not passed over if either of them is taken. */
  take({ number }: Line): void {
    this.taken.add(number)
  }

  notes(): Message[] {
    return [...this.lists].map(([id, list]) =>
      message(`raw.note.${id}`, list.size > 0 ? { list: { names: [...list] } } : undefined),
    )
  }

  passedOver(): PassedOver[] {
    return [...this.passed.values()].filter(({ line }) => !this.taken.has(line)).sort((a, b) => a.line - b.line)
  }
}
