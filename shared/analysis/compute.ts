import { adjustDetermined } from '../adjustment/determined'
import type { Solution } from '../adjustment/solution'
import { construct } from '../construction/construct'
import type { Frame } from '../construction/frame'
import { type Lack, lacksOf } from '../construction/lacks'
import type { FieldBook } from '../fieldbook/fieldbook'
import { type Message, Refusal, message } from '../language/message'
import { named } from '../network/describe'
import { Sights } from '../network/sights'
import { reduceFieldBook } from '../reduction/reduce'
import { describeAdjustment } from './adjustment'
import type { Report } from './report'
import { Traverses } from './traverses'
import { verdictOf } from './verdict'

function undeterminedOf(frame: Frame, solution: Solution | null, rigorous: Solution | null): Lack[] {
  const { sights } = frame
  const { points } = sights.network
  const [adjusted, determined] = [new Set(solution?.points), new Set(rigorous?.points)]
  // A mark with a given bearing was never meant to get coordinates; any other was, and has none.
  const isMissing = (point: number): boolean =>
    points[point].mark
      ? !sights.bearing(sights.neighbours[point][0], point)
      : !points[point].fixed && !adjusted.has(point)
  const missing = [...points.keys()].filter(isMissing)
  const isOffTraverse = (point: number): boolean => determined.has(point) && !points[point].mark
  const lacks = lacksOf(
    missing.filter((point) => !isOffTraverse(point)),
    frame,
  )
  const names = missing.filter(isOffTraverse).map((point) => points[point].id)
  return names.length > 0
    ? [...lacks, { points: names, message: message('lack.traverse', { points: { names } }) }]
    : lacks
}

/** From a field book to all that can be said of it. What the data rule out is part of the report; it is not thrown. */
export function compute(book: FieldBook): Report {
  const { settings } = book
  const { network, problems } = reduceFieldBook(book)
  const sights = new Sights(network)
  const traverses = new Traverses(sights, settings)
  const frame = construct(sights)
  const byCompass = settings.method === 'compass'

  let rigorous: Solution | null = null
  let refusal: Message | null = null
  try {
    rigorous = adjustDetermined(frame)
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    refusal = error.reason
  }
  let solution = byCompass ? traverses.solution() : rigorous
  const undetermined = refusal && !solution ? [] : undeterminedOf(frame, solution, rigorous)
  // Checks among known points are a result of their own, but no consolation when every new point was lost.
  if (undetermined.length > 0 && solution?.points.every((point) => network.points[point].mark)) solution = null
  if (byCompass && !solution && rigorous?.points.some((point) => !network.points[point].mark))
    refusal = message('refusal.noTraverse')

  const used = new Set(solution?.network.observations)
  const report = {
    settings,
    extraDecimals: traverses.extraDecimals,
    problems: [...problems, ...traverses.problems()],
    traverses: traverses.reports(solution, byCompass),
    undetermined,
    unused: solution
      ? network.observations.flatMap((one) =>
          one.place && !used.has(one) ? [{ ...named(one, network), place: one.place }] : [],
        )
      : [],
    adjustment:
      solution &&
      describeAdjustment({
        sights,
        settings,
        solution,
        rigorous,
        printed: byCompass ? traverses.printedPositions : null,
        steps: traverses.steps,
      }),
  }
  const cautions = byCompass && traverses.areDependent ? [message('finding.dependent')] : []
  return {
    ...report,
    verdict: verdictOf(report, {
      refusal,
      isEmpty: network.observations.length === 0,
      conditions: traverses.conditions,
      cautions,
    }),
  }
}
