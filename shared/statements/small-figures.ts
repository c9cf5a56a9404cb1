import type { AdjustedObservation } from '../analysis/report'
import type { Term } from '../analysis/workings'
import { describeNamed } from '../network/describe'
import { KINDS } from '../network/kinds'
import type { Source } from './model'

const MILLIMETRE = 0.001

/** Corrections, coefficients and weights in the units of a hand computation: seconds and millimetres. */
export class SmallFigures {
  /** The standard deviation that has the weight 1, as a number of seconds or millimetres: the usual one of the commoner sort. */
  readonly unitStdev: number
  private readonly isUnitAngular: boolean

  constructor(private readonly source: Source) {
    const weighted = source.adjustment.observations.filter(({ stdev }) => stdev > 0)
    this.isUnitAngular = 2 * weighted.filter(({ kind }) => KINDS[kind].angular).length >= weighted.length
    const stdevs = weighted.filter(({ kind }) => KINDS[kind].angular === this.isUnitAngular).map(({ stdev }) => stdev)
    this.unitStdev =
      (stdevs.sort((one, other) => one - other).at(stdevs.length >> 1) ?? 1) / this.unit(this.isUnitAngular)
  }

  unit(isAngular: boolean): number {
    return isAngular ? this.source.writer.smallAngleUnit.size : MILLIMETRE
  }

  unitOf({ kind }: Pick<AdjustedObservation, 'kind'>): number {
    return this.unit(KINDS[kind].angular)
  }

  sign(isAngular: boolean): string {
    const { writer } = this.source
    return isAngular ? writer.smallAngleUnit.sign : `\u00a0${writer.text('unit.mm')}`
  }

  withUnit(value: number, isAngular: boolean, signed = false): string {
    return this.source.writer.number(value / this.unit(isAngular), 2, signed) + this.sign(isAngular)
  }

  /** Of something with this variance, measured in `unit`. */
  inverseWeight(variance: number, unit: number): number {
    return variance / (unit * this.unitStdev) ** 2
  }

  coefficient([observation, value]: Term, unit: number): number {
    return (value * this.unitOf(this.source.adjustment.observations[observation])) / unit
  }

  equation(terms: readonly Term[], unit: number): string {
    const written = terms.map((term) => {
      const coefficient = this.coefficient(term, unit)
      const isOne = Math.abs(Math.abs(coefficient) - 1) < 1e-9
      return `${coefficient < 0 ? '−' : '+'}\u00a0${isOne ? '' : `${this.source.writer.number(Math.abs(coefficient), 4)}·`}v${term[0] + 1}`
    })
    return written.join(' ').replace(/^\+\s/, '')
  }

  describe(observation: number): string {
    return this.source.writer.say(describeNamed(this.source.adjustment.observations[observation]))
  }

  get unitsLine(): string {
    const { writer } = this.source
    return writer.text('remark.smallUnits', {
      angle: writer.smallAngleUnit.sign,
      stdev: writer.number(this.unitStdev, 1) + this.sign(this.isUnitAngular),
    })
  }
}
