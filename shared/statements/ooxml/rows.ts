import { type Block, type Cell, type TableRow, cellOf } from '../model'
import type { MeasuredTable } from './columns'
import { legible } from './text'

/** How many rows of one entry stay on a page together. */
const KEPT_ROWS = 12
/** A page has no fewer of a table's first rows, or of its last. */
const KEPT_AT_ENDS = 2

export interface RuledCell extends Cell {
  /** No line parts it from the cell above, or from the one below. */
  isOpenAbove: boolean
  isOpenBelow: boolean
  /** An empty cell of a staggered table, through which runs the line between two figures of its column. */
  isRuled: boolean
}

export interface RuledRow {
  cells: RuledCell[]
  keepsWithNext: boolean
  isTotal: boolean
}

/** The rows one at a time, the total among them, with their lines and what a page break must not part. */
export function* ruledRows({ table, isStaggered }: MeasuredTable, keepsWithNext: boolean): Generator<RuledRow> {
  const { columns, rowCount, total } = table
  const shares = (row: TableRow | undefined, at: number): boolean =>
    row !== undefined && (isStaggered || (row.continues === true && !cellOf(row.cells[at]).text))
  const plain = (cell: Cell | string): Cell => {
    const { text, above, tone } = cellOf(cell)
    return { text: legible(text), above: above && legible(above), tone }
  }

  let next = rowCount > 0 ? table.row(0) : undefined
  let entryRows = 0
  for (let index = 0; next; index++) {
    const row = next
    const following = index + 1 < rowCount ? table.row(index + 1) : undefined
    const { between = false, continues } = row
    entryRows = continues ? entryRows + 1 : 1
    const cells = row.cells.map(plain).map(({ text, above, tone }, at) => ({
      text,
      above,
      tone,
      isOpenAbove: index > 0 && shares(row, at),
      isOpenBelow: shares(following, at),
      isRuled: isStaggered && index > 0 && !!following && !text && between !== (columns[at].between ?? false),
    }))
    const keeps = following
      ? between ||
        index < KEPT_AT_ENDS - 1 ||
        index >= rowCount - KEPT_AT_ENDS ||
        (following.continues === true && entryRows < KEPT_ROWS)
      : total !== undefined || keepsWithNext
    yield { cells, keepsWithNext: keeps, isTotal: false }
    next = following
  }
  if (!total) return
  const closed = { isOpenAbove: false, isOpenBelow: false, isRuled: false }
  const cells = total.cells.map(plain).map((cell): RuledCell => ({ ...cell, tone: cell.tone ?? 'strong', ...closed }))
  yield { cells, keepsWithNext, isTotal: true }
}

/** The blocks that show something. Sums, remarks and signatures stay on a page with the end of what they follow. */
export function shownBlocks(blocks: readonly Block[]): { block: Block; keepsWithNext: boolean }[] {
  const shown = blocks.filter((block) =>
    block.type === 'remarks' ? block.lines.length > 0 : block.type !== 'workings' || block.lists.flat().length > 0,
  )
  return shown.map((block, at) => {
    const next = shown.at(at + 1)?.type
    return { block, keepsWithNext: next !== 'table' && next !== 'drawing' }
  })
}
