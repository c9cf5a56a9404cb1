import { stateOf } from '../network/kinds'
import { NONE } from '../network/network'
import { polarPoint } from '../network/plane'
import type { Sights } from '../network/sights'
import type { Traverse } from '../network/traverse'
import type { XY } from '../units/axes'
import type { Solution } from './solution'

/** The solution of a method that gives coordinates to the stations of traverses, and uses only their observations. */
export function traverseSolution(
  sights: Sights,
  traverses: readonly Traverse[],
  stations: ReadonlyMap<number, XY>,
): Solution {
  const whole = sights.network
  const positions = new Map(stations)
  whole.points.forEach(({ fixed, given }, point) => fixed && given && positions.set(point, given))
  for (const mark of traverses
    .flatMap(({ backsight, foresight }) => [backsight, foresight])
    .filter((point) => whole.points[point]?.mark)) {
    const [station] = sights.neighbours[mark]
    const [from, bearing] = [positions.get(station), sights.bearing(station, mark)]
    if (from && bearing) positions.set(mark, polarPoint(from, bearing.value, 1000))
  }
  const used = new Set(traverses.flatMap(({ observations }) => observations))
  const observations = whole.observations.filter(
    (one) =>
      used.has(one) && [one.from, one.to, one.backsight].every((point) => point === NONE || positions.has(point)),
  )
  const network = { ...whole, observations }
  const points = [...positions.keys()].filter((point) => !whole.points[point].fixed).sort((one, other) => one - other)
  const sets = new Set(observations.map(({ set }) => set).filter((set) => set !== NONE))
  const unknowns = points.reduce((count, point) => count + (whole.points[point].mark ? 1 : 2), sets.size)
  return {
    network,
    state: stateOf(network, positions),
    points,
    heights: [],
    degreesOfFreedom: Math.max(0, observations.length - unknowns),
    defect: 0,
    precision: null,
  }
}
