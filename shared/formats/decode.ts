import { type Message, message, refuse } from '../language/message'
import { ENCODINGS } from './imported'

export interface Decoded {
  text: string
  /** Present when the encoding had to be inferred. */
  note?: Message
}

function decodeAs(encoding: string, bytes: Uint8Array): string | null {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    return null
  }
}

/** UTF-16 shows by its byte-order mark, or by a zero in every other byte of its digits. */
function wideEncoding(bytes: Uint8Array): string | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  const start = bytes.subarray(0, 2000)
  const [even, odd] = [0, 1].map((parity) => start.filter((byte, at) => byte === 0 && at % 2 === parity).length)
  if (Math.max(even, odd) < start.length / 8 || Math.min(even, odd) > start.length / 50) return null
  return odd > even ? 'utf-16le' : 'utf-16be'
}

/** Higher for text that reads as words: letters of one alphabet together, and no box drawing or stray symbols. */
function plausibility(text: string): number {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0
  const cyrillic = count(/[а-яёіїєґ]/gi) + count(/[оеаинтсрвлкмп]/gi) / 2
  // CP866 has no Ukrainian і, so the Latin one stands for it.
  const mixed = count(/[a-hj-z][\u0400-\u04ff]|[\u0400-\u04ff][a-hj-z]|[а-я][А-Я]/g)
  const accented = count(/[a-zA-Z][À-ÿ]|[À-ÿ][a-zA-Z]/g)
  return cyrillic + 2 * accented + 2 * count(/\d°|№/g) - 3 * mixed - 2 * count(/[^\t-~а-яёіїєґÀ-ÿ°№«»–—\u00a0]/gi)
}

/** One stray byte makes a file invalid, but a code page hardly ever forms letters of UTF-8 by chance. */
function isDamagedUtf8(lossy: string): boolean {
  const count = (pattern: RegExp): number => lossy.slice(0, 200_000).match(pattern)?.length ?? 0
  return count(/[°À-ÿА-яіїєґ]/g) > 3 * Math.max(1, count(/\ufffd/g))
}

/** `codePage` is the user's word on a file that is not Unicode and declares nothing. */
export function decodeText(bytes: Uint8Array, codePage?: string): Decoded {
  const wide = wideEncoding(bytes)
  if (!wide && bytes.subarray(0, 2000).filter((byte) => byte === 0).length > 20) refuse('file.notText')
  const unicode = decodeAs(wide ?? 'utf-8', bytes)
  if (unicode !== null) return { text: unicode }
  if (wide) refuse('file.notText')

  const opening = decodeAs('windows-1252', bytes.subarray(0, 200)) ?? ''
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(opening)?.[1].replace(/^cp-/i, 'cp')
  const asDeclared = declared && !/^utf/i.test(declared) ? decodeAs(declared, bytes) : null
  if (asDeclared !== null) return { text: asDeclared }

  const lossy = codePage === undefined ? new TextDecoder().decode(bytes) : ''
  if (isDamagedUtf8(lossy)) {
    const line = lossy.slice(0, lossy.indexOf('\ufffd')).split('\n').length
    return { text: lossy, note: message('table.strayByte', { line }) }
  }

  const sample = bytes.subarray(0, 200_000)
  const score = (encoding: string): number => plausibility(decodeAs(encoding, sample) ?? '\ufffd')
  const encoding = codePage ?? ENCODINGS.reduce((best, other) => (score(other) > score(best) ? other : best))
  return { text: new TextDecoder(encoding).decode(bytes), note: message('note.encoding', { encoding }) }
}
