import { type Column } from '../../shared/fieldbook/columns'
import { FACE_LEFT, type FigureType, readFigure } from '../../shared/fieldbook/figures'
import { lookOf } from '../../shared/fieldbook/names'
import type { Settings } from '../../shared/fieldbook/settings'
import type { Writer } from '../../shared/language/writer'
import { DEGREE } from '../../shared/units/angle'
import { extraDecimals } from '../../shared/units/format-angle'
import type { GridCell } from '../grid/model'

const MOST_SUGGESTIONS = 8

/** As many decimals as were typed, so that the cell never hides a digit. */
function inFull(value: number, least: number, writer: Writer): string {
  const decimals = [0, 1, 2, 3, 4, 5].find(
    (count) => count >= least && Math.abs(value - Number(value.toFixed(count))) < 1e-8,
  )
  return writer.number(value, decimals ?? 6)
}

/** A figure as it was read, or as it was typed with the reason why it could not be. */
export function figureCell(type: FigureType, text: string, settings: Settings, writer: Writer): GridCell {
  const { value, fault } = readFigure(type, text, settings)
  if (fault) return { text, look: 'error', note: writer.say(fault) }
  if (type === 'covariance' || type === 'count' || type === 'kilometres') return { text: inFull(value, 0, writer) }
  if (type === 'face') return { text: writer.text(value === FACE_LEFT ? 'face.left' : 'face.right') }
  if (type === 'staffMillimetres')
    return { text: inFull(1000 * value, 0, writer).replace(/^\d+/, (digits) => digits.padStart(4, '0')) }
  if (type === 'vertical') return { text: writer.angleSum(value, extraDecimals([value], settings.angleFormat)) }
  if (type === 'angle' || type === 'zenith')
    return { text: writer.angle(value, extraDecimals([value], settings.angleFormat)) }
  if (type === 'distanceStdev') return { text: inFull(1000 * value, 0, writer) }
  if (type === 'angleStdev')
    return {
      text: inFull(Number((value / writer.smallAngleUnit.size).toFixed(3)), 0, writer) + writer.smallAngleUnit.sign,
    }
  return { text: inFull(value / writer.unitLength, settings.lengthDecimals, writer) }
}

/** What the reduction made of a row: a figure of its own, or what an empty cell stands for. */
export function derivedCell(column: Column, value: number | string, writer: Writer): GridCell {
  if (typeof value === 'string') return { text: value, look: 'implied' }
  if (column.type !== 'derived')
    return { text: writer.text(value === FACE_LEFT ? 'face.left' : 'face.right'), look: 'implied' }
  const texts = {
    angle: () => writer.angle(value, 1),
    smallAngle: () => (Math.abs(value) < DEGREE / 6 ? writer.smallAngle(value, true) : writer.angleSum(value)),
    difference: () => writer.length(value, true, 4),
    millimetres: () => writer.number(1000 * value, 1, true),
  }
  return { text: texts[column.quantity](), look: 'derived' }
}

/** The stored value of a choice, from the start of its title. Any other text is kept, and is marked as wrong. */
export function choiceValue(column: Extract<Column, { type: 'choice' }>, text: string, writer: Writer): string {
  const start = text.trim().toLowerCase()
  const choice = column.choices.find(
    ({ value, title }) => value === start || writer.text(title).toLowerCase().startsWith(start),
  )
  return choice === column.choices[0] ? '' : (choice?.value ?? text)
}

/** Digits find a name anywhere in it, so that “ПЗ-15” can be had from the keypad. */
export function matchingNames(names: readonly string[], typed: string): string[] {
  const look = lookOf(typed.trim())
  const found: string[] = []
  for (const name of names)
    if (name !== typed && lookOf(name).includes(look) && found.push(name) === MOST_SUGGESTIONS) break
  return found
}
