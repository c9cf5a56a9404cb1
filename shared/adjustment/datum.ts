import { Matrix, inverse } from 'ml-matrix'
import { dot } from '../construction/jacobian'
import { type State, xOf, yOf, zOf } from '../network/kinds'
import type { Network, Point } from '../network/network'
import { type Factor, solve } from '../sparse/cholesky'
import { entryAt } from '../sparse/pattern'
import { combined } from './motions'
import { type Unknowns, byParameter, byUnknown } from './unknowns'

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
    parameters: readonly number[],
  ) {
    const counted = new Set(parameters)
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
    // Folding the inner term into the responses leaves two products a motion, for each of millions of cofactors.
    const halves = responses.map((response, i) =>
      combined([response, ...this.motions], [1, ...inner[i].map((share) => -share / 2)]),
    )
    return (one, other) => {
      let change = 0
      for (let i = 0; i < halves.length; i++)
        change -= this.motions[i][one] * halves[i][other] + halves[i][one] * this.motions[i][other]
      return change
    }
  }
}

/** The coordinates that place a free network, and the state that they are to stay near. */
export interface DatumChoice {
  parameters: number[]
  target: State
}

/** The datum points; without any, those with rough coordinates; without those, all. Positions and heights each by themselves. */
export function datumChoice(
  network: Network,
  adjusted: Pick<Unknowns, 'points' | 'heights'>,
  start: State,
): DatumChoice {
  const choice: DatumChoice = { parameters: [], target: start.slice() }
  const choose = (
    points: readonly number[],
    least: number,
    isDatum: (point: Point) => unknown,
    givenOf: (point: Point) => (number | undefined)[],
    parametersOf: (point: number) => number[],
  ): void => {
    const real = points.filter((point) => !network.points[point].mark)
    const firm = real.filter((point) => !network.points[point].isSideShot)
    const candidates = firm.length >= least ? firm : real
    const chosen = candidates.filter((point) => isDatum(network.points[point]))
    const withGiven = candidates.filter((point) => givenOf(network.points[point])[0] !== undefined)
    const isGiven = chosen.length > 0 || withGiven.length >= least
    for (const point of chosen.length > 0 ? chosen : isGiven ? withGiven : candidates) {
      parametersOf(point).forEach((parameter, axis) => {
        choice.parameters.push(parameter)
        if (isGiven) choice.target[parameter] = givenOf(network.points[point])[axis] ?? start[parameter]
      })
    }
  }
  choose(
    adjusted.points,
    2,
    ({ datum }) => datum,
    ({ given }) => [given?.x, given?.y],
    (point) => [xOf(point), yOf(point)],
  )
  choose(
    adjusted.heights,
    1,
    ({ isHeightDatum }) => isHeightDatum,
    ({ height }) => [height],
    (point) => [zOf(point)],
  )
  return choice
}
