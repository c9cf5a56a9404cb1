import type { Solution } from '../adjustment/solution'
import { type Gradient, newState } from '../network/kinds'

/** The whole covariance matrix of a small network, a column at a time as it is asked for. */
export class Covariances {
  private readonly columns = new Map<number, Float64Array>()

  constructor(private readonly solution: Solution) {}

  between(one: Gradient, other: Gradient): number {
    let covariance = 0
    one.parameters.forEach((parameter, i) => {
      const column = this.column(parameter)
      other.parameters.forEach((row, j) => (covariance += one.partials[i] * other.partials[j] * column[row]))
    })
    return covariance
  }

  private column(parameter: number): Float64Array {
    const { precision, network } = this.solution
    const column =
      this.columns.get(parameter) ??
      precision?.shiftBy?.({ parameters: [parameter], partials: [1] }) ??
      newState(network)
    this.columns.set(parameter, column)
    return column
  }
}
