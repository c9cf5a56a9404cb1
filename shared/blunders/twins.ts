import type { Solution } from '../adjustment/solution'
import { positionIn, xOf, yOf, zOf } from '../network/kinds'
import { observedLines } from '../network/lines'
import { distanceOf } from '../network/plane'
import { groupBy } from '../reduction/repeats'
import type { Twins } from './suspect'

/** Metres. Nearer than the first, two names are surely one mark; farther than the second, their errors say nothing. */
const [NEAR, FAR] = [0.03, 0.5]

/** A mistyped name, or a closing shot under a new number, makes a second point where there is one already, and checks nothing. */
export function twinsOf({ network, state, precision, points, heights }: Solution): Twins[] {
  const placed = [...new Set([...points, ...network.points.flatMap(({ fixed }, point) => (fixed ? point : []))])]
    .filter((point) => !network.points[point].mark)
    .sort((one, other) => one - other)
  const at = (point: number): { x: number; y: number } =>
    (network.points[point].fixed && network.points[point].given) || positionIn(state, point)
  const squareOf = (point: number, north = 0, east = 0): string =>
    `${Math.floor(at(point).x / FAR) + north} ${Math.floor(at(point).y / FAR) + east}`
  const squares = groupBy(placed, (point) => squareOf(point))
  const joined = new Set(observedLines(network).flatMap(({ from, to }) => [`${from} ${to}`, `${to} ${from}`]))
  const levelled = new Set(heights)
  const variance = (point: number): number =>
    (precision?.cofactor(xOf(point), xOf(point)) ?? 0) + (precision?.cofactor(yOf(point), yOf(point)) ?? 0)

  return placed.flatMap((point) => {
    const { id, fixed, place, isSideShot } = network.points[point]
    const isTwin = (other: number): boolean => {
      // Details of a survey often lie close together, or one above another.
      if (other >= point || joined.has(`${point} ${other}`) || (isSideShot && network.points[other].isSideShot))
        return false
      if (levelled.has(point) && levelled.has(other) && Math.abs(state[zOf(point)] - state[zOf(other)]) > FAR)
        return false
      return distanceOf(at(point), at(other)) < Math.min(FAR, NEAR + 3 * Math.sqrt(variance(point) + variance(other)))
    }
    const twin = fixed
      ? undefined
      : [-1, 0, 1]
          .flatMap((north) => [-1, 0, 1].flatMap((east) => squares.get(squareOf(point, north, east)) ?? []))
          .filter(isTwin)
          .sort((a, b) => a - b)
          .at(0)
    return twin === undefined
      ? []
      : [{ from: id, into: network.points[twin].id, distance: distanceOf(at(point), at(twin)), place }]
  })
}
