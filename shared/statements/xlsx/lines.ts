import { sum } from '../../network/plane'
import type { Drawing } from '../drawing'
import type { Figure } from '../figures'
import type { Cell, Column } from '../model'
import { PADDING } from '../ooxml/columns'
import { wrapped } from '../ooxml/metrics'

/** Excel's text takes up to a tenth more room on a screen than on paper, and must fit on both. */
export const ON_SCREEN = 1.1
/** A step of a cell's indent, in millimetres. */
export const INDENT = 2.4
/** In points. */
const TALLEST_ROW = 409

/** A cell of a worksheet, or several merged. */
export interface Box extends Pick<Cell, 'text' | 'tone'> {
  first: number
  span: number
  /** It is merged with the cell below. */
  isTall?: boolean
  figure?: Figure | null
  size: number
  align: Column['align']
  level?: 'top' | 'bottom'
  indent?: number
  /** Which sides have a line: any of l, r, t and b. */
  borders?: string
}

/** A row of a worksheet. */
export interface Line {
  boxes: Box[]
  /** In points. */
  height: number
  keepsWithNext: boolean
  /** Is one of the table's headings. */
  isHeading?: boolean
  /** Is in the body of the table that has these headings. */
  headings?: Line[]
  /** Corrections to the figures of the next line, which stand in this one's empty cells unless a page ends here. */
  guests?: Line
  picture?: Drawing | 'logo'
  endsPage?: boolean
}

/** Rounded up to whole pixels, as Excel would do. */
export const heightOfLines = (count: number, size: number): number => Math.ceil((count * size * 1.3 + 1) / 0.75) * 0.75

export function textLines({ text, first, span, size, tone, indent = 0 }: Box, widths: readonly number[]): string[] {
  const room = sum(widths.slice(first, first + span)) - 2 * PADDING - indent * INDENT
  return wrapped(text, room + 0.01, { size: size * ON_SCREEN, isBold: tone !== undefined })
}

/**
 * Excel does not fit a row to merged cells, so every height is worked out here. A text that is too long for the
 * tallest row goes on in the next.
 */
export function linesOf(boxes: Box[], widths: readonly number[], keepsWithNext: boolean): Line[] {
  const texts = boxes.map((box) => (box.align === 'right' ? [box.text] : textLines(box, widths)))
  const size = Math.max(...boxes.map((box) => box.size))
  const count = Math.max(...texts.map(({ length }) => length))
  const most = Math.floor(TALLEST_ROW / heightOfLines(1, size))
  if (count <= most) return [{ boxes, height: heightOfLines(count, size), keepsWithNext }]
  return Array.from({ length: Math.ceil(count / most) }, (_, part) => {
    const isLast = (part + 1) * most >= count
    return {
      boxes: boxes.map((box, at) => ({
        ...box,
        text: texts[at].slice(part * most, (part + 1) * most).join(''),
        figure: part === 0 ? box.figure : null,
        level: 'top',
        borders: box.borders?.replace(part > 0 ? 't' : '', '').replace(isLast ? '' : 'b', ''),
      })),
      height: heightOfLines(Math.min(most, count - part * most), size),
      keepsWithNext: isLast && keepsWithNext,
    }
  })
}

/** Empty rows of a given height in all, which stay with what follows. */
export function spaceOf(height: number): Line[] {
  const count = Math.ceil(height / TALLEST_ROW)
  return Array.from({ length: count }, () => ({
    boxes: [],
    height: Math.ceil(height / count / 0.75) * 0.75,
    keepsWithNext: true,
  }))
}
