import type { Logo } from '../../fieldbook/printing'
import type { Bundle } from '../bundle'
import type { PrintedStatement } from '../model'
import { logoSize, pageOf } from '../paper'

/** A CSS string. Everything but letters and digits is escaped, so no text can end it or the style element. */
function cssString(text: string): string {
  return `"${text.replace(/[^\p{L}\p{N}]/gu, (character) => `\\${(character.codePointAt(0) ?? 32).toString(16).padStart(6, '0')} `)}"`
}

export function pageName({ paper, landscape }: PrintedStatement): string {
  return `${paper}-${landscape ? 'landscape' : 'portrait'}`
}

/** The gap between sheets on screen, in millimetres. */
const GAP = 5

/** On screen a statement is cut into columns of a page's height, which stand one under another and break as pages do. */
function pageStyle(statement: PrintedStatement): string {
  const [name, { width, height, top, right, bottom, left }] = [pageName(statement), pageOf(statement)]
  const margins = `${top}mm ${right}mm ${bottom}mm ${left}mm`
  return `
@page ${name} { size: ${statement.paper} ${statement.landscape ? 'landscape' : 'portrait'}; margin: ${margins}; }
section.${name} { page: ${name}; --room: ${height - top - bottom}mm; }
@media screen { section.${name} { width: ${width}mm; padding: ${margins}; --sheet: ${height}mm; } }`
}

function logoStyle(logo: Logo): string {
  const { width, height } = logoSize(logo)
  return `.logo { flex: none; content: url(data:image/png;base64,${logo.base64}); width: ${width}mm; height: ${height}mm; }`
}

export function printStyle({ writer, footer, logo, statements }: Bundle): string {
  const counter = writer
    .text('statement.sheetOf')
    .split(/\{\{(pages?)\}\}/)
    .map((part, at) => (at % 2 === 1 ? `counter(${part})` : cssString(part)))
  const foot = cssString([footer.job, footer.stamp].filter(Boolean).join(' · '))
  return `
@page {
  size: ${statements[0].paper} ${statements[0].landscape ? 'landscape' : 'portrait'};
  @bottom-left { content: ${foot}; font: 7.5pt Roboto, sans-serif; }
  @bottom-right { content: ${counter.join(' ')}; font: 8pt Roboto, sans-serif; white-space: nowrap; }
}
${[...new Set(statements.map(pageStyle))].join('')}
${logo ? logoStyle(logo) : ''}
html { font: 9pt/1.25 Roboto, sans-serif; color: #000; }
body { margin: 0; }
section { break-before: page; }
.organisation { display: flex; align-items: center; gap: 4mm; font-weight: 500; border-bottom: 0.75pt solid; padding-bottom: 1mm; margin-bottom: 2.5mm; }
h1, h2 { text-align: center; margin: 0; }
h1 { font-size: 13pt; }
h2 { font-size: 10pt; font-weight: 400; margin-top: 0.5mm; }
h3 { font-size: 10pt; margin: 4mm 0 1.5mm; break-after: avoid; }
.particulars { margin: 2.5mm 0; display: flex; flex-wrap: wrap; gap: 0.5mm 7mm; }
.particulars b { font-weight: 500; }
h1, h2, p, .particulars, .organisation { overflow-wrap: anywhere; }

table { width: calc(100% - 1px); border-collapse: separate; border-spacing: 0; }
td:first-child, thead tr:first-child th:first-child { border-left-width: 0.5pt !important; }
th, td { border: 0 solid; border-right-width: 0.5pt; border-bottom-width: 0.5pt; padding: 0.6mm 0.44em; }
th { font-weight: 500; font-size: 0.94em; overflow-wrap: break-word; }
thead tr:first-child th { border-top-width: 0.5pt; }
tr, tbody.kept { break-inside: avoid; }
tbody.total { break-before: avoid; }
tbody.total td { font-weight: 500; border-top-width: 0.5pt; }
td.right { text-align: right; white-space: nowrap; }
td.center { text-align: center; }
td.left, td.center { overflow-wrap: anywhere; }
td.wraps { width: 55%; }
td.shared { border-bottom-width: 0; }
.strong { font-weight: 700; }
.failed { font-weight: 700; text-decoration: underline; }

/* A side stands between its points: each rule runs through the middle of the empty cell beside a figure. */
.staggered tbody:not(.total) td { position: relative; border-bottom-width: 0; padding-block: 0; height: 4.5mm; }
td.ruled::before { content: ""; position: absolute; inset: 32% 0 auto; border-top: 0.4pt solid #555; }
.staggered tr.gap td { height: 2.4mm !important; padding: 0; border-bottom-width: 0; }
td > span { position: relative; }
small { position: absolute; right: 0; bottom: 98%; font-size: max(0.72em, 5pt); line-height: 1; }

.workings { display: flex; gap: 10mm; margin-top: 3mm; break-inside: avoid; break-before: avoid; }
.workings > div { flex: 1; }
p { margin: 0 0 0.7mm; }
.remarks { break-before: avoid; margin-top: 2.5mm; font-size: 8.5pt; }
.signatures { display: flex; flex-wrap: wrap; gap: 5mm 10mm; justify-content: space-between; margin-top: 8mm; break-inside: avoid; break-before: avoid; }
.signatures i { display: inline-block; width: 28mm; margin: 0 1.5mm; border-bottom: 0.5pt solid; }

svg { display: block; break-inside: avoid; }
svg text { white-space: pre; }

.cover .organisation { justify-content: center; font-size: 12pt; }
.cover h1 { margin-top: calc(var(--room) * 0.13); font-size: 22pt; }
.cover h2 { margin: 4mm 0 10mm; font-size: 15pt; }
.cover .particulars { flex-direction: column; align-items: center; font-size: 11pt; margin-bottom: 8mm; text-align: center; }
.cover td.wraps { width: 94%; }
.cover .signatures { margin-top: 14mm; }

@media screen {
  html { background: #dde2e8; }
  section {
    box-sizing: border-box; position: relative; min-height: var(--sheet); margin: ${GAP}mm auto; background: #fff;
  }
  .foot { position: absolute; inset-inline: 0; padding-inline: inherit; display: flex; gap: 5mm; justify-content: space-between; font-size: 7.5pt; }
  .foot::before { content: ${foot}; }
  @supports (column-wrap: wrap) {
    section {
      column-count: 1; column-height: var(--room); column-wrap: wrap; column-fill: auto;
      row-gap: calc(var(--sheet) - var(--room) + ${GAP}mm);
      background: linear-gradient(#fff var(--sheet), transparent 0) 0 0 / 100% calc(var(--sheet) + ${GAP}mm);
    }
  }
}`
}
