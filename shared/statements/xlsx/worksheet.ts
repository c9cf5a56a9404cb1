import type { AddWorksheetOptions, Workbook } from 'exceljs'
import type { Paper } from '../../fieldbook/printing'
import { refuse } from '../../language/message'
import { sum } from '../../network/plane'
import type { Bundle } from '../bundle'
import type { PrintedStatement } from '../model'
import { measured } from '../ooxml/columns'
import { FOOTER_MARGIN, SIZES } from '../ooxml/furniture'
import { POINT } from '../ooxml/metrics'
import { pageOf, textHeight, textWidth } from '../paper'
import type { CellWriter } from './cells'
import type { Picture } from './drawing'
import { type Line, ON_SCREEN } from './lines'
import { footerCodes } from './names'
import { paged } from './pages'
import { type Layout, statementLines } from './statement'
import { gridOf } from './table'

const MOST_ROWS = 1_048_576
const PAPER_CODES: Record<Paper, number> = { Letter: 1, A3: 8, A4: 9 }
/** Columns are measured in digits of the workbook's own font, Arial of 10 points. This is one, in millimetres. */
const DIGIT = 0.556 * 10 * POINT
/** Allows for the rounding of column widths, in millimetres. */
const SPARE = 1
/** Printers round the heights of rows, and a page that overflows would leave its last row alone on another. */
const FILLED = 0.97
/** More than this many points of frozen rows would leave a small screen nothing to scroll. */
const TALLEST_FROZEN = 260

/** What is added to a worksheet after ExcelJS has written it. */
export interface Additions {
  merges: string[]
  pictures: Picture[]
  rows: number
  columns: number
}

export function addressOf(column: number, row: number): string {
  let letters = ''
  for (let rest = column; rest >= 0; rest = Math.floor(rest / 26) - 1)
    letters = String.fromCharCode(65 + (rest % 26)) + letters
  return `${letters}${row}`
}

function refuseRows({ title }: PrintedStatement): never {
  refuse('document.tooManyRows', { title, limit: MOST_ROWS })
}

function layoutOf(statement: PrintedStatement): Layout {
  const page = pageOf(statement)
  const own = statement.blocks.filter((block) => block.type === 'table')
  if (sum(own.map(({ rowCount }) => rowCount)) >= MOST_ROWS) refuseRows(statement)
  const tables = new Map(own.map((table) => [table, measured(table, SIZES.text * ON_SCREEN)]))
  // A drawing that touches the next column brings it onto the page, and the sheet is shrunk to fit. So one as wide as
  // the text takes a little of the right margin.
  const drawn = statement.blocks.map((block) => (block.type === 'drawing' ? block.width + SPARE : 0))
  const room = drawn.reduce((most, width) => Math.max(most, width), textWidth(page) - SPARE)
  const right = page.right - (room > textWidth(page) - SPARE ? 2 * SPARE : 0)
  return { page: { ...page, right }, tables, widths: gridOf([...tables.values()], room) }
}

/** The rows of the first table's headings, and the height of the sheet down to their end. */
function headingRows(lines: Iterable<Line>): { first: number; last: number; depth: number } {
  const found = { first: 0, last: 0, depth: 0 }
  for (const { isHeading, height } of lines) {
    if (found.first > 0 && !isHeading) break
    found.last++
    found.depth += height
    if (isHeading) found.first ||= found.last
  }
  return found
}

function optionsOf(statement: PrintedStatement, bundle: Bundle, layout: Layout): Partial<AddWorksheetOptions> {
  const { page, tables } = layout
  const headings = tables.size === 1 ? headingRows(statementLines(statement, bundle, layout)) : undefined
  const [top, right, bottom, left, edge] = [page.top, page.right, page.bottom, page.left, FOOTER_MARGIN].map(
    (margin) => margin / 25.4,
  )
  const isFrozen = headings && headings.depth <= TALLEST_FROZEN
  return {
    views: [isFrozen ? { state: 'frozen', ySplit: headings.last, showGridLines: false } : { showGridLines: false }],
    pageSetup: {
      // eslint-disable-next-line @typescript-eslint/no-unsafe-enum-assignment -- ExcelJS's list of papers lacks A3 and Letter.
      paperSize: PAPER_CODES[statement.paper],
      orientation: statement.landscape ? 'landscape' : 'portrait',
      margins: { top, right, bottom, left, header: edge, footer: edge },
      fitToPage: true,
      fitToWidth: 1,
      fitToHeight: 0,
      horizontalDpi: 600,
      verticalDpi: 600,
      printTitlesRow: headings && `${headings.first}:${headings.last}`,
    },
    headerFooter: { oddFooter: footerCodes(bundle, page) },
  }
}

export function writeWorksheet(
  workbook: Workbook,
  name: string,
  statement: PrintedStatement,
  bundle: Bundle,
  cells: CellWriter,
): Additions {
  const layout = layoutOf(statement)
  const { page, widths, tables } = layout
  const sheet = workbook.addWorksheet(name, optionsOf(statement, bundle, layout))
  sheet.columns = widths.map((width) => ({ width: Math.ceil((100 * width) / DIGIT) / 100 }))

  // A sheet that is shrunk to the width of the page has more rows on it.
  const room = (FILLED * textHeight(page) * Math.max(1, sum(widths) / textWidth(page))) / POINT
  const added: Additions = { merges: [], pictures: [], rows: 0, columns: widths.length }
  for (const line of paged(statementLines(statement, bundle, layout), room, tables.size === 1)) {
    const number = ++added.rows
    if (number > MOST_ROWS) refuseRows(statement)
    const row = sheet.getRow(number)
    if (line.endsPage) row.addPageBreak(1, 16_384)
    cells.write(row, line)
    for (const { first, span, isTall } of line.boxes) {
      if (span > 1 || isTall)
        added.merges.push(`${addressOf(first, number)}:${addressOf(first + span - 1, isTall ? number + 1 : number)}`)
    }
    if (line.picture) added.pictures.push({ row: number - 1, shown: line.picture })
  }
  sheet.commit()
  return added
}
