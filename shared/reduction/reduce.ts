import { type FieldBook, isFormHead, isOf, sheetsOf } from '../fieldbook/fieldbook'
import { lookOf } from '../fieldbook/names'
import type { Problem } from '../fieldbook/problem'
import { message } from '../language/message'
import { isClassical } from '../network/kinds'
import { addMarks } from '../network/marks'
import { NONE, type Network, type Observation } from '../network/network'
import { bearingOf, distanceOf } from '../network/plane'
import { flagSideShots } from '../network/side-shots'
import { ARCSECOND, wrapHalfTurn } from '../units/angle'
import { NetworkBuilder } from './builder'
import { reduceCorrelated } from './correlated-sheet'
import { describeExcluded, describeMended } from './excluded'
import { FORMS } from './forms'
import { reduceHeightDifferences, reduceVectors } from './height-sheets'
import { reduceJournals, wantsHeights } from './journal/reduce'
import { reduceLevelling } from './levelling-journal'
import { reduceObservations } from './observations-sheet'
import { type Site, SiteReductions } from './on-site'
import { reducePoints } from './points-sheet'
import type { Records } from './records'
import { reduceTraverse } from './traverse-sheet'

export interface Reduction {
  network: Network
  problems: Problem[]
  records: Records
}

const SAME_POSITION = 1e-4
const SAME_BEARING = 0.05 * ARCSECOND

/** Takes out, with a word on each, the observations that no adjustment could use. */
function screenObservations(builder: NetworkBuilder): void {
  const { points, observations } = builder.network
  const known = (point: number): { x: number; y: number } | undefined =>
    points[point].fixed ? points[point].given : undefined
  const heldBearings = new Map<string, number>()

  builder.network.observations = observations.filter((observation: Observation) => {
    const { kind, from, to, backsight, value, stdev, place } = observation
    if (!place || !(isClassical(observation) || kind === 'zenith')) return true
    const station = known(from)
    const twin =
      station &&
      [to, backsight].find(
        (other) => other !== NONE && distanceOf(station, known(other) ?? { x: Infinity, y: 0 }) < SAME_POSITION,
      )
    if (twin !== undefined) {
      builder.report('error', place, 'row.samePosition', { from: points[from].id, to: points[twin].id })
      return false
    }
    if (stdev > 0 || kind !== 'bearing') return true

    const ends = { from: points[from].id, to: points[to].id }
    const target = known(to)
    const earlier = station && target ? bearingOf(station, target) : heldBearings.get(`${from} ${to}`)
    if (earlier === undefined) {
      heldBearings.set(`${from} ${to}`, value).set(`${to} ${from}`, value + Math.PI)
      return true
    }
    const apart = Math.abs(wrapHalfTurn(value - earlier))
    const values = { ...ends, used: { angle: earlier }, apart: { smallAngle: apart } }
    // A catalogue's bearing is rounded, and so are its coordinates: a millimetre across the line is no disagreement.
    if (!station || !target) {
      if (apart > SAME_BEARING) builder.report('error', place, 'row.bearingTwice', values)
    } else if (apart > 0.5 * ARCSECOND + 0.001 / distanceOf(station, target))
      builder.report('warning', place, 'row.bearingOfKnown', values)
    return false
  })
}

function flagLoneDirections(builder: NetworkBuilder): void {
  const { observations, setCount, points } = builder.network
  const sizes = new Int32Array(setCount)
  observations.forEach(({ set }) => set !== NONE && sizes[set]++)
  if (!sizes.includes(1)) return
  for (const { set, place, from } of observations) {
    if (place && set !== NONE && sizes[set] === 1)
      builder.report('warning', place, 'row.loneDirection', { point: points[from].id })
  }
}

function flagLookAlikes(builder: NetworkBuilder): void {
  const firstWithLook = new Map<string, string>()
  for (const { id, place } of builder.network.points) {
    const look = lookOf(id)
    const into = firstWithLook.get(look)
    if (into === undefined) firstWithLook.set(look, id)
    else
      builder.problems.push({
        severity: 'warning',
        place,
        message: message('row.lookAlike', { from: id, into }),
        merge: { from: id, into },
      })
  }
}

/**
 * From what was written down to what can be adjusted. Whatever is left out on the way is among the problems.
 * Without `locate`, the reductions that depend on where the points lie are not made.
 */
export function reduceFieldBook(book: FieldBook, locate?: (network: Network, isExact: boolean) => Site): Reduction {
  const builder = new NetworkBuilder(book.settings)
  for (const sheet of sheetsOf(book, 'points')) reducePoints(sheet, builder)
  for (const sheet of book.sheets) {
    if (isOf(sheet, 'traverse')) reduceTraverse(sheet, builder)
    else if (isOf(sheet, 'observations') || isOf(sheet, 'spatial')) reduceObservations(sheet, builder)
    else if (isOf(sheet, 'correlated')) reduceCorrelated(sheet, builder)
    else if (isOf(sheet, 'vectors')) reduceVectors(sheet, builder)
    else if (isOf(sheet, 'height-differences')) reduceHeightDifferences(sheet, builder)
    else if (isFormHead(sheet.head)) FORMS[sheet.head.kind]({ ...sheet, head: sheet.head }, builder)
  }
  reduceLevelling(sheetsOf(book, 'levelling'), builder)
  const lines = reduceJournals(sheetsOf(book, 'journal'), builder)
  const levelled = wantsHeights(lines, builder) ? lines : []
  for (const line of levelled) line.observeDifference()
  screenObservations(builder)
  flagLoneDirections(builder)
  flagLookAlikes(builder)
  addMarks(builder.network)
  const { network, problems, records } = builder
  const onSite = new SiteReductions(
    builder,
    levelled.filter(({ needsLength }) => needsLength),
  )
  if (locate && onSite.areNeeded) onSite.apply(locate(network, onSite.needLengths))
  flagSideShots(network)
  records.excluded = [...describeExcluded(book, builder.excluded), ...describeMended(book)]
  return { network, problems, records }
}
