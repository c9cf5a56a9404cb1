import { EigenvalueDecomposition, Matrix } from 'ml-matrix'
import { addScaled, dot } from '../construction/jacobian'
import { type ByDimension, observedDimensions } from '../network/control'
import { PER_POINT, type State, leverOf, linearise, orientationOf, xOf, yOf, zOf } from '../network/kinds'
import type { Network } from '../network/network'

/** A change of every parameter that moves the network as a whole. */
export type Motion = Float64Array

export function combined(vectors: readonly Float64Array[], shares: readonly number[]): Float64Array {
  const result = new Float64Array(vectors[0].length)
  vectors.forEach((vector, at) => addScaled(result, vector, shares[at]))
  return result
}

/** Shifts, turns, tilts and changes of scale of the observed coordinates, made independent and of like size. */
function similarityMotions(network: Network, state: State, free: ByDimension): Motion[] {
  const observed = observedDimensions(network)
  const [inPlane, inHeight] = [free.plane && observed.plane.includes(1), free.height && observed.height.includes(1)]
  if (!inPlane && !inHeight) return []
  const end = orientationOf(0, network)
  const all = [...network.points.keys()]
  const centred = (of: (point: number) => number, isObserved: Uint8Array): number[] => {
    const own = all.filter((point) => isObserved[point])
    const mean = own.reduce((total, point) => total + state[of(point)], 0) / own.length
    return all.map((point) => (isObserved[point] ? state[of(point)] - mean : 0))
  }
  const [x, y, z] = [centred(xOf, observed.plane), centred(yOf, observed.plane), centred(zOf, observed.height)]
  const motionOf = (change: (point: number) => number[], turn = 0): Motion => {
    const motion = new Float64Array(state.length).fill(turn, end)
    for (const point of all)
      change(point).forEach(
        (by, axis) => (motion[PER_POINT * point + axis] = observed[axis < 2 ? 'plane' : 'height'][point] * by),
      )
    return motion
  }
  const candidates = [
    ...(inPlane
      ? [
          motionOf(() => [1, 0]),
          motionOf(() => [0, 1]),
          motionOf((at) => [-y[at], x[at]], 1),
          motionOf((at) => [x[at], y[at]]),
        ]
      : []),
    ...(inHeight ? [motionOf(() => [0, 0, 1])] : []),
    ...(inPlane && inHeight
      ? [motionOf((at) => [-z[at], 0, x[at]]), motionOf((at) => [0, -z[at], y[at]]), motionOf((at) => [0, 0, z[at]])]
      : []),
  ]

  const motions: Motion[] = []
  for (const motion of candidates) {
    const coordinates = motion.subarray(0, end)
    for (const earlier of motions) addScaled(motion, earlier, -dot(coordinates, earlier) / all.length)
    const size = Math.sqrt(dot(coordinates, coordinates) / all.length)
    if (size > 1e-6) motions.push(motion.map((value) => value / size))
  }
  return motions
}

/** The motions that no observation and no fixed point resists. Their number is the datum defect. */
export function freeMotions(network: Network, state: State, free: ByDimension): Motion[] {
  const motions = free.plane || free.height ? similarityMotions(network, state, free) : []
  if (motions.length === 0) return []
  const resistance = motions.map(() => motions.map(() => 0))
  const changes = new Float64Array(motions.length)
  const resist = (parameters: readonly number[], partials: readonly number[], lever: number): void => {
    for (let i = 0; i < motions.length; i++) {
      changes[i] = 0
      for (let at = 0; at < parameters.length; at++) changes[i] += lever * partials[at] * motions[i][parameters[at]]
      for (let j = 0; j <= i; j++) resistance[j][i] = resistance[i][j] += changes[i] * changes[j]
    }
  }
  network.points.forEach(({ fixed, isHeightFixed }, point) => {
    for (const parameter of [...(fixed ? [xOf(point), yOf(point)] : []), ...(isHeightFixed ? [zOf(point)] : [])])
      resist([parameter], [1], 1)
  })
  for (const observation of network.observations) {
    const { parameters, partials } = linearise(observation, state, network)
    resist(parameters, partials, leverOf(observation, state))
  }
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(new Matrix(resistance), {
    assumeSymmetric: true,
  })
  return realEigenvalues.flatMap((value, at) =>
    value < 1e-11 ? [combined(motions, eigenvectorMatrix.getColumn(at))] : [],
  )
}

/** Up to as many of the candidates as there are motions, such that holding them stops the motions. */
export function stoppingParameters(motions: readonly Motion[], candidates: readonly number[]): number[] {
  let left: Float64Array[] = motions.map((motion) => Float64Array.from(candidates, (parameter) => motion[parameter]))
  const chosen: number[] = []
  for (let motion = left.pop(); motion && candidates.length > 0; motion = left.pop()) {
    const stopped = motion
    const at = stopped.reduce((best, value, index) => (Math.abs(value) > Math.abs(stopped[best]) ? index : best), 0)
    if (!(Math.abs(stopped[at]) > 1e-9)) continue
    chosen.push(candidates[at])
    left = left.map((other) => combined([other, stopped], [1, -other[at] / stopped[at]]))
  }
  return chosen
}
