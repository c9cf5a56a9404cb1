import type { AdjustedPoint, Adjustment } from '../../shared/analysis/report'
import type { XY } from '../../shared/units/axes'

export interface SceneLine {
  from: XY
  to: XY
  /** Its length was measured; otherwise it was only sighted. */
  isMeasured: boolean
}

/** A position that a point may have, for the user to pick. */
export interface Candidate extends XY {
  id: string
}

/** What the plan draws, on the ground: x north, y east. */
export interface Scene {
  points: readonly AdjustedPoint[]
  lines: SceneLine[]
  candidates: readonly Candidate[]
  marks: { id: string; from: XY; bearing: number }[]
  centre: XY
  size: XY
  /** The median length of a line, and the largest semi-axis of an ellipse. */
  usualLine: number
  largestAxis: number
}

export function sceneOf(
  { points, observations, marks }: Pick<Adjustment, 'points' | 'observations' | 'marks'>,
  candidates: readonly Candidate[] = [],
): Scene {
  const indexOf = new Map(points.map(({ id }, at) => [id, at]))
  const lines = new Map<number, SceneLine>()
  for (const { kind, from, backsight, to } of observations) {
    for (const target of backsight === undefined ? [to] : [to, backsight]) {
      const [one, other] = [indexOf.get(from), indexOf.get(target)]
      if (one === undefined || other === undefined) continue
      const key = Math.min(one, other) * points.length + Math.max(one, other)
      if (kind === 'distance' || !lines.has(key))
        lines.set(key, { from: points[one], to: points[other], isMeasured: kind === 'distance' })
    }
  }
  const [least, most] = [
    { x: Infinity, y: Infinity },
    { x: -Infinity, y: -Infinity },
  ]
  for (const { x, y } of [...points, ...candidates]) {
    Object.assign(least, { x: Math.min(least.x, x), y: Math.min(least.y, y) })
    Object.assign(most, { x: Math.max(most.x, x), y: Math.max(most.y, y) })
  }
  const lengths = Float64Array.from(lines.values(), ({ from, to }) => Math.hypot(to.x - from.x, to.y - from.y)).sort()
  return {
    points,
    lines: [...lines.values()],
    marks: marks.flatMap(({ id, station, bearing }) =>
      points.filter((point) => point.id === station).map((from) => ({ id, from, bearing })),
    ),
    centre: { x: (least.x + most.x) / 2, y: (least.y + most.y) / 2 },
    size: { x: Math.max(most.x - least.x, 1), y: Math.max(most.y - least.y, 1) },
    usualLine: lengths.at(lengths.length >> 1) ?? 100,
    largestAxis: points.reduce((largest, { accuracy }) => Math.max(largest, accuracy?.ellipse.a ?? 0), 0),
    candidates,
  }
}

/** The greatest of 1, 2, 5, 10, 20, ... that does not exceed a value. */
export function roundDown(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value))
  return power * ([5, 2].find((step) => step * power <= value) ?? 1)
}
