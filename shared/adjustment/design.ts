import { type State, linearise, residualOf } from '../network/kinds'
import { NONE, type Network } from '../network/network'
import { entryAt } from '../sparse/pattern'
import type { Unknowns } from './unknowns'
import type { Weights } from './weights'

const MOST_PARAMETERS = 6

/** The observation equations: the design matrix A in typed arrays, row by row, and the residuals at the same state. */
export class Design {
  readonly residuals: Float64Array
  private readonly counts: Uint8Array
  private readonly columns: Int32Array
  private readonly partials: Float64Array

  constructor(
    private readonly network: Network,
    private readonly unknowns: Unknowns,
  ) {
    const { length } = network.observations
    this.residuals = new Float64Array(length)
    this.counts = new Uint8Array(length)
    this.columns = new Int32Array(MOST_PARAMETERS * length)
    this.partials = new Float64Array(MOST_PARAMETERS * length)
  }

  lineariseAt(state: State): this {
    const { network, columns, partials } = this
    const { of } = this.unknowns
    for (let row = 0; row < this.counts.length; row++) {
      const observation = network.observations[row]
      const line = linearise(observation, state, network)
      let at = MOST_PARAMETERS * row
      for (let own = 0; own < line.parameters.length; own++) {
        if (of[line.parameters[own]] === NONE) continue
        columns[at] = of[line.parameters[own]]
        partials[at++] = line.partials[own]
      }
      this.counts[row] = at - MOST_PARAMETERS * row
      this.residuals[row] = residualOf(observation, line.value)
    }
    return this
  }

  /** Aᵀ·P·A, added into `matrix`, which is laid out by the pattern. */
  addNormals(matrix: Float64Array, { diagonal, blocks }: Weights): Float64Array {
    const { columns, partials, counts } = this
    const { pattern } = this.unknowns
    const add = (one: number, other: number, weight: number): void => {
      for (let i = MOST_PARAMETERS * one; i < MOST_PARAMETERS * one + counts[one]; i++) {
        for (let j = MOST_PARAMETERS * other; j < MOST_PARAMETERS * other + counts[other]; j++) {
          if (columns[i] >= columns[j])
            matrix[entryAt(pattern, columns[i], columns[j])] += weight * partials[i] * partials[j]
        }
      }
    }
    for (let row = 0; row < counts.length; row++) add(row, row, diagonal[row])
    for (const { members, weight } of blocks)
      members.forEach((one, i) => members.forEach((other, j) => add(one, other, weight.get(i, j))))
    return matrix
  }

  /** Aᵀ·values. */
  transposedTimes(values: Float64Array): Float64Array {
    const result = new Float64Array(this.unknowns.pattern.size)
    for (let row = 0; row < values.length; row++) {
      for (let at = MOST_PARAMETERS * row; at < MOST_PARAMETERS * row + this.counts[row]; at++)
        result[this.columns[at]] += this.partials[at] * values[row]
    }
    return result
  }

  /** The covariance of two adjusted observations, from the selected inverse. They must be one, or of one block. */
  covariance(one: number, other: number, inverse: Float64Array): number {
    const { columns, partials, counts } = this
    let covariance = 0
    for (let i = MOST_PARAMETERS * one; i < MOST_PARAMETERS * one + counts[one]; i++) {
      // A row with itself is symmetric, and half of it will do.
      const end = one === other ? i + 1 : MOST_PARAMETERS * other + counts[other]
      for (let j = MOST_PARAMETERS * other; j < end; j++) {
        covariance +=
          (one === other && j < i ? 2 : 1) *
          partials[i] *
          partials[j] *
          inverse[entryAt(this.unknowns.pattern, columns[i], columns[j])]
      }
    }
    return covariance
  }
}
