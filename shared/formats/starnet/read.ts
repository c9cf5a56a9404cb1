import type { Imported, ReadOptions } from '../imported'

const READERS: ((text: string, options: ReadOptions) => Imported | null)[] = []

/** Null when the text is not STAR*NET data. */
export function readStarNet(text: string, options: ReadOptions): Imported | null {
  return READERS.reduce<Imported | null>((found, read) => found ?? read(text, options), null)
}
