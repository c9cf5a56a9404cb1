import { type Message, refuse } from '../../language/message'

export const MOST_COLUMNS = 1000
export const MOST_ROWS = 2_000_000
export const MOST_CELLS = 20_000_000
export const MOST_TABLES = 1000

export interface TableRow {
  line: number
  cells: string[]
  /** By column: why a cell of a workbook cannot be trusted. It matters only if the column is used. */
  faults?: Partial<Record<number, Message>>
  /** The columns that were written ="007": their text is as it was meant, whatever it looks like. */
  literals?: number[]
  /** Split at gaps, with fewer cells than the headings and nothing to show which are missing. */
  isShort?: boolean
}

/** The filled rows of a text or of one worksheet. */
export interface Grid {
  name: string
  rows: TableRow[]
  /** A space for any gaps; empty for a worksheet. */
  delimiter: string
  isHidden?: boolean
  hiddenRows?: number
}

export function refuseSize(): never {
  refuse('table.tooLarge', { rows: MOST_ROWS, columns: MOST_COLUMNS, cells: MOST_CELLS, tables: MOST_TABLES })
}

/** Whether a cell has the look of a number or an angle. Its value is checked later. */
export const isFigure = (cell: string): boolean =>
  /^[-+−–]? ?[.,]?\d[-\d\s.,:°º˚'′’"″”]*(e[-+]?\d+|g|gon|[mck]?m|[мск]?м|ft)?$|^[NS] ?\d+[- °.][-\d .°'′"″]+[EW]$/i.test(
    cell,
  )

export const isWhole = (cell: string): boolean => /^[-+−]?\d+$/.test(cell)

/** A dash stands for an empty cell in a printed table. */
export const isVoid = (cell: string): boolean => /^[-–—−]{0,3}$/.test(cell)

export const filledOf = ({ cells }: TableRow): string[] => cells.filter(Boolean)

export const cleanCell = (cell: string): string => cell.replace(/[\u200b\u200e\u200f\ufeff\u00ad]/g, '').trim()
