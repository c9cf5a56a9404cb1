import { useMemo } from 'react'
import { type Column, figureTypeOf } from '../../shared/fieldbook/columns'
import { writeCells } from '../../shared/fieldbook/edits'
import { nextCell, usualCells } from '../../shared/fieldbook/entry-order'
import { LONGEST_CELL, type Sheet, isBlank, isFormHead } from '../../shared/fieldbook/fieldbook'
import { pointNames } from '../../shared/fieldbook/names'
import { isAngular } from '../../shared/fieldbook/figures'
import { isOff, readingsIn, switchReadings } from '../../shared/fieldbook/switches'
import { message } from '../../shared/language/message'
import { useNotify } from '../app/notices'
import { useWriter } from '../app/writer'
import type { GridCell, GridSource, Position } from '../grid/model'
import { useProject } from '../project/store'
import { choiceValue, derivedCell, figureCell, matchingNames } from './cell-text'
import { gridColumn } from './grid-columns'

const HUGE_SHEET = 20_000

/** A sheet of the field book, as the grid sees it. `onEnd` is called when Enter leaves its last row. */
export function useSheetSource(sheet: Sheet, columns: readonly Column[], onEnd: () => void): GridSource {
  const writer = useWriter()
  const notify = useNotify()
  const { store, book, report } = useProject()
  const { id, kind } = sheet.head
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
    const type = figureTypeOf(column, sheet.rows.at(position.row), sheet.head)
    const row = sheet.rows.at(position.row) ?? {}
    if (text.trim() && isOff(row, column.id))
      return {
        text: type ? figureCell(type, text, book.settings, writer).text : text,
        look: 'off',
        note: writer.text('grid.off', { why: row.why ?? '' }),
      }
    if (text.trim()) return type ? figureCell(type, text, book.settings, writer) : { text }
    const derived = isBlank(row) ? undefined : report?.derived[id]?.[position.row]?.[column.id]
    if (derived !== undefined) return derivedCell(column, derived, writer)
    if (column.type === 'derived') return { text: '', look: 'derived' }
    if (isBlank(row)) return { text: '' }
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
      if (!type || !isAngular(type)) return null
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
      const room = Math.max(0, columns.filter(({ type }) => type !== 'derived').length - first)
      const width = block.reduce((widest, cells) => Math.max(widest, cells.findLastIndex(Boolean) + 1), 0)
      if (room === 0 && width > 0) return notify({ title: 'notice.failed', lines: [message('grid.derived')] })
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
      // What is typed over a reading that was switched off is meant to be used.
      for (const [at, cells] of rows.entries()) {
        const before = current.rows.at(row + at)
        if (!before?.off) continue
        cells.off = before.off
          .split(' ')
          .filter((column) => !(column in cells) || cells[column] === before[column])
          .join(' ')
        if (!cells.off) cells.why = ''
      }
      const changes = rows.some((cells, at) =>
        Object.entries(cells).some(([column, text]) => text !== (current.rows.at(row + at)?.[column] ?? '')),
      )
      if (changes) store.edit(writeCells(current, row, rows))
    },
    toggle({ top, bottom, left, right }) {
      const current = newest()
      const rows = current.rows.slice(top, bottom + 1)
      const readings = [...new Set(rows.flatMap((row) => readingsIn(current, row)))]
      // From a cell that holds no reading, such as a name, the whole row is meant.
      const selected = readings.filter((column) => ids.slice(left, right + 1).includes(column))
      const chosen = selected.length > 0 ? selected : readings
      const isAnyOn = rows.some((row) =>
        readingsIn(current, row).some((column) => chosen.includes(column) && !isOff(row, column)),
      )
      if (chosen.length > 0)
        store.edit(switchReadings(current, [top, bottom], chosen, isAnyOn ? (rows[0].why ?? '') : null))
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
