import { decodeText } from '../decode'
import type { Imported, ReadOptions } from '../imported'
import { checkedReading } from '../reading'
import { isGama, readGama } from './read'

const OPENING = 2000

/** As the general `readFile`, but without the other readers. Null unless the file's opening shows it to be Gama XML. */
export function readGamaFile(file: string, bytes: Uint8Array, { encoding }: ReadOptions): Imported | null {
  const opening = new TextDecoder().decode(bytes.subarray(0, OPENING))
  if (!/^\s*</.test(opening) || !isGama(opening)) return null
  return checkedReading(file, bytes, () => {
    const { text, note } = decodeText(bytes, encoding)
    return { imported: readGama(text), note }
  })
}
