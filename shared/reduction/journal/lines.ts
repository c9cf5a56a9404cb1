import type { Place } from '../../fieldbook/fieldbook'
import { sum } from '../../network/plane'
import type { NetworkBuilder } from '../builder'
import { EARTH_RADIUS } from '../earth'
import { type Check, type LineRecord, type Way, atMost } from '../records'
import { mean, spreadOf } from '../repeats'
import { type Leg, withHeight } from './legs'

/** How well the coefficient of refraction is known near the ground. It cancels between reciprocal sights. */
const REFRACTION_STDEV = 0.15
const PLUMB_LINE = 0.001

type Quantity = 'distance' | 'difference'

const meanOf = (values: readonly (number | undefined)[]): number | undefined => {
  const present = values.filter((value) => value !== undefined)
  return present.length > 0 ? mean(present) : undefined
}
const having = (legs: readonly Leg[], quantity: Quantity): Leg[] => legs.filter((leg) => leg[quantity] !== undefined)
const sightsIn = (legs: readonly Leg[]): Leg['sight'][] => [...new Set(legs.map(({ sight }) => sight))]

function verticalCells(legs: readonly Leg[]): Place[] {
  return sightsIn(legs).flatMap(({ pointings }) =>
    pointings.flatMap(({ at, vertical, rise }) =>
      vertical !== undefined ? at('vertical') : rise !== undefined ? at('rise') : [],
    ),
  )
}

function wayOf(legs: readonly Leg[]): Way {
  const [ranged, levelled] = [having(legs, 'distance'), having(legs, 'difference')]
  return {
    measured: meanOf(ranged.map(({ measured }) => measured)),
    prism: meanOf(ranged.map(({ prism }) => prism)) ?? 0,
    distance: meanOf(legs.map(({ distance }) => distance)),
    zenith: meanOf((levelled.length > 0 ? levelled : legs).map(({ sight }) => sight.zenith)),
    heights: meanOf(levelled.map(({ sight }) => sight.pointings[0].heights ?? 0)) ?? 0,
    curvature: meanOf(levelled.map(({ curvature }) => curvature)) ?? 0,
    difference: meanOf(legs.map(({ difference }) => difference)),
    readings: legs.map(({ place }) => place),
  }
}

/** Everything that the journals hold of one line, from both its ends. It gives one distance and one height difference. */
export class Line {
  readonly record: LineRecord
  /** Forward, and perhaps back. */
  private ways: Leg[][]

  constructor(
    legs: readonly Leg[],
    private readonly builder: NetworkBuilder,
  ) {
    const { from, to } = legs[0].sight
    this.ways = [from, to].map((end) => legs.filter(({ sight }) => sight.from === end)).filter(({ length }) => length)
    this.record = { from, to, forward: wayOf([]) }
    this.levelSlopes()
    this.record.distance = this.meanOfWays('distance')
    if (this.record.distance !== undefined) this.record.distances = this.compare('distance', this.record.distance)
    this.takeHeights(this.record.distance)
  }

  /** Whether its vertical angles wait for a distance from coordinates. */
  get needsLength(): boolean {
    const wanted = this.ways.flat().some(({ sight }) => sight.head.heights === 'all' && sight.zenith !== undefined)
    return wanted && this.record.distance === undefined
  }

  takeHeights(level: number | undefined): void {
    const { reductions } = this.builder.settings
    const isMeasured = this.record.distance !== undefined
    const finished = (leg: Leg): Leg => {
      const { heights } = leg.sight.head
      if (heights === 'none') return { ...leg, difference: undefined }
      // Where the instrument ranged the target too, a pointing without a distance was for the direction.
      const isWanted = heights === 'all' || (isMeasured && !this.rangesFrom(leg.sight.from))
      return leg.measured === undefined && level !== undefined && isWanted ? withHeight(leg, level, reductions) : leg
    }
    this.ways = this.ways.map((legs) => legs.map(finished))
    const [forward, back] = this.ways.map(wayOf)
    Object.assign(this.record, { forward, back, difference: this.meanOfWays('difference') })
    if (level !== undefined) this.record.differences = this.compare('difference', level)
  }

  observeDistance(): void {
    const { from, to, distance } = this.record
    const legs = having(this.ways.flat(), 'distance')
    if (distance === undefined || distance < PLUMB_LINE) return
    const [{ sight, place }] = legs
    const ends = this.ways.filter((own) => having(own, 'distance').length > 0).length
    this.builder.observe({
      ...{ kind: 'distance', from, to, value: distance, place },
      ...sight.weighting.of('distance', distance, ends),
      isReduced: sight.head.isReduced,
      readings: legs.map((leg) => leg.place),
    })
  }

  observeDifference(level = this.record.distance ?? 0): void {
    const { from, to, difference } = this.record
    if (difference === undefined) return
    const ways = this.ways.map((legs) => having(legs, 'difference')).filter(({ length }) => length > 0)
    const variances = ways.map((legs) => {
      const { weighting, zenith = Math.PI / 2 } = legs[0].sight
      const repeats = Math.max(0.5, sum(sightsIn(legs).map((sight) => sight.repeats)))
      const byAngle = weighting.of('zenith', zenith, repeats).stdev * level
      const byLength = weighting.of('distance', level).stdev * Math.cos(zenith)
      const byAir = ways.length > 1 ? 0 : (REFRACTION_STDEV * level ** 2) / (2 * EARTH_RADIUS)
      const steepness = legs[0].place.column === 'slope' ? 1 : Math.sin(zenith) ** -4
      return steepness * byAngle ** 2 + byLength ** 2 + byAir ** 2 + 2 * weighting.height ** 2
    })
    const readings = verticalCells(ways.flat())
    const stdev = Math.sqrt(sum(variances)) / ways.length
    this.builder.observe({
      kind: 'height-difference',
      from,
      to,
      value: difference,
      stdev,
      place: readings[0],
      readings,
    })
  }

  private rangesFrom(station: string): boolean {
    return this.ways.flat().some(({ sight, measured }) => sight.from === station && measured !== undefined)
  }

  private meanOfWays(quantity: Quantity): number | undefined {
    return meanOf(this.ways.map((legs, at) => this.meanOfWay(legs, quantity, at > 0)))
  }

  private meanOfWay(legs: readonly Leg[], quantity: Quantity, isBack: boolean): number | undefined {
    const value = meanOf(legs.map((leg) => leg[quantity]))
    return value !== undefined && isBack && quantity === 'difference' ? -value : value
  }

  /** A slope distance without a vertical angle of its own is levelled by the line's height difference. */
  private levelSlopes(): void {
    const rough = meanOf(this.ways.flat().map(({ measured }) => measured))
    const { reductions } = this.builder.settings
    const tilted = (leg: Leg): Leg =>
      leg.measured === undefined && rough !== undefined
        ? withHeight(leg, rough * Math.sin(leg.sight.zenith ?? 0), reductions)
        : leg
    const difference =
      this.meanOfWays('difference') ??
      meanOf(this.ways.map((legs, at) => this.meanOfWay(legs.map(tilted), 'difference', at > 0)))
    this.ways = this.ways.map((legs, at) =>
      legs.map((leg) => {
        if (leg.measured === undefined || leg.distance !== undefined) return leg
        const rise = (at > 0 ? -1 : 1) * (difference ?? NaN) - (leg.sight.pointings[0].heights ?? NaN)
        const distance = Math.sqrt((leg.measured + leg.prism) ** 2 - rise ** 2)
        if (Number.isNaN(distance)) this.builder.report('unfinished', leg.place, 'journal.noVertical')
        return Number.isNaN(distance) ? leg : { ...leg, distance }
      }),
    )
  }

  /** Checks the repeats from each end, and returns forward less back. */
  private compare(quantity: Quantity, level: number): Check | undefined {
    const { limits } = this.ways[0][0].sight.weighting
    const limit =
      quantity === 'distance'
        ? Math.max(level / limits.relativeMisclosure, (2 * Math.SQRT2 * limits.distanceStdev) / 1000)
        : (limits.heights / 1000) * Math.max(1, level / 100)
    const cellOf = (leg: Leg): Place => (quantity === 'distance' ? leg.place : verticalCells([leg])[0])
    const ways = this.ways.map((legs) => having(legs, quantity))
    let isSteady = true
    for (const legs of ways.filter(({ length }) => length > 1)) {
      const { spread, stray } = spreadOf(legs.map((leg) => leg[quantity] ?? 0))
      const check = atMost(spread, limit)
      this.builder.judge(check, cellOf(legs[stray]), `journal.repeated.${quantity}`, 'length', legs[0].sight.to)
      isSteady &&= check.passed
    }
    const [forward, back] = ways.map((legs, at) => this.meanOfWay(legs, quantity, at > 0))
    if (forward === undefined || back === undefined) return undefined
    const check = atMost(forward - back, limit)
    if (isSteady) this.builder.judge(check, cellOf(ways[1][0]), `journal.back.${quantity}`, 'length', this.record.from)
    return check
  }
}
