import { type HeadOf, type Row, type Sheet, isBlank } from './fieldbook'

// The cells that Enter visits in the two journals.

export function journalCells({ head, rows }: Sheet<HeadOf<'journal'>>, row: number): string[] {
  const isFirst = row === 0 || isBlank(rows.at(row - 1) ?? {}) || Boolean(rows.at(row)?.station)
  const heights = head.vertical !== 'none' && head.heights !== 'none'
  const cells = [
    isFirst && 'station',
    isFirst && heights && 'instrumentHeight',
    'target',
    // A zenith angle tells the face by itself.
    head.vertical !== 'zenith' && 'face',
    'circle',
    head.vertical !== 'none' && 'vertical',
    head.distances === 'slope' ? 'slope' : 'distance',
    heights && 'targetHeight',
  ]
  return cells.filter((cell) => cell !== false)
}

/** Whether the rows above have a back reading that waits for its fore reading. */
export function awaitsFore(rows: readonly Row[], row: number): boolean {
  return Boolean(rows.slice(0, row).findLast(({ back, fore }) => back ?? fore)?.back)
}

export function levellingCells({ head, rows }: Sheet<HeadOf<'levelling'>>, row: number): string[] {
  const cells = rows.at(row) ?? {}
  const side = awaitsFore(rows, row) ? 'fore' : 'back'
  // A back reading is usually on the point of the last fore reading, which need not be named again.
  const name = side === 'fore' || row === 0 || cells.name ? ['name'] : []
  if (!cells[side]) return [...name, side, 'intermediate']
  const hasLengths = row === 0 || rows.some(({ backLength }) => backLength)
  return [...name, side, ...(head.readings === 'once' ? [] : [`${side}2`]), ...(hasLengths ? [`${side}Length`] : [])]
}
