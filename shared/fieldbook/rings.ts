import { readName } from './columns'
import { type Row, isBlank } from './fieldbook'

export interface RingRow {
  index: number
  centre: string
  first: string
  second: string
}

/** The rows of a form of central systems, ring by ring. An empty centre or first point goes on from the row above. */
export function ringRows(rows: readonly Row[]): RingRow[][] {
  const rings: RingRow[][] = []
  rows.forEach((row, index) => {
    if (isBlank(row)) return
    const above = rings.at(-1)?.at(-1)
    const centre = readName(row.centre) || (above?.centre ?? '')
    if (centre !== above?.centre) rings.push([])
    const first = readName(row.first) || (centre === above?.centre ? above.second : '')
    rings[rings.length - 1].push({ index, centre, first, second: readName(row.second) })
  })
  return rings
}

export function isClosed(ring: readonly RingRow[]): boolean {
  return ring.length > 1 && ring[0].first === ring[ring.length - 1].second
}
