import { Matrix, inverse } from 'ml-matrix'
import { type Gradient, type State, linearise } from '../network/kinds'
import type { Network } from '../network/network'
import type { Chain } from './necessary'

/** The differentiated construction: how each parameter moves with each necessary observation. */
export class Jacobian {
  /** By parameter. Column j belongs to `chain.necessary[j]`; a row stops after the last column that can reach it. */
  readonly rows = new Map<number, Float64Array>()

  constructor(
    network: Network,
    readonly chain: Chain,
    state: State,
  ) {
    let columns = 0
    for (const { parameters, observations } of chain.links) {
      if (parameters.length === 0) continue
      const first = columns
      columns += observations.length
      const gradients = observations.map((index) => linearise(network.observations[index], state, network))
      const own = new Matrix(
        gradients.map((row) => parameters.map((parameter) => row.partials[row.parameters.indexOf(parameter)] ?? 0)),
      )
      // Each observation must be met by this link's parameters, less what the earlier ones already do to it.
      const due = gradients.map((gradient, at) => {
        const row = this.derivative(gradient, columns).map((value) => -value)
        row[first + at] = 1
        return row
      })
      inverse(own)
        .to2DArray()
        .forEach((shares, at) => {
          const row = new Float64Array(columns)
          shares.forEach((share, other) => addScaled(row, due[other], share))
          this.rows.set(parameters[at], row)
        })
    }
  }

  /** The derivative of any function by each necessary observation: its weight function. */
  derivative({ parameters, partials }: Gradient, columns = this.chain.necessary.length): Float64Array {
    const result = new Float64Array(columns)
    parameters.forEach((parameter, at) => {
      const row = this.rows.get(parameter)
      if (row) addScaled(result, row, partials[at])
    })
    return result
  }

  /** The change of every parameter that follows from changes of the observations, given by their index. */
  shift(changes: ArrayLike<number>, size: number): Float64Array {
    const shift = new Float64Array(size)
    const ordered = Float64Array.from(this.chain.necessary, (index) => changes[index])
    for (const [parameter, row] of this.rows) shift[parameter] = dot(row, ordered)
    return shift
  }
}

export function addScaled(target: Float64Array, source: Float64Array, factor: number): void {
  if (factor !== 0) for (let at = 0; at < source.length; at++) target[at] += factor * source[at]
}

/** Over the length of the first. */
export function dot(one: Float64Array, other: Float64Array): number {
  let total = 0
  for (let at = 0; at < one.length; at++) total += one[at] * other[at]
  return total
}
