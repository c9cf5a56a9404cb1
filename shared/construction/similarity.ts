import { centroid, distanceOf, sum } from '../network/plane'
import type { XY } from '../units/axes'

export type Transform = (position: XY) => XY

export interface Fit {
  transform: Transform
  /** The root mean square of what is left at the common points. */
  misfit: number
}

export function turnAbout(from: XY, to: XY, cos: number, sin: number): Transform {
  return ({ x, y }) => ({
    x: to.x + cos * (x - from.x) - sin * (y - from.y),
    y: to.y + sin * (x - from.x) + cos * (y - from.y),
  })
}

/** The Helmert transformation that best takes each first position of a pair to the second. Null if they all coincide. */
export function fitSimilarity(
  pairs: readonly (readonly [XY, XY])[],
  { keepScale = false, mirror = false },
): Fit | null {
  const flip: Transform = ({ x, y }) => ({ x, y: mirror ? -y : y })
  const sources = pairs.map(([source]) => flip(source))
  const targets = pairs.map(([, target]) => target)
  const [from, to] = [centroid(sources), centroid(targets)]
  let [cos, sin, spread] = [0, 0, 0]
  sources.forEach((source, index) => {
    const [x, y, u, v] = [source.x - from.x, source.y - from.y, targets[index].x - to.x, targets[index].y - to.y]
    cos += x * u + y * v
    sin += x * v - y * u
    spread += x * x + y * y
  })
  if (!(Math.hypot(cos, sin) > 1e-12)) return null
  const divisor = keepScale ? Math.hypot(cos, sin) : spread
  const turn = turnAbout(from, to, cos / divisor, sin / divisor)
  const transform: Transform = (position) => turn(flip(position))
  return {
    transform,
    misfit: Math.sqrt(sum(pairs.map(([source, target]) => distanceOf(transform(source), target) ** 2)) / pairs.length),
  }
}
