import { wrapHalfTurn } from '../../units/angle'
import { type State, positionIn } from '../kinds'
import { bearingOf } from '../plane'
import type { Sights } from '../sights'

/** A row of new points between two known ends, each opposite a known point of the other row. */
export interface QuadrangleChain {
  start: number
  end: number
  rungs: { point: number; opposite: number }[]
}

function rowFrom(first: number, sights: Sights, isInRow: (point: number) => boolean): number[] | null {
  const row = [first]
  for (const point of row) {
    const onward = sights.neighbours[point].filter(
      (other) => !sights.network.points[other].fixed && other !== row.at(-2),
    )
    if (onward.length > 1 || !onward.every(isInRow)) return null
    row.push(...onward)
  }
  return row
}

export function findQuadrangleChains(sights: Sights, state: State, adjusted: readonly number[]): QuadrangleChain[] {
  const { points, observations } = sights.network
  const knownAt = (point: number): number[] => sights.neighbours[point].filter((other) => points[other].fixed)
  const isAdjusted = new Set(adjusted)
  // With a measured side it would be a traverse, or the older kind of chain, which the general conditions serve.
  const isInRow = (point: number): boolean =>
    isAdjusted.has(point) &&
    sights.neighbours[point].length === 3 &&
    knownAt(point).length > 0 &&
    sights.neighbours[point].every((other) => !sights.distance(point, other))
  const bend = (back: number, point: number, fore: number): number =>
    Math.abs(
      wrapHalfTurn(
        bearingOf(positionIn(state, point), positionIn(state, fore)) -
          bearingOf(positionIn(state, back), positionIn(state, point)),
      ),
    )
  const straightest = (point: number, inner: readonly number[]): number[] =>
    knownAt(point)
      .flatMap((end) => inner.filter((other) => other !== end).map((other) => [end, other]))
      .reduce((one, other) => (bend(other[0], point, other[1]) < bend(one[0], point, one[1]) - 1e-9 ? other : one))
  const firstSeen = (point: number): number =>
    observations.findIndex(({ from, to, backsight }) => [from, to, backsight].includes(point))

  return adjusted.flatMap((first) => {
    const row = isInRow(first) && knownAt(first).length > 1 ? rowFrom(first, sights, isInRow) : null
    const last = row?.at(-1)
    if (
      !row ||
      last === undefined ||
      firstSeen(last) < firstSeen(first) ||
      (firstSeen(last) === firstSeen(first) && last < first)
    )
      return []
    const [start, next] = straightest(first, row.length > 1 ? [row[1]] : knownAt(first))
    const end = row.length > 1 ? straightest(last, [row[row.length - 2]])[0] : next
    const rungs = row.flatMap((point) =>
      knownAt(point)
        .filter((other) => !(point === first && other === start) && !(point === last && other === end))
        .map((opposite) => ({ point, opposite })),
    )
    // Rungs to one and the same point would make triangles. So would a lone point that its three neighbours surround.
    const isChain =
      new Set([start, end, ...rungs.map(({ opposite }) => opposite)]).size === row.length + 2 &&
      (row.length > 1 || bend(start, first, end) < 0.6)
    const isSighted = rungs.every(
      ({ point, opposite }) => sights.bearing(opposite, point) ?? sights.bundle(opposite, point),
    )
    return isChain && isSighted ? [{ start, end, rungs }] : []
  })
}
