import { type Statement, type Table, cellOf } from './model'

// One long equation must not push every other row out to its own length.
const WIDEST = 60

/** A name from a file must not be able to steer the terminal that shows it. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ')
}

export function tableText(table: Table): string {
  const { columns } = table
  const rows = Array.from({ length: table.rowCount }, (_, index) =>
    table
      .row(index)
      .cells.map(cellOf)
      .map(({ text, tone }) => printable(tone === 'failed' ? `${text} !` : text)),
  )
  rows.unshift(columns.map(({ title }) => title))
  const widths = columns
    .map((_, at) => rows.reduce((widest, cells) => Math.max(widest, cells[at].length), 0))
    .map((width) => Math.min(width, WIDEST))
  const padded = (text: string, at: number): string =>
    columns[at].align === 'right' ? text.padStart(widths[at]) : text.padEnd(widths[at])
  const groups = [...new Set(columns.map(({ group }) => group))].flatMap((group) =>
    group === undefined
      ? []
      : `${group}: ${columns
          .filter((column) => column.group === group)
          .map(({ title }) => title)
          .join(', ')}`,
  )
  return [
    ...rows.map((cells) => cells.map(padded).join('  ').trimEnd()),
    ...(groups.length > 0 ? [`(${groups.join('; ')})`] : []),
  ].join('\n')
}

export function statementText({ title, blocks }: Statement): string {
  const parts = blocks.flatMap((block) => {
    if (block.type === 'table') return [...(block.title ? [printable(block.title)] : []), tableText(block)]
    if (block.type === 'drawing') return []
    return (block.type === 'remarks' ? block.lines : block.lists.flat()).map((line) => printable(cellOf(line).text))
  })
  return [title, ...parts].join('\n')
}
