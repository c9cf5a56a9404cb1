import type { ClassLimits } from '../fieldbook/classes'
import { type FigureType, readFigure } from '../fieldbook/columns'
import type { Place, Row } from '../fieldbook/fieldbook'
import type { Problem } from '../fieldbook/problem'
import type { Settings } from '../fieldbook/settings'
import { type MessageValue, type TextKey, message } from '../language/message'
import { NONE, type Network, type Observation, type ObservationKind } from '../network/network'
import { ARCSECOND } from '../units/angle'
import type { XY } from '../units/axes'

export interface Entry {
  kind: ObservationKind
  from: string
  to: string
  backsight?: string
  set?: number
  value: number
  stdev: number
  reversed?: boolean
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
    const { value, fault } = readFigure(type, text, this.settings.bareAngles)
    if (fault) this.problems.push({ severity: 'error', place, message: fault })
    return value ?? null
  }

  observe(entry: Entry): void {
    const { kind, value, stdev, place } = entry
    if (entry.from === entry.to || entry.from === entry.backsight || entry.to === entry.backsight) {
      this.report('error', place, 'row.samePoint', { point: entry.from === entry.backsight ? entry.from : entry.to })
      return
    }
    const backsight = entry.backsight === undefined ? NONE : this.point(entry.backsight, place)
    const [from, to] = [this.point(entry.from, place), this.point(entry.to, place)]
    const observation: Observation = { kind, from, to, backsight, set: entry.set ?? NONE, value, stdev, place }
    if (entry.reversed) observation.reversed = true
    this.network.observations.push(observation)
  }
}

/** The standard deviation that a class gives to an observation that has none of its own. */
export function classStdev(kind: ObservationKind, value: number, limits: ClassLimits): number {
  if (kind === 'distance') return limits.distanceStdev / 1000 + (limits.distancePpm * value) / 1e6
  // An angle is the difference of two directions.
  return (limits.angleStdev * ARCSECOND) / (kind === 'direction' ? Math.SQRT2 : 1)
}
