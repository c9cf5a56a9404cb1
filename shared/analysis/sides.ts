import type { Solution } from '../adjustment/solution'
import { positionIn, xOf, yOf } from '../network/kinds'
import type { Line } from '../network/lines'
import { bearingOf, distanceOf } from '../network/plane'
import type { XY } from '../units/axes'
import { ellipseOf } from './accuracy'
import type { Side } from './report'

/** `xx`, `yy` and `xy` are the covariances of the one end less the other. */
export function sideOf(from: string, to: string, start: XY, end: XY, xx: number, yy: number, xy: number): Side {
  const length = distanceOf(start, end)
  const cos = (end.x - start.x) / length
  const sin = (end.y - start.y) / length
  const along = Math.max(0, xx * cos * cos + 2 * xy * cos * sin + yy * sin * sin)
  const across = Math.max(0, xx + yy - along)
  return {
    from,
    to,
    length,
    bearing: bearingOf(start, end),
    lengthStdev: Math.sqrt(along),
    bearingStdev: Math.sqrt(across) / length,
    ellipse: ellipseOf(xx, yy, xy),
  }
}

/** The accuracy of every observed line that has a new point at an end. */
export function sidesOf(
  { network: { points }, state, precision }: Solution,
  lines: readonly Line[],
  scale: number,
): Side[] {
  if (!precision) return []
  const { cofactor } = precision
  const relative = (from: number, to: number, one: typeof xOf, other: typeof xOf): number =>
    scale *
    (cofactor(one(to), other(to)) -
      cofactor(one(to), other(from)) -
      cofactor(one(from), other(to)) +
      cofactor(one(from), other(from)))
  return lines
    .filter(({ from, to }) => !(points[from].fixed && points[to].fixed))
    .map(({ from, to }) =>
      sideOf(
        points[from].id,
        points[to].id,
        positionIn(state, from),
        positionIn(state, to),
        relative(from, to, xOf, xOf),
        relative(from, to, yOf, yOf),
        relative(from, to, xOf, yOf),
      ),
    )
    .filter(({ length }) => length > 0)
}
