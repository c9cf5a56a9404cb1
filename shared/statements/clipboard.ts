import type { Writer } from '../language/writer'
import { figureOf } from './figures'
import { escapeMarkup } from './html/markup'
import { type Block, type Table, cellOf } from './model'

interface Pasted {
  text: string
  value?: number
  decimals?: number
}

/** One row of headings, since merged cells paste badly; and figures as a spreadsheet reads them. */
function gridOf(table: Table, writer: Writer): Pasted[][] {
  const { columns, title, total } = table
  const rows = [...Array.from({ length: table.rowCount }, (_, at) => table.row(at)), ...(total ? [total] : [])]
  const body = rows.map(({ cells }) =>
    cells.map(cellOf).map(({ text }, at): Pasted => {
      const figure = figureOf(text, columns[at])
      if (!figure || figure.unit) return { text }
      const { value, decimals } = figure
      return { text: value.toFixed(decimals).replace('.', writer.decimalMark), value, decimals }
    }),
  )
  const headings = columns.map((column) => ({ text: column.group ? `${column.group}: ${column.title}` : column.title }))
  return [...(title ? [[{ text: title }]] : []), headings, ...body]
}

/** Plain text cannot say that a cell is text, so one that would run as a formula gets an apostrophe. */
function plainCell({ text, value }: Pasted): string {
  const line = text.replace(/\s*\p{Cc}+/gu, ' ')
  const safe = value === undefined && /^\s*[=+\-@]/.test(line) ? `'${line}` : line
  return safe.startsWith('"') ? `"${safe.replaceAll('"', '""')}"` : safe
}

/** Excel goes by `x:num` and `mso-number-format`, and LibreOffice by `sdval` and `sdnum`, whatever their locale. */
function markedCell({ text, value, decimals = 0 }: Pasted): string {
  const content = escapeMarkup(text.replace(/\s*\p{Cc}+/gu, ' '))
  if (value === undefined) return `<td style="mso-number-format:'\\@'" sdnum="1033;1033;@">${content}</td>`
  const format = (0).toFixed(decimals)
  return `<td x:num="${value}" style="mso-number-format:'${format}'" sdval="${value}" sdnum="1033;1033;${format}">${content}</td>`
}

/** The tables among the blocks, in the two forms that a spreadsheet takes from the clipboard. */
export function clipboardOf(blocks: readonly Block[], writer: Writer): { text: string; html: string } {
  const grids = blocks.flatMap((block) => (block.type === 'table' ? [gridOf(block, writer)] : []))
  const rows = grids.flatMap((grid, at) => (at > 0 ? [[], ...grid] : grid))
  const table = rows.map((cells) => `<tr>${cells.map(markedCell).join('')}</tr>`).join('\n')
  return {
    text: rows.map((cells) => `${cells.map(plainCell).join('\t')}\r\n`).join(''),
    html: `<html xmlns:x="urn:schemas-microsoft-com:office:excel"><head><meta charset="utf-8"></head><body><table>${table}</table></body></html>`,
  }
}
