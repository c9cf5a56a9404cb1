import type { Network } from '../network/network'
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

/** A point has two coordinates to fit with, so releasing it must gain more. */
const SECOND_COORDINATE = 3

export const rankOf = ({ cost, fault }: Candidate): number => cost + (fault.observation ? 0 : SECOND_COORDINATE)

/**
 * Leaves out each observation, and releases each known point, in turn; best first. Without an angle a traverse is traced
 * from both ends, and they meet only if that angle was the wrong one. Without a side it closes only along that side.
 */
export function eachInTurn(network: Network, whole: Trial | null): Candidate[] {
  const faults: Fault[] = [
    ...network.observations.filter(({ place }) => place).map((observation) => ({ observation })),
    ...controlFaults(network),
  ]
  const tried = faults.flatMap((fault): Candidate[] => {
    const trial = adjustAfresh(without(network, [fault]))
    return trial ? [{ ...trial, fault, error: fault.observation && errorOf(fault.observation, trial.solution) }] : []
  })
  const freedomOf = ({ solution }: Trial): number => solution.degreesOfFreedom
  const most = Math.max(whole ? freedomOf(whole) : 0, ...tried.map((one) => freedomOf(one) + (whole ? 0 : 1)))
  // A trial that lost more than the one thing fits for no good reason.
  const isFair = (one: Candidate): boolean =>
    one.fault.observation ? one.error !== undefined && freedomOf(one) >= most - 1 : freedomOf(one) >= most - 2
  return tried.filter(isFair).sort((one, other) => rankOf(one) - rankOf(other))
}

/** The best candidates and those that the data cannot tell from it. */
export function rivalsAmong(ranked: readonly Candidate[]): Candidate[] {
  const best = ranked.at(0)
  if (!best) return []
  const scale = isConsistent(best) ? 1 : best.cost / best.solution.degreesOfFreedom
  return ranked.filter((one) => rankOf(one) <= rankOf(best) + MARGIN * scale)
}

/** Takes out the likeliest fault for as long as that helps, and enough is left over to check what remains. */
export function oneByOne(
  network: Network,
  whole: Trial | null,
): { faults: Fault[]; rest: Trial | null; first: Candidate[] } {
  const found = { faults: [] as Fault[], rest: whole, first: [] as Candidate[] }
  const least = critical(network.observations.length)
  for (;;) {
    const ranked = eachInTurn(without(network, found.faults), found.rest)
    const best = ranked.at(0)
    if (!best || (found.rest?.cost ?? Infinity) - rankOf(best) < least) return found
    if (found.faults.length === 0) found.first = ranked
    else if (best.solution.degreesOfFreedom < 2) return found
    found.faults.push(best.fault)
    found.rest = best
    if (isConsistent(best)) return found
  }
}
