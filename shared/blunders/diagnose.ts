import { UNCHECKED } from '../analysis/observations'
import type { FieldBook } from '../fieldbook/fieldbook'
import { type Message, message } from '../language/message'
import { named } from '../network/describe'
import { Case } from './case'
import { explain, suspectOf } from './explain'
import { failedCheckSuspects } from './failed-checks'
import { type Search, searchNetwork } from './search'
import type { Diagnosis, Suspect } from './suspect'
import { type Fault, adjustAfresh, critical, isConsistent, without } from './trial'
import { twinsOf } from './twins'
import { wholeSheetSuspects } from './whole-sheets'

const MOST_RIVALS = 40
const MOST_EXPLAINED = 40
/** More suspects than this in a network may be one slip that spoils a whole sheet. */
const FEW = 10

function singleSuspects(inCase: Case, { blunders }: Search): Suspect[][] {
  const faults = blunders.map(([{ fault }]) => fault)
  const mended = new Set<Fault>()
  const lists = blunders.flatMap((rivals, at) => {
    if (mended.has(faults[at])) return []
    const explained =
      at < MOST_EXPLAINED
        ? explain(inCase, rivals.slice(0, MOST_RIVALS), faults.toSpliced(at, 1))
        : [{ candidate: rivals[0], proposal: null, alsoMends: [], likelihood: 1 }]
    for (const fault of explained[0].alsoMends) mended.add(fault)
    const suspects = explained.map((one) => suspectOf(inCase, one))
    suspects[0].cells = [
      ...suspects[0].cells,
      ...explained[0].alsoMends.flatMap(({ observation }) => observation?.readings ?? observation?.place ?? []),
    ]
    return [{ fault: faults[at], suspects }]
  })
  return lists
    .filter(({ fault }) => !mended.has(fault))
    .map(({ suspects }) => suspects)
    .sort(([one], [other]) => (other.test ?? Number.MAX_VALUE) - (one.test ?? Number.MAX_VALUE))
}

function conclusionOf({ whole, rest }: Search, count: number): Message {
  if (count > 0) return message(rest && isConsistent(rest) ? 'diagnosis.found' : 'diagnosis.partly', { count })
  if (!whole) return message('diagnosis.unadjusted')
  if (whole.solution.degreesOfFreedom === 0) return message('diagnosis.noRedundancy')
  return message(isConsistent(whole) ? 'diagnosis.clean' : 'diagnosis.diffuse')
}

/** Looks for blunders and for the slips behind them. It changes nothing. */
export function diagnose(book: FieldBook): Diagnosis {
  const inCase = new Case(book)
  const { network } = inCase.reduction
  const search = searchNetwork(inCase.network)
  const { whole, rest } = search
  const faults = search.blunders.map(([{ fault }]) => fault)

  const isBroad =
    !rest || !isConsistent(rest) || faults.length > FEW || (faults.length > 0 && rest.solution.degreesOfFreedom < FEW)
  const price = (rest?.cost ?? Infinity) + faults.length * critical(inCase.network.observations.length)
  const ofSheets =
    isBroad && inCase.canTry ? wholeSheetSuspects(inCase, price, whole?.solution.degreesOfFreedom ?? 1) : []
  const blunders = ofSheets.length > 0 ? [ofSheets] : singleSuspects(inCase, search)
  blunders.push(
    ...failedCheckSuspects(
      inCase,
      blunders.flatMap(([{ cells }]) => cells),
      faults,
    ),
  )

  const sideShots = network.points.filter(({ isSideShot }) => isSideShot).length
  const placed = ofSheets.length > 0 ? null : (sideShots > 0 ? adjustAfresh(without(network, faults)) : rest)?.solution
  const { network: tested, precision } = (whole ?? rest)?.solution ?? {}
  const unchecked = (tested?.observations ?? []).flatMap((one, at) =>
    one.place && one.stdev > 0 && (precision?.redundancies[at] ?? 1) < UNCHECKED
      ? [{ ...named(one, network), place: one.place }]
      : [],
  )
  return {
    conclusion:
      ofSheets.length > 0
        ? message('diagnosis.found', { count: blunders.length })
        : conclusionOf(search, blunders.length),
    blunders,
    twins: placed ? twinsOf(placed) : [],
    unchecked,
    sideShots,
  }
}
