import type { Place } from '../fieldbook/fieldbook'
import { message } from '../language/message'
import { named } from '../network/describe'
import type { Case } from './case'
import { slipOf } from './explain'
import { cellProposal, variantsAt } from './proposals'
import type { Suspect } from './suspect'
import { type Fault, MARGIN } from './trial'

const MOST_CHECKS = 12
const MOST_READINGS = 12
const MOST_TRIED = 12
const LARGEST_BOOK = 3000

const isAt = (one: Place, other: Place): boolean =>
  one.sheet === other.sheet && one.row === other.row && one.column === other.column

/**
 * A journal's own checks catch slips that the network cannot see, as in a side shot or an intermediate face. For each
 * that failed and is not `covered` yet, the slips that make it pass.
 */
export function failedCheckSuspects(inCase: Case, covered: readonly Place[], faults: readonly Fault[]): Suspect[][] {
  const { network, problems } = inCase.reduction
  const taken = [...covered]
  const failed = problems.filter(({ severity }) => severity === 'exceeded').slice(0, MOST_CHECKS)
  return failed.flatMap(({ place, check, message: finding }) => {
    if (!place || !check) return []
    const observation = network.observations.find(({ readings }) => readings?.some((cell) => isAt(cell, place)))
    const cells = observation?.readings?.slice(0, MOST_READINGS) ?? [place]
    if (taken.some((cell) => cells.some((own) => isAt(own, cell)))) return []
    taken.push(...cells)
    const name = observation ? named(observation, network) : { kind: 'zenith' as const, from: '', to: '' }
    const plain: Suspect = { ...name, size: check.value, test: null, finding, place, slip: null, cells: [place] }
    if (network.observations.length > LARGEST_BOOK) return [[plain]]

    // A check sees all of a slip, or through a mean a half or a quarter of it.
    const leftOver = (change: number): number =>
      Math.min(...[1, 2, 4].map((share) => Math.abs(Math.abs(change) / share - Math.abs(check.value)))) / check.limit
    const passing = cells
      .flatMap((cell) =>
        variantsAt(inCase, cell).map((variant) => cellProposal(inCase, cell, variant, leftOver(variant.change))),
      )
      .filter(({ misfit }) => misfit < 1)
      .sort((one, other) => other.chance * Math.exp(-2 * other.misfit) - one.chance * Math.exp(-2 * one.misfit))
      .slice(0, MOST_TRIED)
      .flatMap((proposal) => {
        const reduction = inCase.reduceWith(proposal.edits())
        const burden = inCase.burdenOf(reduction)
        return burden < 0 ? [{ proposal, cost: burden + (inCase.adjust(reduction, faults)?.cost ?? 0) }] : []
      })
    const least = Math.min(...passing.map(({ cost }) => cost))
    const fitting = passing.filter(({ cost }) => cost < least + MARGIN).map(({ proposal }) => proposal)
    const suspects = fitting
      .filter((proposal, at) => fitting.findIndex((other) => isAt(other.place, proposal.place)) === at)
      .map((proposal) => ({
        ...plain,
        place: proposal.place,
        cells: [proposal.place],
        slip: slipOf(proposal, () => message('effect.checkPasses')),
      }))
    return [suspects.length > 0 ? suspects : [plain]]
  })
}
