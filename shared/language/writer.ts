import { createInstance } from 'i18next'
import { ARCSECOND, CC } from '../units/angle'
import { type AngleFormat, angleStep, extraDecimals, formatAngle, formatCorrection } from '../units/format-angle'
import { type LengthUnit, METRES_IN } from '../units/length'
import { formatNumber } from '../units/number'
import type { Language, Message, MessageValue, TextKey } from './message'
import { TEXTS } from './texts'

const translations = createInstance()
void translations.init({
  resources: { en: { translation: TEXTS.en }, ru: { translation: TEXTS.ru }, uk: { translation: TEXTS.uk } },
  fallbackLng: 'en',
  keySeparator: false,
  nsSeparator: false,
  initAsync: false,
})

const MOST_NAMES = 12

export interface Notation {
  angleFormat: AngleFormat
  lengthDecimals: number
  lengthUnit?: LengthUnit
}

/** Puts words and figures into one language and one project's notation. */
export class Writer {
  readonly decimalMark: string
  /** Metres in the unit that lengths are written in. */
  readonly unitLength: number

  constructor(
    readonly language: Language,
    readonly notation: Notation = { angleFormat: 'dms', lengthDecimals: 3 },
  ) {
    this.decimalMark = language === 'en' ? '.' : ','
    this.unitLength = METRES_IN[notation.lengthUnit ?? 'm']
  }

  /** In any text, {{m}} is the unit of length. */
  text(key: TextKey, values: Record<string, MessageValue> = {}): string {
    // One pass of our own, so that braces in a point's name are never taken for a placeholder.
    const template = translations.t(key, { lng: this.language, skipInterpolation: true })
    return template.replace(/\{\{(\w+)\}\}/g, (whole, name: string) =>
      name in values
        ? this.value(values[name])
        : name === 'm'
          ? this.text(`unit.${this.notation.lengthUnit ?? 'm'}`)
          : whole,
    )
  }

  say({ key, values }: Message): string {
    return this.text(key, values)
  }

  number(value: number, decimals: number, signed = false): string {
    return this.marked(formatNumber(value, decimals, signed))
  }

  length(metres: number, signed = false, decimals = this.notation.lengthDecimals): string {
    return this.number(metres / this.unitLength, decimals, signed)
  }

  area(squareMetres: number): string {
    return this.number(squareMetres / this.unitLength ** 2, 2)
  }

  /** An angle or a bearing, within one turn. `extra` asks for more decimals than the notation's own. */
  angle(radians: number, extra = 0): string {
    return this.marked(formatAngle(radians, this.notation.angleFormat, { extra }))
  }

  angleSum(radians: number, extra = 0): string {
    return this.marked(formatAngle(radians, this.notation.angleFormat, { extra, wrap: false }))
  }

  /** A correction or a misclosure, in the unit of an angle's last place. */
  correction(radians: number, extra = 0, signed = true): string {
    if (Math.abs(radians) >= 10_000 * angleStep(this.notation.angleFormat, 0)) return this.angleSum(radians, extra)
    return this.marked(formatCorrection(radians, this.notation.angleFormat, extra, signed))
  }

  /** Residuals and standard deviations are too small for minutes: they are in seconds, or cc beside gon. */
  get smallAngleUnit(): { size: number; sign: string } {
    return this.notation.angleFormat === 'gon' ? { size: CC, sign: 'cc' } : { size: ARCSECOND, sign: '″' }
  }

  smallAngle(radians: number, signed = false): string {
    const { size, sign } = this.smallAngleUnit
    return this.number(radians / size, 1, signed) + sign
  }

  /** 1:N, with thousands spaced from five digits on. */
  ratio(denominator: number): string {
    const digits = denominator.toFixed(0)
    return `1:${digits.length > 4 ? digits.replace(/\B(?=(\d{3})+$)/g, '\u00a0') : digits}`
  }

  private marked(figure: string): string {
    return figure.replace('.', this.decimalMark)
  }

  private value(value: MessageValue): string {
    if (typeof value === 'string') return value
    if (typeof value === 'number') return this.marked(String(value))
    if ('key' in value) return this.say(value)
    if ('angle' in value) return this.angle(value.angle)
    if ('smallAngle' in value) return this.smallAngle(value.smallAngle)
    if ('correction' in value)
      return this.correction(value.correction, extraDecimals([value.correction], this.notation.angleFormat), false)
    if ('ratio' in value) return this.ratio(value.ratio)
    if ('length' in value) return this.length(value.length)
    if ('area' in value) return this.area(value.area)
    if ('number' in value) return this.number(value.number, value.decimals)
    const shown = value.names.slice(0, MOST_NAMES).join(', ')
    const more = value.names.length - MOST_NAMES
    return more > 0 ? this.text('list.andMore', { shown, more }) : shown
  }
}
