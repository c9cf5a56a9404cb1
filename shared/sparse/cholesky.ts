import { type Pattern, type Supernode, entryAt, forEachTarget, tallestPanel } from './pattern'
import { type Workspace, workspaceFor } from './workspace'

export interface Factor {
  pattern: Pattern
  values: Float64Array
  /**
   * Unknowns whose pivot vanished. Each was pinned, so the factor is that of a regular matrix, and solving for its unit
   * vector gives a null vector of the original.
   */
  pinned: number[]
  /** Of the matrix, before it was factorised. */
  diagonal: Float64Array
}

function factoriseTriangle(
  factor: Factor,
  values: Float64Array,
  { first, width, offset }: Supernode,
  tolerance: number,
): void {
  const { pinned, diagonal } = factor
  for (let row = 0; row < width; row++) {
    const own = offset + row * width
    for (let column = 0; column <= row; column++) {
      const pivotRow = offset + column * width
      let value = values[own + column]
      for (let k = 0; k < column; k++) value -= values[own + k] * values[pivotRow + k]
      if (column < row) {
        values[own + column] = value / values[pivotRow + column]
        continue
      }
      if (!(value > tolerance * diagonal[first + row])) {
        pinned.push(first + row)
        value = diagonal[first + row] || 1
      }
      values[own + column] = Math.sqrt(value)
    }
  }
}

function eliminate(factor: Factor, { heap, kernel, blocks: [a, b, c] }: Workspace, tolerance: number): void {
  const targetRows = new Int32Array(tallestPanel(factor.pattern))
  factor.pattern.supernodes.forEach((node) => {
    const { width, offset, rows } = node
    factoriseTriangle(factor, heap, node, tolerance)
    if (rows.length === width) return
    kernel.substitute(a.setDense(offset + width * width, rows.length - width, width), offset)
    forEachTarget(factor.pattern, node, targetRows, (target, begin, end) => {
      a.setDense(offset + begin * width, rows.length - begin, width)
      b.setDense(offset + begin * width, end - begin, width)
      kernel.addProduct(c.setPicked(target, targetRows, begin, rows.length, begin, end), -1, a, b, 'lower')
    })
  })
}

/** Factorises in place. A pivot has vanished when it falls below `tolerance` times its diagonal entry. */
export function factorise(pattern: Pattern, values: Float64Array, tolerance: number): Factor {
  const diagonal = new Float64Array(pattern.size).map((_, at) => values[entryAt(pattern, at, at)])
  const factor: Factor = { pattern, values, pinned: [], diagonal }
  const workspace = workspaceFor(pattern)
  workspace.heap.set(values)
  eliminate(factor, workspace, tolerance)
  values.set(workspace.heap.subarray(0, values.length))
  return factor
}

// Both substitutions take the rows below the triangle four at a time, so that no sum waits for another.

function forward(values: Float64Array, { first, width, rows, offset }: Supernode, x: Float64Array): void {
  const singly = width + ((rows.length - width) % 4)
  for (let row = 0; row < singly; row++) {
    const own = offset + row * width
    let value = x[rows[row]]
    for (let column = Math.min(row, width) - 1; column >= 0; column--) value -= values[own + column] * x[first + column]
    x[rows[row]] = row < width ? value / values[own + row] : value
  }
  for (let row = singly; row < rows.length; row += 4) {
    let s0 = 0, s1 = 0, s2 = 0, s3 = 0 // prettier-ignore
    for (let column = first, at = offset + row * width; column < first + width; column++, at++) {
      const known = x[column]
      s0 += values[at] * known
      s1 += values[at + width] * known
      s2 += values[at + 2 * width] * known
      s3 += values[at + 3 * width] * known
    }
    x[rows[row]] -= s0
    x[rows[row + 1]] -= s1
    x[rows[row + 2]] -= s2
    x[rows[row + 3]] -= s3
  }
}

function backward(values: Float64Array, { first, width, rows, offset }: Supernode, x: Float64Array): void {
  let row = rows.length - 1
  for (; row - 3 >= width; row -= 4) {
    const x0 = x[rows[row - 3]], x1 = x[rows[row - 2]], x2 = x[rows[row - 1]], x3 = x[rows[row]] // prettier-ignore
    for (let column = first + width - 1, at = offset + (row - 2) * width - 1; column >= first; column--, at--)
      x[column] -= values[at] * x0 + values[at + width] * x1 + values[at + 2 * width] * x2 + values[at + 3 * width] * x3
  }
  for (; row >= 0; row--) {
    const own = offset + row * width
    if (row < width) x[first + row] /= values[own + row]
    const value = x[rows[row]]
    for (let column = Math.min(row, width) - 1; column >= 0; column--) x[first + column] -= values[own + column] * value
  }
}

export function solve({ pattern: { supernodes }, values }: Factor, rightSide: Float64Array): Float64Array {
  const x = rightSide.slice()
  supernodes.forEach((node) => forward(values, node, x))
  supernodes.toReversed().forEach((node) => backward(values, node, x))
  return x
}
