import type { Borders, Row, Style } from 'exceljs'
import type { Figure } from '../figures'
import { CODE_OPENING, FONT } from '../ooxml/text'
import type { Box, Line } from './lines'

const SIDES = { l: 'left', r: 'right', t: 'top', b: 'bottom' } as const
/** Excel shows zeros after this many. */
const MOST_DIGITS = 15
/** A longer text in the Text format shows as ### in older versions. */
const LONGEST_AS_TEXT = 255

function formatOf({ decimals, isSigned, unit }: Figure): string {
  const digits = `0${decimals > 0 ? `.${'0'.repeat(decimals)}` : ''}${unit && `"${unit}"`}`
  return `${isSigned ? '\\+' : ''}${digits};\\−${digits}`
}

function numberOf({ figure, text }: Box): Figure | null {
  return figure && text.replace(/\D/g, '').length <= MOST_DIGITS ? figure : null
}

/** Writes cells with one object for each look, because ExcelJS is quick only with a style that it has seen. */
export class CellWriter {
  private readonly styles = new Map<string, Partial<Style>>()

  write(row: Row, { boxes, height }: Line): void {
    row.height = height
    for (const box of boxes) {
      const figure = numberOf(box)
      // The Text format keeps 007 and =1+1 as they are when the cell is edited.
      const format = figure ? formatOf(figure) : box.text && box.text.length <= LONGEST_AS_TEXT ? '@' : 'General'
      const style = this.styleOf(box, format)
      // A merged cell takes its borders from all of its parts.
      for (let at = box.first; at < box.first + box.span; at++) row.getCell(at + 1).style = style
      if (box.text) row.getCell(box.first + 1).value = figure?.value ?? box.text.replace(CODE_OPENING, '_x005F_')
    }
    row.commit()
  }

  private styleOf({ size, tone, align, level, indent, borders = '' }: Box, numFmt: string): Partial<Style> {
    const key = [size, tone, align, level, indent, borders, numFmt].join('|')
    const known = this.styles.get(key)
    if (known) return known
    const border: Partial<Borders> = {}
    for (const [letter, side] of Object.entries(SIDES)) if (borders.includes(letter)) border[side] = { style: 'thin' }
    const style: Partial<Style> = {
      numFmt,
      border,
      font: { name: FONT, family: 2, size, bold: tone !== undefined, underline: tone === 'failed' },
      alignment: { horizontal: align, vertical: level ?? 'middle', wrapText: align !== 'right', indent },
    }
    this.styles.set(key, style)
    return style
  }
}
