import type { Sights } from './sights'

/** The measured sides of a network that no traverse has taken yet. */
export class Sides {
  private readonly ends: Set<number>[]

  constructor(readonly sights: Sights) {
    this.ends = sights.network.points.map(() => new Set())
    sights.network.observations.forEach(({ kind, from, to, place }) => {
      if (kind !== 'distance' || !place) return
      this.ends[from].add(to)
      this.ends[to].add(from)
    })
  }

  from(point: number): ReadonlySet<number> {
    return this.ends[point]
  }

  take(stations: readonly number[]): void {
    stations.slice(1).forEach((to, index) => {
      this.ends[stations[index]].delete(to)
      this.ends[to].delete(stations[index])
    })
  }

  /** Whether a traverse that reaches `station` from `back` can carry its bearing on to `fore`. */
  canTurn(back: number, station: number, fore: number): boolean {
    if (back === fore) return false
    const bundle = this.sights.bundle(station, back)
    if (bundle && bundle === this.sights.bundle(station, fore)) return true
    return this.sights.bearing(back, station) !== null && this.sights.bearing(station, fore) !== null
  }

  /** For each point that hangs by one chain of sides, the number of sides that go on beyond it. */
  deadEnds(isHeld: (point: number) => boolean): Map<number, number> {
    const degrees = this.ends.map(({ size }) => size)
    const reach = new Map<number, number>()
    const beyond = degrees.map(() => 0)
    const tips = [...degrees.keys()].filter((point) => degrees[point] === 1 && !isHeld(point))
    for (const tip of tips) {
      reach.set(tip, beyond[tip])
      for (const other of this.ends[tip]) {
        if (reach.has(other)) continue
        beyond[other] = Math.max(beyond[other], beyond[tip] + 1)
        if (--degrees[other] === 1 && !isHeld(other)) tips.push(other)
      }
    }
    return reach
  }
}
