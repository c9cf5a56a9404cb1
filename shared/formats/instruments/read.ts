import type { Imported, ReadOptions } from '../imported'

const READERS: ((text: string, options: ReadOptions) => Imported | null)[] = []

/** Null when the text is of no instrument's format. */
export function readInstrumentFile(text: string, options: ReadOptions): Imported | null {
  return READERS.reduce<Imported | null>((found, read) => found ?? read(text, options), null)
}
