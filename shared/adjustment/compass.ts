import { bearingOf, distanceOf, sum } from '../network/plane'
import type { Sights } from '../network/sights'
import type { Traverse } from '../network/traverse'
import { wrapTurn } from '../units/angle'
import type { XY } from '../units/axes'
import { EXACT, type Steps, rounded, shareOut } from './arithmetic'
import {
  type AngularClosure,
  type Ledger,
  type Section,
  closeAngles,
  closeIncrements,
  linesOf,
  roundedPosition,
  turnOf,
  uncorrectedSides,
  writtenAngles,
} from './ledger'

const ORIGIN: XY = { x: 0, y: 0 }

/**
 * The compass rule: the angular misclosure is spread evenly, and the linear one in proportion to length.
 * With `steps` it rounds as it goes, like a hand computation, so each printed figure follows from the printed ones before it.
 */
export class CompassRule {
  /** Known points, and the stations of the traverses computed so far. */
  readonly positions = new Map<number, XY>()
  private readonly bearings = new Map<string, number>()

  constructor(
    private readonly sights: Sights,
    private readonly steps: Steps,
  ) {
    sights.network.points.forEach(
      ({ fixed, given }, point) => fixed && given && this.positions.set(point, roundedPosition(given, steps)),
    )
  }

  compute(traverse: Traverse): Ledger {
    const { stations, located } = traverse
    const angles = writtenAngles(traverse, this.steps)
    const lines = linesOf(traverse)
    const known = lines.map((line, at) =>
      line && !(traverse.polygon && at === stations.length)
        ? this.knownBearing(line, at === 0 || at === stations.length)
        : null,
    )
    const angular = this.closeAngles(traverse, angles, known)
    const corrections = this.correctAngles(traverse, angular)
    const turns = angles.map((angle, at) =>
      angle === null ? null : turnOf(angle + (corrections[at] ?? 0), traverse.hand),
    )

    const start = this.positions.get(stations[0]) ?? ORIGIN
    const ties = stations.flatMap((station, at) => {
      const position = station === stations[0] ? start : this.positions.get(station)
      return position ? [{ at, position }] : []
    })
    if (!known.some((bearing) => bearing !== null)) {
      const farthest = ties.reduce((one, other) =>
        distanceOf(start, other.position) > distanceOf(start, one.position) ? other : one,
      )
      known[1] = farthest.at > 0 ? this.closingLineBearing(traverse, turns, start, farthest.at, farthest.position) : 0
    }
    const bearings = carry(known, turns)

    const sides = uncorrectedSides(traverse, bearings, this.steps)
    const lengths = sides.map(({ length }) => length)
    const sections = ties.slice(1).map(({ at: last, position }, index): Section => {
      const first = ties[index].at
      const [own, ownLengths] = [sides.slice(first, last), lengths.slice(first, last)]
      const closure = closeIncrements(own, ties[index].position, position, this.steps)
      const [xs, ys] = [closure.misclosure.x, closure.misclosure.y].map((misclosure) =>
        shareOut(-misclosure, ownLengths, this.steps.length),
      )
      own.forEach((side, at) => (side.correction = { x: xs[at], y: ys[at] }))
      return { ...closure, first, last, length: sum(ownLengths) }
    })
    const end = ties.find(({ at }) => at === sides.length)
    const linear = end ? closeIncrements(sides, start, end.position, this.steps) : null
    const positions = [start]
    for (const { increment, correction } of sides) {
      const { x, y } = positions[positions.length - 1]
      positions.push(
        roundedPosition({ x: x + increment.x + correction.x, y: y + increment.y + correction.y }, this.steps),
      )
    }

    if (located) {
      stations.forEach((station, at) => {
        if (!this.positions.has(station)) this.positions.set(station, positions[at])
        const bearing = bearings[at] ?? 0
        if (at > 0)
          this.bearings
            .set(`${stations[at - 1]} ${station}`, bearing)
            .set(`${station} ${stations[at - 1]}`, bearing + Math.PI)
      })
    }
    return { angles, corrections, bearings, sides, positions, length: sum(lengths), angular, linear, sections }
  }

  private knownBearing([from, to]: [number, number], isOutside: boolean): number | null {
    const { points } = this.sights.network
    // The inverse problem goes by a known point's full coordinates, however few decimals are printed.
    const [start, end] = [from, to].map((point) =>
      points[point].fixed ? points[point].given : this.positions.get(point),
    )
    const inverse =
      (isOutside || (points[from].fixed && points[to].fixed)) && start && end ? bearingOf(start, end) : null
    const bearing = this.bearings.get(`${from} ${to}`) ?? inverse ?? this.sights.bearing(from, to)?.value ?? null
    return bearing === null ? null : wrapTurn(rounded(wrapTurn(bearing), this.steps.angle))
  }

  private closeAngles(
    { polygon, hand }: Traverse,
    angles: readonly (number | null)[],
    known: readonly (number | null)[],
  ): AngularClosure | null {
    if (polygon && !angles.includes(null, 1)) return closeAngles(angles, 1, angles.length - 1, [0, 0], hand)
    const first = known.findIndex((bearing, line) => bearing !== null && angles.at(line) != null)
    if (first < 0) return null
    const gap = angles.indexOf(null, first)
    const last = known.findLastIndex((bearing, line) => bearing !== null && line <= (gap < 0 ? angles.length : gap))
    return last > first ? closeAngles(angles, first, last - 1, [known[first] ?? 0, known[last] ?? 0], hand) : null
  }

  /** Seconds that do not divide evenly go to the angles between the shortest sides, which centring spoils most. */
  private correctAngles({ stations, lengths }: Traverse, angular: AngularClosure | null): (number | null)[] {
    if (!angular) return stations.map(() => null)
    const nearness = (side: number): number => 1 / (lengths[side]?.value ?? Infinity)
    const priorities = stations.map((_, at) => nearness(at - 1) + nearness(at)).slice(angular.first, angular.last + 1)
    const shares = shareOut(
      -angular.misclosure,
      priorities.map(() => 1),
      this.steps.angle,
      priorities,
    )
    return stations.map((_, at) => shares[at - angular.first] ?? null)
  }

  /** The first bearing of a traverse tied by coordinates only: the one that turns it onto its closing line. */
  private closingLineBearing(
    traverse: Traverse,
    turns: readonly (number | null)[],
    start: XY,
    last: number,
    end: XY,
  ): number {
    const trial = uncorrectedSides(traverse, carry([null, 0, ...turns.slice(1).map(() => null)], turns), EXACT)
    const reached = closeIncrements(trial.slice(0, last), start, end, EXACT).measured
    return rounded(wrapTurn(bearingOf(start, end) - bearingOf(ORIGIN, reached)), this.steps.angle)
  }
}

/** Carries bearings from line to line, forwards from the first known one, then backwards to those before it. */
function carry(known: readonly (number | null)[], turns: readonly (number | null)[]): (number | null)[] {
  const bearings = [...known]
  turns.forEach((turn, station) => {
    const behind = bearings[station]
    if (turn !== null && behind !== null) bearings[station + 1] = wrapTurn(behind + turn)
  })
  for (let station = turns.length - 1; station >= 0; station--) {
    const [turn, ahead] = [turns[station], bearings[station + 1]]
    if (turn !== null && ahead !== null) bearings[station] ??= wrapTurn(ahead - turn)
  }
  return bearings
}
