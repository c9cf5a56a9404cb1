import { Footer, type IParagraphOptions, ImageRun, PageNumber, Paragraph, Tab, TextRun } from 'docx'
import type { Bundle } from '../bundle'
import type { Statement } from '../model'
import { SIGNATURE_GAP, SIZES, footerOf, logoBytes, signaturesOf } from '../ooxml/furniture'
import { packed, widthOf } from '../ooxml/metrics'
import { legible } from '../ooxml/text'
import { type Page, logoSize, textHeight, textWidth } from '../paper'
import { type StyleId, twips } from './styles'

const PIXELS = 96 / 25.4
/** Parts the particulars on a line. */
const GAP = `${'\u00a0'.repeat(7)} `

function runs(text: string, bold?: true): TextRun[] {
  return legible(text)
    .split('\n')
    .flatMap((line, at) => [
      ...(at > 0 ? [new TextRun({ break: 1 })] : []),
      // The library fills in some words in braces, wherever they stand, unless a run ends inside them.
      ...line.split(/(?<=\{)/).map((piece) => new TextRun({ text: piece, bold })),
    ])
}

export function paragraphOf(text: string, style: StyleId, options: IParagraphOptions = {}): Paragraph {
  return new Paragraph({ style, children: runs(text), ...options })
}

function letterhead({ organisation, logo }: Bundle): Paragraph[] {
  if (!logo) return organisation ? [paragraphOf(organisation, 'Organisation')] : []
  const { width, height } = logoSize(logo)
  const picture = new ImageRun({
    type: 'png',
    data: logoBytes(logo),
    transformation: { width: width * PIXELS, height: height * PIXELS },
  })
  const indent = { left: twips(width + 3), hanging: twips(width + 3) }
  const children = [picture, new TextRun({ children: [new Tab()] }), ...runs(organisation)]
  return [new Paragraph({ style: 'Organisation', indent, children })]
}

export function headOf({ title, subtitle, particulars, isCover }: Statement, bundle: Bundle, page: Page): Paragraph[] {
  const facts = particulars.map(([label, value]) => [...runs(`${label}: `), ...runs(value, true)])
  if (isCover) {
    // The space before a page's first paragraph may be dropped; that after an empty line is kept.
    const drop = (height: number): Paragraph => paragraphOf('', 'Gap', { spacing: { after: twips(height) } })
    return [
      ...letterhead(bundle),
      drop(textHeight(page) / 4),
      paragraphOf(title, 'Title'),
      ...(subtitle ? [paragraphOf(subtitle, 'CoverText')] : []),
      drop(5),
      ...facts.map((children) => new Paragraph({ style: 'CoverText', children })),
      drop(5),
    ]
  }
  const phrases = particulars.map(([label, value]) => `${label}: ${value}`)
  let last = 0
  const children = packed(phrases, GAP, textWidth(page), { size: SIZES.text, isBold: true }).flatMap(
    ({ length }, line) =>
      facts
        .slice(last, (last += length))
        .flatMap((fact, at) => [...(at > 0 ? runs(GAP) : line > 0 ? [new TextRun({ break: 1 })] : []), ...fact]),
  )
  return [
    ...letterhead(bundle),
    paragraphOf(title, 'Heading1'),
    ...(subtitle ? [paragraphOf(subtitle, 'Subtitle')] : []),
    children.length > 0
      ? new Paragraph({ style: 'Particulars', children })
      : paragraphOf('', 'Gap', { keepNext: true }),
  ]
}

/** The signatures of a line are spread over it by tab stops. */
export function signatureLines(bundle: Bundle, page: Page): Paragraph[] {
  const [room, type] = [textWidth(page), { size: SIZES.text }]
  const lines = packed(signaturesOf(bundle), SIGNATURE_GAP, room, type)
  return lines.map((phrases, line) => {
    const gap = (room - widthOf(phrases.join(''), type)) / (phrases.length - 1)
    const tabStops = phrases.slice(1).map((_, at) => {
      const start = widthOf(phrases.slice(0, at + 1).join(''), type) + (at + 1) * gap
      return at + 2 === phrases.length
        ? ({ type: 'right', position: twips(room) } as const)
        : ({ type: 'left', position: twips(start) } as const)
    })
    const children = phrases.flatMap((phrase, at) => [
      ...(at > 0 ? [new TextRun({ children: [new Tab()] })] : []),
      ...runs(phrase),
    ])
    return new Paragraph({ style: 'Signatures', keepNext: line + 1 < lines.length, tabStops, children })
  })
}

export function pageFooter(bundle: Bundle, page: Page): Footer {
  const { job, stamp } = footerOf(bundle, page)
  const counter = bundle.writer
    .text('statement.sheetOf')
    .split(/\{\{(pages?)\}\}/)
    .filter(Boolean)
    .map((part) =>
      part === 'page' || part === 'pages'
        ? new TextRun({ children: [part === 'page' ? PageNumber.CURRENT : PageNumber.TOTAL_PAGES] })
        : new TextRun(part),
    )
  const last = new Paragraph({
    style: 'Footer',
    tabStops: [{ type: 'right', position: twips(textWidth(page)) }],
    children: [...runs(stamp), new TextRun({ children: [new Tab()] }), ...counter],
  })
  return new Footer({ children: [...(job ? [paragraphOf(job, 'Footer')] : []), last] })
}
