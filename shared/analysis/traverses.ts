import { adjustedLedger } from '../adjustment/adjusted-ledger'
import { EXACT, type Steps } from '../adjustment/arithmetic'
import { CompassRule } from '../adjustment/compass'
import type { Ledger, Section } from '../adjustment/ledger'
import type { Solution } from '../adjustment/solution'
import { traverseSolution } from '../adjustment/traverse-solution'
import type { Problem } from '../fieldbook/problem'
import type { Settings } from '../fieldbook/settings'
import { message } from '../language/message'
import { findTraverses } from '../network/find-traverses'
import { positionIn } from '../network/kinds'
import { NONE } from '../network/network'
import type { Sights } from '../network/sights'
import type { Traverse } from '../network/traverse'
import type { XY } from '../units/axes'
import { angleStep, extraDecimals } from '../units/format-angle'
import { lengthStep } from '../units/length'
import { closureOf } from './closure'
import type { TraverseReport } from './report'

interface Computed {
  traverse: Traverse
  exact: Ledger
  printed: Ledger
}

const shareOf = ({ misclosure, length }: Section): number => Math.hypot(misclosure.x, misclosure.y) / length
const worstOf = (sections: readonly Section[]): Section | undefined =>
  sections.toSorted((one, other) => shareOf(other) - shareOf(one)).at(0)
const isSideShot = ({ shape, stations, route }: Traverse, { neighbours }: Sights): boolean =>
  shape === 'hanging' && stations.length === 2 && !route && neighbours[stations[1]].length === 1

/** A network's traverses, each computed by the compass rule twice: with every digit, and as it is printed. */
export class Traverses {
  readonly extraDecimals: number
  readonly steps: Steps
  readonly printedPositions: ReadonlyMap<number, XY>
  private readonly exactPositions: ReadonlyMap<number, XY>
  private readonly computed: Computed[]

  constructor(
    private readonly sights: Sights,
    private readonly settings: Settings,
  ) {
    const angles = sights.network.observations
      .filter(({ kind, place }) => kind !== 'distance' && place)
      .map(({ value }) => value)
    // The mean of a journal's readings has more digits than it is good for.
    const most = sights.network.observations.some(({ readings }) => readings) ? 1 : Infinity
    this.extraDecimals = Math.min(most, extraDecimals(angles, settings.angleFormat))
    this.steps = { angle: angleStep(settings.angleFormat, this.extraDecimals), length: lengthStep(settings) }
    const [exact, printed] = [new CompassRule(sights, EXACT), new CompassRule(sights, this.steps)]
    this.computed = findTraverses(sights).map((traverse) => ({
      traverse,
      exact: exact.compute(traverse),
      printed: printed.compute(traverse),
    }))
    this.exactPositions = exact.positions
    this.printedPositions = printed.positions
  }

  /** The conditions that the traverses' misclosures stand for. */
  get conditions(): number {
    const count = ({ traverse, exact }: Computed): number =>
      Number(exact.angular !== null) + 2 * exact.sections.length - Number(traverse.located && !traverse.isOriented)
    return this.computed.reduce((total, computed) => total + count(computed), 0)
  }

  /** Whether some traverse ends on stations of another, so that the order of computing them matters. */
  get areDependent(): boolean {
    const { points } = this.sights.network
    return this.computed.some(
      ({ traverse: { shape, stations, located } }) =>
        located && shape !== 'hanging' && !(points[stations[0]].fixed && points[stations[stations.length - 1]].fixed),
    )
  }

  /** The compass rule as a method of adjustment. Null when no traverse has coordinates. */
  solution(): Solution | null {
    const located = this.computed.map(({ traverse }) => traverse).filter((traverse) => traverse.located)
    return located.length > 0 ? traverseSolution(this.sights, located, this.exactPositions) : null
  }

  /** With `rigorous`, the ledgers lead to its coordinates; otherwise they are those of the compass rule. */
  reports(rigorous: Solution | null, byCompass: boolean): TraverseReport[] {
    const { points, routes } = this.sights.network
    const adjusted = new Set(rigorous?.points)
    const isAdjusted = (point: number): boolean => point === NONE || points[point].fixed || adjusted.has(point)
    const nameOf = (point: number): string | null => (point === NONE ? null : points[point].id)

    return this.computed
      .filter(({ traverse }) => !isSideShot(traverse, this.sights))
      .map(({ traverse, exact, printed }) => {
        const { shape, hand, stations, route, polygon, backsight, foresight } = traverse
        const sheets = [
          ...new Set(
            traverse.lengths.flatMap(({ observations }) => observations.flatMap(({ place }) => place?.sheet ?? [])),
          ),
        ]
        // A traverse through a node runs over several sheets.
        const classId = (route ?? routes.find(({ sheet }) => sheets.includes(sheet)))?.classId ?? this.settings.classId
        let ledger = byCompass && traverse.located ? printed : null
        if (!byCompass && rigorous && [backsight, ...stations, foresight].every(isAdjusted)) {
          ledger = adjustedLedger(traverse, (point) => positionIn(rigorous.state, point), this.steps)
        }
        return {
          name: route?.name ?? '',
          shape,
          hand,
          classId,
          sheets,
          stations: stations.map((station) => points[station].id),
          known: stations.map((station) => points[station].fixed),
          backsight: nameOf(backsight),
          foresight: nameOf(foresight),
          polygon,
          derived: traverse.angles.map(
            (angle, at) =>
              angle !== null &&
              !this.sights.directAngle(stations[at], stations[at - 1] ?? backsight, stations.at(at + 1) ?? foresight),
          ),
          closure: closureOf(printed, this.settings.classes[classId], this.steps),
          exact: {
            angular: exact.angular?.misclosure ?? null,
            linear: worstOf(exact.sections)?.misclosure ?? null,
            length: exact.length,
          },
          ledger,
        }
      })
  }

  /** A mistyped end point would otherwise turn a checked traverse into a hanging one without a word. */
  problems(): Problem[] {
    return this.computed.flatMap(({ traverse: { shape, route, stations, polygon }, exact }): Problem[] => {
      const end = this.sights.network.points[stations[stations.length - 1]]
      if (!route || route.shape === 'hanging') return []
      // A break in the middle of a sheet is reported at its own cell.
      if (shape === 'hanging' && !route.points.slice(-2).includes(stations[stations.length - 1])) return []
      if (
        shape === 'hanging' &&
        this.sights.network.routes.every(
          (other) => other === route || !other.points.includes(stations[stations.length - 1]),
        )
      ) {
        const key = route.shape === 'closed' ? 'traverse.notClosed' : 'traverse.notConnected'
        return [
          {
            severity: 'warning',
            place: { sheet: route.sheet, row: route.lastRow, column: 'name' },
            message: message(key, { point: end.id }),
          },
        ]
      }
      const lacksClosure =
        shape !== 'hanging' && route.shape !== 'coordinates-only' && !exact.angular && !polygon && stations.length > 2
      return lacksClosure
        ? [
            {
              severity: 'warning',
              message: message('traverse.noAngularCheck', {
                from: this.sights.network.points[stations[0]].id,
                to: end.id,
              }),
            },
          ]
        : []
    })
  }
}
