import type { Steps } from '../adjustment/arithmetic'
import { roundedPosition } from '../adjustment/ledger'
import type { Solution } from '../adjustment/solution'
import { byName } from '../fieldbook/names'
import type { Settings } from '../fieldbook/settings'
import { positionIn, xOf, yOf, zOf } from '../network/kinds'
import { observedLines } from '../network/lines'
import type { Point } from '../network/network'
import { bearingOf } from '../network/plane'
import type { Sights } from '../network/sights'
import type { XY } from '../units/axes'
import { accuracyFrom, confidenceFactor, globalTest } from './accuracy'
import { testObservations } from './observations'
import type { AdjustedHeight, AdjustedPoint, Adjustment, PointAccuracy, Statistics } from './report'
import { greatestDifference } from './routes'
import { sidesOf } from './sides'

interface Inputs {
  sights: Sights
  settings: Settings
  solution: Solution
  /** Least squares of the same observations: the solution itself, or the source of its accuracy and its heights. */
  rigorous: Solution | null
  printed: ReadonlyMap<number, XY> | null
  steps: Steps
}

/** Known points as they are listed, and then the new ones by name. */
function catalogueOrder(
  points: readonly Point[],
  isKnown: (point: Point) => unknown,
  adjusted: readonly number[],
): number[] {
  const known = [...points.keys()].filter((point) => isKnown(points[point]))
  return [
    ...known,
    ...adjusted.filter((point) => !points[point].mark).sort((one, other) => byName(points[one].id, points[other].id)),
  ]
}

function heightsOf(
  { network: { points }, state, heights, precision }: Solution,
  scale: number,
): Map<number, AdjustedHeight> {
  const entries = catalogueOrder(points, ({ isHeightFixed }) => isHeightFixed, heights).map(
    (point): [number, AdjustedHeight] => {
      const { id, isHeightFixed = false, height = 0, isUnnamed } = points[point]
      if (isHeightFixed) return [point, { id, fixed: true, height }]
      return [
        point,
        {
          id,
          fixed: false,
          isUnnamed,
          height: state[zOf(point)],
          stdev: Math.sqrt(Math.max(0, scale * (precision?.cofactor(zOf(point), zOf(point)) ?? 0))),
        },
      ]
    },
  )
  return new Map(entries)
}

export function describeAdjustment({ sights, settings, solution, rigorous, printed, steps }: Inputs): Adjustment {
  const { network, state } = solution
  const own = testObservations(solution)
  const tested = rigorous === solution ? own : rigorous && testObservations(rigorous)
  const posterior = settings.stdevScale === 'a-posteriori' ? (tested?.varianceFactor ?? null) : null
  const scale = posterior ?? 1
  const statistics: Statistics | null = rigorous &&
    tested && {
      degreesOfFreedom: rigorous.degreesOfFreedom,
      varianceFactor: tested.varianceFactor,
      kinds: tested.kinds,
      test: rigorous.degreesOfFreedom > 0 ? globalTest(rigorous.degreesOfFreedom, settings.confidence) : null,
      aPosteriori: posterior !== null,
      scale,
      confidenceFactor: confidenceFactor(
        settings.confidence,
        posterior === null ? Infinity : rigorous.degreesOfFreedom,
      ),
    }

  const withAccuracy = new Set(rigorous?.points)
  const accuracyOf = (point: number): PointAccuracy | undefined => {
    const cofactor = withAccuracy.has(point) ? rigorous?.precision?.cofactor : undefined
    const [x, y] = [xOf(point), yOf(point)]
    const covariance =
      solution.covariances?.get(point) ?? (cofactor && [cofactor(x, x), cofactor(y, y), cofactor(x, y)])
    return covariance && accuracyFrom(scale * covariance[0], scale * covariance[1], scale * covariance[2])
  }
  const heights = heightsOf(rigorous ?? solution, scale)
  const order = catalogueOrder(network.points, ({ fixed }) => fixed, solution.points)
  const points = order.map((point): AdjustedPoint => {
    const { id, fixed, given, height, isSideShot } = network.points[point]
    const { x, y } = fixed && given ? given : positionIn(state, point)
    const level = heights.get(point)
    // The rough height of a new point is no result.
    return {
      id,
      fixed,
      x,
      y,
      height: level?.height ?? (fixed ? height : undefined),
      heightStdev: level?.stdev,
      printed: printed?.get(point) ?? roundedPosition({ x, y }, steps),
      accuracy: accuracyOf(point),
      isSideShot,
    }
  })
  const marks = solution.points
    .filter((point) => network.points[point].mark)
    .map((point) => {
      const [station] = sights.neighbours[point]
      return {
        id: network.points[point].id,
        station: network.points[station].id,
        bearing: bearingOf(positionIn(state, station), positionIn(state, point)),
      }
    })

  const lines = observedLines(network)
  const placeOf = new Int32Array(network.points.length)
  order.forEach((point, at) => (placeOf[point] = at))
  const ends: Adjustment['lines'] = { measured: [], sighted: [] }
  lines.forEach(({ from, to, isMeasured }) =>
    (isMeasured ? ends.measured : ends.sighted).push(placeOf[from], placeOf[to]),
  )
  return {
    method: settings.method,
    points,
    heights: [...heights.values()],
    marks,
    lines: ends,
    observations: own.observations,
    degreesOfFreedom: solution.degreesOfFreedom,
    varianceFactor: own.varianceFactor,
    statistics,
    defect: (rigorous ?? solution).defect,
    departure: rigorous && rigorous !== solution ? greatestDifference(solution, rigorous) : null,
    sides:
      rigorous && !solution.covariances
        ? sidesOf(
            rigorous,
            (rigorous === solution ? lines : observedLines(rigorous.network)).filter(
              ({ to }) => !network.points[to].isSideShot,
            ),
            scale,
          )
        : [],
  }
}
