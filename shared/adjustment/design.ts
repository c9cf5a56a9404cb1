import { MOST_TERMS, type State, Terms, evaluate, residualOf } from '../network/kinds'
import { NONE, type Network, type Observation } from '../network/network'
import { entryAt } from '../sparse/pattern'
import type { Unknowns } from './unknowns'
import type { Weights } from './weights'

/** The observation equations: the design matrix A in typed arrays, row by row, and the residuals at the same state. */
export class Design {
  readonly residuals: Float64Array
  private readonly terms = new Terms()
  private readonly counts: Uint8Array
  private readonly columns: Int32Array
  private readonly partials: Float64Array
  /** Where in the normal equations each product of two partials of a row belongs, row after row. */
  private entries: Int32Array | undefined

  constructor(
    private readonly network: Network,
    private readonly unknowns: Unknowns,
  ) {
    const { length } = network.observations
    this.residuals = new Float64Array(length)
    this.counts = new Uint8Array(length)
    this.columns = new Int32Array(MOST_TERMS * length)
    this.partials = new Float64Array(MOST_TERMS * length)
  }

  lineariseAt(state: State): this {
    this.network.observations.forEach((observation, row) => this.lineariseRow(observation, row, state))
    return this
  }

  /** Aᵀ·P·A, added into `matrix`, which is laid out by the pattern. */
  addNormals(matrix: Float64Array, { diagonal, blocks }: Weights): Float64Array {
    const entries = (this.entries ??= this.findEntries())
    for (let row = 0, at = 0; row < this.counts.length; row++) at = this.addRow(row, diagonal, matrix, entries, at)
    for (const { members, weight } of blocks) {
      members.forEach((one, i) =>
        members.forEach((other, j) =>
          this.forEachProduct(one, other, (row, column, product) => {
            if (row >= column) matrix[entryAt(this.unknowns.pattern, row, column)] += weight.get(i, j) * product
          }),
        ),
      )
    }
    return matrix
  }

  /** Aᵀ·values. */
  transposedTimes(values: Float64Array): Float64Array {
    const result = new Float64Array(this.unknowns.pattern.size)
    for (let row = 0; row < values.length; row++) {
      for (let at = MOST_TERMS * row; at < MOST_TERMS * row + this.counts[row]; at++)
        result[this.columns[at]] += this.partials[at] * values[row]
    }
    return result
  }

  /** Of every adjusted observation, from the selected inverse. */
  variances(inverse: Float64Array): Float64Array {
    const { partials, counts } = this
    const entries = (this.entries ??= this.findEntries())
    let at = 0
    return this.residuals.map((_, row) => {
      const first = MOST_TERMS * row
      let variance = 0
      for (let i = first; i < first + counts[row]; i++)
        for (let j = first; j <= i; j++)
          variance += (j < i ? 2 : 1) * partials[i] * partials[j] * inverse[entries[at++]]
      return variance
    })
  }

  /** Of two adjusted observations of one block. */
  covariance(one: number, other: number, inverse: Float64Array): number {
    let covariance = 0
    this.forEachProduct(one, other, (row, column, product) => {
      covariance += product * inverse[entryAt(this.unknowns.pattern, row, column)]
    })
    return covariance
  }

  private lineariseRow(observation: Observation, row: number, state: State): void {
    const { of } = this.unknowns
    const value = evaluate(observation, state, this.network, this.terms)
    const { count, parameters, partials } = this.terms
    let at = MOST_TERMS * row
    for (let own = 0; own < count; own++) {
      if (of[parameters[own]] === NONE) continue
      this.columns[at] = of[parameters[own]]
      this.partials[at++] = partials[own]
    }
    this.counts[row] = at - MOST_TERMS * row
    this.residuals[row] = residualOf(observation, value)
  }

  /** A row has the same columns at every state, so this is done once. */
  private findEntries(): Int32Array {
    const { columns, counts } = this
    const { pattern } = this.unknowns
    const entries = new Int32Array(counts.reduce((total, count) => total + (count * (count + 1)) / 2, 0))
    let at = 0
    counts.forEach((count, row) => {
      const first = MOST_TERMS * row
      for (let i = first; i < first + count; i++)
        for (let j = first; j <= i; j++) entries[at++] = entryAt(pattern, columns[i], columns[j])
    })
    return entries
  }

  /** The row's entries start at `at`. Returns where those of the next do. */
  private addRow(row: number, weights: Float64Array, matrix: Float64Array, entries: Int32Array, at: number): number {
    const { partials } = this
    const weight = weights[row]
    const first = MOST_TERMS * row
    for (let i = first; i < first + this.counts[row]; i++)
      for (let j = first; j <= i; j++) matrix[entries[at++]] += weight * partials[i] * partials[j]
    return at
  }

  private forEachProduct(
    one: number,
    other: number,
    visit: (row: number, column: number, product: number) => void,
  ): void {
    const { columns, partials, counts } = this
    for (let i = MOST_TERMS * one; i < MOST_TERMS * one + counts[one]; i++) {
      for (let j = MOST_TERMS * other; j < MOST_TERMS * other + counts[other]; j++)
        visit(columns[i], columns[j], partials[i] * partials[j])
    }
  }
}
