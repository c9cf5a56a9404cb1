import { adjustDetermined, restricted } from '../adjustment/determined'
import { refineByLeastSquares } from '../adjustment/refine'
import { adjustRobustly } from '../adjustment/robust'
import type { Solution } from '../adjustment/solution'
import { UNCHECKED } from '../analysis/observations'
import { type Approximations, approximate } from '../construction/approximate'
import { orReason } from '../language/message'
import { type State, linearise, positionIn, residualsOf, stateOf, zOf } from '../network/kinds'
import { type Network, type Observation, pointsOf } from '../network/network'
import { groupBy, median } from '../reduction/repeats'
import { type Trial, critical, errorOf, trialOf, without } from './trial'

/** Deviations of a robust residual beyond which its observation starts out as a suspect. */
const CONSPICUOUS = 5
const MOST_RESTARTS = 4
const MOST_ROUNDS = 30
/** A suspect stays among the equations with so little weight that it only keeps them regular. */
const SLACK = 1000
/** The median size of a standard normal variable. */
const MEDIAN_SIZE = 0.6745
const FEWEST_FOR_SCALE = 30

export interface Snooped extends Trial {
  suspects: Observation[]
  /** By how much the observations of each kind are worse than assumed; never below one. */
  scales: Map<Observation['kind'], number>
  /** Adjusts again, with each suspect at the value that the others give it and at its full weight. */
  mended: () => { solution: Solution; originals: Observation[] } | null
}

/** By observation: the residual over its own standard deviation, or zero where nothing checks it. */
export function standardised({ network, state, precision }: Solution): Float64Array {
  const weighted = precision?.weighted(residualsOf(network, state)) ?? new Float64Array(0)
  return weighted.map((value, at) => {
    const [{ stdev, place }, sensitivity] = [network.observations[at], precision?.sensitivities[at] ?? 0]
    return place && sensitivity * stdev ** 2 > UNCHECKED ? value / Math.sqrt(sensitivity) : 0
  })
}

/** A blunder can fold the approximations, so they are made again without the suspects until that gains nothing. */
function startRobustly(approximations: Approximations): { network: Network; state: State; suspects: Observation[] } {
  const { frame, heights } = approximations
  const network = restricted(approximations, frame.positions, heights)
  const suspectsOf = (sizes: Float64Array): Observation[] =>
    network.observations.filter(({ place, stdev }, at) => place && stdev > 0 && sizes[at] > CONSPICUOUS)
  let best = adjustRobustly(network, stateOf(network, frame.positions, heights))
  for (let restart = 0; restart < MOST_RESTARTS; restart++) {
    const suspects = suspectsOf(best.sizes)
    // Blunders that were cleanly let go of lie apart from each other.
    if (new Set(suspects.map(({ from }) => from)).size === suspects.length && best.loss < Infinity) break
    const again = approximate(
      without(
        network,
        suspects.map((observation) => ({ observation })),
      ),
      refineByLeastSquares,
    )
    const { state } = best
    const start = stateOf(
      network,
      new Map(
        [...frame.positions.keys()].map((point) => [
          point,
          again.frame.positions.get(point) ?? positionIn(state, point),
        ]),
      ),
      new Map([...heights.keys()].map((point) => [point, again.heights.get(point) ?? state[zOf(point)]])),
    )
    const next = adjustRobustly(network, start)
    if (!(next.loss < best.loss - 1)) break
    best = next
  }
  return { network, state: best.state, suspects: suspectsOf(best.sizes) }
}

function scalesOf(
  observations: readonly Observation[],
  sizes: Float64Array,
  degreesOfFreedom: number,
): Snooped['scales'] {
  const checked = [...observations.keys()].filter((at) => sizes[at] !== 0)
  const entries = [...groupBy(checked, (at) => observations[at].kind)].map(([kind, own]) => {
    const isEnough = Math.min(own.length, degreesOfFreedom) >= FEWEST_FOR_SCALE
    return [kind, isEnough ? Math.max(1, median(own.map((at) => Math.abs(sizes[at]))) / MEDIAN_SIZE) : 1] as const
  })
  return new Map(entries)
}

/** Of those that share a point, only the first: what is done to it changes the verdict on its neighbours. */
function apart(ranked: readonly Observation[]): Observation[] {
  const taken = new Set<number>()
  return ranked.filter((one) => {
    const isFree = pointsOf(one).every((point) => !taken.has(point))
    for (const point of pointsOf(one)) taken.add(point)
    return isFree
  })
}

/** A robust adjustment, and then Baarda's test on each observation: suspects are cleared, and others taken in, until all agree. */
export function snoop(whole: Network): Snooped | null {
  const approximations = approximate(whole, refineByLeastSquares)
  const start = orReason(() => startRobustly(approximations)).value
  if (!start || start.network.observations.length === 0) return null
  const { network } = start
  const suspects = new Set(start.suspects)
  const limit = Math.sqrt(critical(network.observations.length))
  let { state } = start

  const adjust = (slack: number): ReturnType<Snooped['mended']> => {
    const standIn = (one: Observation): Observation => ({
      ...one,
      value: linearise(one, state, network).value,
      stdev: slack * one.stdev,
    })
    const originals = new Map(network.observations.map((one) => [suspects.has(one) ? standIn(one) : one, one]))
    const from = {
      positions: new Map([...approximations.frame.positions.keys()].map((point) => [point, positionIn(state, point)])),
      heights: new Map([...approximations.heights.keys()].map((point) => [point, state[zOf(point)]])),
    }
    const changed = { ...approximations, network: { ...network, observations: [...originals.keys()] } }
    const solution = orReason(() => adjustDetermined(changed, undefined, from)).value
    return solution && { solution, originals: solution.network.observations.map((one) => originals.get(one) ?? one) }
  }

  const cleared = new Set<Observation>()
  for (let round = 0; ; round++) {
    const adjusted = adjust(SLACK)
    if (!adjusted) return null
    const { solution, originals } = adjusted
    state = solution.state
    const sizes = standardised(solution).map((size, at) => (suspects.has(originals[at]) ? 0 : size))
    const scales = scalesOf(originals, sizes, solution.degreesOfFreedom - suspects.size)
    const tests = new Map<Observation, number>()
    originals.forEach((one, at) => {
      const error = suspects.has(one) ? errorOf(one, solution) : undefined
      tests.set(one, Math.abs(error ? error.size / error.stdev : sizes[at]) / (scales.get(one.kind) ?? 1))
    })
    const testOf = (one: Observation): number => tests.get(one) ?? 0
    const innocent = [...suspects].filter((one) => testOf(one) < limit).sort((a, b) => testOf(a) - testOf(b))
    const guilty = originals
      .filter((one) => !suspects.has(one) && testOf(one) > limit)
      .sort((a, b) => testOf(b) - testOf(a))
    if (innocent.length + guilty.length === 0 || round === MOST_ROUNDS)
      return { ...trialOf(solution), suspects: [...suspects], scales, mended: () => adjust(1) }
    // One that was cleared before and came back waits for its turn alone, so that two cannot swap for ever.
    const next = apart(innocent).filter((one, at) => at === 0 || !cleared.has(one))
    for (const one of next) cleared.add(one)
    for (const one of next) suspects.delete(one)
    if (next.length === 0) suspects.add(guilty[0])
  }
}
