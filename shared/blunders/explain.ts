import type { Place } from '../fieldbook/fieldbook'
import { type Message, message } from '../language/message'
import { describeObservation, named } from '../network/describe'
import { KINDS, positionIn, xOf, yOf, zOf } from '../network/kinds'
import type { Observation } from '../network/network'
import { distanceOf, sum } from '../network/plane'
import { DEGREE } from '../units/angle'
import type { Case } from './case'
import { type Proposal, controlCell, proposalsFor } from './proposals'
import { CHANCES } from './slips'
import type { Slip, Suspect } from './suspect'
import { type Candidate, type Fault, MARGIN } from './trial'

/** Squared deviations that a slip may leave over. */
const LEFT_OVER = 12
const MOST_TRIED = 3
/** A known point is checked more often than a reading is, and is less often at fault. */
const CONTROL = 0.3
/** A blunder of no particular kind is as likely to be of any order of size, over about this many factors of e. */
const SIZES = 10

export interface Explained {
  candidate: Candidate
  /** The likeliest slip, if that is likelier than an error of no particular kind. */
  proposal: Proposal | null
  /** The faults that the proposal mends along with its own. */
  alsoMends: Fault[]
  /** Relative to the other candidates for the same blunder. */
  likelihood: number
}

function controlError({ solution, fault }: Candidate, inCase: Case): Candidate['error'] {
  if (fault.observation) return undefined
  const { given, height = 0 } = inCase.network.points[fault.point]
  const variance = (parameter: number): number => solution.precision?.cofactor(parameter, parameter) ?? 0
  if (fault.dimension === 'height')
    return solution.heights.includes(fault.point) && solution.defect === 0
      ? { size: height - solution.state[zOf(fault.point)], stdev: Math.sqrt(variance(zOf(fault.point))) }
      : undefined
  return given && solution.points.includes(fault.point)
    ? {
        size: distanceOf(given, positionIn(solution.state, fault.point)),
        stdev: Math.sqrt(variance(xOf(fault.point)) + variance(yOf(fault.point))),
      }
    : undefined
}

const isSameSight = (one: Observation | undefined, other: Observation | undefined): boolean =>
  one !== undefined && one.from === other?.from && one.to === other.to

function weigh(inCase: Case, candidate: Candidate, others: readonly Fault[], best: number): Explained {
  const { fault, cost, solution } = candidate
  const error = candidate.error ?? controlError(candidate, inCase)
  const likelihoodOf = (chance: number, more: number): number =>
    (fault.observation ? 1 : CONTROL) * chance * Math.exp(Math.min(100, (best - cost - more) / 2))
  const density = error ? Math.min(1, (Math.sqrt(2 * Math.PI) * error.stdev) / Math.abs(2 * SIZES * error.size)) : 1e-4
  const plain = likelihoodOf(
    CHANCES.other * density ** (!fault.observation && fault.dimension === 'plane' && error ? 1.5 : 1),
    0,
  )

  const near = proposalsFor(inCase, candidate)
    .filter(({ misfit }) => misfit < 2 * LEFT_OVER)
    .sort((one, other) => likelihoodOf(other.chance, other.misfit) - likelihoodOf(one.chance, one.misfit))
  // Each reading of a mean would mend it alike, and only the journal's checks tell which.
  const isBestOfCell = (one: Proposal, at: number): boolean => near.findIndex(({ place }) => place === one.place) === at
  const tried = near
    .filter((one, at) => at < MOST_TRIED || (one.kind !== 'height' && isBestOfCell(one, at)))
    .flatMap((proposal) => {
      // A wrong name spoils all that was measured along its sight.
      const alsoMends =
        proposal.kind === 'name' ? others.filter((other) => isSameSight(other.observation, fault.observation)) : []
      let more = proposal.misfit
      if (!proposal.isExact) {
        const reduction = inCase.reduceWith(proposal.edits())
        const trial = inCase.adjust(
          reduction,
          others.filter((other) => !alsoMends.includes(other)),
        )
        const isWhole = trial && trial.solution.points.length >= solution.points.length - 1
        more = isWhole ? trial.cost - cost + inCase.burdenOf(reduction) : Infinity
      }
      return more < LEFT_OVER + MARGIN * alsoMends.length
        ? [{ proposal, alsoMends, likelihood: likelihoodOf(proposal.chance, more) }]
        : []
    })
  const likeliest = tried.toSorted((one, other) => other.likelihood - one.likelihood).at(0)
  const slip = likeliest && likeliest.likelihood > plain ? likeliest : { proposal: null, alsoMends: [] }
  return {
    ...slip,
    candidate: { ...candidate, error },
    likelihood: plain + sum(tried.map(({ likelihood }) => likelihood)),
  }
}

/** Orders the candidates for one blunder by how well they fit, and by how likely a slip is that makes them. */
export function explain(inCase: Case, rivals: readonly Candidate[], others: readonly Fault[]): Explained[] {
  const best = Math.min(...rivals.map(({ cost }) => cost))
  return rivals.map((one) => weigh(inCase, one, others, best)).sort((one, other) => other.likelihood - one.likelihood)
}

export function slipOf(proposal: Proposal, effect: (edits: Slip['edits']) => Message): Slip {
  const { kind, place, written, meant } = proposal
  const edits = proposal.edits()
  return { kind, place, meant, edits, proposal: message(`slip.${kind}`, { written, meant }), effect: effect(edits) }
}

function observationFinding(observation: Observation, written: number, inCase: Case): Message {
  const size = Math.abs(written)
  const what = describeObservation(observation, inCase.network)
  const way = written > 0 ? 'over' : 'under'
  if (KINDS[observation.kind].angular)
    return message(`suspect.angle.${way}`, { what, size: size < DEGREE / 60 ? { smallAngle: size } : { angle: size } })
  return message(`suspect.${observation.kind.endsWith('distance') ? 'distance' : 'length'}.${way}`, {
    what,
    size: { length: size },
  })
}

export function suspectOf(inCase: Case, { candidate: { fault, error }, proposal }: Explained): Suspect {
  const test = error && error.stdev > 0 ? Math.abs(error.size) / error.stdev : null
  const slipFor = (names: string[], isHeight: boolean): Slip | null =>
    proposal && slipOf(proposal, (edits) => inCase.effectOf(edits, names, isHeight))
  if (fault.observation) {
    const { observation } = fault
    const all = observation.readings ?? (observation.place ? [observation.place] : [])
    // Where one reading of a mean is to blame, the others are sound.
    const cells = proposal && all.includes(proposal.place) ? [proposal.place] : all
    const size = (observation.reversed ? -1 : 1) * (error?.size ?? 0)
    const name = named(observation, inCase.network)
    const slip = slipFor([name.from], !KINDS[observation.kind].plane)
    return {
      ...name,
      size,
      test,
      finding: observationFinding(observation, size, inCase),
      place: slip?.place ?? cells[0],
      slip,
      cells,
    }
  }
  const { id } = inCase.network.points[fault.point]
  const isPlane = fault.dimension === 'plane'
  const cells = (isPlane ? ['x', 'y'] : ['h']).flatMap((column): Place[] =>
    [controlCell(inCase, fault.point, column) ?? []].flat(),
  )
  const slip = slipFor([id], !isPlane)
  const key = !error
    ? 'suspect.control'
    : isPlane
      ? 'suspect.position'
      : error.size > 0
        ? 'suspect.height.over'
        : 'suspect.height.under'
  return {
    ...{ kind: isPlane ? 'position' : 'known-height', from: id, to: id, size: error?.size ?? null, test, slip, cells },
    finding: message(key, { point: id, size: { length: Math.abs(error?.size ?? 0) } }),
    place: slip?.place ?? cells[0],
  }
}
