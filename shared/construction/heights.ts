import { KINDS } from '../network/kinds'
import type { Network, Observation } from '../network/network'
import { distanceOf } from '../network/plane'
import type { XY } from '../units/axes'

/** Carries approximate heights along height differences and zenith angles. */
export class Heights {
  readonly of = new Map<number, number>()
  private readonly links = new Map<number, Observation[]>()

  constructor(network: Network) {
    network.observations.forEach((one) => {
      if (!KINDS[one.kind].height) return
      for (const point of new Set([one.from, one.to]))
        if (!this.links.get(point)?.push(one)) this.links.set(point, [one])
    })
  }

  /** The points whose heights are observed, yet not found. */
  get missing(): number[] {
    return [...this.links.keys()].filter((point) => !this.of.has(point))
  }

  observationsAt(point: number): readonly Observation[] {
    return this.links.get(point) ?? []
  }

  /** Returns whether any height was added. A map's iteration reaches what is added on the way, so this is breadth first. */
  spread(positions: ReadonlyMap<number, XY> = new Map()): boolean {
    const before = this.of.size
    for (const [point, height] of this.of) {
      for (const one of this.observationsAt(point)) {
        const other = one.from === point ? one.to : one.from
        const rise = this.of.has(other) ? undefined : this.riseOf(one, positions)
        if (rise !== undefined) this.of.set(other, height + (other === one.to ? rise : -rise))
      }
    }
    return this.of.size > before
  }

  private riseOf(
    { kind, from, to, value, lift = 0 }: Observation,
    positions: ReadonlyMap<number, XY>,
  ): number | undefined {
    if (kind !== 'zenith') return kind === 'slope-distance' ? undefined : value
    const slope = this.observationsAt(to).find(
      (one) => one.kind === 'slope-distance' && (one.from === from || one.to === from),
    )
    if (slope) return slope.value * Math.cos(value) - lift
    const [start, end] = [positions.get(from), positions.get(to)]
    return start && end && distanceOf(start, end) / Math.tan(value) - lift
  }
}
