import { type Table, cellOf } from './model'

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
  const widths = columns.map((_, at) => rows.reduce((widest, cells) => Math.max(widest, cells[at].length), 0))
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
