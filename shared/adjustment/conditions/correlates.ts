import { CholeskyDecomposition, Matrix } from 'ml-matrix'
import { addScaled, dot } from '../../construction/jacobian'
import { refuse } from '../../language/message'
import type { Equation } from './condition'

type Column = { conditions: number[]; coefficients: number[] }

/** Solves B·v + w = 0 for the least [pvv]: N = B·Q·Bᵀ, k = −N⁻¹·w, v = Q·Bᵀ·k. */
export class Correlates {
  readonly normal: Float64Array[]
  readonly correlates: number[]
  readonly corrections: Float64Array
  private readonly columns: Column[]
  private readonly lower: Matrix | null = null
  private reducedColumns: Float64Array[] | null = null

  constructor(
    readonly equations: readonly Pick<Equation, 'terms' | 'misclosure'>[],
    readonly variances: Float64Array,
  ) {
    this.columns = Array.from(variances, () => ({ conditions: [], coefficients: [] }))
    equations.forEach(({ terms }, condition) => {
      for (const [index, coefficient] of terms) {
        this.columns[index].conditions.push(condition)
        this.columns[index].coefficients.push(coefficient)
      }
    })
    this.normal = equations.map(() => new Float64Array(equations.length))
    this.columns.forEach(({ conditions, coefficients }, index) => {
      for (let i = 0; i < conditions.length; i++) {
        const row = this.normal[conditions[i]]
        for (let j = 0; j < conditions.length; j++)
          row[conditions[j]] += variances[index] * (coefficients[i] * coefficients[j])
      }
    })

    this.correlates = []
    if (equations.length > 0) {
      const cholesky = new CholeskyDecomposition(new Matrix(this.normal))
      if (!cholesky.isPositiveDefinite()) refuse('refusal.singularConditions')
      this.lower = cholesky.lowerTriangularMatrix
      this.correlates = cholesky.solve(Matrix.columnVector(equations.map(({ misclosure }) => -misclosure))).to1DArray()
    }
    this.corrections = variances.map((variance, index) => {
      const { conditions, coefficients } = this.columns[index]
      return (
        variance * conditions.reduce((total, condition, at) => total + coefficients[at] * this.correlates[condition], 0)
      )
    })
  }

  /** L⁻¹·B·Q·fᵀ for a function with these derivatives. Its square is what the adjustment takes off the function's variance. */
  reduced(observations: readonly number[], derivatives: Float64Array): Float64Array {
    const columns = (this.reducedColumns ??= this.reduceColumns())
    const result = new Float64Array(this.equations.length)
    derivatives.forEach((derivative, at) =>
      addScaled(result, columns[observations[at]], derivative * this.variances[observations[at]]),
    )
    return result
  }

  redundancies(): Float64Array {
    const columns = (this.reducedColumns ??= this.reduceColumns())
    return this.variances.map((variance, index) => variance * dot(columns[index], columns[index]))
  }

  private reduceColumns(): Float64Array[] {
    const count = this.equations.length
    const lower = this.lower?.to2DArray().map((row) => Float64Array.from(row)) ?? []
    const unitColumns = lower.map((_, column) => {
      const solved = new Float64Array(count)
      for (let row = column; row < count; row++) {
        solved[row] =
          (Number(row === column) - dot(lower[row].subarray(column, row), solved.subarray(column))) / lower[row][row]
      }
      return solved
    })
    return this.columns.map(({ conditions, coefficients }) => {
      const result = new Float64Array(count)
      conditions.forEach((condition, at) => addScaled(result, unitColumns[condition], coefficients[at]))
      return result
    })
  }
}
