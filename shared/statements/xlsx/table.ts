import { figureOf } from '../figures'
import { type Column, groupsOf } from '../model'
import { type MeasuredTable, type Need, fitted } from '../ooxml/columns'
import { SIZES } from '../ooxml/furniture'
import { type RuledRow, ruledRows } from '../ooxml/rows'
import { legible } from '../ooxml/text'
import { type Box, INDENT, type Line, heightOfLines, linesOf, textLines } from './lines'

type Slot = Pick<Box, 'first' | 'span'>

/** Keeps a name apart from the figure to its left. */
const indentOf = ({ align }: Column): number => (align === 'left' ? 1 : 0)

/** The tables of a sheet share its columns. One with fewer gives those to spare to its long text, if it has any. */
function slotsOf({ needs }: MeasuredTable, count: number): Slot[] {
  const prose = needs.findIndex(({ wraps }) => wraps)
  const spare = prose < 0 ? 0 : count - needs.length
  return needs.map((_, at) => ({ first: at > prose ? at + spare : at, span: at === prose ? spare + 1 : 1 }))
}

/** The widths of a sheet's columns, in millimetres. */
export function gridOf(tables: readonly MeasuredTable[], room: number): number[] {
  const count = tables.reduce((most, { needs }) => Math.max(most, needs.length), 0)
  if (count === 0) return Array<number>(6).fill(room / 6)
  const shared = Array.from({ length: count }, (): Need => ({ widths: [0, 0, 0], wraps: false }))
  for (const table of tables) {
    slotsOf(table, count).forEach(({ first, span }, at) => {
      const { widths, wraps } = table.needs[at]
      const indent = indentOf(table.table.columns[at]) * INDENT
      for (const need of shared.slice(first, first + span)) {
        need.wraps ||= wraps
        widths.forEach((width, step) => (need.widths[step] = Math.max(need.widths[step], (width + indent) / span)))
      }
    })
  }
  return fitted(shared, room)
}

function headingsOf({ table: { columns } }: MeasuredTable, slots: Slot[], widths: readonly number[]): Line[] {
  const isGrouped = columns.some(({ group }) => group !== undefined)
  const box = (text: string, slot: Slot): Box => ({
    ...slot,
    text: legible(text),
    size: SIZES.small,
    align: 'center',
    borders: 'lrtb',
  })
  let next = 0
  const upper = groupsOf(columns).map(({ column: { title, group }, span }): Box => {
    const [{ first }, last] = [slots[next], slots[(next += span) - 1]]
    return {
      ...box(group ?? title, { first, span: last.first + last.span - first }),
      isTall: isGrouped && group === undefined,
    }
  })
  const lower = columns.map(({ title, group }, at) => box(group === undefined ? '' : title, slots[at]))
  const heightOf = (boxes: Box[]): number =>
    Math.min(200, heightOfLines(Math.max(1, ...boxes.map((one) => textLines(one, widths).length)), SIZES.small) + 1.5)
  const line = (boxes: Box[], height: number): Line => ({ boxes, height, keepsWithNext: true, isHeading: true })
  if (!isGrouped) return [line(upper, heightOf(upper))]
  const top = heightOf(upper.filter(({ isTall }) => !isTall))
  return [line(upper, top), line(lower, Math.max(heightOf(lower), heightOf(upper) - top))]
}

/**
 * A correction is a number of its own in the cell above its value. In a staggered table that cell is empty, and the
 * rule at its top closes the box that the two share, so sides stand half a box lower than points.
 */
export function* tableLines(
  measures: MeasuredTable,
  widths: readonly number[],
  keepsWithNext: boolean,
): Generator<Line> {
  const { columns } = measures.table
  const slots = slotsOf(measures, widths.length)
  const headings = headingsOf(measures, slots, widths)
  const box = (at: number, text: string, size: number, borders: string): Box => ({
    first: slots[at].first,
    span: slots[at].span,
    text,
    figure: figureOf(text, columns[at]),
    size,
    align: columns[at].align,
    indent: indentOf(columns[at]),
    // In a row that a long name makes tall, a figure stays close under its correction.
    level: measures.hasCorrections ? 'top' : undefined,
    borders,
  })
  const bodyOf = ({ cells, keepsWithNext: keeps }: RuledRow, hasLineAbove: boolean): Line[] => {
    const boxes = cells.map(({ text, tone, isOpenAbove, isOpenBelow, isRuled }, at) => {
      const top = isRuled || !(isOpenAbove || hasLineAbove) ? 't' : ''
      return Object.assign(box(at, text, SIZES.text, `lr${top}${isOpenBelow ? '' : 'b'}`), { tone })
    })
    return linesOf(boxes, widths, keeps).map((line) => Object.assign(line, { headings }))
  }
  const correctionsOf = ({ cells }: RuledRow): Line => ({
    boxes: cells.map(({ above = '', isOpenAbove }, at) => ({
      ...box(at, above, SIZES.correction, isOpenAbove ? 'lr' : 'lrt'),
      level: 'bottom',
    })),
    height: heightOfLines(1, SIZES.correction),
    keepsWithNext: true,
    headings,
  })

  yield* headings
  let held: Line[] = []
  for (const row of ruledRows(measures, keepsWithNext)) {
    const last = held.at(-1)
    const ownLine = row.cells.some(({ above }) => above) ? correctionsOf(row) : undefined
    const isHosted =
      measures.isStaggered && !row.isTotal && last && row.cells.every(({ above }, at) => !above || !last.boxes[at].text)
    if (ownLine && isHosted) last.guests = ownLine
    yield* held
    if (ownLine && !isHosted) yield ownLine
    held = bodyOf(row, ownLine !== undefined && !isHosted)
  }
  yield* held
}
