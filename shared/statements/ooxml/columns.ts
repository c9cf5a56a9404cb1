import { sum } from '../../network/plane'
import { type Table, type TableRow, cellOf, groupsOf } from '../model'
import { type Type, widthOf } from './metrics'
import { legible } from './text'

/** On either side of a cell's text, in millimetres. */
export const PADDING = 1.2
/** A longer word is broken before the type is made smaller. */
const LONGEST_WORD = 27
const LONGEST_LINE = { name: 60, prose: 120 }

/** Three widths of a column: with every figure whole, with its cells on one line, and with its heading on one too. */
export interface Need {
  widths: [least: number, fair: number, most: number]
  wraps: boolean
}

export interface MeasuredTable {
  table: Table
  needs: Need[]
  isStaggered: boolean
  hasCorrections: boolean
}

const widest = (pieces: string[], type: Type): number =>
  pieces.reduce((most, piece) => Math.max(most, widthOf(piece, type)), 0)

function textWidths(text: string, type: Type, longestLine: number): Need['widths'] {
  const word = Math.min(widest(text.split(/[ \n]/), type), LONGEST_WORD)
  const line = widest(text.split('\n'), type)
  return [word, Math.max(word, Math.min(line, longestLine)), Math.min(line, 2 * LONGEST_LINE.prose)]
}

/** Reads every row once. `size` is that of the cells' type, in points. */
export function measured(table: Table, size: number): MeasuredTable {
  const { columns } = table
  const needs = columns.map(({ wraps = false }): Need => ({ widths: [4, 4, 4], wraps }))
  const result = { table, needs, isStaggered: false, hasCorrections: false }
  const widen = (at: number, widths: number[]): void =>
    widths.forEach((width, step) => (needs[at].widths[step] = Math.max(needs[at].widths[step], width + 2 * PADDING)))

  const measure = ({ cells, between }: TableRow, isTotal: boolean): void => {
    if (between) result.isStaggered = true
    cells.map(cellOf).forEach(({ text, above, tone }, at) => {
      const type = { size, isBold: isTotal || tone !== undefined }
      const whole = (figure: string): void => widen(at, Array<number>(3).fill(widthOf(figure, type)))
      if (above) whole(above)
      if (above) result.hasCorrections = true
      if (!text) return
      if (columns[at].align === 'right') whole(text)
      else widen(at, textWidths(legible(text), type, columns[at].wraps ? LONGEST_LINE.prose : LONGEST_LINE.name))
    })
  }
  for (let index = 0; index < table.rowCount; index++) measure(table.row(index), false)
  if (table.total) measure(table.total, true)

  const heading = (text: string): number[] => textWidths(legible(text), { size: size - 0.5 }, 0)
  columns.forEach(({ title }, at) => widen(at, heading(title)))
  let first = 0
  for (const { column, span } of groupsOf(columns)) {
    const shares = heading(column.group ?? '').map((width) => width / span)
    for (let at = first; at < first + span; at++) widen(at, shares)
    first += span
  }
  return result
}

/** Widths that fill the room. They exceed it if the figures cannot do with less. */
export function fitted(needs: readonly Need[], room: number): number[] {
  const [least, fair, most] = [0, 1, 2].map((step) => needs.map(({ widths }) => widths[step]))
  const towards = (from: number[], to: number[]): number[] => {
    const share = (room - sum(from)) / (sum(to) - sum(from))
    return from.map((width, at) => width + share * (to[at] - width))
  }
  if (sum(least) >= room) return least
  if (sum(fair) >= room) return towards(least, fair)
  if (sum(most) >= room) return towards(fair, most)
  const hasProse = needs.some(({ wraps }) => wraps)
  return towards(
    most,
    most.map((width, at) => (hasProse && !needs[at].wraps ? width : 2 * width)),
  )
}
