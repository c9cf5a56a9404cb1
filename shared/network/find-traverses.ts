import { NONE, type Route } from './network'
import { sum } from './plane'
import { Sides } from './sides'
import type { Sights } from './sights'
import { type Traverse, measureTraverse } from './traverse'

const MOST_CANDIDATES = 40
const LARGEST_SEARCHED_WEB = 100

/**
 * Takes traverses out of a network one at a time, as an office would: first those between known points, then those
 * that rest on them, and the hanging ones last.
 */
class Finder {
  readonly traverses: Traverse[] = []
  private readonly sides: Sides
  private readonly placed = new Set<number>()
  private readonly deadEnds: Map<number, number>
  private readonly isPlaced = (point: number): boolean => this.placed.has(point)
  private readonly isFixed = (point: number): boolean => this.sights.network.points[point].fixed
  /** Points of a web of sides too dense to be read as traverses. */
  private readonly meshed: Set<number>

  constructor(private readonly sights: Sights) {
    const { points } = sights.network
    this.sides = new Sides(sights)
    points.forEach(({ fixed }, point) => fixed && this.placed.add(point))
    this.deadEnds = this.sides.deadEnds(this.isPlaced)
    this.meshed = this.findMeshed()
    while (this.takeListed() || this.takeClosing() || this.takeStem());
    this.takeFromWebs()
    this.takeHanging()
    this.takeLooseLoops()
  }

  /** A system of traverses has far fewer closures than stations; a linear-angular network has more. */
  private findMeshed(): Set<number> {
    const isCore = (point: number): boolean => !this.deadEnds.has(point)
    const left = new Set(
      [...this.sights.network.points.keys()].filter((point) => isCore(point) && !this.isPlaced(point)),
    )
    const meshed = new Set<number>()
    for (const start of left) {
      const piece = new Set([start])
      let sides = 0
      for (const point of piece) {
        left.delete(point)
        this.sides.from(point).forEach((other) => {
          if (!isCore(other)) return
          sides += this.isPlaced(other) ? 1 : 0.5
          if (!this.isPlaced(other)) piece.add(other)
        })
      }
      if (sides - piece.size > 1 + piece.size / 2) for (const point of piece) meshed.add(point)
    }
    return meshed
  }

  private accept(traverse: Traverse): true {
    this.traverses.push(traverse)
    this.sides.take(traverse.stations)
    if (traverse.located) for (const station of traverse.stations) this.placed.add(station)
    return true
  }

  private measure(stations: number[]): Traverse {
    const isListed = ({ points }: Route): boolean => {
      const listed = new Set(points)
      return stations.every((station) => listed.has(station))
    }
    return measureTraverse(this.sights, stations, this.isPlaced, this.sights.network.routes.find(isListed) ?? null)
  }

  /** The unbroken runs of a sheet's points. A run ends at a placed point, or where it comes back on itself. */
  private runsOf({ points }: Route): number[][] {
    const runs: number[][] = []
    let run: number[] = []
    for (const [index, point] of points.entries()) {
      const at = run.at(-1) ?? NONE
      const goesOn =
        at !== NONE &&
        this.sides.from(at).has(point) &&
        (run.length < 2 || this.sides.canTurn(run[run.length - 2], at, point))
      if (!goesOn) runs.push((run = at !== NONE && this.sides.from(at).has(point) ? [at] : []))
      const hasReturned = run.includes(point)
      run.push(point)
      const isPassed =
        run.length > 1 &&
        this.isPlaced(run[0]) &&
        this.passesThrough(run[run.length - 2], point, points.at(index + 1) ?? NONE) &&
        points.slice(index + 1).some((later) => this.isPlaced(later))
      if (hasReturned || (this.isPlaced(point) && !isPassed)) runs.push((run = [point]))
    }
    return runs.filter((found) => found.length > 2 || (found.length === 2 && found.every(this.isFixed)))
  }

  /** A known point where nothing else is sighted gives no bearing, so the angles close beyond it. */
  private passesThrough(back: number, point: number, fore: number): boolean {
    if (!this.isFixed(point) || !this.sides.from(point).has(fore) || !this.sides.canTurn(back, point, fore))
      return false
    const targets = this.sights.sightedWith(point, back).filter((target) => target !== back && target !== fore)
    return targets.every((target) => !this.isPlaced(target) && !this.sights.bearing(point, target))
  }

  /** A way that goes on through such known points, for as long as it can. */
  private continued(way: number[]): number[] {
    const [back, end] = way.slice(-2)
    const onward =
      end === way[0]
        ? []
        : [...this.sides.from(end)].filter((fore) => !this.deadEnds.has(fore) && this.passesThrough(back, end, fore))
    // A known point with no angle of its own is the orientation, even if the distance to it was measured.
    if (onward.length === 1 && this.isFixed(onward[0]) && !this.sights.bundle(onward[0], end)) return way
    const rest = onward.length !== 1 ? null : this.isPlaced(onward[0]) ? [end, onward[0]] : this.wayOn(end, onward[0])
    return rest &&
      rest.slice(1).every((point, at) => !way.includes(point) || (point === way[0] && at === rest.length - 2))
      ? this.continued([...way, ...rest.slice(1)])
      : way
  }

  private takeListed(): boolean {
    for (const route of this.sights.network.routes) {
      for (const run of this.runsOf(route)) {
        if (!this.isPlaced(run[0]) || !this.isPlaced(run[run.length - 1])) continue
        const traverse = measureTraverse(this.sights, run, this.isPlaced, route)
        if (traverse.located) return this.accept(traverse)
      }
    }
    return false
  }

  private *firstSides(): Generator<[number, number]> {
    for (const start of this.placed) {
      for (const next of this.sides.from(start)) {
        if (!this.isPlaced(next) && !this.deadEnds.has(next) && !this.meshed.has(next)) yield [start, next]
      }
    }
  }

  /** The way with the fewest sides from a first side to any placed point. */
  private wayOn(start: number, next: number): number[] | null {
    const previous = new Map([[next, start]])
    for (const [station, back] of previous) {
      for (const fore of this.sides.from(station)) {
        if (previous.has(fore) || this.deadEnds.has(fore) || !this.sides.canTurn(back, station, fore)) continue
        if (!this.isPlaced(fore)) {
          previous.set(fore, station)
          continue
        }
        const way = [fore]
        for (let at: number | undefined = station; at !== undefined; at = previous.get(at)) way.push(at)
        return way.reverse()
      }
    }
    return null
  }

  /** Runs the way the distances were written. */
  private asWritten(stations: number[]): number[] {
    const forward = stations
      .slice(1)
      .filter((to, side) => this.sights.distance(stations[side], to)?.observations[0].to === to)
    return 2 * forward.length >= stations.length - 1 ? stations : stations.toReversed()
  }

  private takeClosing(): boolean {
    const ties = ({ backsight, foresight }: Traverse): number => Number(backsight !== NONE) + Number(foresight !== NONE)
    const lengthOf = ({ lengths }: Traverse): number => sum(lengths.map(({ value }) => value))
    const candidates: Traverse[] = []
    for (const [start, next] of this.firstSides()) {
      const way = this.wayOn(start, next)
      const traverse =
        way && this.measure(this.asWritten(this.continued(this.continued(way).toReversed()).toReversed()))
      if (traverse?.located && candidates.push(traverse) === MOST_CANDIDATES) break
    }
    // The best oriented and then the shortest, so that the order of the rows does not decide.
    candidates.sort((one, other) => ties(other) - ties(one) || lengthOf(one) - lengthOf(other))
    return candidates.length > 0 && this.accept(candidates[0])
  }

  /** Check measurements across a traverse must not hide it: one that is oriented on known points at both ends still counts. */
  private takeFromWebs(): void {
    if (this.meshed.size > LARGEST_SEARCHED_WEB) return
    for (const start of [...this.placed].filter(this.isFixed)) {
      for (const next of [...this.sides.from(start)].filter(
        (point) => this.isFixed(point) || (this.meshed.has(point) && !this.isPlaced(point)),
      )) {
        const way = !this.sides.from(start).has(next)
          ? null
          : this.isFixed(next)
            ? [start, next]
            : this.wayOn(start, next)
        if (!way || !this.isFixed(way[way.length - 1])) continue
        const traverse = measureTraverse(this.sights, this.asWritten(way), this.isFixed, null)
        if (traverse.angles.every((angle) => angle?.observations.every(({ kind }) => kind === 'angle')))
          this.accept(traverse)
      }
    }
  }

  /** The one chain that leads out to a loop. */
  private takeStem(): boolean {
    for (const stem of this.firstSides()) {
      for (;;) {
        const [back, station] = stem.slice(-2)
        const onward = [...this.sides.from(station)].filter((fore) => fore !== back && !this.deadEnds.has(fore))
        if (onward.length !== 1 || this.isPlaced(onward[0]) || !this.sides.canTurn(back, station, onward[0])) break
        stem.push(onward[0])
      }
      if (this.wayOn(stem[0], stem[1])) continue
      const traverse = this.measure(stem)
      if (traverse.located) return this.accept(traverse)
    }
    return false
  }

  private takeHanging(): void {
    const reach = (point: number): number => this.deadEnds.get(point) ?? -1
    for (const start of this.placed) {
      for (const next of [...this.sides.from(start)].filter((point) => reach(point) >= 0 && !this.isPlaced(point))) {
        const stations = [start, next]
        for (;;) {
          const [back, station] = stations.slice(-2)
          const onward = [...this.sides.from(station)].filter(
            (fore) =>
              !this.isPlaced(fore) &&
              !this.sights.network.points[fore].isSideShot &&
              this.sides.canTurn(back, station, fore),
          )
          if (onward.length === 0) break
          stations.push(onward.reduce((one, other) => (reach(other) > reach(one) ? other : one)))
        }
        const traverse = this.measure(stations)
        if (traverse.located) this.accept(traverse)
      }
    }
  }

  /** A closed traverse has its misclosures even before it is tied to anything. */
  private takeLooseLoops(): void {
    const listed = this.sights.network.routes.flatMap((route) => this.runsOf(route))
    for (const run of listed) if (run[0] === run[run.length - 1]) this.accept(this.measure(run))
    const starts = [...this.sights.network.points.keys()].filter(
      (point) => !this.deadEnds.has(point) && !this.meshed.has(point),
    )
    for (const start of starts) {
      const next = [...this.sides.from(start)].find(
        (point) => !this.deadEnds.has(point) && !this.meshed.has(point) && !this.isPlaced(point),
      )
      if (next === undefined) continue
      const wasPlaced = this.isPlaced(start)
      this.placed.add(start)
      const way = this.wayOn(start, next)
      if (!wasPlaced) this.placed.delete(start)
      if (way?.at(-1) === start) this.accept(this.measure(this.asWritten(way)))
    }
  }
}

/** In an order in which each can be computed from those before it. Side shots are among them, as hanging traverses of one side. */
export function findTraverses(sights: Sights): Traverse[] {
  return new Finder(sights).traverses
}
