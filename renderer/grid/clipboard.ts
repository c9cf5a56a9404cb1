import Papa from 'papaparse'

/** Reads cells as spreadsheets copy them: tabs between cells, and a line break after each row. */
export function parseBlock(text: string): string[][] {
  const plain = text.replace(/\r\n?/g, '\n').replace(/\n+$/, '')
  const { data, errors } = Papa.parse<string[]>(plain, { delimiter: '\t', newline: '\n' })
  // A cell that merely starts with a quotation mark is not a quoted cell.
  const rows = errors.length > 0 ? plain.split('\n').map((line) => line.split('\t')) : data
  return rows.map((cells) => cells.map((cell) => cell.trim()))
}

export function formatBlock(block: string[][]): string {
  return Papa.unparse(block, { delimiter: '\t', newline: '\r\n' })
}
