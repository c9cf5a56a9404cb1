import { type FigureType, readFigure } from '../fieldbook/figures'
import type { Place, Row } from '../fieldbook/fieldbook'
import type { Problem } from '../fieldbook/problem'
import type { Settings } from '../fieldbook/settings'
import { isOff } from '../fieldbook/switches'
import { type MessageValue, type TextKey, message } from '../language/message'
import { NONE, type Network, type Observation, type ObservationKind } from '../network/network'
import { DEGREE, wrapTurn } from '../units/angle'
import { type Axes, type XY, fromAxes } from '../units/axes'
import type { Reading } from '../units/number'
import { type Check, emptyRecords } from './records'
import { type Weighted, classStdev } from './weighting'

const MEASURED_ON_GROUND: ObservationKind[] = ['direction', 'angle', 'distance', 'slope-distance', 'zenith']

export interface Entry extends Weighted, Pick<Observation, 'readings' | 'levelled'> {
  kind: ObservationKind
  from: string
  to: string
  backsight?: string
  set?: number
  value: number
  /** None of the project's reductions is to be applied. */
  isReduced?: boolean
  /** The value was written counterclockwise. */
  reversed?: boolean
  lift?: number
  /** Of a component or a coordinate, when they are not the project's. */
  axes?: Axes | null
  place: Place
}

const SHOWN_AS = {
  angle: (size: number): MessageValue => (size < DEGREE / 6 ? { smallAngle: size } : { angle: size }),
  length: (length: number): MessageValue => ({ length }),
  millimetres: (size: number): MessageValue => ({ number: 1000 * size, decimals: 1 }),
}

/** Gathers a network from the sheets of a field book, with everything that was wrong on the way. */
export class NetworkBuilder {
  readonly network: Network = { points: [], observations: [], setCount: 0, routes: [] }
  readonly problems: Problem[] = []
  readonly records = emptyRecords()
  /** The observations that the project's reductions apply to. */
  readonly onGround: Observation[] = []
  readonly excluded: Place[] = []
  readonly centred = new Map<Observation, number>()
  private readonly indices = new Map<string, number>()
  private readonly lastRead = new Map<FigureType, { text: string; reading: Reading }>()

  constructor(readonly settings: Settings) {}

  /** The coordinates of a known point. */
  known(id: string | undefined): XY | undefined {
    const point = this.network.points.at(this.indices.get(id ?? '') ?? Infinity)
    return point?.fixed ? point.given : undefined
  }

  indexOf(id: string): number | undefined {
    return this.indices.get(id)
  }

  point(id: string, place: Place): number {
    let index = this.indices.get(id)
    if (index === undefined) {
      index = this.network.points.push({ id, fixed: false, place }) - 1
      this.indices.set(id, index)
    }
    return index
  }

  report(severity: Problem['severity'], place: Place, key: TextKey, values?: Record<string, MessageValue>): void {
    this.problems.push({ severity, place, message: message(key, values) })
  }

  /** Reports a check of a journal, if it failed. What it was made on is still used. */
  judge({ value, limit, passed }: Check, place: Place, key: TextKey, unit: keyof typeof SHOWN_AS, point = ''): void {
    if (passed) return
    const values = { point, value: SHOWN_AS[unit](Math.abs(value)), limit: SHOWN_AS[unit](limit) }
    this.problems.push({ severity: 'exceeded', place, message: message(key, values), check: { value, limit } })
  }

  derive({ sheet, row, column }: Place, value: number | string): void {
    ;((this.records.derived[sheet] ??= {})[row] ??= {})[column] = value
  }

  /** Undefined for an empty cell. Null for one that is switched off, or bad; either is recorded. */
  figure(row: Row, place: Place, type: FigureType): number | null | undefined {
    const text = row[place.column]
    if (!text?.trim()) return undefined
    if (isOff(row, place.column)) {
      this.excluded.push(place)
      return null
    }
    const { value, fault } = this.read(type, text)
    if (fault) this.problems.push({ severity: 'error', place, message: fault })
    return value ?? null
  }

  /** The standard deviation that the project's class gives to an observation that has none of its own. */
  classStdev(kind: ObservationKind, value: number): number {
    return classStdev(kind, value, this.settings.classes[this.settings.classId])
  }

  correlate(one: Observation | undefined, other: Observation | undefined, value: number): void {
    if (one && other && value !== 0) (this.network.covariances ??= []).push({ one, other, value })
  }

  observe(entry: Entry): Observation | undefined {
    const { kind, stdev, place } = entry
    const isControl = kind === 'x' || kind === 'y' || kind === 'z'
    const value = entry.reversed ? wrapTurn(-entry.value) : entry.value
    if ((entry.from === entry.to && !isControl) || entry.from === entry.backsight || entry.to === entry.backsight) {
      this.report('error', place, 'row.samePoint', { point: entry.from === entry.backsight ? entry.from : entry.to })
      return undefined
    }
    const backsight = entry.backsight === undefined ? NONE : this.point(entry.backsight, place)
    const from = this.point(entry.from, place)
    const to = this.point(entry.to, place)
    const observation: Observation = { kind, from, to, backsight, set: entry.set ?? NONE, value, stdev, place }
    if (entry.reversed) observation.reversed = true
    if (entry.readings) observation.readings = entry.readings
    if (entry.levelled) observation.levelled = entry.levelled
    if (entry.centring) this.centred.set(observation, entry.centring)
    if (!entry.isReduced && stdev > 0 && MEASURED_ON_GROUND.includes(kind)) this.onGround.push(observation)
    if (entry.lift) observation.lift = entry.lift
    if (kind === 'x' || kind === 'dx' || kind === 'y' || kind === 'dy') {
      observation.axis = fromAxes(
        kind.endsWith('x') ? { x: 1, y: 0 } : { x: 0, y: 1 },
        entry.axes ?? this.settings.axes,
      )
    }
    this.network.observations.push(observation)
    return observation
  }

  /** A column of standard deviations or heights mostly repeats one figure. */
  private read(type: FigureType, text: string): Reading {
    const last = this.lastRead.get(type)
    if (last?.text === text) return last.reading
    const reading = readFigure(type, text, this.settings)
    this.lastRead.set(type, { text, reading })
    return reading
  }
}

/** Directions form one set for as long as the station stays the same and no other set is named. */
export class SetKeeper {
  private station = ''
  private name = ''
  private set: number | undefined

  constructor(private readonly builder: NetworkBuilder) {}

  moveTo(station: string, typed: string | undefined): void {
    const name = typed?.trim() || (station === this.station ? this.name : '')
    if (station !== this.station || name !== this.name) this.set = undefined
    this.station = station
    this.name = name
  }

  current(): number {
    return (this.set ??= this.builder.network.setCount++)
  }
}
