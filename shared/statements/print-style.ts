/** A CSS string. Everything but letters and digits is escaped, so no text can end it or the style element. */
function cssString(text: string): string {
  return `"${text.replace(/[^\p{L}\p{N}]/gu, (character) => `\\${(character.codePointAt(0) ?? 32).toString(16).padStart(6, '0')} `)}"`
}

/** `sheetOf` is the page counter's wording, with {{page}} and {{pages}} in it. */
export function printStyle(footer: string, sheetOf: string): string {
  const counter = sheetOf
    .split(/\{\{(pages?)\}\}/)
    .map((part, at) => (at % 2 === 1 ? `counter(${part})` : cssString(part)))
  return `
@page {
  size: A4 portrait;
  margin: 12mm 10mm 15mm 20mm;
  @bottom-left { content: ${cssString(footer)}; font: 8pt Roboto, sans-serif; }
  @bottom-right { content: ${counter.join(' ')}; font: 8pt Roboto, sans-serif; white-space: nowrap; }
}
@page landscape { size: A4 landscape; margin: 16mm 12mm 14mm; }
html { font: 9pt/1.25 Roboto, sans-serif; color: #000; }
body { margin: 0; }
section { break-before: page; }
section.landscape { page: landscape; }
.organisation { font-weight: 500; border-bottom: 0.75pt solid; padding-bottom: 1mm; margin-bottom: 2.5mm; }
h1, h2 { text-align: center; margin: 0; }
h1 { font-size: 13pt; }
h2 { font-size: 10pt; font-weight: 400; margin-top: 0.5mm; }
h3 { font-size: 10pt; margin: 4mm 0 1.5mm; break-after: avoid; }
.particulars { margin: 2.5mm 0; display: flex; flex-wrap: wrap; gap: 0.5mm 7mm; }
.particulars b { font-weight: 500; }
h1, h2, p, .particulars, .organisation { overflow-wrap: anywhere; }

table { width: calc(100% - 1px); border-collapse: separate; border-spacing: 0; }
td:first-child, thead tr:first-child th:first-child { border-left-width: 0.5pt !important; }
th, td { border: 0 solid; border-right-width: 0.5pt; border-bottom-width: 0.5pt; padding: 0.6mm 1.4mm; }
th { font-weight: 500; font-size: 8.5pt; }
thead tr:first-child th { border-top-width: 0.5pt; }
tr, tbody.kept { break-inside: avoid; }
tbody.total { break-before: avoid; }
tbody.total td { font-weight: 500; border-top-width: 0.5pt; }
td.right { text-align: right; white-space: nowrap; }
td.center { text-align: center; }
td.left, td.center { overflow-wrap: anywhere; min-width: 9mm; }
td.wraps { width: 55%; }
td.shared { border-bottom-width: 0; }
.strong { font-weight: 700; }
.failed { font-weight: 700; text-decoration: underline; }

/* A side stands between its points: each rule runs through the middle of the empty cell beside a figure. */
.staggered tbody:not(.total) td { position: relative; border-bottom-width: 0; padding-block: 0; height: 4.5mm; }
td.ruled::before { content: ""; position: absolute; inset: 32% 0 auto; border-top: 0.4pt solid #555; }
.staggered tr.gap td { height: 2.4mm !important; padding: 0; border-bottom-width: 0; }
td > span { position: relative; }
small { position: absolute; right: 0; bottom: 98%; font-size: 6.5pt; line-height: 1; }

.workings { display: flex; gap: 10mm; margin-top: 3mm; break-inside: avoid; }
.workings > div { flex: 1; }
p { margin: 0 0 0.7mm; }
.remarks { break-before: avoid; margin-top: 2.5mm; font-size: 8.5pt; }
.signatures { display: flex; flex-wrap: wrap; gap: 5mm 10mm; justify-content: space-between; margin-top: 8mm; break-inside: avoid; break-before: avoid; }
.signatures i { display: inline-block; width: 28mm; margin: 0 1.5mm; border-bottom: 0.5pt solid; }

@media screen {
  html { background: #dde2e8; }
  section { box-sizing: border-box; width: 210mm; min-height: 297mm; margin: 5mm auto; padding: 12mm 10mm 15mm 20mm; background: #fff; box-shadow: 0 1px 4px #0005; }
  section.landscape { width: 297mm; min-height: 210mm; padding: 16mm 12mm 14mm; }
}`
}
