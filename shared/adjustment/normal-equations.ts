import { type Gradient, type State, linearise, residualOf } from '../network/kinds'
import { NONE, type Network } from '../network/network'
import { entryAt } from '../sparse/pattern'
import type { Unknowns } from './unknowns'

export interface NormalEquations {
  matrix: Float64Array
  right: Float64Array
}

/** `offsets` are added to the residuals: they are what holds an observation exactly. */
export function formNormalEquations(
  network: Network,
  unknowns: Unknowns,
  state: State,
  weights: Float64Array,
  offsets?: Float64Array,
): NormalEquations {
  const { pattern, of } = unknowns
  const matrix = new Float64Array(pattern.entries)
  const right = new Float64Array(pattern.size)
  network.observations.forEach((observation, index) => {
    const { value, parameters, partials } = linearise(observation, state, network)
    const residual = residualOf(observation, value) + (offsets?.[index] ?? 0)
    for (let i = 0; i < parameters.length; i++) {
      const row = of[parameters[i]]
      if (row === NONE) continue
      const weighted = weights[index] * partials[i]
      right[row] -= weighted * residual
      for (let j = 0; j <= i; j++) {
        const column = of[parameters[j]]
        if (column !== NONE) matrix[entryAt(pattern, row, column)] += weighted * partials[j]
      }
    }
  })
  return { matrix, right }
}

/** The variance of a linear function of the parameters. */
export function propagate(
  { parameters, partials }: Gradient,
  cofactor: (one: number, other: number) => number,
): number {
  let variance = 0
  for (let i = 0; i < parameters.length; i++) {
    for (let j = 0; j <= i; j++)
      variance += (i === j ? 1 : 2) * partials[i] * partials[j] * cofactor(parameters[i], parameters[j])
  }
  return Math.max(variance, 0)
}
