import { EigenvalueDecomposition, Matrix, inverse } from 'ml-matrix'
import { dot } from '../construction/jacobian'
import { type State, leverOf, linearise, orientationOf, positionIn, xOf, yOf } from '../network/kinds'
import { type Network, pointsOf } from '../network/network'
import { centroid, distanceOf, sum } from '../network/plane'
import { type Factor, solve } from '../sparse/cholesky'
import { entryAt } from '../sparse/pattern'
import { type Unknowns, byParameter, byUnknown } from './unknowns'

function combined(vectors: readonly Float64Array[], shares: readonly number[]): Float64Array {
  return vectors[0].map((_, at) => vectors.reduce((total, vector, index) => total + shares[index] * vector[at], 0))
}

/** Two shifts, a turn and a change of scale, each as a change of every parameter. */
function similarityMotions(network: Network, state: State, points: readonly number[]): Float64Array[] {
  const centre = centroid(points.map((point) => positionIn(state, point)))
  const radius = Math.sqrt(
    sum(points.map((point) => distanceOf(centre, positionIn(state, point)) ** 2)) / points.length,
  )
  const [north, east, turn, scale] = [0, 1, 2, 3].map(() => new Float64Array(state.length))
  for (const point of points) {
    const [x, y] = [xOf(point), yOf(point)]
    north[x] = east[y] = 1
    scale[x] = turn[y] = (state[x] - centre.x) / radius
    scale[y] = (state[y] - centre.y) / radius
    turn[x] = -scale[y]
  }
  turn.fill(1 / radius, orientationOf(0, network))
  return [north, east, turn, scale]
}

/** The motions of the whole network that no observation and no fixed point resists. Their number is the datum defect. */
export function freeMotions(network: Network, state: State): Float64Array[] {
  const points = [...new Set(network.observations.flatMap(pointsOf))]
  const motions = similarityMotions(network, state, points)
  const resistance = Matrix.zeros(motions.length, motions.length)
  const resist = (changes: number[]): void =>
    changes.forEach((one, i) => changes.forEach((other, j) => resistance.set(i, j, resistance.get(i, j) + one * other)))
  for (const point of points) {
    if (network.points[point].fixed)
      for (const parameter of [xOf(point), yOf(point)]) resist(motions.map((motion) => motion[parameter]))
  }
  for (const observation of network.observations) {
    const { parameters, partials } = linearise(observation, state, network)
    const lever = leverOf(observation, state)
    resist(motions.map((motion) => lever * sum(parameters.map((parameter, at) => partials[at] * motion[parameter]))))
  }
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(resistance, { assumeSymmetric: true })
  return realEigenvalues.flatMap((value, at) =>
    value < 1e-12 ? [combined(motions, eigenvectorMatrix.getColumn(at))] : [],
  )
}

/** As many coordinates of the candidates as there are motions, such that holding them stops every motion. */
export function stoppingParameters(motions: readonly Float64Array[], candidates: readonly number[]): number[] {
  const parameters = candidates.flatMap((point) => [xOf(point), yOf(point)])
  let left: Float64Array[] = motions.map((motion) => Float64Array.from(parameters, (parameter) => motion[parameter]))
  const chosen: number[] = []
  for (let motion = left.pop(); motion; motion = left.pop()) {
    const stopped = motion
    const at = stopped.reduce((best, value, index) => (Math.abs(value) > Math.abs(stopped[best]) ? index : best), 0)
    if (Math.abs(stopped[at]) > 1e-9) chosen.push(parameters[at])
    left = left.map((other) => combined([other, stopped], [1, -other[at] / stopped[at]]))
  }
  return chosen
}

/** Makes singular normal equations regular, without straining the network. */
export function stopMotions(matrix: Float64Array, { pattern, of }: Unknowns, parameters: readonly number[]): void {
  let stiffest = 0
  for (const parameter of parameters)
    stiffest = Math.max(stiffest, matrix[entryAt(pattern, of[parameter], of[parameter])])
  for (const parameter of parameters) matrix[entryAt(pattern, of[parameter], of[parameter])] += stiffest || 1
}

/**
 * The datum of a free network: of all positions that fit equally well, the one in which the datum points have moved
 * least. It is reached by an S-transformation (Baarda, 1973) of any other, so no matrix becomes dense.
 */
export class FreeDatum {
  /** Row by row, these take a shift of the parameters to the size of each motion in it. */
  readonly gauges: Float64Array[]

  constructor(
    readonly motions: readonly Float64Array[],
    points: readonly number[],
  ) {
    const counted = new Set(points.flatMap((point) => [xOf(point), yOf(point)]))
    const masked = motions.map((motion) => motion.map((value, parameter) => (counted.has(parameter) ? value : 0)))
    const shares = inverse(new Matrix(masked.map((one) => masked.map((other) => dot(one, other)))))
    this.gauges = masked.map((_, at) => combined(masked, shares.getRow(at)))
  }

  /** Changes `step` so that the datum points end as near as they can to `target`. */
  settle(step: Float64Array, state: State, target: State): void {
    const shift = step.map((value, parameter) => value + (state[parameter] - target[parameter]))
    step.set(combined([step, ...this.motions], [1, ...this.gauges.map((gauge) => -dot(gauge, shift))]))
  }

  /** The gradient of the same function, once this datum has taken the motions out of the parameters. */
  withoutMotions(gradient: Float64Array): Float64Array {
    return combined([gradient, ...this.gauges], [1, ...this.motions.map((motion) => -dot(motion, gradient))])
  }

  /** What to add to a cofactor of the regularised equations, to have it in this datum. */
  cofactorChange(factor: Factor, unknowns: Unknowns): (one: number, other: number) => number {
    const responses = this.gauges.map((gauge) => byParameter(solve(factor, byUnknown(gauge, unknowns)), unknowns))
    const inner = this.gauges.map((gauge) => responses.map((response) => dot(gauge, response)))
    return (one, other) => {
      let change = 0
      this.motions.forEach((motion, i) => {
        change -= motion[one] * responses[i][other] + responses[i][one] * motion[other]
        this.motions.forEach((second, j) => (change += motion[one] * inner[i][j] * second[other]))
      })
      return change
    }
  }
}

/** The points that place a free network, and the state that they are to stay near. */
export function datumChoice(
  network: Network,
  adjusted: readonly number[],
  start: State,
): { points: number[]; target: State } {
  const candidates = adjusted.filter((point) => !network.points[point].mark)
  const chosen = candidates.filter((point) => network.points[point].datum)
  const withGiven = candidates.filter((point) => network.points[point].given)
  const points = chosen.length > 0 ? chosen : withGiven.length > 1 ? withGiven : candidates
  const target = start.slice()
  for (const point of points) {
    const { given } = network.points[point]
    if (given && (chosen.length > 0 || withGiven.length > 1)) target.set([given.x, given.y], xOf(point))
  }
  return { points, target }
}
