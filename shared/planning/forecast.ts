import type { Solution } from '../adjustment/solution'
import { confidenceFactor, ellipseOf } from '../analysis/accuracy'
import type { Check, PointAccuracy } from '../analysis/report'
import { positionError } from '../analysis/weakest'
import type { Settings } from '../fieldbook/settings'
import type { PlannedSight, SurveyPlan } from '../fieldbook/survey-plan'
import { type Gradient, linearise, xOf, yOf } from '../network/kinds'
import { NONE, type Network, type Observation } from '../network/network'
import { distanceOf } from '../network/plane'
import { addCentring } from '../reduction/centring'
import { atMost } from '../reduction/records'
import { Weighting } from '../reduction/weighting'
import { ARCSECOND } from '../units/angle'
import { Covariances } from './covariances'
import { predict, predictedAccuracy } from './predict'

/** ALTA/NSPS: the relative ellipse at 95% within 2 cm + 50 ppm. */
const ALTA = { constant: 0.02, share: 50e-6, confidence: 0.95 }
/** A sight much longer than any that is planned is unlikely to be open. */
const REACH = 2
const MOST_SUGGESTED = 3

export interface Forecast {
  /** By point. Null for a known one, and for one that the sights do not fix. */
  accuracies: (PointAccuracy | null)[]
  /** By sight. Null where it takes no part. */
  redundancies: (number | null)[]
  undetermined: string[]
  degreesOfFreedom: number
  isFree: boolean
  weakest: { name: string; error: number } | null
  /** The N of 1:N, from twice the weakest point's error over its way to the nearest known point. */
  relative: (Check & { way: number }) | null
  angle: Check
  /** Of the pair of points that comes nearest to its limit. */
  alta: (Check & { from: string; to: string }) | null
  /** The observations that would help the weakest point most, each with the error that it would leave there. */
  suggestions: (PlannedSight & { error: number })[]
}

class Planner {
  readonly weighting: Weighting
  readonly network: Network
  private readonly indices: Map<string, number>

  constructor(
    readonly plan: SurveyPlan,
    settings: Settings,
  ) {
    const { points, sights } = plan
    this.weighting = new Weighting(settings, {})
    this.indices = new Map(points.map(({ name }, at) => [name, at]))
    this.network = {
      points: points.map(({ name, x, y, isKnown }) => ({ id: name, fixed: isKnown, given: { x, y } })),
      // The place leads back to the sight.
      observations: sights.flatMap((sight, row) =>
        this.observation(sight).map((one) => ({ ...one, place: { sheet: '', row, column: '' } })),
      ),
      setCount: points.length,
      routes: [],
    }
    for (const { stdev, ...ends } of plan.bearings ?? []) {
      const [from, to] = [this.indices.get(ends.from), this.indices.get(ends.to)]
      if (from !== undefined && to !== undefined && !(points[from].isKnown && points[to].isKnown))
        this.network.observations.push({ kind: 'bearing', from, to, backsight: NONE, set: NONE, value: 0, stdev })
    }
  }

  /** A station's set has the number of its point. */
  observation({ from: station, to: target, kind }: PlannedSight): Observation[] {
    const [from, to] = [this.indices.get(station), this.indices.get(target)]
    if (from === undefined || to === undefined || from === to) return []
    const { points, sets } = this.plan
    const { stdev, centring } = this.weighting.of(
      kind,
      distanceOf(points[from], points[to]),
      kind === 'direction' ? sets : 1,
    )
    const observation = { kind, from, to, backsight: NONE, set: kind === 'direction' ? from : NONE, value: 0, stdev }
    if (centring) addCentring(observation, centring, (point) => points.at(point))
    return [observation]
  }

  /** The shortest way along the sights, by Bellman and Ford. */
  wayToControl(point: number): number {
    const { points } = this.plan
    const ways = points.map(({ isKnown }) => (isKnown ? 0 : Infinity))
    for (let isShorter = true; isShorter;) {
      isShorter = false
      for (const [from, to] of this.network.observations.flatMap((one) => [
        [one.from, one.to],
        [one.to, one.from],
      ])) {
        const way = ways[from] + distanceOf(points[from], points[to])
        isShorter ||= way < ways[to]
        ways[to] = Math.min(way, ways[to])
      }
    }
    return ways[point]
  }
}

const coordinate = (parameter: number): Gradient => ({ parameters: [parameter], partials: [1] })

function altaCheck({ plan }: Planner, placed: readonly number[], covariances: Covariances): Forecast['alta'] {
  const factor = confidenceFactor(ALTA.confidence, Infinity)
  let worst: Forecast['alta'] = null
  for (const [at, one] of placed.entries()) {
    for (const other of placed.slice(0, at)) {
      const [from, to] = [plan.points[other], plan.points[one]]
      const [x, y] = [xOf, yOf].map((axis): Gradient => ({ parameters: [axis(one), axis(other)], partials: [1, -1] }))
      const { a } = ellipseOf(covariances.between(x, x), covariances.between(y, y), covariances.between(x, y))
      const check = atMost(factor * a, ALTA.constant + ALTA.share * distanceOf(from, to))
      if (!worst || check.value / check.limit > worst.value / worst.limit)
        worst = { ...check, from: from.name, to: to.name }
    }
  }
  return worst
}

/** One more observation a takes (Q·a)² / (σ² + a·Q·a) off each variance, so no candidate needs an adjustment. */
function suggestionsFor(
  weakest: number,
  planner: Planner,
  { network, state }: Solution,
  placed: readonly number[],
  covariances: Covariances,
): Forecast['suggestions'] {
  const { points } = planner.plan
  const [x, y] = [xOf(weakest), yOf(weakest)].map(coordinate)
  const variance = covariances.between(x, x) + covariances.between(y, y)
  const reach = REACH * Math.max(...network.observations.map(({ from, to }) => distanceOf(points[from], points[to])))
  const stations = new Set(network.observations.map(({ set }) => set))
  const planned = new Set(
    network.observations.flatMap(({ kind, from, to }) => [
      `${kind} ${from} ${to}`,
      kind === 'distance' ? `${kind} ${to} ${from}` : '',
    ]),
  )
  const candidates = placed.flatMap((from) =>
    placed.flatMap((to) => {
      const length = distanceOf(points[from], points[to])
      const kinds = [
        ...(from < to ? (['distance'] as const) : []),
        ...(stations.has(from) ? (['direction'] as const) : []),
      ]
      return (length > 1e-3 && length <= reach ? kinds : [])
        .filter((kind) => !planned.has(`${kind} ${from} ${to}`))
        .map((kind) => {
          const sight = { from: points[from].name, to: points[to].name, kind }
          const [observation] = planner.observation(sight)
          const line = linearise(observation, state, network)
          const gain =
            (covariances.between(x, line) ** 2 + covariances.between(y, line) ** 2) /
            (observation.stdev ** 2 + covariances.between(line, line))
          return { ...sight, error: Math.sqrt(Math.max(0, variance - gain)) }
        })
    }),
  )
  return candidates
    .filter(({ error }) => error < 0.99 * Math.sqrt(variance))
    .sort((one, other) => one.error - other.error)
    .slice(0, MOST_SUGGESTED)
}

/** What a planned survey would give, with the project's instrument and against its class. */
export function forecastSurvey(plan: SurveyPlan, settings: Settings): Forecast {
  const planner = new Planner(plan, settings)
  const { points } = plan
  const { limits } = planner.weighting
  const solution = predict(planner.network, points)
  const accuracies = points.map((_, at) => solution && predictedAccuracy(solution, at))
  const redundancies = plan.sights.map((): number | null => null)
  solution?.network.observations.forEach(
    ({ place }, at) => place && (redundancies[place.row] = solution.precision?.redundancies[at] ?? null),
  )
  const forecast: Forecast = {
    ...{ accuracies, redundancies, weakest: null, relative: null, alta: null, suggestions: [] },
    undetermined: points.filter(({ isKnown }, at) => !isKnown && !accuracies[at]).map(({ name }) => name),
    degreesOfFreedom: solution?.degreesOfFreedom ?? 0,
    isFree: (solution?.defect ?? 0) > 0,
    angle: atMost(planner.weighting.of('angle', 0, plan.sets).stdev, limits.angleStdev * ARCSECOND),
  }
  if (!solution || solution.points.length === 0) return forecast

  const errors = accuracies.map((accuracy) => (accuracy ? positionError(accuracy) : 0))
  const weakest = errors.indexOf(Math.max(...errors))
  const way = planner.wayToControl(weakest)
  const ratio = Math.floor(way / (2 * errors[weakest]))
  const placed = [...points.keys()].filter((at) => accuracies[at] ?? (points[at].isKnown && !forecast.isFree))
  const covariances = new Covariances(solution)
  return {
    ...forecast,
    weakest: { name: points[weakest].name, error: errors[weakest] },
    relative: Number.isFinite(ratio)
      ? { way, value: ratio, limit: limits.relativeMisclosure, passed: ratio >= limits.relativeMisclosure }
      : null,
    alta: altaCheck(planner, placed, covariances),
    suggestions: suggestionsFor(weakest, planner, solution, placed, covariances),
  }
}
