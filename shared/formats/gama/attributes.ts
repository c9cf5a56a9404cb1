import { readName } from '../../fieldbook/columns'
import { type FigureType, readFigure } from '../../fieldbook/figures'
import { LONGEST_TEXT } from '../../fieldbook/settings'
import { refuse } from '../../language/message'
import { excerpt, refuseLine } from '../imported'
import type { Element } from '../xml'

export function required({ name, attributes, line }: Element, attribute: string): string {
  const text = readName(attributes[attribute])
  if (text.length > LONGEST_TEXT) refuseLine(line, 'file.tooLong', { limit: LONGEST_TEXT })
  return text || refuseLine(line, 'gama.noAttribute', { tag: name, attribute })
}

export function figureOf(text: string, type: FigureType, line: number): number {
  const { value, fault } = readFigure(type, text, { bareAngles: 'gon', lengthUnit: 'm' })
  return fault ? refuse('file.atLine', { line, reason: fault }) : value
}

/** The text of a figure, once it is known to read. */
export function checked(text: string, type: FigureType, line: number): string {
  figureOf(text, type, line)
  return text
}

export function optional({ attributes, line }: Element, attribute: string, type: FigureType): string | undefined {
  const text = attributes[attribute]?.trim()
  return text ? checked(text, type, line) : undefined
}

export function choice<Choice extends string>(
  { attributes, line }: Element,
  attribute: string,
  choices: readonly Choice[],
): Choice | undefined {
  const text = attributes[attribute]?.trim()
  if (text === undefined) return undefined
  return (
    choices.find((one) => one === text.toLowerCase()) ??
    refuseLine(line, 'gama.badChoice', { attribute, text: excerpt(text), choices: choices.join(', ') })
  )
}

/** Short, and exact to well below any measurement. */
export const decimalText = (value: number): string => String(Number(value.toPrecision(12)))
