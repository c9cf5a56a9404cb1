import { linearise, residualOf, stateOf } from '../network/kinds'
import { type Network, type Observation, pointsOf } from '../network/network'
import { sum } from '../network/plane'
import { subnetwork } from '../network/subnetwork'
import type { XY } from '../units/axes'

type Vector = [x: number, y: number, z: number]

const less = (one: Vector, other: Vector): Vector => [one[0] - other[0], one[1] - other[1], one[2] - other[2]]
const scaled = ([x, y, z]: Vector, by: number): Vector => [x * by, y * by, z * by]
const dot = (one: Vector, other: Vector): number => one[0] * other[0] + one[1] * other[1] + one[2] * other[2]
const cross = ([a, b, c]: Vector, [x, y, z]: Vector): Vector => [b * z - c * y, c * x - a * z, a * y - b * x]

interface Sphere {
  centre: Vector
  radius: number
}

/** Two mirror images, about the plane of the centres. */
function intersectSpheres(first: Sphere, second: Sphere, third: Sphere): Vector[] {
  const [u, v] = [less(second.centre, first.centre), less(third.centre, first.centre)]
  const normal = cross(u, v)
  const square = dot(normal, normal)
  if (!(square > 1e-6 * dot(u, u) * dot(v, v))) return []
  const [p, q] = [[second, u] as const, [third, v] as const].map(
    ([{ radius }, side]) => (first.radius ** 2 - radius ** 2 + dot(side, side)) / 2,
  )
  const foot = scaled(cross(less(scaled(v, p), scaled(u, q)), normal), 1 / square)
  const rise = Math.sqrt((first.radius ** 2 - dot(foot, foot)) / square)
  return rise > 0 ? [rise, -rise].map((share) => less(first.centre, less(scaled(normal, share), foot))) : []
}

/** Fixes a point in space by slope distances: three of them, or one where its plane position is known. */
export function fixInSpace(
  network: Network,
  point: number,
  observations: readonly Observation[],
  positions: ReadonlyMap<number, XY>,
  heights: ReadonlyMap<number, number>,
): Vector | undefined {
  const usable = observations.filter((one) =>
    pointsOf(one).every((other) => other === point || (positions.has(other) && heights.has(other))),
  )
  const spheres = usable.flatMap(({ kind, from, to, value, lift = 0 }): Sphere[] => {
    const other = from === point ? to : from
    const { x = 0, y = 0 } = positions.get(other) ?? {}
    return kind === 'slope-distance'
      ? [{ centre: [x, y, (heights.get(other) ?? 0) + (from === point ? lift : -lift)], radius: value }]
      : []
  })
  const known = positions.get(point)
  const pairs = spheres.flatMap(({ centre: [x, y, z], radius }, at): Vector[][] => {
    if (!known)
      return spheres.slice(at + 2, at + 5).map((third) => intersectSpheres(spheres[at], spheres[at + 1], third))
    const rise = Math.sqrt(radius ** 2 - (known.x - x) ** 2 - (known.y - y) ** 2)
    return rise > 0 ? [[rise, -rise].map((by): Vector => [known.x, known.y, z + by])] : []
  })
  const pair = pairs.find(({ length }) => length > 0)
  if (!pair) return undefined

  const { network: small, points } = subnetwork(network, [point], usable)
  const [first, second] = pair.map(([x, y, z]) => {
    const state = stateOf(
      small,
      new Map(points.map((other, at) => [at, at === 0 ? { x, y } : (positions.get(other) ?? { x, y })])),
      new Map(points.map((other, at) => [at, at === 0 ? z : (heights.get(other) ?? z)])),
    )
    return sum(
      small.observations.map(
        (one) => (residualOf(one, linearise(one, state, small).value) / Math.max(one.stdev, 1e-6)) ** 2,
      ),
    )
  })
  // As in the plane: a mirror image is taken only when the other observations clearly prefer it.
  return Math.max(first, second) < 400 + 16 * Math.min(first, second) ? undefined : pair[first < second ? 0 : 1]
}
