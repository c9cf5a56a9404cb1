import { type FigureType, isAngular, isLinear } from '../../fieldbook/figures'
import { message } from '../../language/message'
import { TURN } from '../../units/angle'
import { extraDecimals, formatAngle } from '../../units/format-angle'
import { type LengthUnit, withUnit } from '../../units/length'
import { parseNumber, plainDashes } from '../../units/number'
import { parseAngle } from '../../units/parse-angle'
import { refuseLine } from '../imported'
import { type Column, type Mapped, headingLine, labelOf, refuseCell } from './columns'
import { plainNumber } from './number-formats'
import { type Unit, readHeading } from './vocabulary'

const METRES: Partial<Record<Unit, number>> = {
  mm: 0.001,
  cm: 0.01,
  m: 1,
  km: 1000,
  feet: 0.3048,
  ft: 0.3048,
  'us-ft': 1200 / 3937,
}
const ARCSECONDS: Partial<Record<Unit, number>> = { minutes: 60, degrees: 3600, cc: 0.324, mgon: 3.24, gon: 3240 }

function scaled(text: string, factor: number): string {
  const { value } = parseNumber(text)
  return factor === 1 || value === undefined ? text : plainNumber(value * factor)
}

function refuseUnit({ table }: Mapped, { at }: Column, key: 'table.whichFoot' | 'table.foreignUnit'): never {
  refuseLine(headingLine(table), key, { column: labelOf(table, at) })
}

/** The unit of the project that a heading stands for; millimetres and the like count as metres. */
export function lengthUnitOf(mapped: Mapped, column: Column): LengthUnit | undefined {
  const { unit } = column.heading
  if (unit === 'ft' || unit === 'us-ft') return unit
  if (unit !== 'feet') return unit && METRES[unit] ? 'm' : undefined
  const chosen = mapped.file.options.lengthUnit
  return chosen && chosen !== 'm' ? chosen : refuseUnit(mapped, column, 'table.whichFoot')
}

/** N 45 30 E as a bearing from north; null if it is no quadrant bearing. */
function fromQuadrant(quadrant: string, text: string): string | null {
  const { value } = parseAngle(text, 'packed')
  if (value === undefined || value > TURN / 4 + 1e-12) return null
  const bearing = [value, TURN / 2 - value, TURN / 2 + value, TURN - value][
    ['NE', 'SE', 'SW', 'NW'].indexOf(quadrant.toUpperCase())
  ]
  return formatAngle(bearing, 'dms', { extra: extraDecimals([bearing], 'dms') })
}

function angleText(mapped: Mapped, column: Column, text: string, line: number): string {
  const quadrant = column.id === 'bearing' ? /^([NS]) ?(\d.*?) ?([EW])$/i.exec(text) : null
  if (quadrant) return fromQuadrant(quadrant[1] + quadrant[3], angleText(mapped, column, quadrant[2], line)) ?? text
  const bare = /^([-+]?)(\d+)(?:[.,](\d*))?$/.exec(plainDashes(text))
  if (!bare) return text
  const { unit } = column.heading
  const isStated = unit === 'packed' || unit === 'degrees' || unit === 'gon'
  if (!isStated) mapped.file.hasBareAngles = true
  const meaning = isStated ? unit : mapped.file.options.bareAngles
  if (meaning === 'degrees') return `${text}°`
  if (meaning === 'gon') return `${text}g`
  const [, sign, degrees, fraction = ''] = bare
  if (meaning === undefined) {
    if (parseAngle(text, 'packed').fault ?? Number(degrees) > 360)
      refuseCell(mapped, line, column.at, message('table.notPacked', { text }))
    return text
  }
  const digits = fraction.padEnd(4, '0')
  return `${sign}${degrees} ${digits.slice(0, 2)} ${digits.slice(2, 4)}${digits.length > 4 ? '.' : ''}${digits.slice(4)}`
}

/** A cell may name its own unit, which outranks that of its heading. */
function ownUnit(column: Column, text: string): [Column, string] {
  const mark = /(?<=\d) ?([mck]m|[мск]м)$/i.exec(text)
  return mark ? [{ ...column, heading: readHeading(mark[1]) }, text.slice(0, mark.index)] : [column, text]
}

/** Puts a figure into the unit that its cell of the sheet expects, or writes its own unit beside it. */
export function inSheetUnit(mapped: Mapped, source: Column, type: FigureType, written: string, line: number): string {
  if (source.heading.unit === 'foreign') refuseUnit(mapped, source, 'table.foreignUnit')
  if (isAngular(type)) return angleText(mapped, source, written, line)
  if (type === 'angleStdev') return scaled(written, (source.heading.unit && ARCSECONDS[source.heading.unit]) ?? 1)
  const [column, text] = ownUnit(
    source,
    /\de/i.test(written) && !parseNumber(written).fault ? plainNumber(parseNumber(written).value ?? 0) : written,
  )
  const metres = column.heading.unit && METRES[column.heading.unit]
  if (type === 'distanceStdev' || type === 'staffMillimetres') return scaled(text, metres ? metres * 1000 : 1)
  if (type === 'kilometres') return scaled(text, column.id === 'length.metres' ? 0.001 : metres ? metres / 1000 : 1)
  const own = isLinear(type) ? lengthUnitOf(mapped, column) : undefined
  if (!own) return text
  const length = own === 'm' ? scaled(text, metres ?? 1) : text
  return own === mapped.file.lengthUnit ? length : withUnit(length, own)
}

/** Degrees, minutes and seconds as one text; null if a part is missing or out of place. */
export function joinAngle(parts: readonly string[], isGon: boolean): string | null {
  const plain = parts.map((part) => plainDashes(part).replace(/\s*[°º˚'′’"″”]+$/, ''))
  const written = plain.slice(0, plain.findLastIndex(Boolean) + 1)
  // Alone, the first part may be a whole angle; and minutes with decimals leave no seconds.
  if (written.length === 1 && /\d\D+\d+\D+\d|\d[ °:-]\d/.test(parts[0])) return parts[0]
  if (written.length < parts.length && !/[.,]/.test(written.length === 2 ? written[1] : '')) return null
  if (
    !written.every((part, at) => (at < written.length - 1 ? /^[-+]?\d+([.,]0*)?$/ : /^[-+]?\d+([.,]\d+)?$/).test(part))
  )
    return null
  const sizes = written.map((part, at) => part.replace(at < written.length - 1 ? /^[-+]|[.,]0*$/g : /^[-+]/, ''))
  const numbers = sizes.map((size) => Number(size.replace(',', '.')))
  // A spreadsheet cannot hold −0, so the sign may stand on the first part that is not zero.
  const signed = written.findIndex((part) => part.startsWith('-'))
  if (numbers.slice(0, Math.max(0, signed)).some(Boolean)) return null
  const sign = signed < 0 ? '' : '-'
  if (!isGon) return sign + sizes.join(' ')
  if (numbers.slice(1).some((part) => part >= 100)) return null
  return `${sign}${plainNumber(numbers.reduce((sum, part, at) => sum + part / 100 ** at, 0))}g`
}

/**
 * "1,234" is 1.234 among decimal commas and 1234 among figures such as 1,234.5. Among plain decimal points nobody can
 * tell, and the function that is returned gives null.
 */
export function commaRule(figures: readonly string[]): (text: string) => string | null {
  const hasPoints =
    figures.some((text) => /^[^,]*\.\d/.test(text)) &&
    !figures.some((text) => /,(\d{1,2}|\d{4,})$|\d{4},|^[-+]?0,/.test(text))
  const isGrouped = figures.some((text) => /,\d{3}[.,]/.test(text))
  const isPointGrouped = figures.some((text) => /\.\d{3},/.test(text))
  return (text) => {
    if (isPointGrouped && /^[+-]?[1-9]\d{0,2}(\.\d{3})+$/.test(text)) return text.replaceAll('.', '')
    if (!/^[+-]?[1-9]\d{0,2}(,\d{3})+$/.test(text)) return text
    return isGrouped ? text.replaceAll(',', '') : hasPoints ? null : text
  }
}
