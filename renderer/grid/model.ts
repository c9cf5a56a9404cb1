export interface Position {
  row: number
  column: number
}

export interface Range {
  top: number
  left: number
  bottom: number
  right: number
}

export interface GridColumn {
  title: string
  width: number
  align: 'left' | 'right'
  /** Picked from a list and not typed. */
  isChoice?: boolean
}

export interface GridCell {
  text: string
  /** `unusual`: a cell that this row does not need. `implied` and `derived`: shown, but not typed. */
  look?: 'error' | 'unfinished' | 'exceeded' | 'warning' | 'off' | 'derived' | 'unusual' | 'implied'
  note?: string
}

/** What the grid needs of the table behind it. The grid itself knows nothing of surveying. */
export interface GridSource {
  columns: readonly GridColumn[]
  rowCount: number
  /** As it was typed. */
  textAt(position: Position): string
  cellAt(position: Position): GridCell
  /** How a text would be read, shown while it is typed. */
  readingOf(position: Position, text: string): GridCell | null
  suggestionsFor(position: Position, text: string): string[]
  write(position: Position, block: readonly (readonly string[])[]): void
  /** Switches these cells off, or on again. */
  toggle(range: Range): void
  insertRows(at: number, count: number): void
  removeRows(at: number, count: number): void
  /** Where Enter leads, after what was typed has been written. Null if it has led out of the grid. */
  after(position: Position): Position | null
}

export function rangeOf(one: Position, other: Position): Range {
  return {
    top: Math.min(one.row, other.row),
    bottom: Math.max(one.row, other.row),
    left: Math.min(one.column, other.column),
    right: Math.max(one.column, other.column),
  }
}

export function isInside({ row, column }: Position, { top, left, bottom, right }: Range): boolean {
  return row >= top && row <= bottom && column >= left && column <= right
}

export function mapRange<Value>(
  { top, left, bottom, right }: Range,
  valueAt: (position: Position) => Value,
): Value[][] {
  return Array.from({ length: bottom - top + 1 }, (_, row) =>
    Array.from({ length: right - left + 1 }, (__, column) => valueAt({ row: top + row, column: left + column })),
  )
}
