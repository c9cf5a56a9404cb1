import { type TextKey, message } from '../../language/message'
import { ARCSECOND } from '../../units/angle'
import { parseNumber } from '../../units/number'
import { parseAngle } from '../../units/parse-angle'
import { refuseLine } from '../imported'
import { type Mapped, columnOf, labelOf, passOver } from './columns'
import { isComment } from './find-tables'
import { type TableRow, filledOf, isFigure, isVoid, isWhole } from './grid'
import { hasApostrophe } from './guard'
import { isAngleTarget } from './targets'
import { isFootLabel, isRoleWord, readHeading } from './vocabulary'

const isProse = (text: string): boolean =>
  text.length > 30 ||
  /:|^\S+ \S+ \S+ \S|\p{L}{3} \p{L}+ \p{L}{3}|^(ход|хід|traverse|page|лист|аркуш|стр\.?|страница|сторінка) /iu.test(
    text,
  )

/** Under the total, a label such as “Length of the line” starts a summary. */
const isSummary = (text: string): boolean =>
  /^\D{6,}$/.test(text) && ![undefined, 'name', 'station', 'north', 'east'].includes(readHeading(text).quantity)

/** The places of a table's figures and of its names. */
function placesOf({ columns }: Mapped): { figures: number[]; names: number[] } {
  return {
    figures: columns
      .filter(({ type }) => type !== 'name' && type !== 'text' && type !== 'face')
      .flatMap(({ at, minutes, seconds }) => [at, minutes, seconds].filter((one) => one !== undefined)),
    names: columns.filter(({ type }) => type === 'name').map(({ at }) => at),
  }
}

/** A last row with no name is a total if a figure in it is the sum of those above. */
function isUnnamedTotal({ columns }: Mapped, rows: readonly TableRow[], names: number[]): boolean {
  const last = rows.at(-1)?.cells
  if (!last || names.some((at) => last[at])) return false
  return columns.some((column) => {
    if (column.type === 'name' || column.type === 'text' || column.type === 'face' || column.id.startsWith('circle'))
      return false
    const isAngle = isAngleTarget(column)
    const values = rows.map(({ cells }) => {
      const text = [column.at, column.minutes, column.seconds].map((at) => cells.at(at ?? Infinity) ?? '').join(' ')
      return (isAngle ? parseAngle(text, 'degrees') : parseNumber(text)).value
    })
    const total = values.pop()
    const terms = values.filter((value) => value !== undefined)
    const misfit = Math.abs(terms.reduce((sum, term) => sum + term, 0) - (total ?? NaN))
    return terms.length > 1 && misfit < (isAngle ? ARCSECOND : 0.006)
  })
}

/** Cells beyond the headings, or a row of whole numbers only, mean that decimal commas or gaps in names were taken for delimiters. */
function checkSplit({ table, kind, columns, isChosen }: Mapped, rows: readonly TableRow[]): void {
  const { delimiter } = table.grid
  if (delimiter !== ',' && delimiter !== ' ') return
  const width = Math.max(0, ...table.headingRows.map(({ cells }) => cells.length))
  const endsInNote = delimiter === ' ' && columns.some(({ id, at }) => id === 'note' && at === width - 1)
  const isRagged = rows.some(({ cells }) => cells.length !== rows[0].cells.length)
  const isTornAt = (cell: string, at: number, cells: string[]): boolean =>
    isWhole(cell) && /^\d+$/.test(cells.at(at + 1) ?? '')
  for (const { line, cells, isShort } of rows) {
    const filled = cells.findLastIndex(Boolean) + 1
    const isTorn =
      width > 0
        ? !endsInNote &&
          (filled > width
            ? delimiter === ' ' || cells.some(isTornAt)
            : isRagged && cells.length > width && cells.slice(1).some(isTornAt))
        : !isChosen && filled > 4 && cells.slice(1, 5).every(isWhole)
    if (isTorn) refuseLine(line, 'table.splitDoubt')
    const lacksFigure = columns.some(({ at, type }) => at >= cells.length && type !== 'text')
    if (isShort && lacksFigure && kind !== 'points' && cells.length > 1 && !parseNumber(cells[cells.length - 1]).fault)
      refuseLine(line, 'table.gapDoubt')
  }
}

function noteUnused({ table, columns, file }: Mapped, rows: readonly TableRow[]): void {
  const used = new Set(columns.flatMap(({ at, minutes, seconds }) => [at, minutes, seconds]))
  const note = columns.find(({ id }) => id === 'note')
  const end = note && takesRest({ table, columns }) ? note.at : Infinity
  const unused = new Set<number>()
  for (const { cells } of rows) cells.forEach((cell, at) => cell && at < end && !used.has(at) && unused.add(at))
  for (const at of [...unused].sort((one, other) => one - other))
    file.notes.push(message('table.unused', { column: labelOf(table, at) }))
}

/** Whether the note runs on to the end of its line. */
export function takesRest({ table, columns }: Pick<Mapped, 'table' | 'columns'>): boolean {
  const width = table.headingRows.at(0)?.cells.length
  const last = columns.at(-1)
  return last?.id === 'note' && (width === undefined || (table.grid.delimiter === ' ' && last.at === width - 1))
}

/** The rows that hold data. Each other row is listed, with the reason. */
export function dataRowsOf(mapped: Mapped): TableRow[] {
  const { table, kind } = mapped
  const { figures, names } = placesOf(mapped)
  const figuresIn = ({ cells }: TableRow): string[] =>
    figures.map((at) => cells.at(at) ?? '').filter((cell) => !isVoid(cell))
  const isLoose = table.grid.delimiter === ' '
  const isSolid = (row: TableRow): boolean =>
    isLoose
      ? figuresIn(row).slice(0, 2).filter(isFigure).length >= Math.min(2, figures.length, figuresIn(row).length || 1)
      : figuresIn(row).some(isFigure)
  const role = columnOf(mapped, 'role')
  const isTyped = (row: TableRow): boolean =>
    role !== undefined && isRoleWord(row.cells.at(role.at) ?? '') && isSolid(row)
  const isTotal = (row: TableRow): boolean =>
    [row.cells.find(Boolean), ...names.map((at) => row.cells.at(at))].some(
      (cell) => cell !== undefined && !hasApostrophe(cell) && isFootLabel(cell),
    ) && !isTyped(row)
  const isData = (row: TableRow): boolean => isSolid(row) && !isComment(row) && !isTotal(row)
  const [first, last] = [table.body.findIndex(isData), table.body.findLastIndex(isData)]

  const lastTotal = table.body.findLastIndex(isTotal)

  const reasonOf = (row: TableRow, at: number): TextKey | null => {
    if (isComment(row) && !row.faults?.[0]) return 'table.passed.comment'
    if (isTotal(row) || (at > lastTotal && lastTotal > first && isSummary(filledOf(row)[0])))
      return 'table.passed.total'
    const own = figuresIn(row)
    const named = names.map((place) => row.cells.at(place) ?? '').filter(Boolean)
    if (figures.some((place) => row.faults?.[place]) && named.length > 0 && !named.some(isProse)) return null
    if (own.length === 0) {
      const needsNames = kind !== 'points' && (named.length > 1 || kind !== 'height-differences' || names.length === 1)
      const isMarked =
        kind === 'journal' &&
        mapped.columns.some(({ id, at: place }) => id === 'set' && isWhole(row.cells.at(place) ?? ''))
      return isMarked || (needsNames && named.length > 0 && !named.some(isProse)) ? null : 'table.passed.noFigures'
    }
    const hasDigits = isLoose ? own.slice(0, 2).every((cell) => /\d/.test(cell)) : own.some((cell) => /\d/.test(cell))
    const isWords =
      filledOf(row).length === 1
        ? /\p{L}{3}/u.test(own[0])
        : named.length === 0 && own.every((cell) => /\p{L}{3}/u.test(cell))
    // Words for figures are a fault where the row names a point, and a caption or a signature where it does not.
    const isPoint = table.headingRows.length > 0 && named.length > 0 && named.every((name) => /\d|^.{1,3}$/.test(name))
    const isOutside = at < first || at > last
    return isWords ||
      (isOutside && ((!hasDigits && !isPoint) || named.some(isProse))) ||
      (isLoose && !own.some(isFigure) && !hasDigits)
      ? 'table.passed.noFigures'
      : null
  }

  for (const row of table.asides) passOver(mapped, row, message('table.passed.title'))
  const rows = table.body.filter((row, at) => {
    const reason = reasonOf(row, at)
    if (reason) passOver(mapped, row, message(reason))
    return !reason
  })
  const total = isUnnamedTotal(mapped, rows, names) ? rows.pop() : undefined
  if (total) passOver(mapped, total, message('table.passed.total'))
  checkSplit(mapped, rows)
  noteUnused(mapped, rows)
  return rows
}
