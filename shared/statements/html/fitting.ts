import { figureOf } from '../figures'
import { type Column, type TableRow, cellOf } from '../model'
import { widthOf } from '../type-widths'

const TYPE_POINTS = 9
const MM_IN_POINT = 25.4 / 72
/** In ems: a cell's padding and rule, and the most of a name that is kept on one line. */
const [SURROUND, LONGEST_NAME] = [0.97, 7]

/** Where a long name may break: after an underscore, or failing that after eighteen letters. */
export function piecesOf(text: string): string[] {
  return text.length < 12 ? [text] : text.replace(/[^ _]{18}(?=[^ _])|_(?=.)/gu, '$&\0').split('\0')
}

function longestWord(text: string): number {
  return piecesOf(text)
    .flatMap((piece) => piece.split(' '))
    .reduce((most, word) => Math.max(most, widthOf(word)), 0)
}

/** In ems: the narrowest that each column can be with no figure or word of a heading broken. */
export function leastWidths(
  columns: readonly Column[],
  rows: readonly TableRow[],
  paddings: ReturnType<typeof decimalPadding>,
): number[] {
  return columns.map(({ title, group, align }, at) =>
    rows.reduce(
      (widest, { cells }) => {
        const { text } = cellOf(cells[at])
        return Math.max(
          widest,
          align === 'right' ? widthOf(text) + paddings[at](text) : Math.min(LONGEST_NAME, longestWord(text)),
        )
      },
      0.95 *
        Math.max(
          longestWord(title),
          group ? longestWord(group) / columns.filter((one) => one.group === group).length : 0,
        ),
    ),
  )
}

/** The size of type, in points, at which the table is no wider than `room` millimetres. */
export function typeSize(widths: readonly number[], room: number): number {
  const ems = widths.reduce((total, width) => total + width + SURROUND, 0)
  return Math.min(TYPE_POINTS, Math.floor((10 * room) / ems / MM_IN_POINT) / 10)
}

/** For each column, the ems to leave after a figure so that its decimal mark stands under the others. */
export function decimalPadding(columns: readonly Column[], rows: readonly TableRow[]): ((text: string) => number)[] {
  return columns.map((column, at) => {
    const tailOf = (text: string): number | null => {
      const figure = figureOf(text, column)
      return figure && (figure.decimals > 0 ? 0.24 + 0.562 * figure.decimals : 0) + 0.85 * widthOf(figure.unit)
    }
    const longest = rows.reduce((most, { cells }) => Math.max(most, tailOf(cellOf(cells[at]).text) ?? 0), 0)
    return (text) => longest - (tailOf(text) ?? longest)
  })
}
