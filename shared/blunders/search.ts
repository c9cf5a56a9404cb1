import type { Solution } from '../adjustment/solution'
import { approximate } from '../construction/approximate'
import { KINDS, type State, leverOf, linearise, residualsOf, stateOf } from '../network/kinds'
import { type Network, type Observation, pointsOf } from '../network/network'
import { sum } from '../network/plane'
import { eachInTurn, oneByOne, rankOf, rivalsAmong } from './in-turn'
import { type Snooped, snoop, standardised } from './snooping'
import {
  type Candidate,
  type Fault,
  MARGIN,
  type Trial,
  adjustAfresh,
  controlFaults,
  critical,
  errorOf,
  isConsistent,
  without,
} from './trial'

/** Up to this size every observation is left out in turn, which needs no approximations to be sound. */
const SMALL = { observations: 450, degreesOfFreedom: 40 }
/** Up to this many observations, times known points, every known point is released in turn; beyond it the likeliest. */
const RELEASE_ALL = 6000
const MOST_RELEASED = 3
const MOST_WITH_RIVALS = 100

export interface Search {
  /** A list for each blunder: the candidates that the data cannot tell apart, best first. */
  blunders: Candidate[][]
  whole: Trial | null
  /** Without the first candidate of each. */
  rest: Trial | null
}

const dependsOn = (one: Observation, { point, dimension }: { point: number; dimension: 'plane' | 'height' }): boolean =>
  KINDS[one.kind][dimension] && pointsOf(one).includes(point)

/** The known points whose own observations fit worst: first in the approximations, where a wild one shows, then as adjusted. */
function likeliestControl(network: Network, snooped: Snooped | null): Fault[] {
  const faults = controlFaults(network)
  if (faults.length * network.observations.length <= RELEASE_ALL) return faults
  const worstAt = (state: State, sizeOf: (residual: number, one: Observation) => number): [Fault, number][] => {
    const residuals = residualsOf(network, state)
    const touching = [...residuals.keys()].filter((at) =>
      pointsOf(network.observations[at]).some(
        (point) => network.points[point].fixed || network.points[point].isHeightFixed,
      ),
    )
    const scored = faults.map((fault): [Fault, number] => {
      const own = touching.filter((at) => dependsOn(network.observations[at], fault))
      return [fault, sum(own.map((at) => sizeOf(residuals[at], network.observations[at]) || 0)) / own.length]
    })
    return scored.sort((one, other) => other[1] - one[1])
  }
  const ranked = snooped
    ? worstAt(snooped.solution.state, (residual, { stdev }) => Math.min((residual / stdev) ** 2, 25))
    : []
  // Sound observations average one or less.
  const likely = ranked.filter(([, score]) => score > 2).slice(0, MOST_RELEASED)
  if (snooped && likely.length === 0) return []
  const { frame, heights } = approximate(network)
  const rough = stateOf(network, frame.positions, heights)
  const wild = worstAt(rough, (residual, one) => Math.abs(residual) * leverOf(one, rough)).slice(0, 1)
  return [...new Set([...wild, ...likely].map(([fault]) => fault))]
}

/** Snoops, and releases known points for as long as that explains more than it costs. */
function searchRobustly(network: Network): { released: Fault[]; snooped: Snooped } | null {
  const count = network.observations.length
  const price = (one: Snooped | null): number => (one ? one.cost + critical(count) * one.suspects.length : Infinity)
  const released: Fault[] = []
  let snooped = snoop(network)
  for (;;) {
    const current = without(network, released)
    const freedom = snooped?.solution.degreesOfFreedom ?? 0
    const trials = likeliestControl(current, snooped)
      .map((fault) => ({ fault, trial: snoop(without(current, [fault])) }))
      .filter(({ trial }) => trial && trial.solution.degreesOfFreedom >= freedom - 2)
      .sort((one, other) => price(one.trial) - price(other.trial))
    const best = trials.at(0)
    const gain = best ? price(snooped) - price(best.trial) : 0
    const scale = best?.trial ? Math.max(1, ...best.trial.scales.values()) ** 2 : 1
    if (!best || !(gain > scale * critical(count, 2))) break
    released.push(best.fault)
    snooped = best.trial
  }
  return snooped && { released, snooped }
}

/** A blunder in one observation shows in the tests of others too. Where it shows as strongly, either may hold it. */
function withRivals(
  suspect: Observation,
  rest: Snooped,
  mended: { solution: Solution; originals: Observation[] } | null,
): Candidate[] {
  const { solution, cost } = rest
  const error = errorOf(suspect, solution)
  const own: Candidate = { solution, cost, fault: { observation: suspect }, error }
  const precision = mended?.solution.precision
  if (!error || !mended || !precision?.shiftBy) return [own]
  const { network, state } = mended.solution
  const shift = precision.shiftBy(linearise(suspect, state, network))
  const before = standardised(mended.solution)
  const gain = (error.size / error.stdev) ** 2
  const rivals = mended.originals.flatMap((observation, at): Candidate[] => {
    if (before[at] === 0 || rest.suspects.includes(observation)) return []
    const { parameters, partials } = linearise(observation, state, network)
    const moved =
      (sum(parameters.map((parameter, own) => partials[own] * shift[parameter])) * error.size) / suspect.stdev ** 2
    const root = Math.sqrt(precision.sensitivities[at])
    const test = before[at] + moved / observation.stdev ** 2 / root
    if (test ** 2 < gain - MARGIN) return []
    return [
      {
        solution,
        cost: Math.max(0, cost + gain - test ** 2),
        fault: { observation },
        error: { size: -test / root, stdev: 1 / root },
      },
    ]
  })
  return [own, ...rivals].sort((one, other) => one.cost - other.cost)
}

function searchLarge(network: Network, whole: Trial | null): Search {
  const found = searchRobustly(network)
  if (!found) return { blunders: [], whole, rest: whole }
  const { released, snooped } = found
  const mended = snooped.suspects.length > 0 && snooped.suspects.length <= MOST_WITH_RIVALS ? snooped.mended() : null
  const { solution, cost } = snooped
  const blunders = [
    ...released.map((fault) => [{ solution, cost, fault }]),
    ...snooped.suspects.map((suspect) => withRivals(suspect, snooped, mended)),
  ]
  const degreesOfFreedom = solution.degreesOfFreedom - snooped.suspects.length
  return { blunders, whole, rest: { cost, solution: { ...solution, degreesOfFreedom } } }
}

function searchSmall(network: Network, whole: Trial | null): Search {
  const found = oneByOne(network, whole)
  let { faults, rest } = found
  if (faults.length === 0) return { blunders: [], whole, rest }
  if (faults.length === 1 && rest && isConsistent(rest)) return { blunders: [rivalsAmong(found.first)], whole, rest }

  // Two blunders can together point at a third observation, which a robust adjustment sees through.
  const robust = searchRobustly(network)
  const others = robust ? [...robust.released, ...robust.snooped.suspects.map((observation) => ({ observation }))] : []
  const other = others.length > 0 ? adjustAfresh(without(network, others)) : null
  const price = (trial: Trial | null, count: number): number =>
    (trial?.cost ?? Infinity) + count * critical(network.observations.length)
  if (other && other.solution.degreesOfFreedom >= 2 && price(other, others.length) < price(rest, faults.length))
    [faults, rest] = [others, other]
  const blunders = [...faults.keys()].map((at) => {
    const remaining = without(network, faults.toSpliced(at, 1))
    const rivals = rivalsAmong(eachInTurn(remaining, adjustAfresh(remaining)))
    if (rivals.length > 0 && rankOf(rivals[0]) < (rest?.cost ?? Infinity))
      [faults[at], rest] = [rivals[0].fault, rivals[0]]
    return rivals
  })
  return { blunders: blunders.filter(({ length }) => length > 0), whole, rest }
}

export function searchNetwork(network: Network): Search {
  const whole = adjustAfresh(network)
  const unknowns = 2 * network.points.filter(({ fixed }) => !fixed).length + network.setCount
  const freedom = whole?.solution.degreesOfFreedom ?? network.observations.length - unknowns
  if (whole && freedom === 0) return { blunders: [], whole, rest: whole }
  const isSmall = network.observations.length <= SMALL.observations && freedom <= SMALL.degreesOfFreedom
  return (isSmall ? searchSmall : searchLarge)(network, whole)
}
