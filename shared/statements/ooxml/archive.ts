import { Zip, ZipDeflate, strToU8 } from 'fflate'

/** A part of a package, in pieces, so that a long one is never held whole. */
export type Part = Iterable<string | Uint8Array>

const BATCH = 2 ** 18
const CONTENT_TYPES = '[Content_Types].xml'

export function archiveOf(parts: ReadonlyMap<string, Part>): Uint8Array {
  const chunks: Uint8Array[] = []
  const zip = new Zip((error, chunk) => {
    if (error) throw error
    chunks.push(chunk)
  })
  // Programs that tell a file's type by its first bytes look for the content types there.
  const entries = [...parts].sort(([one], [other]) => Number(other === CONTENT_TYPES) - Number(one === CONTENT_TYPES))
  for (const [path, pieces] of entries) {
    if (path.endsWith('/')) continue
    const file = new ZipDeflate(path, { level: 4 })
    zip.add(file)
    let text = ''
    for (const piece of pieces) {
      if (typeof piece === 'string') text += piece
      if (text && (typeof piece !== 'string' || text.length >= BATCH)) {
        file.push(strToU8(text))
        text = ''
      }
      if (typeof piece !== 'string') file.push(piece)
    }
    file.push(strToU8(text), true)
  }
  zip.end()

  const bytes = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0))
  let filled = 0
  for (const chunk of chunks) {
    bytes.set(chunk, filled)
    filled += chunk.length
  }
  return bytes
}
