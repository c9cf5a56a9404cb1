import { sum } from '../../network/plane'
import type { Bundle } from '../bundle'
import { type Cell, type Statement, type Table, type Workings, cellOf } from '../model'
import { type MeasuredTable, PADDING } from '../ooxml/columns'
import { SIGNATURE_GAP, SIZES, signaturesOf } from '../ooxml/furniture'
import { POINT, packed, widthOf } from '../ooxml/metrics'
import { shownBlocks } from '../ooxml/rows'
import { legible } from '../ooxml/text'
import { type Page, logoSize, textHeight } from '../paper'
import { type Box, INDENT, type Line, ON_SCREEN, linesOf, spaceOf } from './lines'
import { tableLines } from './table'

const GAP = ' '.repeat(8)
const TYPE = { size: SIZES.text * ON_SCREEN }

export interface Layout {
  page: Page
  /** Of the sheet's columns, in millimetres. */
  widths: number[]
  tables: Map<Table, MeasuredTable>
}

/** A text across the whole sheet. */
function across(text: string, { widths }: Layout, look: Partial<Box> = {}, keepsWithNext = true): Line[] {
  const box: Box = { text: legible(text), first: 0, span: widths.length, size: SIZES.text, align: 'left', ...look }
  return linesOf([box], widths, keepsWithNext)
}

const roomOf = ({ widths }: Layout): number => sum(widths) - 2 * PADDING

function letterhead({ organisation, logo }: Bundle, layout: Layout): Line[] {
  if (!organisation && !logo) return []
  const size = logo && logoSize(logo)
  const indent = size ? Math.ceil(size.width / INDENT) + 1 : 0
  const [first, ...rest] = across(organisation, layout, { tone: 'strong', borders: 'b', indent })
  const height = Math.max(first.height, Math.ceil((size?.height ?? 0) / POINT) + 3)
  return [{ ...first, height, picture: logo ? 'logo' : undefined }, ...rest, ...spaceOf(4.5)]
}

function headOf({ title, subtitle, particulars, isCover }: Statement, layout: Layout): Line[] {
  const facts = particulars.map(([label, value]) => `${label}: ${value}`)
  const centred = (text: string | undefined, size: number, tone?: 'strong'): Line[] =>
    text ? across(text, layout, { align: 'center', size, tone }) : []
  if (isCover)
    return [
      ...spaceOf(textHeight(layout.page) / 4 / POINT),
      ...centred(title, SIZES.coverTitle, 'strong'),
      ...spaceOf(12),
      ...centred(subtitle, SIZES.coverText),
      ...spaceOf(18),
      ...facts.flatMap((fact) =>
        centred(fact, SIZES.coverText).map((line) => ({ ...line, height: line.height + 4.5 })),
      ),
      ...spaceOf(18),
    ]
  return [
    ...centred(title, SIZES.title, 'strong'),
    ...centred(subtitle, SIZES.subtitle),
    ...spaceOf(3),
    ...packed(facts, GAP, roomOf(layout), TYPE).flatMap((line) => across(line.join(GAP), layout)),
  ]
}

/** The lists start at the columns nearest to equal shares. If those would cramp one, they follow each other. */
function workingsLines({ lists }: Workings, layout: Layout): Line[] {
  const { widths } = layout
  const share = sum(widths) / lists.length
  const edges = [0, ...widths.map((_, at) => sum(widths.slice(0, at + 1)))]
  const starts = [...lists.keys(), lists.length].map((list) => {
    const misses = edges.map((edge) => Math.abs(edge - list * share))
    return misses.indexOf(Math.min(...misses))
  })
  const columns = lists.map((list) => list.map(cellOf))
  if (lists.some((_, at) => edges[starts[at + 1]] - edges[starts[at]] < 0.7 * share))
    return columns.flat().flatMap(({ text, tone }) => across(text, layout, { tone }))
  const box = ({ text, tone }: Cell, at: number): Box => ({
    text: legible(text),
    tone,
    first: starts[at],
    span: starts[at + 1] - starts[at],
    size: SIZES.text,
    align: 'left',
    level: 'top',
  })
  return Array.from({ length: Math.max(...lists.map(({ length }) => length)) }, (_, row) =>
    columns.flatMap((list, at) => (row < list.length ? [box(list[row], at)] : [])),
  ).flatMap((boxes) => linesOf(boxes, widths, true))
}

function signatureLines(bundle: Bundle, layout: Layout): Line[] {
  return packed(signaturesOf(bundle), SIGNATURE_GAP, roomOf(layout), TYPE).flatMap((phrases) => {
    const spare = roomOf(layout) - widthOf(phrases.join(''), TYPE)
    const spaces = phrases.length > 1 ? Math.floor(spare / (phrases.length - 1) / widthOf(' ', TYPE)) : 0
    return [...spaceOf(16.5), ...across(phrases.join(' '.repeat(spaces)), layout)]
  })
}

/** Every row of a statement's worksheet, before it is divided into pages. */
export function* statementLines(statement: Statement, bundle: Bundle, layout: Layout): Generator<Line> {
  const remark = (text: string): Line[] => across(text, layout, { size: SIZES.small, level: 'top' })
  yield* letterhead(bundle, layout)
  yield* headOf(statement, layout)
  for (const { block, keepsWithNext } of shownBlocks(statement.blocks)) {
    const ended = (lines: Line[]): Line[] =>
      lines.map((line, at) => (at + 1 < lines.length ? line : { ...line, keepsWithNext }))
    yield* spaceOf(4.5)
    if (block.type === 'remarks') yield* ended(block.lines.flatMap(remark))
    else if (block.type === 'workings') yield* ended(workingsLines(block, layout))
    else if (block.type === 'drawing') {
      const [first, ...rest] = spaceOf(block.height / POINT + 1)
      yield* ended([{ ...first, picture: block }, ...rest, ...remark(bundle.writer.text('document.scaleInWorkbook'))])
    } else {
      if (block.title) yield* across(block.title, layout, { size: SIZES.subtitle, tone: 'strong' })
      const measures = layout.tables.get(block)
      if (measures) yield* tableLines(measures, layout.widths, keepsWithNext)
    }
  }
  yield* signatureLines(bundle, layout)
}
