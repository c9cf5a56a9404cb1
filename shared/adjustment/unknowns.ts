import { observedDimensions } from '../network/control'
import { KINDS, newState, orientationOf, xOf, yOf, zOf } from '../network/kinds'
import { NONE, type Network, pointsOf } from '../network/network'
import { graphOf } from '../sparse/graph'
import { type Pattern, analysePattern } from '../sparse/pattern'
import type { Block } from './weights'

export interface Unknowns {
  pattern: Pattern
  /** For each parameter its unknown, or NONE where it is fixed or unobserved. */
  of: Int32Array
  /** The points whose positions are adjusted, and those whose heights are. */
  points: number[]
  heights: number[]
}

/**
 * Numbers the unknowns so that the normal equations stay sparse. A point and the sets at it are one vertex. Its height is
 * part of that only where some observation joins heights to positions: levelling beside a plane network stays apart.
 */
export function numberUnknowns(network: Network, blocks: readonly Block[]): Unknowns {
  const { observations } = network
  const observed = observedDimensions(network)
  const all = [...network.points.keys()]
  const points = all.filter((point) => observed.plane[point] && !network.points[point].fixed)
  const heights = all.filter((point) => observed.height[point] && !network.points[point].isHeightFixed)
  const isSpatial = blocks.length > 0 || observations.some(({ kind }) => KINDS[kind].plane && KINDS[kind].height)
  const heightSlot = isSpatial ? 0 : all.length

  const vertices: number[][] = []
  const vertexOf = new Int32Array(2 * all.length).fill(NONE)
  const add = (slot: number, ...parameters: number[]): void => {
    if (vertexOf[slot] === NONE) vertexOf[slot] = vertices.push([]) - 1
    vertices[vertexOf[slot]].push(...parameters)
  }
  for (const point of points) add(point, xOf(point), yOf(point))
  for (const point of heights) add(heightSlot + point, zOf(point))
  const isListed = new Uint8Array(network.setCount)
  observations.forEach(({ set, from }) => {
    if (set === NONE || isListed[set]) return
    isListed[set] = 1
    add(from, orientationOf(set, network))
  })

  const edges: number[] = []
  const join = (one: number, other: number): void => {
    const first = vertexOf[one]
    const second = vertexOf[other]
    // The observations along one sight mostly follow each other.
    const isRepeated = edges.at(-1) === second && edges.at(-2) === first
    if (first !== NONE && second !== NONE && !isRepeated) edges.push(first, second)
  }
  observations.forEach(({ kind, from, to, backsight }) => {
    const slot = KINDS[kind].plane ? 0 : heightSlot
    join(slot + from, slot + to)
    if (backsight === NONE) return
    join(from, backsight)
    join(to, backsight)
  })
  for (const { members } of blocks) {
    const involved = [...new Set(members.flatMap((index) => pointsOf(observations[index])))]
    involved.forEach((one, at) => involved.slice(0, at).forEach((other) => join(one, other)))
  }

  const pattern = analysePattern(
    graphOf(vertices.length, edges),
    vertices.map(({ length }) => length),
  )
  const of = new Int32Array(newState(network).length).fill(NONE)
  vertices.forEach((parameters, vertex) =>
    parameters.forEach((parameter, at) => (of[parameter] = pattern.firstUnknown[vertex] + at)),
  )
  return { pattern, of, points, heights }
}

/** The parameters that are adjusted, of the points only. */
export function coordinatesOf({ points, heights }: Pick<Unknowns, 'points' | 'heights'>): number[] {
  return [...points.map(xOf), ...points.map(yOf), ...heights.map(zOf)]
}

export function byUnknown(values: Float64Array, { of, pattern }: Unknowns): Float64Array {
  const result = new Float64Array(pattern.size)
  for (let parameter = 0; parameter < of.length; parameter++)
    if (of[parameter] !== NONE) result[of[parameter]] = values[parameter]
  return result
}

export function byParameter(values: Float64Array, { of }: Unknowns): Float64Array {
  const result = new Float64Array(of.length)
  for (let parameter = 0; parameter < of.length; parameter++)
    if (of[parameter] !== NONE) result[parameter] = values[of[parameter]]
  return result
}
