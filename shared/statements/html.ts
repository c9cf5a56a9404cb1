import type { Bundle } from './bundle'
import { type Block, type Statement, type Table, type TableRow, cellOf, groupsOf } from './model'
import { printStyle } from './print-style'

export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
}

function element(name: string, classes: (string | false | undefined)[], content: string): string {
  const list = classes.filter(Boolean).join(' ')
  return `<${name}${list && ` class="${list}"`}>${content}</${name}>`
}

function headOf({ columns }: Table, gap: string): string {
  const grouped = columns.filter(({ group }) => group !== undefined)
  const upper = groupsOf(columns).map(({ column: { title, group }, span }) =>
    group === undefined
      ? `<th rowspan="${grouped.length > 0 ? 2 : 1}">${escapeMarkup(title)}</th>`
      : `<th colspan="${span}">${escapeMarkup(group)}</th>`,
  )
  const lower = grouped.map(({ title }) => `<th>${escapeMarkup(title)}</th>`).join('')
  return `<thead><tr>${upper.join('')}</tr>${lower && `<tr>${lower}</tr>`}${gap}</thead>`
}

function tableHtml(table: Table): string {
  const rows = Array.from({ length: table.rowCount }, (_, index) => table.row(index))
  const isStaggered = rows.some(({ between }) => between)
  const rowHtml = ({ cells, between = false }: TableRow, index: number): string => {
    const next = index < 0 ? undefined : rows.at(index + 1)
    const contents = cells.map(cellOf).map(({ text, above, tone }, at) => {
      const isShared = next?.continues && !cellOf(next.cells[at]).text
      const isRuled = isStaggered && index > 0 && next && between !== (table.columns[at].between ?? false)
      return element(
        'td',
        [table.columns[at].align, tone, isShared && 'shared', isRuled && 'ruled', table.columns[at].wraps && 'wraps'],
        above ? `<span><small>${escapeMarkup(above)}</small>${escapeMarkup(text)}</span>` : escapeMarkup(text),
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
  return title + element('table', [isStaggered && 'staggered'], [headOf(table, gap), ...bodies, total].join('\n'))
}

function blockHtml(block: Block): string {
  switch (block.type) {
    case 'table':
      return tableHtml(block)
    case 'workings': {
      const lists = block.lists.map((lines) =>
        lines.map(cellOf).map(({ text, tone }) => element('p', [tone], escapeMarkup(text))),
      )
      return element('div', ['workings'], lists.map((lines) => element('div', [], lines.join(''))).join(''))
    }
    case 'drawing':
      return ''
    case 'remarks':
      return block.lines.length > 0
        ? element('div', ['remarks'], block.lines.map((line) => element('p', [], escapeMarkup(line))).join(''))
        : ''
  }
}

function statementHtml({ title, subtitle, landscape, particulars, blocks }: Statement, bundle: Bundle): string {
  const { organisation, signatories, date } = bundle
  const facts = particulars.map(
    ([label, value]) => `<span>${escapeMarkup(label)}: <b>${escapeMarkup(value)}</b></span>`,
  )
  const signatures = [...signatories.map(([role, name]) => `${role}<i></i>${escapeMarkup(name)}`), escapeMarkup(date)]
  const parts = [
    organisation && element('div', ['organisation'], escapeMarkup(organisation)),
    element('h1', [], escapeMarkup(title)),
    subtitle ? element('h2', [], escapeMarkup(subtitle)) : '',
    element('div', ['particulars'], facts.join(' ')),
    ...blocks.map(blockHtml),
    element('div', ['signatures'], signatures.map((line) => element('span', [], line)).join(' ')),
  ]
  return element('section', [landscape && 'landscape'], parts.join('\n'))
}

/** One self-contained page: it runs no script and loads nothing. `fontFaces` embeds its fonts. */
export function bundleHtml(bundle: Bundle, fontFaces: string): string {
  const { writer, title } = bundle
  const footer = title.replace(/\s+/g, ' ')
  return `<!doctype html>
<html lang="${writer.language}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; font-src data:; img-src data:">
<title>${escapeMarkup(title)}</title>
<style>${fontFaces}${printStyle(footer.length > 100 ? `${footer.slice(0, 100)}…` : footer, writer.text('statement.sheetOf'))}</style>
</head>
<body>
${bundle.statements.map((statement) => statementHtml(statement, bundle)).join('\n')}
</body>
</html>
`
}
