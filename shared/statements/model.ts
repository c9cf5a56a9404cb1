import type { Adjustment, Report } from '../analysis/report'
import type { Place } from '../fieldbook/fieldbook'
import type { Subject } from '../fieldbook/subjects'
import type { Paper } from '../fieldbook/printing'
import type { Writer } from '../language/writer'
import { type Axes, type XY, compassOf, toAxes } from '../units/axes'
import type { Drawing } from './drawing'

/** One table model serves the screen and the printed page. */
export interface Cell {
  text: string
  /** A correction, written small above the value. */
  above?: string
  tone?: 'strong' | 'failed'
}

export interface Column {
  title: string
  /** Neighbouring columns of one group share a heading above their own. */
  group?: string
  align: 'left' | 'right' | 'center'
  /** Holds long text, which takes the spare width and may run over several lines. */
  wraps?: boolean
  /** Is filled in the rows that stand between points. */
  between?: boolean
}

export interface TableRow {
  cells: (Cell | string)[]
  /** Stands between the rows of two points, as a side does. */
  between?: boolean
  /** Goes on with the entry of the row above. */
  continues?: boolean
  /** The cell of the field book that the row comes from. */
  place?: Place
}

export interface Table {
  type: 'table'
  title?: string
  columns: Column[]
  rowCount: number
  /** Rows are made on demand: the screen shows a few of what may be a million. */
  row: (index: number) => TableRow
  /** The point or the line that a row is about. */
  subject?: (index: number) => Subject
  total?: TableRow
}

/** Short lines of figures, in lists that stand side by side. */
export interface Workings {
  type: 'workings'
  lists: (Cell | string)[][]
}

export interface Remarks {
  type: 'remarks'
  lines: string[]
}

export type Block = Table | Workings | Remarks | Drawing

export interface Statement {
  title: string
  subtitle?: string
  landscape: boolean
  /** A title page: its heading stands large in the middle, and its particulars a line each. */
  isCover?: boolean
  /** It has room for only the headline of the verdict; or it gives the whole verdict itself. */
  isBrief?: boolean
  hasVerdict?: boolean
  /** Label and value, printed under the title. */
  particulars: [string, string][]
  blocks: Block[]
}

export type PrintedStatement = Statement & { paper: Paper }

/** For a statement that is drawn to fit its page. */
export interface Layout {
  /** Absent leaves the choice to the statement. */
  landscape?: boolean
  roomOn: (landscape: boolean) => { width: number; height: number }
}

/** What every statement is made from. */
export interface Source {
  report: Report
  adjustment: Adjustment
  writer: Writer
}

export function cellOf(cell: Cell | string): Cell {
  return typeof cell === 'string' ? { text: cell } : cell
}

/** Points have an `id`, and observations and sides two ends. An angle is about its station. */
function subjectOf(item: unknown): Subject {
  const { id, from, to, backsight } = Object(item) as Partial<Record<string, unknown>>
  return [...new Set(backsight ? [from] : [id, from, to])].filter((name) => typeof name === 'string')
}

export function tableOf<Item>(
  columns: Column[],
  items: readonly Item[],
  row: (item: Item, index: number) => TableRow,
): Table {
  return {
    type: 'table',
    columns,
    rowCount: items.length,
    row: (index) => row(items[index], index),
    subject: (index) => subjectOf(items[index]),
  }
}

export const left = (title: string, group?: string): Column => ({ title, group, align: 'left' })
export const right = (title: string, group?: string): Column => ({ title, group, align: 'right' })
export const centre = (title: string, group?: string): Column => ({ title, group, align: 'center' })

/** The headings above the columns' own, each with the number of columns that it spans. */
export function groupsOf(columns: readonly Column[]): { column: Column; span: number }[] {
  const groups: { column: Column; span: number }[] = []
  for (const column of columns) {
    const last = groups.at(-1)
    if (column.group !== undefined && last?.column.group === column.group) last.span++
    else groups.push({ column, span: 1 })
  }
  return groups
}

export function axesText(axes: Axes, writer: Writer): string {
  const [x, y] = compassOf(axes).map((compass) => writer.text(`compass.${compass}`))
  return writer.text('axes.both', { x, y })
}

export function millimetres(metres: number, writer: Writer, signed = false): string {
  return writer.number(1000 * metres, 1, signed)
}

export function lengthPair(position: XY, { report, writer }: Source): string[] {
  const { x, y } = toAxes(position, report.settings.axes)
  return [writer.length(x), writer.length(y)]
}

export function millimetrePair(shift: XY, { report, writer }: Source): string[] {
  const { x, y } = toAxes(shift, report.settings.axes)
  return [millimetres(x, writer, true), millimetres(y, writer, true)]
}

export const titled = (title: string, table: Table): Table => ({ ...table, title })
export const remarks = (...lines: string[]): Remarks => ({ type: 'remarks', lines })
