import { type Steps } from '../adjustment/arithmetic'
import { roundedPosition } from '../adjustment/ledger'
import type { Solution } from '../adjustment/solution'
import { byName } from '../fieldbook/names'
import type { Settings } from '../fieldbook/settings'
import { named } from '../network/describe'
import { positionIn, residualsOf, xOf, yOf } from '../network/kinds'
import { bearingOf } from '../network/plane'
import type { Sights } from '../network/sights'
import { wrapTurn } from '../units/angle'
import type { XY } from '../units/axes'
import { accuracyFrom, globalTest } from './accuracy'
import type { AdjustedObservation, AdjustedPoint, Adjustment, PointAccuracy } from './report'
import { greatestDifference } from './routes'
import { sidesOf } from './sides'

/** Below this redundancy a residual says nothing about its observation. */
export const UNCHECKED = 1e-3

function varianceFactorOf({ network, degreesOfFreedom }: Solution, residuals: Float64Array): number | null {
  if (degreesOfFreedom === 0) return null
  return (
    network.observations.reduce((total, { stdev }, at) => total + (stdev > 0 ? (residuals[at] / stdev) ** 2 : 0), 0) /
    degreesOfFreedom
  )
}

function observationsOf({ network, precision }: Solution, residuals: Float64Array): AdjustedObservation[] {
  const observations: AdjustedObservation[] = []
  network.observations.forEach((observation, at) => {
    const { value, stdev, reversed, place } = observation
    if (!place) return
    const residual = reversed ? 0 - residuals[at] : residuals[at]
    const adjusted: AdjustedObservation = Object.assign(named(observation, network), {
      value: reversed ? wrapTurn(-value) : value,
      residual,
      stdev,
      place,
    })
    if (precision) {
      adjusted.redundancy = stdev > 0 ? precision.redundancies[at] : 0
      if (adjusted.redundancy > UNCHECKED) adjusted.standardised = residual / (stdev * Math.sqrt(adjusted.redundancy))
    }
    observations.push(adjusted)
  })
  return observations
}

interface Inputs {
  sights: Sights
  settings: Settings
  solution: Solution
  /** Least squares of the same observations: the solution itself, or the source of its accuracy. */
  rigorous: Solution | null
  printed: ReadonlyMap<number, XY> | null
  steps: Steps
}

export function describeAdjustment({ sights, settings, solution, rigorous, printed, steps }: Inputs): Adjustment {
  const { network, state } = solution
  const residuals = residualsOf(network, state)
  const varianceFactor = varianceFactorOf(solution, residuals)
  const rigorousFactor =
    rigorous === solution
      ? varianceFactor
      : rigorous && varianceFactorOf(rigorous, residualsOf(rigorous.network, rigorous.state))
  const aPosteriori = settings.stdevScale === 'a-posteriori' && rigorousFactor !== null
  const scale = aPosteriori ? rigorousFactor : 1
  const [adjusted, withAccuracy] = [new Set(solution.points), new Set(rigorous?.points)]

  const accuracyOf = (point: number): PointAccuracy | undefined => {
    const cofactor = withAccuracy.has(point) ? rigorous?.precision?.cofactor : undefined
    const [x, y] = [xOf(point), yOf(point)]
    const covariance =
      solution.covariances?.get(point) ?? (cofactor && [cofactor(x, x), cofactor(y, y), cofactor(x, y)])
    return covariance && accuracyFrom(scale * covariance[0], scale * covariance[1], scale * covariance[2])
  }
  const points = network.points.flatMap(({ id, fixed, given, height, mark }, point): AdjustedPoint[] => {
    const position = fixed ? given : adjusted.has(point) && !mark ? positionIn(state, point) : undefined
    if (!position) return []
    return [
      {
        id,
        fixed,
        ...position,
        height,
        printed: printed?.get(point) ?? roundedPosition(position, steps),
        accuracy: accuracyOf(point),
      },
    ]
  })
  points.sort((one, other) => Number(other.fixed) - Number(one.fixed) || (one.fixed ? 0 : byName(one.id, other.id)))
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

  return {
    method: settings.method,
    points,
    marks,
    observations: observationsOf(solution, residuals),
    degreesOfFreedom: solution.degreesOfFreedom,
    varianceFactor,
    statistics: rigorous && {
      degreesOfFreedom: rigorous.degreesOfFreedom,
      varianceFactor: rigorousFactor,
      test: rigorous.degreesOfFreedom > 0 ? globalTest(rigorous.degreesOfFreedom) : null,
      aPosteriori,
      scale,
    },
    defect: solution.defect,
    departure: rigorous && rigorous !== solution ? greatestDifference(solution, rigorous) : null,
    sides: rigorous && !solution.covariances ? sidesOf(rigorous, scale) : [],
  }
}
