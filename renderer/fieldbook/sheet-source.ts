import { useMemo } from 'react'
import { COLUMNS, type Column, figureTypeOf } from '../../shared/fieldbook/columns'
import { writeCells } from '../../shared/fieldbook/edits'
import { nextCell, usualCells } from '../../shared/fieldbook/entry-order'
import { LONGEST_CELL, type Sheet, isBlank, isFormHead } from '../../shared/fieldbook/fieldbook'
import { pointNames } from '../../shared/fieldbook/names'
import type { Settings } from '../../shared/fieldbook/settings'
import { message } from '../../shared/language/message'
import type { Writer } from '../../shared/language/writer'
import { compassOf } from '../../shared/units/axes'
import { useNotify } from '../app/notices'
import { useWriter } from '../app/writer'
import type { GridCell, GridColumn, GridSource, Position } from '../grid/model'
import { useProject } from '../project/store'
import { choiceValue, figureCell, matchingNames } from './cell-text'

const HUGE_SHEET = 20_000
const WIDTHS = {
  zenith: 140,
  vertical: 140,
  face: 44,
  staff: 72,
  staffMillimetres: 72,
  kilometres: 140,
  count: 80,
  derived: 60,
  varying: 132,
  covariance: 76,
  name: 116,
  angle: 140,
  distance: 140,
  coordinate: 132,
  angleStdev: 70,
  distanceStdev: 78,
  choice: 120,
  text: 170,
}
const CROWDED_WIDTHS = {
  ...WIDTHS,
  zenith: 100,
  vertical: 100,
  coordinate: 100,
  name: 72,
  angle: 100,
  distance: 86,
  angleStdev: 60,
  distanceStdev: 66,
  text: 50,
}

const COLUMN_WIDTHS: Partial<Record<string, number>> = {
  'spatial distance': 120,
  'correlated band': 220,
  'correlated kind': 150,
  'points h': 84,
  'points x': 118,
  'points y': 118,
  'points name': 96,
  'points role': 104,
  'points heightRole': 104,
  'spatial instrumentHeight': 76,
  'spatial targetHeight': 76,
}

function gridColumn(column: Column, { head }: Sheet, { axes }: Settings, writer: Writer): GridColumn {
  let title = writer.text(
    head.kind === 'traverse' && column.id === 'angle' ? `column.angle.${head.hand}` : column.title,
  )
  if (column.id === 'x' || column.id === 'y')
    title += ` (${writer.text(`compass.${compassOf(axes)[column.id === 'x' ? 0 : 1]}`)})`
  const width =
    COLUMN_WIDTHS[`${head.kind} ${column.id}`] ??
    (COLUMNS[head.kind].length > 6 && head.kind !== 'points' ? CROWDED_WIDTHS : WIDTHS)[column.type]
  return { title, width, align: figureTypeOf(column) ? 'right' : 'left', isChoice: column.type === 'choice' }
}

/** A sheet of the field book, as the grid sees it. `onEnd` is called when Enter leaves its last row. */
export function useSheetSource(sheet: Sheet, onEnd: () => void): GridSource {
  const writer = useWriter()
  const notify = useNotify()
  const { store, book, report } = useProject()
  const { id, kind } = sheet.head
  const columns = COLUMNS[kind]
  const ids = columns.map((column) => column.id)
  // Going through a huge book again after every entry would be felt; its result has nearly the same names.
  const isHuge = book.sheets.some(({ rows }) => rows.length > HUGE_SHEET)
  const [source, adjusted] = isHuge ? [null, report?.adjustment?.points] : [book, null]
  const names = useMemo(
    () => (source ? pointNames(source) : (adjusted?.map((point) => point.id) ?? [])),
    [source, adjusted],
  )
  const problems = useMemo(
    () =>
      new Map(
        report?.problems
          .filter(({ place }) => place?.sheet === id)
          .map((problem) => [`${problem.place?.row} ${problem.place?.column}`, problem]),
      ),
    [report, id],
  )
  // Within one key press a cell is written and the next is chosen, before this hook runs again.
  const newest = (): Sheet => store.state.book.sheets.find(({ head }) => head.id === id) ?? sheet
  const storedAt = ({ row, column }: Position): string => sheet.rows.at(row)?.[ids[column]] ?? ''

  function textAt(position: Position): string {
    const [column, text] = [columns[position.column], storedAt(position)]
    const choice = column.type === 'choice' && column.choices.find(({ value }) => value === text)
    return choice ? writer.text(choice.title) : text
  }

  function plainCell(position: Position): GridCell {
    const [column, text] = [columns[position.column], textAt(position)]
    const type = figureTypeOf(column, sheet.rows.at(position.row))
    if (text.trim()) return type ? figureCell(type, text, book.settings, writer) : { text }
    if (isBlank(sheet.rows.at(position.row) ?? {})) return { text: '' }
    if (column.type === 'choice') return { text: writer.text(column.choices[0].title), look: 'implied' }
    const isUnusual =
      (kind === 'traverse' || isFormHead(sheet.head)) &&
      column.type !== 'text' &&
      !usualCells(book, sheet, position.row).includes(column.id)
    return { text: '', look: isUnusual ? 'unusual' : undefined }
  }

  return {
    columns: columns.map((column) => gridColumn(column, sheet, book.settings, writer)),
    rowCount: sheet.rows.length,
    textAt,
    cellAt(position) {
      const cell = plainCell(position)
      const problem = problems.get(`${position.row} ${ids[position.column]}`)
      return problem && cell.look !== 'error'
        ? { ...cell, look: problem.severity, note: writer.say(problem.message) }
        : cell
    },
    readingOf({ row, column }, text) {
      const type = figureTypeOf(columns[column], sheet.rows.at(row))
      if (type !== 'angle' && type !== 'zenith') return null
      const cell = figureCell(type, text, book.settings, writer)
      // Half-typed text is no mistake yet.
      return cell.look === 'error' ? (/\d$/.test(text) ? { ...cell, text: cell.note ?? '' } : null) : cell
    },
    suggestionsFor({ column: at }, text) {
      const column = columns[at]
      if (column.type === 'choice') return column.choices.map(({ title }) => writer.text(title))
      return column.type === 'name' ? matchingNames(names, text) : []
    },
    write({ row, column: first }, block) {
      const room = columns.length - first
      const width = block.reduce((widest, cells) => Math.max(widest, cells.findLastIndex(Boolean) + 1), 0)
      if (width > room) return notify({ title: 'notice.failed', lines: [message('paste.tooWide', { width, room })] })
      if (block.some((cells) => cells.some(({ length }) => length > LONGEST_CELL)))
        return notify({ title: 'notice.failed', lines: [message('file.tooLong', { limit: LONGEST_CELL })] })
      const stored = (text: string, column: Column): string =>
        column.type === 'choice' ? choiceValue(column, text, writer) : text
      const rows = block.map((cells) =>
        Object.fromEntries(
          cells.slice(0, room).map((text, at) => [ids[first + at], stored(text, columns[first + at])]),
        ),
      )
      const current = newest()
      const changes = rows.some((cells, at) =>
        Object.entries(cells).some(([column, text]) => text !== (current.rows.at(row + at)?.[column] ?? '')),
      )
      if (changes) store.edit(writeCells(current, row, rows))
    },
    insertRows: (at, count) =>
      store.edit({ type: 'rows', sheet: id, at, remove: 0, rows: Array.from({ length: count }, () => ({})) }),
    removeRows(at, count) {
      if (at < newest().rows.length) store.edit({ type: 'rows', sheet: id, at, remove: count, rows: [] })
    },
    after({ row, column }) {
      const next = nextCell(store.state.book, newest(), { row, column: ids[column] }, ids)
      if (!next) onEnd()
      return next && { row: next.row, column: ids.indexOf(next.column) }
    },
  }
}
