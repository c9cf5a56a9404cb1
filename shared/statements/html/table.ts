import { type Table, type TableRow, cellOf, groupsOf } from '../model'
import { decimalPadding, leastWidths, piecesOf, typeSize } from './fitting'
import { element, escapeMarkup } from './markup'

const breakable = (text: string): string => piecesOf(text).map(escapeMarkup).join('<wbr>')

function headOf({ columns }: Table, gap: string): string {
  const grouped = columns.filter(({ group }) => group !== undefined)
  const upper = groupsOf(columns).map(({ column: { title, group }, span }) =>
    group === undefined
      ? `<th rowspan="${grouped.length > 0 ? 2 : 1}">${breakable(title)}</th>`
      : `<th colspan="${span}">${escapeMarkup(group)}</th>`,
  )
  const lower = grouped.map(({ title }) => `<th>${breakable(title)}</th>`).join('')
  return `<thead><tr>${upper.join('')}</tr>${lower && `<tr>${lower}</tr>`}${gap}</thead>`
}

/** `room` is the width of the page's text, in millimetres. */
export function tableHtml(table: Table, room: number): string {
  const rows = Array.from({ length: table.rowCount }, (_, index) => table.row(index))
  const isStaggered = rows.some(({ between }) => between)
  const all = table.total ? [...rows, table.total] : rows
  const paddings = decimalPadding(table.columns, all)
  const widths = leastWidths(table.columns, all, paddings)
  const rowHtml = ({ cells, between = false }: TableRow, index: number): string => {
    const next = index < 0 ? undefined : rows.at(index + 1)
    const contents = cells.map(cellOf).map(({ text, above, tone }, at) => {
      const isShared = next?.continues && !cellOf(next.cells[at]).text
      const isRuled = isStaggered && index > 0 && next && between !== (table.columns[at].between ?? false)
      const padding = paddings[at](text)
      const isName = index === 0 && table.columns[at].align !== 'right'
      return element(
        'td',
        [table.columns[at].align, tone, isShared && 'shared', isRuled && 'ruled', table.columns[at].wraps && 'wraps'],
        above
          ? `<span><small>${escapeMarkup(above)}</small>${escapeMarkup(text)}</span>`
          : table.columns[at].align === 'right'
            ? escapeMarkup(text)
            : breakable(text),
        isName
          ? `min-width:${widths[at].toFixed(1)}em`
          : padding > 0.01
            ? `padding-right:${(0.44 + padding).toFixed(2)}em`
            : '',
      )
    })
    return element('tr', [], contents.join(''))
  }

  // A side stays on one page with the point that it leads to, and a point with its first few lines.
  const groups: string[][] = []
  rows.forEach((row, index) => {
    const last = groups.at(-1)
    if (last && ((row.continues && last.length < 12) || rows[index - 1].between)) last.push(rowHtml(row, index))
    else groups.push([rowHtml(row, index)])
  })
  // The gap repeats with the headings, and makes room for the corrections above a page's first row.
  const gap = isStaggered ? `<tr class="gap">${'<td></td>'.repeat(table.columns.length)}</tr>` : ''
  const bodies = groups.map((group) => element('tbody', ['kept'], group.join('')))
  const total = table.total ? element('tbody', ['total'], rowHtml(table.total, -1)) : ''
  const title = table.title ? element('h3', [], escapeMarkup(table.title)) : ''
  const content = [headOf(table, gap), ...bodies, total].join('\n')
  return title + element('table', [isStaggered && 'staggered'], content, `font-size:${typeSize(widths, room)}pt`)
}
