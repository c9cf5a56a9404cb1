import { COLUMNS, readName } from './columns'
import { type FieldBook, type HeadOf, type Row, type Sheet, type SheetKind, isBlank, isOf, sheetsOf } from './fieldbook'
import { awaitsFore, journalCells, levellingCells } from './journal-order'
import { isClosed, ringRows } from './rings'

export interface CellAt {
  row: number
  column: string
}

const WITH_HEIGHTS: SheetKind[] = ['spatial', 'height-differences', 'vectors', 'levelling']

function knownNames(book: FieldBook): Set<string> {
  const rows = sheetsOf(book, 'points').flatMap((sheet) => sheet.rows)
  return new Set(rows.filter(({ role = 'fixed' }) => role === 'fixed').map(({ name }) => readName(name)))
}

function traverseCells({ head, rows }: Sheet<HeadOf<'traverse'>>, row: number, known: ReadonlySet<string>): string[] {
  const { shape, orientation } = head
  const nameAt = (at: number): string => readName(rows.at(at)?.name)
  const byBearing = orientation === 'bearing'
  // With a given bearing, a known first point is the start itself; any other is the mark behind it.
  const start = shape === 'coordinates-only' || (byBearing && (shape === 'closed' || known.has(nameAt(0)))) ? 0 : 1
  if (row < start) return byBearing ? ['name', 'bearing'] : ['name']
  if (row === 0) {
    if (shape === 'coordinates-only') return ['name', 'distance']
    return shape === 'closed' ? ['name', 'angle', 'distance', 'bearing'] : ['name', 'distance', 'bearing']
  }

  const isEnd = (at: number): boolean =>
    at > start && (shape === 'closed' ? nameAt(at) === nameAt(start) : known.has(nameAt(at)))
  if (isEnd(row - 1) && !rows.at(row - 1)?.distance) return ['name']
  if (!isEnd(row)) return ['name', 'angle', 'distance']
  if (shape === 'coordinates-only' || (shape === 'closed' && rows.at(0)?.angle)) return ['name']
  return byBearing && shape !== 'closed' ? ['name', 'angle', 'bearing'] : ['name', 'angle']
}

function observationCells(rows: readonly Row[], row: number): string[] {
  // The station is asked for again only after an empty target has ended the last one.
  const continues = row > 0 && !isBlank(rows.at(row - 1) ?? {}) && !rows.at(row)?.station
  const usesAngles = Boolean(rows.at(row - 1)?.backsight)
  return continues
    ? [...(usesAngles ? ['backsight'] : []), 'target', 'angle', 'distance']
    : ['station', 'backsight', 'target', 'angle', 'distance']
}

function formCells({ head, rows }: Sheet, row: number, known: ReadonlySet<string>): string[] {
  const cells = rows.at(row) ?? {}
  const all = COLUMNS[head.kind].map(({ id }) => id)
  switch (head.kind) {
    case 'quadrangle-bearings':
      return row === 0 ? ['name'] : known.has(readName(cells.name)) ? ['name', 'along'] : all
    case 'quadrangle-angles':
      // Sides are wanted only where the opposite row is not known, as in the older practice.
      return row === 0
        ? ['name', 'opposite']
        : all.filter(
            (id) => !id.endsWith('Side') || rows.some(({ opposite }) => opposite && !known.has(readName(opposite))),
          )
    case 'central-systems': {
      const ring = ringRows(rows.slice(0, row)).at(-1)
      return ring && !isClosed(ring) && !cells.centre ? all.slice(2) : all
    }
    case 'spatial':
      return row > 0 && !isBlank(rows.at(row - 1) ?? {}) && !cells.station
        ? ['target', 'angle', 'zenith', 'slope', 'targetHeight']
        : all.slice(0, 7)
    case 'height-differences':
      return all.slice(0, 4)
    case 'vectors':
      return all.slice(0, rows.some(({ cxy }) => cxy) ? undefined : 8)
    case 'correlated':
      return all.slice(0, 6)
    case 'trilateration':
      return all.filter((id) =>
        cells.second ? id !== 'bearing' : id !== 'secondSide' && id !== 'side' && (id !== 'bearing' || row === 0),
      )
    default:
      return all
  }
}

/** The cells of a row that a surveyor fills, in order. */
export function usualCells(book: FieldBook, sheet: Sheet, row: number): string[] {
  if (isOf(sheet, 'traverse')) return traverseCells(sheet, row, knownNames(book))
  if (isOf(sheet, 'observations')) return observationCells(sheet.rows, row)
  if (isOf(sheet, 'journal')) return journalCells(sheet, row)
  if (isOf(sheet, 'levelling')) return levellingCells(sheet, row)
  if (sheet.head.kind !== 'points') return formCells(sheet, row, knownNames(book))
  const measured = book.sheets.map(({ head }) => head.kind).filter((kind) => kind !== 'points')
  const isLevelling =
    measured.length > 0 && measured.every((kind) => kind === 'levelling' || kind === 'height-differences')
  if (isLevelling && !sheet.rows.some(({ x }) => x)) return ['name', 'h']
  return sheet.rows.some(({ h }) => h) ||
    book.sheets.some(({ head }) =>
      head.kind === 'journal' ? head.vertical !== 'none' && head.heights !== 'none' : WITH_HEIGHTS.includes(head.kind),
    )
    ? ['name', 'x', 'y', 'h']
    : ['name', 'x', 'y']
}

/** Where Enter goes. Null when it is pressed on an empty row below all entries, which ends the sheet. */
export function nextCell(
  book: FieldBook,
  sheet: Sheet,
  { row, column }: CellAt,
  columns: readonly string[],
): CellAt | null {
  if (row > 0 && sheet.rows.findLastIndex((cells) => !isBlank(cells)) < row) {
    // A turning point needs no name, and an empty back reading makes way for the name of a new line's start.
    if (sheet.head.kind === 'levelling' && (column === 'name') === awaitsFore(sheet.rows, row))
      return { row, column: column === 'name' ? 'fore' : 'name' }
    return columns[0] === 'station' && column !== 'station' ? { row, column: 'station' } : null
  }
  const next = usualCells(book, sheet, row).find((other) => columns.indexOf(other) > columns.indexOf(column))
  return next ? { row, column: next } : { row: row + 1, column: usualCells(book, sheet, row + 1)[0] }
}
