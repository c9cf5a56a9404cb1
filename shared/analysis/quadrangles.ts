import type { ConditionSolution } from '../adjustment/conditions/adjust'
import { intersect } from '../construction/loci'
import { positionIn } from '../network/kinds'
import { bearingOf, distanceOf } from '../network/plane'
import type { QuadrangleChain } from '../network/shapes/quadrangle-chain'
import type { Sights } from '../network/sights'
import { wrapHalfTurn } from '../units/angle'
import type { XY } from '../units/axes'
import type { QuadrangleReport, RungReport } from './workings'

/**
 * How an intersection moves when its two rays are moved across themselves by these lengths: eq. 8 of Sokolov, Strus' and
 * Pshidatok, with the length S·v/ρ for a corrected bearing. It has no tangent, and so holds along the axes too.
 */
export function intersectionShift([first, second]: readonly number[], [one, other]: readonly number[]): XY {
  const sine = Math.sin(second - first)
  return {
    x: (one * Math.cos(second) - other * Math.cos(first)) / sine,
    y: (one * Math.sin(second) - other * Math.sin(first)) / sine,
  }
}

export function describeQuadrangles(
  { start, end, rungs }: QuadrangleChain,
  { network, state, preliminary }: ConditionSolution,
  sights: Sights,
): QuadrangleReport[] {
  const nameOf = (point: number): string => network.points[point].id
  const reports: RungReport[] = []
  let [previous, shift, control] = [start, { x: 0, y: 0 }, positionIn(state, start)]
  for (const { point, opposite } of rungs) {
    const from = [previous, opposite]
    const position = positionIn(preliminary, point)
    const bearings = from.map((station) => bearingOf(positionIn(preliminary, station), position))
    const lengths = from.map((station) => distanceOf(positionIn(preliminary, station), position))
    const corrections = from.map((station, at) =>
      wrapHalfTurn(bearingOf(positionIn(state, station), positionIn(state, point)) - bearings[at]),
    )
    const own = intersectionShift(bearings, [lengths[0] * corrections[0], lengths[1] * corrections[1]])
    const carried = intersectionShift(bearings, [shift.y * Math.cos(bearings[0]) - shift.x * Math.sin(bearings[0]), 0])
    const [along, across] = [control, positionIn(state, opposite)].map((anchor, at) => ({
      kind: 'ray' as const,
      from: { ...anchor, point: from[at] },
      value: bearings[at] + corrections[at],
      stdev: 1,
    }))
    const crossing = intersect(along, across).at(0)
    if (!crossing) return []
    reports.push({
      point: nameOf(point),
      from: from.map(nameOf),
      bearings,
      corrections,
      lengths,
      preliminary: position,
      own,
      carried,
      control: crossing,
    })
    ;[previous, shift, control] = [point, { x: own.x + carried.x, y: own.y + carried.y }, crossing]
  }
  const closing = {
    computed: bearingOf(positionIn(preliminary, previous), positionIn(preliminary, end)),
    observed: sights.bearing(previous, end)?.value ?? null,
  }
  return [{ start: nameOf(start), end: nameOf(end), rungs: reports, closing }]
}
