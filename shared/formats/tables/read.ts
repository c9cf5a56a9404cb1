import type { Sheet } from '../../fieldbook/fieldbook'
import { isLinear } from '../../fieldbook/figures'
import { Refusal, message, refuse } from '../../language/message'
import { type Imported, type Mapping, type ReadOptions, type TableKind, excerpt, refuseLine } from '../imported'
import { type FileState, type Mapped, checkSense, columnOf, columnsOf, headingLine, passOver } from './columns'
import { dataRowsOf } from './data-rows'
import { type Table, findTables } from './find-tables'
import { type TableRow, isFigure } from './grid'
import { guessMapping } from './guess'
import { readHeightDifferences } from './height-differences'
import { readJournal } from './journal'
import { readLevelling } from './levelling'
import { readObservations } from './observations'
import { readPoints } from './points'
import { gridOfText } from './split'
import { targetsOf } from './targets'
import { readTraverse } from './traverse'
import { lengthUnitOf } from './units'
import { gridsOfWorkbook } from './workbook'

/** Decoded text, or the bytes of a workbook. */
export type TableSource = string | Uint8Array

/** What the preview shows of a table, so that the user can correct its mapping. */
export interface TableOutline {
  /** Of the worksheet; empty for text. */
  name: string
  /** One for each column; empty where there is none. */
  headings: string[]
  /** The first rows of data. */
  sample: string[][]
  /** The user's, or else the guess. */
  mapping: Mapping
  /** What a column may be mapped to, for the kind of this mapping. */
  targets: { id: string; title: Imported['format'] }[]
}

const SAMPLE_ROWS = 12
const NONE: Mapping = { kind: 'none', columns: [] }
const READERS: Record<TableKind, (mapped: Mapped, rows: readonly TableRow[]) => Sheet[]> = {
  points: readPoints,
  traverse: readTraverse,
  observations: readObservations,
  journal: readJournal,
  'height-differences': readHeightDifferences,
  levelling: readLevelling,
}

/** Any zip, and the container of old and of encrypted workbooks: those that cannot be read are told how to be saved. */
export const isWorkbook = (bytes: Uint8Array): boolean =>
  [
    [0x50, 0x4b, 3],
    [0xd0, 0xcf, 0x11, 0xe0],
  ].some((signature) => signature.every((byte, at) => bytes[at] === byte))

interface Planned {
  table: Table
  mapping: Mapping
  given: Mapping | null
}

/** A mapping that names a kind and no columns has them guessed for that kind. */
function planOf(source: TableSource, { mappings }: ReadOptions): Planned[] {
  const tables = (typeof source === 'string' ? [gridOfText(source)] : gridsOfWorkbook(source)).flatMap(findTables)
  const hasHeadings = tables.some(({ headingRows, grid }) => headingRows.length > 0 && !grid.isHidden)
  return tables.map((table, at) => {
    const given = mappings?.at(at) ?? null
    if (given)
      return {
        table,
        given,
        mapping: given.kind === 'none' || given.columns.length > 0 ? given : guessMapping(table, given.kind),
      }
    // Beside proper tables, a worksheet of bare figures is somebody's scratch work.
    const isAside = table.grid.isHidden === true || (hasHeadings && table.headingRows.length === 0)
    return { table, given, mapping: isAside ? NONE : guessMapping(table) }
  })
}

/** Succeeds also where `readTables` refuses, as long as the source can be split into cells. */
export function outlineTables(source: TableSource, options: ReadOptions): TableOutline[] {
  return planOf(source, options).map(({ table: { grid, headings, body }, mapping: { kind, columns } }) => ({
    name: grid.name,
    headings: headings.map(({ text }) => excerpt(text)),
    sample: body.slice(0, SAMPLE_ROWS).map(({ cells }) => headings.map((_, at) => excerpt(cells.at(at) ?? ''))),
    mapping: { kind, columns: headings.map((_, at) => columns.at(at) ?? '') },
    targets: kind === 'none' ? [] : targetsOf(kind).map(({ id, title }) => ({ id, title })),
  }))
}

/** Names the worksheet in whatever the work refuses or notes. */
function within<Value>({ grid }: Table, { notes }: FileState, work: () => Value): Value {
  const before = notes.length
  try {
    const value = work()
    for (let at = before; grid.name && at < notes.length; at++)
      notes[at] = message('table.onWorksheet', { name: grid.name, reason: notes[at] })
    return value
  } catch (error) {
    if (grid.name && error instanceof Refusal) refuse('table.onWorksheet', { name: grid.name, reason: error.reason })
    throw error
  }
}

function refuseUnknown(table: Table): never {
  if (table.grid.isHidden) refuse('table.hiddenSheet')
  if (table.headingRows.length > 0)
    refuseLine(headingLine(table), 'table.headingsDoubt', {
      text: excerpt(table.headings.map(({ text }) => text).join(' | ')),
    })
  const figured = table.body.find(
    ({ cells }) =>
      cells.length > 1 && cells.slice(1).some(isFigure) && cells.filter(isFigure).length >= cells.length / 2,
  )
  if (figured) refuseLine(figured.line, 'table.noHeadings')
  refuse('file.unknownFormat')
}

function skip({ table, given }: Planned, file: FileState): void {
  if (!given && !table.grid.name) refuseUnknown(table)
  const reason = message(given ? 'table.skipped' : table.grid.isHidden ? 'table.hiddenSheet' : 'table.unknownSheet')
  const first = table.headingRows.at(0) ?? table.body.at(0)
  if (first) passOver({ table, file }, first, reason)
  file.notes.push(reason)
}

/** The first heading that names a unit of length, or the compass, speaks for the file. */
function takeSettings(mapped: Mapped): void {
  const { file, columns } = mapped
  for (const column of columns)
    if (
      column.type !== 'name' &&
      column.type !== 'text' &&
      column.type !== 'part' &&
      column.type !== 'value' &&
      isLinear(column.type)
    )
      file.lengthUnit ??= lengthUnitOf(mapped, column)
  const east = columnOf(mapped, 'east')
  if (east) file.axes ??= / [xх] /.test(east.heading.words) ? 'en' : 'ne'
}

function readTable({ table, mapping, given }: Planned, kind: TableKind, file: FileState): Sheet[] {
  const isChosen = Boolean(given?.columns.length)
  const mapped = { table, kind, columns: columnsOf(table, kind, mapping.columns), isChosen, file }
  checkSense(mapped)
  takeSettings(mapped)
  if (table.headingRows.length === 0 && !isChosen)
    file.notes.push(message(kind === 'points' ? 'table.assumedPoints' : 'table.assumedTraverse'))
  const count = table.grid.hiddenRows
  if (count && table.body.at(-1) === table.grid.rows.at(-1)) file.notes.push(message('table.hiddenRows', { count }))
  const sheets = READERS[kind](mapped, dataRowsOf(mapped))
  return sheets.map(({ head, rows }) => ({ head: { ...head, name: table.grid.name }, rows }))
}

export function readTables(source: TableSource, options: ReadOptions): Imported {
  const plans = planOf(source, options)
  const file: FileState = { options, lengthUnit: options.lengthUnit, notes: [], passedOver: [], hasBareAngles: false }
  if (plans.length > 0 && plans.every(({ mapping }) => mapping.kind === 'none')) {
    const { table } = plans.find(({ given }) => !given) ?? refuse('table.allSkipped')
    within(table, file, () => refuseUnknown(table))
  }
  const sheets = plans.flatMap((plan) =>
    within(plan.table, file, () => {
      const { kind } = plan.mapping
      const passed = file.passedOver.length
      if (kind === 'none') skip(plan, file)
      const read = kind === 'none' ? [] : readTable(plan, kind, file)
      for (const line of file.passedOver.splice(passed).sort((one, other) => one.line - other.line))
        file.passedOver.push(line)
      return read.filter(({ rows }) => rows.length > 0)
    }),
  )
  const { lengthUnit, axes, notes, passedOver, hasBareAngles } = file
  if (hasBareAngles && !options.bareAngles) notes.push(message('table.bareAngles'))
  return {
    format: message(typeof source === 'string' ? 'table.format.text' : 'table.format.workbook'),
    settings: { ...(lengthUnit && { lengthUnit }), ...(axes && { axes }) },
    sheets: sheets.map(({ head, rows }, at) => ({ head: { ...head, id: String(at + 1) }, rows })),
    notes,
    passedOver,
    open: ['mappings', 'lengthUnit', ...(hasBareAngles ? (['bareAngles'] as const) : [])],
  }
}
