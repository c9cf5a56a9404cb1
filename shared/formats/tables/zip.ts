import { Inflate } from 'fflate'
import { Refusal, refuse } from '../../language/message'

export const MOST_ENTRIES = 10_000
export const MOST_UNPACKED = 256 * 2 ** 20
/** Deflate expands at most a thousandfold, so this much input cannot overshoot the limit by far. */
const STEP = 8192
const IN_ZIP64 = 0xffffffff

interface Entry {
  isDeflated: boolean
  checksum: number
  size: number
  packedSize: number
  offset: number
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0)
  return crc
})

function checksumOf(bytes: Uint8Array): number {
  let crc = -1
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 255] ^ (crc >>> 8)
  return ~crc >>> 0
}

/** Whatever goes wrong in reading the bytes, the cause is one. */
function orDamaged<Value>(work: () => Value): Value {
  try {
    return work()
  } catch (error) {
    if (error instanceof Refusal) throw error
    refuse('table.damaged')
  }
}

function directoryOf(view: DataView, bytes: Uint8Array): Map<string, Entry> {
  const [short, long] = [(at: number) => view.getUint16(at, true), (at: number) => view.getUint32(at, true)]
  const huge = (at: number): number => Number(view.getBigUint64(at, true))
  let end = bytes.length - 22
  while (long(end) !== 0x06054b50) if (--end < bytes.length - 66_000) refuse('table.damaged')
  const wideEnd = end >= 20 && long(end - 20) === 0x07064b50 ? huge(end - 12) : null
  const count = wideEnd === null ? short(end + 10) : huge(wideEnd + 32)
  if (count > MOST_ENTRIES) refuse('table.tooPacked', { limit: MOST_UNPACKED / 2 ** 20, entries: MOST_ENTRIES })

  const entries = new Map<string, Entry>()
  let at = wideEnd === null ? long(end + 16) : huge(wideEnd + 48)
  for (let index = 0; index < count; index++) {
    if (long(at) !== 0x02014b50) refuse('table.damaged')
    const extras = at + 46 + short(at + 28)
    const extrasEnd = extras + short(at + 30)
    let wide = extras
    while (wide < extrasEnd && short(wide) !== 1) wide += 4 + short(wide + 2)
    wide -= 4
    const [size, packedSize, offset] = [24, 20, 42].map((field) =>
      long(at + field) === IN_ZIP64 ? huge((wide += 8)) : long(at + field),
    )
    const name = new TextDecoder().decode(bytes.subarray(at + 46, extras)).replaceAll('\\', '/')
    entries.set(name.toLowerCase(), {
      isDeflated: short(at + 10) !== 0,
      checksum: long(at + 16),
      size,
      packedSize,
      offset,
    })
    at = extrasEnd + short(at + 32)
  }
  return entries
}

/** Stops as soon as the entry outgrows the size that it declares. */
function inflate(packed: Uint8Array, size: number): Uint8Array {
  const bytes = new Uint8Array(size)
  let filled = 0
  const stream = new Inflate((piece) => {
    if (filled + piece.length > size) refuse('table.damaged')
    bytes.set(piece, filled)
    filled += piece.length
  })
  for (let at = 0; at < packed.length && filled < size; at += STEP)
    stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length)
  return bytes
}

/** Gives a function that unpacks one entry by name. All that it unpacks counts towards one limit. */
export function openZip(bytes: Uint8Array): (name: string) => Uint8Array | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  const entries = orDamaged(() => directoryOf(view, bytes))
  let unpacked = 0
  return (name) => {
    const entry = entries.get(name.toLowerCase())
    if (!entry) return undefined
    const { isDeflated, checksum, size, packedSize, offset } = entry
    unpacked += Math.max(size, packedSize)
    if (unpacked > MOST_UNPACKED) refuse('table.tooPacked', { limit: MOST_UNPACKED / 2 ** 20, entries: MOST_ENTRIES })
    return orDamaged(() => {
      if (packedSize > 2 * size + 1000) refuse('table.damaged')
      const start = offset + 30 + view.getUint16(offset + 26, true) + view.getUint16(offset + 28, true)
      const packed = bytes.subarray(start, start + packedSize)
      const content = isDeflated ? inflate(packed, size) : packed
      if (checksumOf(content) !== checksum) refuse('table.damaged')
      return content
    })
  }
}
