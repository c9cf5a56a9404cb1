import { readFigure } from '../../fieldbook/figures'
import type { Row } from '../../fieldbook/fieldbook'
import { LONGEST_TEXT } from '../../fieldbook/settings'
import { type Message, message, refuse } from '../../language/message'
import { parseNumber } from '../../units/number'
import { type Imported, excerpt, refuseLine } from '../imported'
import { type Table, type TableRow, isNumber, readTable } from './split'

type Layout = Partial<Record<'name' | 'x' | 'y' | 'h' | 'note', number>>

const HEADINGS = {
  name: /^(point|pt|name|id|station|пункт|точка|точки|имя|название|наименование|назва|найменування|ім.я|станция|станція)(?!\p{L})|^(№|номер|number|no) ?(пункт|точ|point)/u,
  number: /^(№|#|no|nr|n|p|number|номер)( ?п ?п| ?з ?п)?$/,
  x: /(^| )[xх]( |$)/,
  y: /(^| )[yу]( |$)/,
  north: /^(n|north|northing|север|північ)( |$)/,
  east: /^(e|east|easting|восток|схід)( |$)/,
  h: /(^| )[hzн]( |$)|^(height|elev|level|высот|отметк|висот|позначк|відмітк)/,
  note: /^(note|code|desc|remark|comment|примечани|примітк|код|опис|комментари|коментар)/,
}
const HIGHEST_GROUND = 9000

function layoutOf({ cells }: TableRow): { layout: Layout; isNorthEast: boolean } | null {
  const headings = cells.map((cell) =>
    cell
      .toLowerCase()
      .replace(/[^\p{L}\p{N}№#’']+/gu, ' ')
      .trim(),
  )
  const find = (pattern: RegExp, taken: (number | undefined)[] = []): number | undefined => {
    const at = headings.findIndex((heading, index) => pattern.test(heading) && !taken.includes(index))
    return at < 0 ? undefined : at
  }
  const isNorthEast = find(HEADINGS.x) === undefined
  const [x, y] = isNorthEast
    ? [headings.findLastIndex((heading) => HEADINGS.north.test(heading)), find(HEADINGS.east)]
    : [find(HEADINGS.x), find(HEADINGS.y)]
  if (x === undefined || x < 0 || y === undefined || x === y || cells.some(isNumber)) return null
  const h = find(HEADINGS.h, [x, y])
  const note = find(HEADINGS.note, [x, y, h])
  const name = find(HEADINGS.name, [x, y, h, note]) ?? find(HEADINGS.number, [x, y]) ?? find(/^/, [x, y, h, note])
  return { layout: { name, x, y, h, note }, isNorthEast }
}

/** "1,234" is 1.234 among decimal commas and 1234 among figures such as 1,234.5. Among plain decimal points nobody can tell. */
function settleCommas(rows: readonly Row[]): Row[] {
  const figures = rows.flatMap(({ x, y, h }) => [x, y, h]).filter((text) => text !== undefined)
  const hasPoints =
    figures.some((text) => /^[^,]*\.\d/.test(text)) && !figures.some((text) => /,(\d{1,2}|\d{4,})$|\d{4},/.test(text))
  const isGrouped = figures.some((text) => /,\d{3}[.,]/.test(text))
  return rows.map((row) => {
    const settled = { ...row }
    for (const column of ['x', 'y', 'h']) {
      const text = row[column]
      if (!text || !/^[+-]?[1-9]\d{0,2}(,\d{3})+$/.test(text)) continue
      if (isGrouped) settled[column] = text.replaceAll(',', '')
      else if (hasPoints) refuseLine(Number(row.line), 'table.commaDoubt', { text })
    }
    return settled
  })
}

function checkRow(row: Row, hasHeadings: boolean): void {
  const line = Number(row.line)
  if (!row.name) refuseLine(line, 'row.noName')
  if (!row.x || !row.y) refuseLine(line, 'row.noCoordinate', { point: row.name })
  if (Object.values(row).some((text = '') => text.length > LONGEST_TEXT))
    refuseLine(line, 'file.tooLong', { limit: LONGEST_TEXT })
  for (const text of [row.x, row.y, row.h]) {
    const fault = text && readFigure('coordinate', text, { bareAngles: 'packed', lengthUnit: 'm' }).fault
    if (fault) refuse('file.atLine', { line, reason: fault })
  }
  // Such a height means that the columns are not the ones assumed.
  if (!hasHeadings && Math.abs(parseNumber(row.h ?? '').value ?? 0) > HIGHEST_GROUND)
    refuseLine(line, 'table.columnsDoubt')
}

/** Cells beyond the headings, or a row of whole numbers only, mean that decimal commas or gaps in names were taken for delimiters. */
function checkSplit(
  { line, cells }: TableRow,
  { delimiter }: Table,
  headings: TableRow | undefined,
  layout: Layout,
): void {
  if (delimiter !== ',' && delimiter !== ' ') return
  const filled = cells.findLastIndex(Boolean) + 1
  const endsInNote = layout.note !== undefined && layout.note === (headings?.cells.length ?? 0) - 1 && delimiter === ' '
  const isTorn = headings
    ? filled > headings.cells.length && !endsInNote
    : filled > 4 && cells.slice(1, 5).every((cell) => /^-?\d+$/.test(cell))
  if (isTorn) refuseLine(line, 'table.splitDoubt')
}

/** A gap inside a name or a figure shifts the columns, and leaves a whole number or a piece such as 000.50 among the coordinates. */
function checkGaps(rows: readonly Row[]): void {
  const hasDecimals = (text = ''): boolean => /[.,]/.test(text)
  const isShifted = rows.every(({ x, y, h }) => !hasDecimals(x) && hasDecimals(y) && hasDecimals(h))
  const torn = isShifted
    ? rows.at(0)
    : rows.find(({ x, y, h }) => [x, y, h].some((text) => /^0\d\d([.,]|$)/.test(text ?? '')))
  if (torn) refuseLine(Number(torn.line), 'table.splitDoubt')
}

/** Reads name, X, Y and perhaps H from delimited text, by its headings where it has them. */
export function readPointsTable(text: string): Imported {
  const table = readTable(text)
  const firstData = table.rows.findIndex(({ cells }) => cells.length >= 3 && cells.filter(isNumber).length >= 2)
  if (firstData < 0) refuse('file.unknownFormat')
  const headings = table.rows.slice(0, firstData).findLast(layoutOf)
  const found = headings && layoutOf(headings)
  const layout: Layout = found?.layout ?? { name: 0, x: 1, y: 2, h: 3 }
  const above = table.rows.at(firstData - 1)
  if (
    !found &&
    firstData > 0 &&
    above &&
    above.cells.filter(Boolean).length >= 3 &&
    !above.cells.some(isNumber) &&
    table.delimiter !== ' '
  ) {
    refuseLine(above.line, 'table.headingsDoubt', { text: excerpt(above.cells.join(' | ')) })
  }

  if (headings?.cells.some((cell) => /(?<!\p{L})(ft|ftus|feet|foot|фут\p{L}*|mm|мм|km|км|cm|см)(?!\p{L})/iu.test(cell)))
    refuseLine(headings.line, 'table.notMetres')

  const notes: Message[] = found ? [] : [message('note.noHeadings')]
  const rows: Row[] = []
  for (const source of table.rows) {
    if (source === headings) continue
    const { line, cells } = source
    const cell = (column: keyof Layout): string => cells[layout[column] ?? -1] ?? ''
    const hasFigures = [cell('x'), cell('y')].some(table.delimiter === ' ' ? isNumber : (figure) => /\d/.test(figure))
    const isTotal = /^(total|sum|итого|всего|сумма|разом|усього|всього|сума)(?!\p{L})/iu.test(cells.find(Boolean) ?? '')
    const isTitle =
      line < table.rows[firstData].line &&
      (!headings || line < headings.line) &&
      !([cell('x'), cell('y')].some(isNumber) && !headings && table.delimiter !== ' ')
    // Printed tables number their columns under the headings.
    const isNumbering = headings && rows.length === 0 && cells.every((one, at) => one === String(at + 1))
    if (!hasFigures || isTotal || isTitle || isNumbering || /^(#|\/\/)\s/.test(`${cells[0]} `)) {
      notes.push(message('note.passedOver', { line, text: excerpt(cells.join(' ')) }))
      continue
    }
    checkSplit(source, table, headings, layout)
    const hasHeight = found ? !/^[-–—]?$/.test(cell('h')) : /^[-+−]?[\d.,]/.test(cell('h'))
    const note = found
      ? table.delimiter === ' '
        ? cells.slice(layout.note ?? Infinity).join(' ')
        : cell('note')
      : cells
          .slice(hasHeight ? 4 : 3)
          .join(' ')
          .trim()
    rows.push({
      name: cell('name'),
      x: cell('x'),
      y: cell('y'),
      ...(hasHeight && { h: cell('h') }),
      ...(note && { note }),
      line: String(line),
    })
  }
  const settled = settleCommas(rows)
  if (!found && table.delimiter === ' ') checkGaps(settled)
  for (const row of settled) checkRow(row, Boolean(found))
  return {
    format: message('verbatim', { text: 'CSV' }),
    passedOver: [],
    open: [],
    settings: found?.isNorthEast ? { axes: 'ne' } : {},
    sheets: [{ head: { id: '1', name: '', kind: 'points' }, rows: settled }],
    notes,
  }
}
