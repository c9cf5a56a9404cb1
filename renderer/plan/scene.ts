import type { AdjustedPoint, Adjustment } from '../../shared/analysis/report'
import { distanceOf } from '../../shared/network/plane'
import type { XY } from '../../shared/units/axes'

/** A position that a point may have, for the user to pick. */
export interface Candidate extends XY {
  id: string
}

/** What the plan draws, on the ground: x north, y east. */
export interface Scene {
  points: readonly AdjustedPoint[]
  lines: Adjustment['lines']
  candidates: readonly Candidate[]
  marks: { id: string; from: XY; bearing: number }[]
  centre: XY
  size: XY
  /** The median length of a line, and the largest semi-axis of an ellipse. */
  usualLine: number
  largestAxis: number
}

export function boundsOf(points: readonly XY[]): Pick<Scene, 'centre' | 'size'> {
  const [least, most] = [
    { x: Infinity, y: Infinity },
    { x: -Infinity, y: -Infinity },
  ]
  for (const { x, y } of points) {
    Object.assign(least, { x: Math.min(least.x, x), y: Math.min(least.y, y) })
    Object.assign(most, { x: Math.max(most.x, x), y: Math.max(most.y, y) })
  }
  return {
    centre: { x: (least.x + most.x) / 2, y: (least.y + most.y) / 2 },
    size: { x: Math.max(most.x - least.x, 1), y: Math.max(most.y - least.y, 1) },
  }
}

export function sceneOf(
  { points, lines, marks }: Pick<Adjustment, 'points' | 'lines' | 'marks'>,
  candidates: readonly Candidate[] = [],
): Scene {
  const ends = lines.measured.concat(lines.sighted)
  const lengths = new Float64Array(ends.length / 2)
    .map((_, at) => distanceOf(points[ends[2 * at]], points[ends[2 * at + 1]]))
    .sort()
  return {
    points,
    lines,
    marks: marks.flatMap(({ id, station, bearing }) =>
      points.filter((point) => point.id === station).map((from) => ({ id, from, bearing })),
    ),
    ...boundsOf([...points, ...candidates]),
    usualLine: lengths.at(lengths.length >> 1) ?? 100,
    largestAxis: points.reduce((largest, { accuracy }) => Math.max(largest, accuracy?.ellipse.a ?? 0), 0),
    candidates,
  }
}
