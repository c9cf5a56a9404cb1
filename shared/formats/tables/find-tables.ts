import { type Grid, MOST_TABLES, type TableRow, filledOf, isFigure, isVoid, refuseSize } from './grid'
import { type Heading, isFootLabel, isRoleWord, isTerm, readHeading } from './vocabulary'

export interface Table {
  grid: Grid
  /** Titles, repeated headings and the row that numbers the columns. */
  asides: TableRow[]
  /** None in a table without headings. */
  headingRows: TableRow[]
  /** One for each column. */
  headings: Heading[]
  body: TableRow[]
}

const DEEPEST_HEADING = 4
const hasFigure = ({ cells, faults }: TableRow): boolean => faults !== undefined || cells.some(isFigure)
export const isComment = ({ cells }: TableRow): boolean =>
  /^(#+|\/\/|%|;)(\s|$)|^(#|\/\/)\p{L}{2}.*\s/u.test(cells[0]) || cells[0].startsWith('//')

/** Names of points such as “Репер 5” or “S” are terms too, so most cells must be terms, and none numbered so. */
function termsOf(row: TableRow): number {
  if (hasFigure(row)) return 0
  const filled = filledOf(row)
  const terms = filled.filter((cell) => isTerm(cell) && !/:$|=/.test(cell))
  return terms.length >= filled.length / 2 ? terms.length : 0
}

function isSubheading(row: TableRow): boolean {
  const filled = filledOf(row)
  if (hasFigure(row)) return false
  if (filled.length > 1)
    return termsOf(row) > (row.cells[0] ? filled.length - 1 : 0) && !filled.every((cell) => /\p{L}.*\d$/u.test(cell))
  const { unit, quantity } = readHeading(filled[0])
  return !row.cells[0] && unit !== undefined && (quantity === undefined || unit === 'km')
}

/** A row of merged cells over the headings: it has gaps where its groups run on, or where the row below has none. */
function isGroupRow(row: TableRow, below: TableRow): boolean {
  if (hasFigure(row) || isComment(row) || below.line - row.line > 3) return false
  const filled = filledOf(row)
  if (filled.length > 1)
    return (
      termsOf(row) > 0 &&
      row.cells.slice(0, below.cells.length).filter(Boolean).length > 1 &&
      (row.cells.length < below.cells.length || [...row.cells, ...below.cells].includes(''))
    )
  return (
    !row.cells[0] && filled[0].length < 40 && !/ведомост|відоміст|журнал|каталог/i.test(filled[0]) && termsOf(row) > 0
  )
}

/** A merged cell is saved in its first column alone. It spreads over the headings below it, up to the next group. */
function joinHeadings(rows: readonly TableRow[], width: number): string[] {
  const texts = Array.from({ length: width }, () => '')
  const starts = new Set<number>()
  rows.forEach(({ cells }, level) => {
    const below = (column: number): string =>
      rows
        .slice(level + 1)
        .map((row) => row.cells.at(column) ?? '')
        .join('')
    let group = ''
    for (let column = 0; column < width; column++) {
      const own = cells.at(column) ?? ''
      if (own || starts.has(column) || !below(column)) group = own
      if (own) starts.add(column)
      texts[column] = `${texts[column]} ${group}`.trim()
      if (!below(column) || readHeading(below(column)).unit === 'seconds') group = ''
    }
  })
  return texts
}

function isNumbering(row: TableRow, headingCount: number): boolean {
  const filled = filledOf(row)
  return (
    filled.length >= Math.max(2, headingCount / 2) &&
    filled.every((cell, at) => cell === String(at + 1)) &&
    (filled.length > 2 || headingCount === 2)
  )
}

/** Fills in the columns, once the body is known. */
function finish(table: Omit<Table, 'headings'>): Table {
  const { headingRows, body } = table
  const width = [...headingRows, ...body].reduce(
    (most, { cells }) => Math.max(most, cells.findLastIndex(Boolean) + 1),
    0,
  )
  return { ...table, headings: joinHeadings(headingRows, width).map(readHeading) }
}

/** Where no heading is a known term, the row over the first figures may still be headings. */
function withoutTerms(grid: Grid): Table {
  const { rows, delimiter } = grid
  const first = rows.findIndex((row) => row.cells.slice(1).some(isFigure))
  const above = first > 0 ? rows[first - 1] : undefined
  const isHeaded =
    above &&
    delimiter !== ' ' &&
    !isComment(above) &&
    !hasFigure(above) &&
    filledOf(above).length >= Math.max(2, filledOf(rows[first]).length)
  if (!isHeaded) return finish({ grid, asides: [], headingRows: [], body: rows })
  return finish({ grid, asides: rows.slice(0, first - 1), headingRows: [above], body: rows.slice(first) })
}

/** Headings are the best row of terms in a run of rows without figures. */
function headingsIn(rows: readonly TableRow[], start: number, end: number, isFirst: boolean): [number, number] | null {
  let [best, most] = [-1, 1]
  for (let at = start; at < end; at++) {
    if (filledOf(rows[at]).length < 2) continue
    const terms = termsOf(rows[at])
    if (terms < most || terms < 2) continue
    const filled = filledOf(rows[at])
    const isNames = filled.length < 3 && filled.every((cell) => cell.length < 3 || /\d/.test(cell))
    const isWide = filled.length >= filledOf(rows.at(end) ?? rows[at]).length
    if ((isFirst || !(isNames || isFootLabel(filled[0]))) && (terms > most || (isWide && best < 0)))
      [best, most] = [at, terms]
  }
  if (best < 0) return null
  let [top, bottom] = [best, best + 1]
  const isTwin = (one: number, other: number): boolean => filledOf(rows[one]).join() === filledOf(rows[other]).join()
  while (bottom < end && bottom - top < DEEPEST_HEADING && isSubheading(rows[bottom]) && !isTwin(best, bottom)) bottom++
  while (top > start && bottom - top < DEEPEST_HEADING && isGroupRow(rows[top - 1], rows[top])) top--
  return [top, bottom]
}

const signatureOf = (rows: readonly TableRow[]): string => rows.map((row) => filledOf(row).join('|')).join('|')

/** A grid holds one table, or several under one another, each with its own headings. */
export function findTables(grid: Grid): Table[] {
  const { rows } = grid
  const tables: Omit<Table, 'headings'>[] = []
  let taken = 0
  const giveUpTo = (end: number, list: TableRow[]): void => {
    while (taken < end) list.push(rows[taken++])
  }
  for (let start = 0; start < rows.length; start++) {
    let end = start
    while (end < rows.length && !hasFigure(rows[end])) end++
    const last = tables.at(-1)
    const found = end > start && end < rows.length ? headingsIn(rows, start, end, !last) : null
    start = end
    if (!found) continue
    const headingRows = rows.slice(...found)
    const isRepeated = last && signatureOf(last.headingRows) === signatureOf(headingRows)
    const table = isRepeated ? last : { grid, asides: [], headingRows, body: [] }
    giveUpTo(found[0], last?.body ?? table.asides)
    if (isRepeated) giveUpTo(found[1], table.asides)
    else if (tables.push(table) > MOST_TABLES) refuseSize()
    taken = found[1]
    if (taken + 1 < rows.length && isNumbering(rows[taken], filledOf(headingRows[0]).length))
      giveUpTo(taken + 1, table.asides)
  }
  const last = tables.at(-1)
  if (!last) return rows.length > 0 ? [withoutTerms(grid)] : []
  giveUpTo(rows.length, last.body)
  return tables.map(finish)
}

/** The filled cells of a column, among the first rows that hold figures. */
export function sampleOf({ body }: Table, column: number): string[] {
  return body
    .slice(0, 300)
    .filter(
      (row) => hasFigure(row) && !isComment(row) && (!isFootLabel(filledOf(row)[0]) || row.cells.some(isRoleWord)),
    )
    .map(({ cells }) => cells.at(column) ?? '')
    .filter((cell) => !isVoid(cell))
}
