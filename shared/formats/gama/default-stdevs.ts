import type { Element } from '../xml'
import { decimalText, figureOf, optional } from './attributes'

/** The standard deviations that <points-observations> gives to its observations. Each is read when first needed. */
export class DefaultStdevs {
  private readonly angles = new Map<string, string | undefined>()
  private distance: ((metres: number) => string | undefined) | undefined

  constructor(private readonly element: Element) {}

  ofAngle(tag: string): string | undefined {
    if (!this.angles.has(tag))
      this.angles.set(tag, optional(this.element, `${tag === 'z-angle' ? 'zenith-angle' : tag}-stdev`, 'distanceStdev'))
    return this.angles.get(tag)
  }

  ofDistance(metres: number): string | undefined {
    return (this.distance ??= this.distanceRule())(metres)
  }

  /** a + b·D^c millimetres, with D in kilometres. */
  private distanceRule(): (metres: number) => string | undefined {
    const { attributes, line } = this.element
    const text = attributes['distance-stdev']?.trim() || undefined
    if (!text || /^\d+(\.\d*)?$/.test(text)) return () => text
    const [constant, perKilometre = 0, power = 1] = text
      .split(/\s+/)
      .map((term) => 1000 * figureOf(term, 'distanceStdev', line))
    return (metres) => decimalText(constant + perKilometre * (metres / 1000) ** power)
  }
}
