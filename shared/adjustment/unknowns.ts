import { PER_POINT, newState, orientationOf, xOf } from '../network/kinds'
import { NONE, type Network, pointsOf } from '../network/network'
import { graphOf } from '../sparse/graph'
import { type Pattern, analysePattern } from '../sparse/pattern'

export interface Unknowns {
  pattern: Pattern
  /** For each parameter its unknown, or NONE where it is fixed or unobserved. */
  of: Int32Array
  /** The new points that are observed. */
  points: number[]
}

/** Numbers the unknowns so that the normal equations stay sparse. A point and the sets at it are one vertex. */
export function numberUnknowns(network: Network): Unknowns {
  const parametersAt = network.points.map((): number[] => [])
  const isListed = new Uint8Array(newState(network).length)
  const points: number[] = []
  const list = (point: number, parameter: number): void => {
    if (!isListed[parameter]) parametersAt[point].push(parameter)
    isListed[parameter] = 1
  }
  for (const observation of network.observations) {
    for (const point of pointsOf(observation)) {
      if (network.points[point].fixed || isListed[xOf(point)]) continue
      points.push(point)
      for (let axis = 0; axis < PER_POINT; axis++) list(point, xOf(point) + axis)
    }
    if (observation.set !== NONE) list(observation.from, orientationOf(observation.set, network))
  }

  const blocks: number[][] = []
  const vertexOf = parametersAt.map((parameters) => (parameters.length > 0 ? blocks.push(parameters) - 1 : NONE))
  const edges: number[] = []
  for (const observation of network.observations) {
    const vertices = pointsOf(observation).map((point) => vertexOf[point])
    for (let i = 1; i < vertices.length; i++) {
      for (let j = 0; j < i; j++) if (vertices[i] !== NONE && vertices[j] !== NONE) edges.push(vertices[i], vertices[j])
    }
  }
  const pattern = analysePattern(
    graphOf(blocks.length, edges),
    blocks.map(({ length }) => length),
  )
  const of = new Int32Array(isListed.length).fill(NONE)
  blocks.forEach((parameters, vertex) =>
    parameters.forEach((parameter, at) => (of[parameter] = pattern.firstUnknown[vertex] + at)),
  )
  return { pattern, of, points: points.sort((one, other) => one - other) }
}

export function byUnknown(values: Float64Array, { of, pattern }: Unknowns): Float64Array {
  const result = new Float64Array(pattern.size)
  of.forEach((unknown, parameter) => unknown !== NONE && (result[unknown] = values[parameter]))
  return result
}

export function byParameter(values: Float64Array, { of }: Unknowns): Float64Array {
  return new Float64Array(of.length).map((_, parameter) => (of[parameter] === NONE ? 0 : values[of[parameter]]))
}
