import Papa from 'papaparse'
import { parseNumber } from '../../units/number'
import { type Grid, MOST_CELLS, MOST_COLUMNS, MOST_ROWS, type TableRow, cleanCell, isFigure, refuseSize } from './grid'
import { isTerm } from './vocabulary'

const SAMPLE = 50_000
/** Added to the score of headings that have as many cells as the figures below them. */
const LINED_UP = 100
const DELIBERATE = ['\t', ';', '|']

const parse = (text: string, delimiter: string): Papa.ParseResult<string[]> =>
  Papa.parse<string[]>(text, { delimiter, newline: '\n' })

/** Splits as a spreadsheet does: quoted cells may hold the delimiter and line breaks. */
export function splitDelimited(text: string, delimiter: string): TableRow[] {
  const plain = text.replace(/\r\n?/g, '\n')
  const { data, errors } = parse(plain, delimiter)
  // A stray quotation mark would swallow the lines below it, so each line then stands alone.
  const alone = (content: string): string[] => {
    const parsed = content.includes('"') ? parse(content, delimiter) : null
    return parsed?.errors.length === 0 ? parsed.data[0] : content.split(delimiter)
  }
  let line = 1
  return (errors.length > 0 ? plain.split('\n').map(alone) : data).map((cells) => {
    const row = { line, cells: cells.map((cell) => cell.trim()) }
    line += cells.join('').split('\n').length
    return row
  })
}

const isLiteral = (cell: string): boolean => cell.startsWith('="')

function splitAtMark(text: string, delimiter: string): TableRow[] {
  // Under an angle the mark of seconds is a heading, and opens no quotation.
  const marked = text.replace(/(['′’] ?[\t;|,] ?)"(?=[\t;|,\n]|$)(?![\t;|,]-?\d+[.,]\d)/g, '$1″')
  return splitDelimited(marked, delimiter).map(({ line, cells }) => ({
    line,
    cells: cells.map((cell) => cell.replace(/^=?"([^"]*)"$/, '$1')),
    ...(cells.some(isLiteral) && { literals: [...cells.keys()].filter((at) => isLiteral(cells[at])) }),
  }))
}

const WIDE_PIECES = /\S+(?: \S+)*/g
const PIECES = /(?:\d+° ?\d[\d.,]*['′](?: ?\d[\d.,]*["″])?|"[^"]{1,200}"|[^ \t]+)/g

/** The heading that each piece of a line stands under, or null if the line is not laid out so. */
function columnsOf(pieces: readonly RegExpExecArray[], headings: readonly RegExpExecArray[]): number[] | null {
  const end = (piece: RegExpExecArray): number => piece.index + piece[0].length
  let column = 0
  const columns: number[] = []
  for (const piece of pieces) {
    while (column < headings.length && end(headings[column]) <= piece.index) column++
    const [over, next] = [headings.at(column), headings.at(column + 1)]
    if (!over || over.index >= end(piece) || (next && next.index < end(piece))) return null
    columns.push(column++)
  }
  return columns
}

/** Gaps do not show an empty cell, so a short line is placed by where its pieces stand under the headings. */
function splitAtGaps(text: string, pattern: RegExp): TableRow[] {
  let headings: RegExpExecArray[] = []
  let isAligned = false
  return text.split('\n').map((content, index) => {
    const line = index + 1
    const pieces = [...content.matchAll(pattern)]
    const cells = pieces.map(([piece]) => piece.replace(/^"(.*)"$/, '$1'))
    if (cells.length > 1 && !cells.some(isFigure) && cells.filter(isTerm).length > cells.length / 2) {
      headings = pieces
      isAligned = content.includes('  ')
    }
    if (cells.length >= headings.length) return { line, cells }
    const columns = isAligned || content.includes('  ') ? columnsOf(pieces, headings) : null
    if (!columns) return { line, cells, isShort: true }
    const placed = headings.map(() => '')
    columns.forEach((column, at) => (placed[column] = cells[at]))
    return { line, cells: placed }
  })
}

interface Splitter {
  delimiter: string
  split: (text: string) => TableRow[]
}
const at = (delimiter: string): Splitter => ({ delimiter, split: (text) => splitAtMark(text, delimiter) })
/** The comma comes last, since it may also be the decimal mark. */
const SPLITTERS: Splitter[] = [
  ...DELIBERATE.map(at),
  { delimiter: ' ', split: (text) => splitAtGaps(text, WIDE_PIECES) },
  { delimiter: ' ', split: (text) => splitAtGaps(text, PIECES) },
  at(','),
]

/** How well a splitter does: the terms in its best row of headings, and the rows that hold figures. */
function trial({ split }: Splitter, sample: string): { terms: number; full: number; figured: number } {
  const rows = split(sample).map(({ cells }) => cells)
  const whole = rows.filter((cells) => cells.length > 1 && !cells.some((cell) => /\d,$/.test(cell)))
  const widths = new Set(whole.filter((cells) => cells.some(isFigure)).map((cells) => cells.length))
  const termsIn = (cells: string[]): number => {
    const terms = cells.filter(isTerm).length
    // A title is made of terms too, but the figures do not line up under its words.
    return terms < 2 ? 0 : terms + (widths.has(cells.length) ? LINED_UP : 0)
  }
  const isValue = (cell: string): boolean => !parseNumber(cell).fault || (isFigure(cell) && !/,.*[,.]|\..*,/.test(cell))
  return {
    terms: Math.max(
      0,
      ...whole
        .filter((cells) => !cells.some(isFigure))
        .slice(0, 100)
        .map(termsIn),
    ),
    full: whole.filter((cells) => cells.length > 2 && cells.filter(isValue).length > 1).length,
    figured: whole.filter((cells) => cells.some((cell) => /^[-+−]?\d/.test(cell) || isFigure(cell))).length,
  }
}

function splitterOf(sample: string): Splitter {
  const trials = SPLITTERS.map((splitter) => ({ ...splitter, ...trial(splitter, sample) }))
  const [wide, , comma] = trials.slice(DELIBERATE.length)
  const most = (score: 'terms' | 'full' | 'figured'): number => Math.max(...trials.map((one) => one[score]))
  const holding = (mark: string): number => sample.split('\n').filter((line) => line.includes(mark)).length

  // Tabs, semicolons or bars in every line are no accident, even if a faulty line splits better at its gaps.
  const deliberate = trials
    .slice(0, DELIBERATE.length)
    .filter(({ delimiter, figured, terms }) => figured > 0 && (terms > LINED_UP || holding(delimiter) >= most('full')))
    .sort((one, other) => other.terms - one.terms || other.figured - one.figured)
    .at(0)
  if (deliberate && (deliberate.terms > 0 || (comma.terms < LINED_UP && deliberate.figured >= comma.full)))
    return deliberate
  // Wide gaps leave names and angles whole, as long as they part the figures of most lines.
  if (wide.terms > LINED_UP && wide.terms >= comma.terms && wide.figured > most('figured') / 2) return wide
  const isHeadedByCommas = comma.terms > LINED_UP || comma.terms >= most('terms') || comma.full >= most('full')
  if (comma.terms > 0 && comma.figured > 0 && isHeadedByCommas) return comma
  const score = most('full') > 0 ? 'full' : 'figured'
  return trials.find((one) => one[score] === most(score)) ?? comma
}

/** Counts lines and marks before anything is split, so that a file past the limits is refused at once. */
function checkSize(text: string, delimiter: string): void {
  const mark = delimiter.charCodeAt(0)
  let [rows, cells, columns, before] = [0, 0, 0, 0]
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code === 10) {
      rows++
      columns = 0
    } else if (code === mark && (delimiter !== ' ' || before !== mark)) {
      cells++
      columns++
    }
    before = code
    // Empty cells to the edge of a worksheet are harmless; filled ones are counted later.
    if (rows > MOST_ROWS || cells > MOST_CELLS || columns > 20 * MOST_COLUMNS) refuseSize()
  }
}

/** Finds the delimiter, and drops the empty rows. */
export function gridOfText(source: string): Grid {
  // DOS programs end a file with Ctrl+Z.
  let text = source.replace(/\r\n?/g, '\n').replaceAll('\u001a', '')
  const declared = /^\ufeff?"?sep=([^\n"\w])"?[;,\t]*(?=\n)/i.exec(text)
  if (declared) text = text.slice(declared[0].length)
  const { delimiter, split } = declared ? at(declared[1]) : splitterOf(text.trimStart().slice(0, SAMPLE))
  checkSize(text, delimiter)
  const rows = split(text).filter((row) => {
    row.cells = row.cells.map(cleanCell)
    if (row.cells.findLastIndex(Boolean) >= MOST_COLUMNS) refuseSize()
    if (row.cells.length > MOST_COLUMNS) row.cells.length = MOST_COLUMNS
    // A line of dashes is a rule of the table.
    return row.cells.some((cell) => /[^-=_+|`─-╬\s]/.test(cell))
  })
  return { name: '', rows, delimiter }
}
