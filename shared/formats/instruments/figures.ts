import { type FigureType, readFigure } from '../../fieldbook/figures'
import type { Settings } from '../../fieldbook/settings'
import { refuse } from '../../language/message'
import { DEGREE, GON, TURN, wrapTurn } from '../../units/angle'
import { type LengthUnit, METRES_IN } from '../../units/length'
import type { BareAngle } from '../../units/parse-angle'
import type { ReadOptions } from '../imported'
import { type Log, damaged } from './log'

/** The text of a cell, and its value in metres or radians. */
export interface Figure {
  text: string
  value: number
}
export interface Angle extends Figure {
  unit: BareAngle
}
export type AngleUnit = BareAngle | 'mil'
/** `feet` are of a kind that the file does not state. */
export type FileLengthUnit = LengthUnit | 'feet'

const MILS_IN_TURN = 6400
const LONGEST_NAME = 64

export const isNumber = (text: string): boolean => text.length < 40 && /^[+-]?(\d+(\.\d*)?|\.\d+)$/.test(text)

/** Empty for an empty field. */
function numberIn(field: string): string {
  const text = field.trim()
  return text === '' || isNumber(text) ? text : damaged(text, 'number')
}

export function nameIn(field = ''): string {
  const name = field.trim()
  return name === '' || name.length > LONGEST_NAME || /\p{Cc}/u.test(name) ? damaged(name, 'name') : name
}

export const optionalName = (field = ''): string | undefined => (field.trim() ? nameIn(field) : undefined)

/** Whatever is written into a cell has been read back from it. */
function checked(type: FigureType, text: string, lengthUnit: LengthUnit = 'm'): Figure {
  const { value, fault } = readFigure(type, text, { bareAngles: 'packed', lengthUnit })
  return fault ? refuse(fault.key, fault.values) : { text, value }
}

function angleText(number: string, unit: BareAngle): string {
  const [whole, fraction = ''] = number.replace(/^[+-]/, '').split('.')
  const degrees = (number.startsWith('-') ? '-' : '') + (whole || '0')
  if (unit !== 'packed') return `${degrees}${fraction && '.'}${fraction}${unit === 'gon' ? 'g' : '°'}`
  const digits = fraction.padEnd(4, '0')
  return `${degrees} ${digits.slice(0, 2)} ${digits.slice(2, 4)}${digits.length > 4 ? '.' : ''}${digits.slice(4)}`
}

/** An angle that was worked out, within one turn, to about a hundredth of a second. */
export function angleOf(radians: number, unit: BareAngle): Angle {
  const value = wrapTurn(radians)
  if (unit !== 'packed')
    return { value, unit, text: angleText(String(+(value / (unit === 'gon' ? GON : DEGREE)).toFixed(6)), unit) }
  const hundredths = Math.round((value / DEGREE) * 360_000) % (360 * 360_000)
  const minutes = Math.floor(hundredths / 6000)
  const digits = String(minutes % 60).padStart(2, '0') + String(hundredths % 6000).padStart(4, '0')
  return { value, unit, text: angleText(`${Math.floor(minutes / 60)}.${digits.replace(/0+$/, '')}`, unit) }
}

export const turned = (angle: Angle, by: number): Angle => (by === 0 ? angle : angleOf(angle.value + by, angle.unit))

/** The size of the smaller angle between two directions. */
export const apart = (first: number, second: number): number => Math.abs(wrapTurn(first - second + TURN / 2) - TURN / 2)

/** Reads the numbers of a file in the units that are in force. An empty field gives no figure. */
export class Figures {
  lengthUnit?: FileLengthUnit
  angleUnit?: AngleUnit
  /** How angles are written in this format when nothing says so. */
  usualAngles: BareAngle = 'packed'
  private bareLengths?: LengthUnit
  private firstAngles?: BareAngle

  constructor(
    private readonly options: ReadOptions,
    private readonly log: Log,
  ) {}

  length(field = '', stated = this.lengthUnit, type: FigureType = 'coordinate'): Figure | undefined {
    const number = numberIn(field)
    if (number === '' || (type === 'distance' && Number(number) === 0)) return undefined
    const unit = this.resolved(stated)
    this.bareLengths ??= unit
    return checked(type, unit === this.bareLengths ? number : `${number} ${unit}`, unit)
  }

  /** A distance of zero was not measured. */
  distance(field = '', stated = this.lengthUnit): Figure | undefined {
    return this.length(field, stated, 'distance')
  }

  /** A length that was worked out. */
  ofMetres(metres: number, type: FigureType = 'coordinate'): Figure {
    const unit = (this.bareLengths ??= this.resolved(this.lengthUnit))
    return checked(type, String(+(metres / METRES_IN[unit]).toFixed(4)), unit)
  }

  /** Keeps its sign, as a vertical reading must. */
  angle(field = '', stated = this.angleUnit): Angle | undefined {
    let number = numberIn(field)
    if (number === '') return undefined
    if (stated === 'mil') number = ((Number(number) * 360) / MILS_IN_TURN).toFixed(7)
    const unit = stated === 'mil' ? 'degrees' : (stated ?? this.assumedAngles())
    this.firstAngles ??= unit
    return { ...checked('vertical', angleText(number, unit)), unit }
  }

  direction(field = '', stated = this.angleUnit): Angle | undefined {
    const angle = this.angle(field, stated)
    return angle?.text.startsWith('-') ? angleOf(angle.value, angle.unit) : angle
  }

  settings(): Partial<Settings> {
    return {
      lengthUnit: this.bareLengths ?? this.resolved(this.lengthUnit),
      ...(this.firstAngles === 'gon' && { angleFormat: 'gon', bareAngles: 'gon' }),
    }
  }

  private resolved(stated: FileLengthUnit | undefined): LengthUnit {
    if (stated && stated !== 'feet') return stated
    const chosen = this.options.lengthUnit
    this.log.open.add('lengthUnit')
    if (stated) {
      this.log.note(chosen === 'us-ft' ? 'usFeet' : 'feet')
      return chosen === 'us-ft' ? chosen : 'ft'
    }
    this.log.note('noLengthUnit', chosen ?? 'm')
    return chosen ?? 'm'
  }

  private assumedAngles(): BareAngle {
    const unit = this.options.bareAngles ?? this.usualAngles
    this.log.open.add('bareAngles')
    this.log.note(({ packed: 'assumedPacked', degrees: 'assumedDegrees', gon: 'assumedGon' } as const)[unit])
    return unit
  }
}
