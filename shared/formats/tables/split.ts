import Papa from 'papaparse'
import { parseNumber } from '../../units/number'

export interface TableRow {
  line: number
  cells: string[]
}

export interface Table {
  rows: TableRow[]
  delimiter: string
}

/** Splits as a spreadsheet does: quoted cells may hold the delimiter and line breaks. */
export function splitDelimited(text: string, delimiter: string): TableRow[] {
  let line = 1
  return Papa.parse<string[]>(text.replace(/\r\n?/g, '\n'), { delimiter, newline: '\n' }).data.map((cells) => {
    const row = { line, cells: cells.map((cell) => cell.trim()) }
    line += cells.join('').split('\n').length
    return row
  })
}

function splitAtGaps(text: string, gap: RegExp): TableRow[] {
  return text.split(/\r\n?|\n/).map((content, index) => ({ line: index + 1, cells: content.trim().split(gap) }))
}

export const isNumber = (cell: string | undefined): boolean =>
  cell !== undefined && parseNumber(cell).fault === undefined

const DELIBERATE = ['\t', ';', '|']
const SPLITTERS: [delimiter: string, split: (text: string) => TableRow[]][] = [
  ...DELIBERATE.map((delimiter): [string, (text: string) => TableRow[]] => [
    delimiter,
    (text) => splitDelimited(text, delimiter),
  ]),
  [' ', (text) => splitAtGaps(text, /[ \t]{2,}|\t/)],
  [' ', (text) => splitAtGaps(text, /[ \t]+/)],
  [',', (text) => splitDelimited(text, ',')],
]

/**
 * Finds the delimiter under which most lines hold a name and figures. The comma comes last, since it may also be the
 * decimal mark. Empty rows are dropped.
 */
export function readTable(text: string): Table {
  const sample = text.slice(0, 50_000)
  const isData = ({ cells }: TableRow): boolean =>
    cells.length >= 3 && cells.filter(isNumber).length >= 2 && !cells.some((cell) => /\d,$/.test(cell))
  const scores = SPLITTERS.map(([, split]) => split(sample).filter(isData).length)
  const best = Math.max(...scores)
  // Tabs, semicolons or bars in every line are no accident, even if a faulty line splits better at its gaps.
  const deliberate = DELIBERATE.findIndex(
    (mark, at) => scores[at] > 0 && sample.split(/[\r\n]/).filter((line) => line.includes(mark)).length >= best,
  )
  const [delimiter, split] = SPLITTERS[deliberate >= 0 ? deliberate : scores.indexOf(best)]
  // DOS programs end a file with Ctrl+Z.
  const rows = split(text.replaceAll('\u001a', '')).filter(({ cells }) => cells.some(Boolean))
  return { rows, delimiter }
}
