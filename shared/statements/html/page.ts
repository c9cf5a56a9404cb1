import type { Bundle } from '../bundle'
import { type Block, type PrintedStatement, cellOf } from '../model'
import { pageOf, textWidth } from '../paper'
import { element, escapeMarkup } from './markup'
import { pageName, printStyle } from './print-style'
import { drawingSvg } from './svg'
import { tableHtml } from './table'

function blockHtml(block: Block, room: number): string {
  switch (block.type) {
    case 'table':
      return tableHtml(block, room)
    case 'workings': {
      const lists = block.lists.map((lines) =>
        lines.map(cellOf).map(({ text, tone }) => element('p', [tone], escapeMarkup(text))),
      )
      return element('div', ['workings'], lists.map((lines) => element('div', [], lines.join(''))).join(''))
    }
    case 'drawing':
      return drawingSvg(block)
    case 'remarks':
      return block.lines.length > 0
        ? element('div', ['remarks'], block.lines.map((line) => element('p', [], escapeMarkup(line))).join(''))
        : ''
  }
}

function statementHtml(statement: PrintedStatement, { organisation, logo, signatories, date }: Bundle): string {
  const { title, subtitle, isCover, particulars, blocks } = statement
  const room = textWidth(pageOf(statement))
  const facts = particulars.map(
    ([label, value]) => `<span>${escapeMarkup(label)}: <b>${escapeMarkup(value)}</b></span>`,
  )
  const signatures = [...signatories.map(([role, name]) => `${role}<i></i>${escapeMarkup(name)}`), escapeMarkup(date)]
  const letterhead = (logo ? '<i class="logo"></i>' : '') + escapeMarkup(organisation)
  const parts = [
    letterhead && element('div', ['organisation'], letterhead),
    element('h1', [], escapeMarkup(title)),
    subtitle ? element('h2', [], escapeMarkup(subtitle)) : '',
    element('div', ['particulars'], facts.join(' ')),
    ...blocks.map((block) => blockHtml(block, room)),
    element('div', ['signatures'], signatures.map((line) => element('span', [], line)).join(' ')),
  ]
  return element('section', [pageName(statement), isCover && 'cover'], parts.join('\n'))
}

/** One self-contained page: it runs no script and loads nothing. `fontFaces` embeds its fonts. */
export function bundleHtml(bundle: Bundle, fontFaces: string): string {
  return `<!doctype html>
<html lang="${bundle.writer.language}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; font-src data:; img-src data:">
<title>${escapeMarkup(bundle.title)}</title>
<style>${fontFaces}${printStyle(bundle)}</style>
</head>
<body>
${bundle.statements.map((statement) => statementHtml(statement, bundle)).join('\n')}
</body>
</html>
`
}
