import { type Message, message } from '../../language/message'

/** What a format allows in a name. */
export interface NameRule {
  /** The nearest name that is allowed, of any length. Never empty. */
  spell: (name: string) => string
  longest: number
  ignoresCase?: boolean
}

/** One line of text. What goes is what XML forbids, what breaks a record, and what cannot be seen. */
export const visibleText = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cf}\p{Cs}\u2028\u2029\ufffe\uffff]+/gu, ' ').trim()

/** CAD programs and spreadsheet formulas hold 255 characters in a text. */
export const ANY_TEXT: NameRule = { spell: (name) => visibleText(name) || '_', longest: 250 }

/** Never leaves half of a surrogate pair. */
const cut = (name: string, length: number): string =>
  name.length > length
    ? name
        .slice(0, length)
        .replace(/\p{Cs}$/u, '')
        .trimEnd()
    : name

/** Names that fit are kept. Each other one gets a name that no point has, and a note. */
export function fitNames(
  points: readonly { id: string }[],
  { spell, longest, ignoresCase }: NameRule,
): { names: string[]; notes: Message[] } {
  const keyOf = (name: string): string => (ignoresCase ? name.toUpperCase() : name)
  const taken = new Set<string>()
  const take = (name: string): boolean => taken.size < taken.add(keyOf(name)).size
  const spelled = points.map(({ id }) => spell(id))
  // These go first, so that no changed name takes the name of another point.
  const isKept = points.map(({ id }, at) => spelled[at] === id && id.length <= longest && take(id))

  const counts = new Map<string, number>()
  function numbered(name: string): string {
    // Names that may be cut to one stem share a count, or each would try the numbers of all before it.
    const stem = keyOf(cut(name, longest - 1 - String(points.length).length))
    for (let count = (counts.get(stem) ?? 0) + 1; ; count++) {
      const candidate = `${cut(name, longest - 1 - String(count).length)}_${count}`
      counts.set(stem, count)
      if (take(candidate)) return candidate
    }
  }
  const names = spelled.map((name, at) =>
    isKept[at] || (name.length <= longest && take(name)) ? name : numbered(name),
  )
  const changes = points.flatMap(({ id }, at) =>
    isKept[at] ? [] : message('export.renamed', { from: id, to: names[at] }),
  )
  return {
    names,
    notes: changes.length > 0 ? [message('export.renamedCount', { count: changes.length }), ...changes] : [],
  }
}
