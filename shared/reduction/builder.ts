import type { ClassLimits } from '../fieldbook/classes'
import { type FigureType, readFigure } from '../fieldbook/figures'
import type { Place, Row } from '../fieldbook/fieldbook'
import type { Problem } from '../fieldbook/problem'
import type { Settings } from '../fieldbook/settings'
import { type MessageValue, type TextKey, message } from '../language/message'
import { KINDS } from '../network/kinds'
import { NONE, type Network, type Observation, type ObservationKind } from '../network/network'
import { ARCSECOND, wrapTurn } from '../units/angle'
import { type Axes, type XY, fromAxes } from '../units/axes'

export interface Entry {
  kind: ObservationKind
  from: string
  to: string
  backsight?: string
  set?: number
  value: number
  stdev: number
  /** The value was written counterclockwise. */
  reversed?: boolean
  lift?: number
  /** Of a component or a coordinate, when they are not the project's. */
  axes?: Axes | null
  place: Place
}

/** Gathers a network from the sheets of a field book, with everything that was wrong on the way. */
export class NetworkBuilder {
  readonly network: Network = { points: [], observations: [], setCount: 0, routes: [] }
  readonly problems: Problem[] = []
  private readonly indices = new Map<string, number>()

  constructor(readonly settings: Settings) {}

  /** The coordinates of a known point. */
  known(id: string | undefined): XY | undefined {
    const point = this.network.points.at(this.indices.get(id ?? '') ?? Infinity)
    return point?.fixed ? point.given : undefined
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

  /** Undefined for an empty cell. Null for a bad one, which is reported. */
  figure(row: Row, place: Place, type: FigureType): number | null | undefined {
    const text = row[place.column]
    if (!text?.trim()) return undefined
    const { value, fault } = readFigure(type, text, this.settings)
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
    const [from, to] = [this.point(entry.from, place), this.point(entry.to, place)]
    const observation: Observation = { kind, from, to, backsight, set: entry.set ?? NONE, value, stdev, place }
    if (entry.reversed) observation.reversed = true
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
}

export function classStdev(kind: ObservationKind, value: number, limits: ClassLimits): number {
  // A coordinate is no length, and takes only the constant part.
  if (!KINDS[kind].angular)
    return limits.distanceStdev / 1000 + (kind.length === 1 ? 0 : (limits.distancePpm * Math.abs(value)) / 1e6)
  // An angle is the difference of two directions.
  return (limits.angleStdev * ARCSECOND) / (kind === 'direction' ? Math.SQRT2 : 1)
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
