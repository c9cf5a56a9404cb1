import { sum } from '../plane'
import type { Measured, Sights } from '../sights'

/** Two new points that see each other and two known points, and nothing else. */
export interface HansenFigure {
  a: number
  b: number
  p: number
  q: number
  /** Clockwise: at P from A to B and from B to Q; at Q from P to A and from A to B. */
  angles: Measured[]
}

export const hansenCorners = <Point>(
  a: Point,
  b: Point,
  p: Point,
  q: Point,
): [station: Point, back: Point, fore: Point][] => [
  [p, a, b],
  [p, b, q],
  [q, p, a],
  [q, a, b],
]

export function findHansenFigures(sights: Sights): HansenFigure[] {
  const { points } = sights.network
  const isFixed = (point: number): boolean => points[point].fixed
  const isStation = (point: number): boolean =>
    !isFixed(point) && sights.neighbours[point].length === 3 && sights.bundlesAt[point].length === 1
  return [...points.keys()].filter(isStation).flatMap((first) => {
    const known = sights.neighbours[first].filter(isFixed)
    const second = sights.neighbours[first].find((other) => other > first && isStation(other))
    if (known.length !== 2 || second === undefined) return []
    const figures = [known, known.toReversed()].flatMap(([a, b]) =>
      [
        [first, second],
        [second, first],
      ].map(([p, q]) => ({
        a,
        b,
        p,
        q,
        angles: hansenCorners(a, b, p, q).flatMap((corner) => sights.angle(...corner) ?? []),
      })),
    )
    // The lettering under which the angles are the ones that were written down; else the paper's, with the smallest.
    const asWritten = ({ a, b, p, q, angles }: HansenFigure): number =>
      hansenCorners(a, b, p, q).filter(([, back, fore], at) =>
        angles[at].observations.some((one) => one.backsight === back && one.to === fore),
      ).length
    const size = ({ angles }: HansenFigure): number => sum(angles.map(({ value }) => value))
    return figures
      .filter(({ angles }) => angles.length === 4)
      .sort((one, other) => asWritten(other) - asWritten(one) || size(one) - size(other))
      .slice(0, 1)
  })
}
