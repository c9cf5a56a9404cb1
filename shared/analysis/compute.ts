import { adjustDetermined } from '../adjustment/determined'
import type { Differential } from '../adjustment/differentiated'
import { refineByLeastSquares } from '../adjustment/refine'
import type { Solution } from '../adjustment/solution'
import { type Approximations, approximate } from '../construction/approximate'
import type { FieldBook } from '../fieldbook/fieldbook'
import type { FunctionRequest } from '../fieldbook/functions'
import type { Problem } from '../fieldbook/problem'
import type { Settings } from '../fieldbook/settings'
import { type Message, message, orReason } from '../language/message'
import { named } from '../network/describe'
import { KINDS, isPlane } from '../network/kinds'
import type { Network, Observation } from '../network/network'
import { describeAdjustment } from './adjustment'
import { describeConditions } from './conditions'
import { type Counter, solveCounterTraverses } from './counter'
import { weighFunctions } from './functions'
import { knownPoints } from './known-only'
import { levellingLines } from './levelling'
import { measureParcels } from './parcels'
import type { Phase } from './phases'
import { prepareNetwork } from './prepare'
import type { Report } from './report'
import { type SecondRoute, takeSecondRoute, withHeights } from './routes'
import { Shapes } from './shapes'
import { Traverses } from './traverses'
import { undeterminedOf } from './undetermined'
import { verdictOf } from './verdict'
import type { Workings } from './workings'

interface Solved {
  /** By the project's method. */
  solution: Solution | null
  /** By observation equations or by conditions: the source of all accuracy. */
  rigorous: Solution | null
  refusal: Message | null
  second: SecondRoute | null
  counter: Counter | null
  shapes: Shapes | null
}

function solve(
  approximations: Approximations,
  traverses: Traverses,
  settings: Settings,
  onPhase?: (phase: Phase) => void,
): Solved {
  const { frame } = approximations
  const { sights } = frame
  const { value: rigorous, reason: refusal } = orReason(() => adjustDetermined(approximations, onPhase))
  onPhase?.('analysis')
  const shapes = rigorous && new Shapes(sights, rigorous)
  const second = rigorous && shapes && takeSecondRoute(frame, rigorous, settings, shapes.guide)
  const solved: Solved = { solution: rigorous, rigorous, refusal, second, counter: null, shapes }
  switch (settings.method) {
    case 'least-squares':
      return solved
    case 'conditions': {
      const solution = rigorous && second?.solution ? withHeights(second.solution, rigorous) : null
      return { ...solved, solution, rigorous: solution ?? rigorous, refusal: refusal ?? second?.refusal ?? null }
    }
    case 'compass': {
      const solution = traverses.solution()
      return {
        ...solved,
        solution,
        refusal: solution ? null : rigorous ? message('refusal.noTraverse') : refusal,
      }
    }
    case 'counter-traverse': {
      const { value: counter, reason } = orReason(() => solveCounterTraverses(sights, settings, rigorous))
      return {
        ...solved,
        solution: counter?.solution ?? null,
        counter,
        refusal: sights.network.observations.length > 0 ? reason : null,
      }
    }
  }
}

function unusedOf(network: Network, used: readonly Observation[]): Report['unused'] {
  if (used.length === network.observations.length && used.every((one, at) => one === network.observations[at]))
    return []
  const isUsed = new Set(used.flatMap((one) => one.sources ?? one))
  return network.observations.flatMap((one) =>
    one.place && !isUsed.has(one) ? [{ ...named(one, network), place: one.place }] : [],
  )
}

/** From a field book to all that can be said of it. What the data rule out is part of the report; it is not thrown. */
export function compute(book: FieldBook, onPhase?: (phase: Phase) => void): Report {
  const { settings } = book
  onPhase?.('reduction')
  const { network, problems, records } = prepareNetwork(book)
  onPhase?.('construction')
  const approximations = approximate(network, refineByLeastSquares)
  const { frame } = approximations
  const { sights } = frame
  const traverses = new Traverses(sights, settings)
  const byCompass = settings.method === 'compass'
  const { rigorous, refusal, second, counter, shapes, ...solved } = solve(approximations, traverses, settings, onPhase)

  const undetermined =
    refusal && !rigorous && !solved.solution
      ? []
      : undeterminedOf(approximations, solved.solution, rigorous, settings.method)
  // Checks among known points are a result of their own, but no consolation when every new point was lost.
  const solution =
    undetermined.length > 0 &&
    !rigorous?.heights.length &&
    solved.solution?.points.every((point) => network.points[point].mark)
      ? null
      : solved.solution
  const adjustment =
    solution &&
    describeAdjustment({
      sights,
      settings,
      solution,
      rigorous,
      printed: byCompass ? traverses.printedPositions : null,
      steps: traverses.steps,
    })

  // The figures of the rigorous methods refer to their own list of observations.
  const isRigorous = solution !== null && solution === rigorous
  const weigh = (
    requests: FunctionRequest[],
    differential: Differential | null,
  ): ReturnType<typeof weighFunctions> | null =>
    solution &&
    rigorous &&
    weighFunctions({
      requests,
      axes: settings.axes,
      solution,
      rigorous,
      differential,
      scale: adjustment?.statistics?.scale ?? 1,
    })
  const weighed =
    settings.functions.length > 0
      ? weigh(
          settings.functions,
          (isRigorous && isPlane(rigorous.network) && second?.differentiated?.at(rigorous.state)) || null,
        )
      : null
  adjustment?.sides.unshift(...(weighed?.sides ?? []))
  const workings: Workings = {
    conditions:
      isRigorous && second?.solution && second.differentiated
        ? describeConditions(second.solution, second.differentiated.chain, settings.axes)
        : null,
    crossCheck: isRigorous ? (second?.crossCheck ?? null) : null,
    functions: weighed?.functions ?? [],
    ...(isRigorous && shapes
      ? shapes.describe(second?.solution ?? null)
      : { hansen: [], quadrangles: [], central: [] }),
    counter: counter?.report ?? null,
  }

  // Heights are always by least squares, whichever method gives the positions.
  const levelled = isRigorous ? [] : (rigorous?.network.observations.filter(({ kind }) => KINDS[kind].height) ?? [])
  const levelling = levellingLines(network, settings.lengthUnit)
  const known = network.points.flatMap(({ id, fixed, given, height, isHeightFixed }) =>
    fixed && given ? [{ id, ...given, ...(isHeightFixed && { height }) }] : [],
  )
  const parcels = measureParcels(
    settings.parcels,
    adjustment?.points ?? knownPoints(known),
    (points) => weigh([{ kind: 'area', points }], null)?.functions.at(0)?.stdev ?? 0,
  )
  const report = {
    settings,
    records,
    levelling: levelling.lines,
    extraDecimals: traverses.extraDecimals,
    problems: [
      ...problems,
      ...traverses.problems(),
      ...(weighed?.problems ?? []),
      ...parcels.faults.map((fault): Problem => ({ severity: 'warning', message: fault })),
    ],
    known,
    parcels: parcels.measured,
    traverses: traverses.reports(solution, byCompass),
    undetermined,
    unused: solution
      ? unusedOf(network, [...solution.network.observations, ...(counter?.checks ?? []), ...levelled])
      : [],
    adjustment,
    workings,
  }
  // Another kind of observation may check what no line of levelling does.
  const checked = new Set(
    levelling.unchecked.length > 0
      ? adjustment?.observations.flatMap(({ kind, from, to, standardised }) =>
          KINDS[kind].height && standardised !== undefined ? [from, to] : [],
        )
      : [],
  )
  const unchecked = levelling.unchecked.filter((id) => !checked.has(id))
  const cautions = [
    ...(byCompass && traverses.areDependent ? [message('finding.dependent')] : []),
    ...(unchecked.length > 0 && rigorous?.degreesOfFreedom
      ? [message('finding.uncheckedHeights', { points: { names: unchecked } })]
      : []),
    ...(frame.mayBeMirrored ? [message('finding.mayBeMirrored')] : []),
  ]
  return {
    ...report,
    verdict: verdictOf(report, {
      refusal,
      isEmpty: network.observations.length === 0,
      conditions: traverses.conditions + levelling.lines.length,
      cautions,
    }),
  }
}
