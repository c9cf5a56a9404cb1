import type { Row } from '../../fieldbook/fieldbook'
import { type FigureType, isAngular, readFigure } from '../../fieldbook/figures'
import { LONGEST_TEXT } from '../../fieldbook/settings'
import { message } from '../../language/message'
import { excerpt, refuseLine } from '../imported'
import { type Column, type Mapped, PLAIN, labelOf, refuseCell } from './columns'
import { takesRest } from './data-rows'
import { type TableRow, isFigure, isVoid } from './grid'
import { withoutApostrophe } from './guard'
import { isAngleTarget } from './targets'
import { commaRule, inSheetUnit, joinAngle } from './units'
import { measuredIn } from './vocabulary'

/** The checked cells of a row by their targets, with its `line`. */
export type Entry = Partial<Record<string, string>>

/** What a spreadsheet makes of a name such as 1-2 or 3.10. */
const DATE =
  /^\d{1,2}[-. ](янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек|січ|лют|бер|кві|тра|чер|лип|сер|вер|жов|лис|гру|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\.?([-. ]\d+)?$|^\d{1,2}([./])\d{1,2}\3(19|20)\d\d$|^(19|20)\d\d-\d\d-\d\d$/i

const TYPES: Partial<Record<string, FigureType>> = {
  angle: 'angle',
  direction: 'angle',
  bearing: 'angle',
  zenith: 'zenith',
  distance: 'distance',
  slope: 'distance',
  difference: 'coordinate',
}

export const lineOf = ({ line }: Row): number => Number(line)

/** A row of the given cells, without the empty ones. */
export function rowOf(cells: Entry, ids?: readonly string[]): Entry {
  const row: Entry = {}
  for (const id of ids ? [...ids, 'line'] : Object.keys(cells)) if (cells[id]) row[id] = cells[id]
  return row
}

function cellText(mapped: Mapped, { line, cells, faults, literals }: TableRow, at: number, isText = false): string {
  const text = cells.at(at) ?? ''
  if (text.length > LONGEST_TEXT) refuseLine(line, 'file.tooLong', { limit: LONGEST_TEXT })
  const fault = faults?.[at]
  if (fault && !isText) refuseCell(mapped, line, at, fault)
  if (!isText && !literals?.includes(at) && DATE.test(text))
    refuseCell(mapped, line, at, message('table.date', { text }))
  return isVoid(text) ? '' : text
}

function writtenIn(mapped: Mapped, row: TableRow, column: Column): string {
  const { at, minutes, seconds } = column
  if (minutes === undefined) return cellText(mapped, row, at, column.type === 'text')
  const parts = [at, minutes, seconds].filter((one) => one !== undefined).map((place) => cellText(mapped, row, place))
  if (!parts.some(Boolean)) return ''
  return (
    joinAngle(parts, column.heading.unit === 'gon') ??
    refuseCell(mapped, row.line, at, message('table.badParts', { text: excerpt(parts.join(' | ')) }))
  )
}

/** In a table of one measurement a row, the value and its σ go where the row's kind says. */
function targetOfValue(mapped: Mapped, column: Column, row: TableRow, entry: Entry): { id: string; type: FigureType } {
  if (column.id === 'value') {
    const id =
      measuredIn(entry.kind ?? '') ?? refuseLine(row.line, 'table.badKind', { text: excerpt(entry.kind ?? '') })
    return { id, type: TYPES[id] ?? 'distance' }
  }
  const measured = Object.keys(entry)
    .map((id) => id.replace('.right', ''))
    .filter((id) => TYPES[id])
  if (measured.length > 1) refuseCell(mapped, row.line, column.at, message('table.whoseStdev'))
  const [id = 'angle'] = measured
  if (id === 'difference') return { id: 'stdev', type: 'distanceStdev' }
  return {
    id: `${id.replace('direction', 'angle')}Stdev`,
    type: TYPES[id] === 'distance' ? 'distanceStdev' : 'angleStdev',
  }
}

const NUMBERED = /^\d+[.,]0$|^[1-9]\d{0,2}([,\u00a0\u202f]\d{3})+$/

/** Columns whose names went through a number format, all of them: 2041 as 2041.0 or 2,041. */
function numberedNames({ table, columns, file }: Mapped, rows: readonly TableRow[]): Set<Column> {
  const found = columns.filter(({ type, at }) => {
    if (type !== 'name' || rows.some(({ literals }) => literals?.includes(at))) return false
    const names = rows.map(({ cells }) => cells.at(at) ?? '').filter(isFigure)
    const alike = names.some((name) => /[.,]0$/.test(name)) ? /^\d+[.,]0$/ : /^[1-9]\d{0,2}([,\u00a0\u202f]\d{3})*$/
    return names.some((name) => NUMBERED.test(name)) && names.every((name) => alike.test(name))
  })
  for (const { at } of found) file.notes.push(message('table.numberedNames', { column: labelOf(table, at) }))
  return new Set(found)
}

/** Reads and checks every used cell. `retype` lets a kind of table say what its figures are. */
export function entriesOf(mapped: Mapped, rows: readonly TableRow[], retype = (type: FigureType) => type): Entry[] {
  // Values wait for their kinds, and deviations for their values.
  const rank = ({ id, type }: Column): number => (type !== 'value' ? 0 : id === 'value' ? 1 : 2)
  const columns = mapped.columns.toSorted((one, other) => rank(one) - rank(other))
  const numeric = columns.filter((column) => column.type !== 'name' && column.type !== 'text' && !isAngleTarget(column))
  const settle = commaRule(rows.flatMap(({ cells }) => numeric.map(({ at }) => cells.at(at) ?? '')))
  const numbered = numberedNames(mapped, rows)
  const hasLongNote = takesRest(mapped)

  return rows.map((row) => {
    const { line } = row
    const entry: Entry = {}
    for (const column of columns) {
      const isRest = hasLongNote && column.id === 'note'
      const written = isRest
        ? row.cells.slice(column.at).join(' ').trim().slice(0, LONGEST_TEXT)
        : writtenIn(mapped, row, column)
      if (!written || column.type === 'part') continue
      if (column.type === 'name' && written.includes('\n'))
        refuseCell(mapped, line, column.at, message('table.brokenName', { text: excerpt(written) }))
      if (column.type === 'name' || column.type === 'text') {
        const text = column.type === 'name' ? withoutApostrophe(written) : written
        entry[column.id] = numbered.has(column) && NUMBERED.test(text) ? text.replace(/[.,]0$|[,\s]/g, '') : text
        continue
      }
      const { id, type } =
        column.type === 'value'
          ? targetOfValue(mapped, column, row, entry)
          : { id: column.id, type: retype(column.type) }
      const isAngle = isAngular(type)
      const settled = (isAngle ? written : settle(written)) ?? refuseLine(line, 'table.commaDoubt', { text: written })
      const text = inSheetUnit(mapped, column, type, settled, line)
      const { fault } = readFigure(type, text, PLAIN)
      if (fault) refuseCell(mapped, line, column.at, fault)
      entry[id] = text
    }
    entry.line = String(line)
    return entry
  })
}

/** The two points of a line written as “A–B”. A dash between gaps outranks those inside the names. */
export function endsOf(entry: Entry): [string, string] | undefined {
  const text = entry.ends
  if (!text) return undefined
  const ends = [/\s[-–—]\s/, /[–—→]|->/, /-/]
    .map((dash) => text.split(dash).map((end) => end.trim()))
    .find((parts) => parts.length > 1)
  if (ends?.length !== 2 || !ends.every(Boolean)) refuseLine(lineOf(entry), 'table.badEnds', { text: excerpt(text) })
  return [ends[0], ends[1]]
}
