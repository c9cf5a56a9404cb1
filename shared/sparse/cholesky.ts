import { multiply } from './multiply'
import { type Pattern, type Supernode, entryAt, forEachTarget, tallestPanel, widestPanel } from './pattern'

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

/** Zeros, for a matrix with this pattern. */
export function newValues(pattern: Pattern): Float64Array {
  return new Float64Array(pattern.entries)
}

function factoriseTriangle(factor: Factor, { first, width, offset }: Supernode, tolerance: number): void {
  const { values, pinned, diagonal } = factor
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

/** The rows below the triangle, four at a time so that no sum waits for another. Past the edge the last is repeated. */
function substituteRows(values: Float64Array, { width, offset, rows }: Supernode): void {
  const last = offset + (rows.length - 1) * width
  for (let r0 = offset + width * width; r0 <= last; r0 += 4 * width) {
    const r1 = Math.min(r0 + width, last), r2 = Math.min(r1 + width, last), r3 = Math.min(r2 + width, last) // prettier-ignore
    for (let column = 0, pivotRow = offset; column < width; column++, pivotRow += width) {
      let s0 = values[r0 + column], s1 = values[r1 + column], s2 = values[r2 + column], s3 = values[r3 + column] // prettier-ignore
      for (let k = 0; k < column; k++) {
        const above = values[pivotRow + k]
        s0 -= values[r0 + k] * above
        s1 -= values[r1 + k] * above
        s2 -= values[r2 + k] * above
        s3 -= values[r3 + k] * above
      }
      const pivot = values[pivotRow + column]
      values[r0 + column] = s0 / pivot
      values[r1 + column] = s1 / pivot
      values[r2 + column] = s2 / pivot
      values[r3 + column] = s3 / pivot
    }
  }
}

/** Factorises in place. A pivot has vanished when it falls below `tolerance` times its diagonal entry. */
export function factorise(pattern: Pattern, values: Float64Array, tolerance: number): Factor {
  const diagonal = new Float64Array(pattern.size).map((_, at) => values[entryAt(pattern, at, at)])
  const factor: Factor = { pattern, values, pinned: [], diagonal }
  const targetRows = new Int32Array(tallestPanel(pattern))
  const update = new Float64Array(targetRows.length * widestPanel(pattern))

  for (const node of pattern.supernodes) {
    factoriseTriangle(factor, node, tolerance)
    substituteRows(values, node)
    forEachTarget(pattern, node, targetRows, (target, begin, end) => {
      const block = node.offset + begin * node.width
      multiply(values, block, node.rows.length - begin, values, block, end - begin, node.width, update)
      for (let row = begin, from = 0; row < node.rows.length; row++) {
        const to = target.offset + targetRows[row] * target.width
        for (let column = begin; column < end; column++) values[to + targetRows[column]] -= update[from++]
      }
    })
  }
  return factor
}

function forward(values: Float64Array, { first, width, rows, offset }: Supernode, x: Float64Array): void {
  for (let row = 0; row < rows.length; row++) {
    const own = offset + row * width
    let value = x[rows[row]]
    for (let column = Math.min(row, width) - 1; column >= 0; column--) value -= values[own + column] * x[first + column]
    x[rows[row]] = row < width ? value / values[own + row] : value
  }
}

function backward(values: Float64Array, { first, width, rows, offset }: Supernode, x: Float64Array): void {
  for (let row = rows.length - 1; row >= 0; row--) {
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
