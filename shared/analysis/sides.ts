import type { Solution } from '../adjustment/solution'
import { positionIn, xOf, yOf } from '../network/kinds'
import { bearingOf, distanceOf } from '../network/plane'
import { Sights } from '../network/sights'
import { ellipseOf } from './accuracy'
import type { Side } from './report'

/** The accuracy of every observed line that has a new point at an end. */
export function sidesOf({ network, state, precision }: Solution, scale: number): Side[] {
  if (!precision) return []
  const { points } = network
  const { cofactor } = precision
  return new Sights(network).neighbours.flatMap((others, from) =>
    others
      .filter((to) => to > from && !(points[from].fixed && points[to].fixed) && !points[from].mark && !points[to].mark)
      .map((to) => {
        const relative = (one: typeof xOf, other: typeof xOf): number =>
          scale *
          (cofactor(one(to), other(to)) -
            cofactor(one(to), other(from)) -
            cofactor(one(from), other(to)) +
            cofactor(one(from), other(from)))
        const [xx, yy, xy] = [relative(xOf, xOf), relative(yOf, yOf), relative(xOf, yOf)]
        const [start, end] = [positionIn(state, from), positionIn(state, to)]
        const [length, bearing] = [distanceOf(start, end), bearingOf(start, end)]
        const [cos, sin] = [Math.cos(bearing), Math.sin(bearing)]
        const along = Math.max(0, xx * cos * cos + 2 * xy * cos * sin + yy * sin * sin)
        const across = Math.max(0, xx + yy - along)
        return {
          from: points[from].id,
          to: points[to].id,
          length,
          bearing,
          lengthStdev: Math.sqrt(along),
          bearingStdev: Math.sqrt(across) / length,
          ellipse: ellipseOf(xx, yy, xy),
        }
      }),
  )
}
