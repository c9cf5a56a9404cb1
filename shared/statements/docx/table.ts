import { sum } from '../../network/plane'
import { type Cell, type Table, type Workings, cellOf, groupsOf } from '../model'
import { PADDING, fitted, measured } from '../ooxml/columns'
import { SIZES } from '../ooxml/furniture'
import { POINT, wrapped } from '../ooxml/metrics'
import { type RuledRow, ruledRows } from '../ooxml/rows'
import { escapeXml, legible } from '../ooxml/text'
import { type Page, textHeight, textWidth } from '../paper'
import { type StyleId, twips } from './styles'

// Tables are written as markup, a row at a time: as the library's objects, 60,000 rows take gigabytes.

const STYLES = { left: 'TableLeft', center: 'TableCentre', right: 'TableRight' } as const
const TONES = { strong: ['<w:b/>', ''], failed: ['<w:b/>', '<w:u w:val="single"/>'], none: ['', ''] }
const LINE = 'w:val="single" w:sz="4" w:space="0" w:color="000000"'

/** `size` is in points, and overrides the style's. */
function paragraph({ text, tone }: Cell, style: StyleId, keepsWithNext: boolean, size?: number): string {
  const [weight, underline] = TONES[tone ?? 'none']
  const format = weight + (size ? `<w:sz w:val="${Math.max(2, Math.floor(2 * size))}"/>` : '') + underline
  const lines = text.split('\n').map((line) => `<w:t xml:space="preserve">${escapeXml(line)}</w:t>`)
  const run = text && `<w:r>${format && `<w:rPr>${format}</w:rPr>`}${lines.join('<w:br/>')}</w:r>`
  return `<w:p><w:pPr><w:pStyle w:val="${style}"/>${keepsWithNext ? '<w:keepNext/>' : ''}</w:pPr>${run}</w:p>`
}

function cell(width: number, properties: string, content: string): string {
  return `<w:tc><w:tcPr><w:tcW w:w="${width}" w:type="dxa"/>${properties}</w:tcPr>${content}</w:tc>`
}

function opening(widths: number[], isRuled: boolean): string {
  const borders = ['top', 'left', 'bottom', 'right', 'insideH', 'insideV'].map((side) => `<w:${side} ${LINE}/>`)
  return (
    `<w:tbl><w:tblPr><w:tblW w:w="${sum(widths)}" w:type="dxa"/>` +
    (isRuled ? `<w:tblBorders>${borders.join('')}</w:tblBorders>` : '') +
    '<w:tblLayout w:type="fixed"/><w:tblCellMar><w:left w:w="0" w:type="dxa"/><w:right w:w="0" w:type="dxa"/></w:tblCellMar>' +
    `</w:tblPr><w:tblGrid>${widths.map((width) => `<w:gridCol w:w="${width}"/>`).join('')}</w:tblGrid>`
  )
}

const leastHeight = (millimetres: number): string => `<w:trHeight w:val="${twips(millimetres)}" w:hRule="atLeast"/>`

/** Word cuts off what does not fit in a row that may not be split, so a row as tall as a page must be free to. */
function unsplit(lines: number, page: Page): string {
  return lines * 1.2 * SIZES.text * POINT < 0.7 * textHeight(page) ? '<w:cantSplit/>' : ''
}

function headings({ columns }: Table, widths: number[], size?: number): string {
  const isGrouped = columns.some(({ group }) => group !== undefined)
  const heading = (text: string, width: number, merge: string): string =>
    cell(width, `${merge}<w:vAlign w:val="center"/>`, paragraph({ text: legible(text) }, 'TableHeading', true, size))
  let last = 0
  const upper = groupsOf(columns).map(({ column: { title, group }, span }) => {
    const width = sum(widths.slice(last, (last += span)))
    return group === undefined
      ? heading(title, width, isGrouped ? '<w:vMerge w:val="restart"/>' : '')
      : heading(group, width, `<w:gridSpan w:val="${span}"/>`)
  })
  const lower = columns.map(({ title, group }, at) =>
    group === undefined ? heading('', widths[at], '<w:vMerge/>') : heading(title, widths[at], ''),
  )
  return (isGrouped ? [upper, lower] : [upper])
    .map((cells) => `<w:tr><w:trPr><w:cantSplit/>${leastHeight(4.8)}<w:tblHeader/></w:trPr>${cells.join('')}</w:tr>`)
    .join('')
}

export function* tableXml(table: Table, page: Page, keepsWithNext: boolean): Generator<string> {
  const measures = measured(table, SIZES.text)
  const room = textWidth(page)
  const wanted = fitted(measures.needs, room)
  // Too many figures for the paper are set smaller. The padding does not shrink with them.
  const paddings = 2 * PADDING * wanted.length
  const scale = Math.max(0.1, Math.min(1, (room - paddings) / (sum(wanted) - paddings)))
  const smaller = (size: number): number | undefined => (scale < 0.999 ? size * scale : undefined)
  const rooms = wanted.map((width) => width - 2 * PADDING)
  const widths = rooms.map((width) => twips(width * scale + 2 * PADDING))

  const rowXml = ({ cells, keepsWithNext: keeps, isTotal }: RuledRow): string => {
    let lines = 1
    const contents = cells.map((one, at) => {
      const { text, above, tone, isOpenAbove, isOpenBelow, isRuled } = one
      const { align } = table.columns[at]
      if (align !== 'right')
        lines = Math.max(lines, wrapped(text, rooms[at], { size: SIZES.text, isBold: !!tone }).length)
      const open = (isOpenAbove ? '<w:top w:val="nil"/>' : '') + (isOpenBelow ? '<w:bottom w:val="nil"/>' : '')
      // With corrections above some of them, the figures of a row stand on one line only if they stand low.
      const level = isRuled || (measures.hasCorrections && !isTotal) ? 'bottom' : 'center'
      const content = isRuled
        ? paragraph(one, 'TableRule', keeps)
        : (above ? paragraph({ text: above }, 'Correction', keeps, smaller(SIZES.correction)) : '') +
          paragraph(one, STYLES[align], keeps, smaller(SIZES.text))
      return cell(widths[at], `${open && `<w:tcBorders>${open}</w:tcBorders>`}<w:vAlign w:val="${level}"/>`, content)
    })
    const height = measures.hasCorrections && !isTotal ? 5.8 : measures.isStaggered && !isTotal ? 4.2 : 4.8
    return `<w:tr><w:trPr>${unsplit(lines, page)}${leastHeight(height)}</w:trPr>${contents.join('')}</w:tr>`
  }

  yield opening(widths, true) + headings(table, widths, smaller(SIZES.small))
  for (const row of ruledRows(measures, keepsWithNext)) yield rowXml(row)
  yield '</w:tbl>'
}

/** The lists stand side by side in a table without lines. */
export function workingsXml({ lists }: Workings, page: Page, keepsWithNext: boolean): string {
  const gap = 8
  const width = (textWidth(page) - gap * (lists.length - 1)) / lists.length
  const columns = lists.map((list) => list.map(cellOf).map(({ text, tone }) => ({ text: legible(text), tone })))
  const widths = columns.map((_, at) => twips(at + 1 < columns.length ? width + gap : width))
  const lines = columns.map((list) => sum(list.map(({ text }) => wrapped(text, width, { size: SIZES.text }).length)))
  const cells = columns.map((list, at) =>
    cell(
      widths[at],
      at + 1 < columns.length ? `<w:tcMar><w:right w:w="${twips(gap)}" w:type="dxa"/></w:tcMar>` : '',
      (list.length > 0 ? list : [{ text: '' }]).map((line) => paragraph(line, 'Workings', keepsWithNext)).join(''),
    ),
  )
  return `${opening(widths, false)}<w:tr><w:trPr>${unsplit(Math.max(...lines), page)}</w:trPr>${cells.join('')}</w:tr></w:tbl>`
}
