import { bearingOf, distanceOf } from '../network/plane'
import { wrapHalfTurn } from '../units/angle'
import type { XY } from '../units/axes'

export interface Anchor extends XY {
  point: number
}

/** A line on which one observation puts a point. */
export type Locus = { value: number; stdev: number } & (
  | { kind: 'ray'; from: Anchor }
  | { kind: 'circle'; from: Anchor }
  /** Where the clockwise angle from `from` to `to` has the given value. */
  | { kind: 'arc'; from: Anchor; to: Anchor }
)

/** How far a position is off a locus, and the gradient of that, both in standard deviations. */
export interface Misfit {
  off: number
  gx: number
  gy: number
}

export function anchorsOf(locus: Locus): Anchor[] {
  return locus.kind === 'arc' ? [locus.from, locus.to] : [locus.from]
}

function turnGradient(from: XY, at: XY): XY {
  const square = distanceOf(from, at) ** 2
  return { x: (from.y - at.y) / square, y: (at.x - from.x) / square }
}

export function misfitOf(locus: Locus, at: XY): Misfit {
  const { from, value, stdev } = locus
  if (locus.kind === 'circle') {
    const distance = distanceOf(from, at)
    return {
      off: (distance - value) / stdev,
      gx: (at.x - from.x) / distance / stdev,
      gy: (at.y - from.y) / distance / stdev,
    }
  }
  const turn = turnGradient(from, at)
  if (locus.kind === 'ray')
    return { off: wrapHalfTurn(bearingOf(from, at) - value) / stdev, gx: turn.x / stdev, gy: turn.y / stdev }
  const fore = turnGradient(locus.to, at)
  const angle = bearingOf(at, locus.to) - bearingOf(at, from)
  return { off: wrapHalfTurn(angle - value) / stdev, gx: (fore.x - turn.x) / stdev, gy: (fore.y - turn.y) / stdev }
}

/** a·(x² + y²) + b·x + c·y + d = 0. One form for circles and lines, so that an angle of 180° needs no special case. */
type Curve = [a: number, b: number, c: number, d: number]

function curveOf(locus: Locus, origin: XY): Curve {
  const [x, y] = [locus.from.x - origin.x, locus.from.y - origin.y]
  const [cos, sin] = [Math.cos(locus.value), Math.sin(locus.value)]
  if (locus.kind === 'ray') return [0, -sin, cos, x * sin - y * cos]
  if (locus.kind === 'circle') return [1, -2 * x, -2 * y, x * x + y * y - locus.value ** 2]
  const [u, v] = [locus.to.x - origin.x, locus.to.y - origin.y]
  return [
    -sin,
    (y - v) * cos + (x + u) * sin,
    (u - x) * cos + (y + v) * sin,
    (x * v - y * u) * cos - (x * u + y * v) * sin,
  ]
}

function normalised([a, b, c, d]: Curve): Curve {
  const size = Math.sqrt(b * b + c * c - 4 * a * d)
  return [a / size, b / size, c / size, d / size]
}

function crossings(one: Curve, other: Curve): XY[] {
  const [flat, round] = Math.abs(one[0]) < Math.abs(other[0]) ? [one, other] : [other, one]
  // Taking one curve from the other leaves the straight line through their common points.
  const share = round[0] === 0 ? 0 : flat[0] / round[0]
  const [b, c, d] = [1, 2, 3].map((term) => flat[term] - share * round[term])
  const size = Math.hypot(b, c)
  if (size < 1e-12) return []
  const foot = { x: (-b * d) / size ** 2, y: (-c * d) / size ** 2 }
  const along = { x: -c / size, y: b / size }
  const linear = round[1] * along.x + round[2] * along.y
  const constant = round[0] * (foot.x ** 2 + foot.y ** 2) + round[1] * foot.x + round[2] * foot.y + round[3]
  const discriminant = linear * linear - 4 * round[0] * constant
  if (discriminant < 0) return []
  const half = -(linear + (linear < 0 ? -1 : 1) * Math.sqrt(discriminant)) / 2
  return [constant / half, half / round[0]].map((t) => ({ x: foot.x + t * along.x, y: foot.y + t * along.y }))
}

const FARTHEST = 1e7

/** The positions that lie on both loci: none, one, or two mirror images. */
export function intersect(one: Locus, other: Locus): XY[] {
  const origin = one.from
  const anchors = [...anchorsOf(one), ...anchorsOf(other)]
  const span = Math.max(...anchors.map((anchor) => distanceOf(origin, anchor)))
  // The curves also hold the ray's backward half, and the arc on which the angle is 180° more.
  const liesOn = (locus: Locus, at: XY): boolean =>
    locus.kind === 'circle' || Math.abs(misfitOf(locus, at).off * locus.stdev) < 1
  return crossings(normalised(curveOf(one, origin)), normalised(curveOf(other, origin)))
    .filter(({ x, y }) => Math.hypot(x, y) < FARTHEST)
    .map(({ x, y }) => ({ x: x + origin.x, y: y + origin.y }))
    .filter(
      (at) =>
        anchors.every((anchor) => distanceOf(anchor, at) > 1e-6 * span + 1e-6) && liesOn(one, at) && liesOn(other, at),
    )
}

/** The position error of a point fixed by just these two loci. */
export function crossingError(one: Locus, other: Locus, at: XY): number {
  const [first, second] = [misfitOf(one, at), misfitOf(other, at)]
  return Math.hypot(first.gx, first.gy, second.gx, second.gy) / Math.abs(first.gx * second.gy - first.gy * second.gx)
}
