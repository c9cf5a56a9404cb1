import { solveHansen } from '../analysis/hansen'
import { positionError } from '../analysis/weakest'
import { linearise, stateOf } from '../network/kinds'
import { NONE, type Network, type Observation } from '../network/network'
import { hansenCorners } from '../network/shapes/hansen'
import { predict, predictedAccuracy } from '../planning/predict'
import { wrapTurn } from '../units/angle'
import { type HansenChart, type HansenDesign, type HansenForecast, symmetricFigure } from './hansen-figure'

/** The best region is where the error is at most this many times the least. */
const NEAR_BEST = 1.5

/** What the four angles would be, and how well they would fix P and Q, before any is measured. */
export function forecastHansen({ points, angleStdev }: HansenDesign): HansenForecast {
  const observations = hansenCorners(0, 1, 2, 3).map(([from, backsight, to]): Observation => ({
    kind: 'angle',
    from,
    backsight,
    to,
    set: NONE,
    value: 0,
    stdev: angleStdev,
  }))
  const network: Network = {
    points: points.map((_, at) => ({ id: '', fixed: at < 2 })),
    observations,
    setCount: 0,
    routes: [],
  }
  const state = stateOf(network, new Map(points.entries()))
  const angles = observations.map((observation) => wrapTurn(linearise(observation, state, network).value))
  const solution = predict(network, points)
  const [p, q] = [2, 3].map((point) => solution && predictedAccuracy(solution, point))
  const accuracies = p && q ? [p, q] : null
  return {
    angles,
    accuracies,
    estimates: solveHansen(points[0], points[1], angles, angleStdev)?.estimates ?? [null, null],
  }
}

/** One chart serves every A, B and instrument, since the errors grow in proportion to AB and to the angle error. */
export function chartHansen(): HansenChart {
  const [a, b] = [
    { x: 0, y: 0 },
    { x: 0, y: 1 },
  ]
  const bases = Array.from({ length: 39 }, (_, at) => 0.1 + at / 20)
  const offsets = Array.from({ length: 29 }, (_, at) => 0.1 + at / 20)
  const errors = offsets.map((offset) =>
    bases.map((base) =>
      Math.max(
        ...(
          forecastHansen({ points: [a, b, ...symmetricFigure(a, b, base, offset)], angleStdev: 1 }).accuracies ?? []
        ).map(positionError),
      ),
    ),
  )
  return { bases, offsets, errors, good: NEAR_BEST * Math.min(...errors.flat()) }
}
