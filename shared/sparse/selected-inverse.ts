import type { Factor } from './cholesky'
import { multiply } from './multiply'
import { type Supernode, forEachTarget, tallestPanel, widestPanel } from './pattern'

const STRIP = 16

/** Row j of the result is column j of the inverse of the panel's triangle. */
function invertTriangle(values: Float64Array, { width, offset }: Supernode, result: Float64Array): void {
  result.fill(0, 0, width * width)
  for (let j = 0; j < width; j++) {
    for (let row = j; row < width; row++) {
      let value = row === j ? 1 : 0
      for (let k = j; k < row; k++) value -= values[offset + row * width + k] * result[j * width + k]
      result[j * width + row] = value / values[offset + row * width + row]
    }
  }
}

/** Copies the lower triangle to the upper, in strips narrow enough to stay in the cache. */
function mirror(square: Float64Array, size: number): void {
  for (let strip = 0; strip < size; strip += STRIP) mirrorStrip(square, size, strip, Math.min(strip + STRIP, size))
}

function mirrorStrip(square: Float64Array, size: number, begin: number, end: number): void {
  for (let column = 0; column < end; column++) {
    for (let row = Math.max(begin, column + 1); row < end; row++)
      square[column * size + row] = square[row * size + column]
  }
}

/** The panel of the inverse: the sum of two squares on the diagonal, and below it `zy` transposed and negated. */
function storePanel(
  inverse: Float64Array,
  { width, offset, rows }: Supernode,
  own: Float64Array,
  carried: Float64Array,
  zy: Float64Array,
): void {
  const height = rows.length - width
  for (let at = 0; at < width * width; at++) inverse[offset + at] = own[at] + carried[at]
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++)
      inverse[offset + (width + row) * width + column] = -zy[column * height + row]
  }
}

/**
 * The entries of the inverse that lie inside the factor's pattern, laid out as the factor is (Takahashi, Fagan and
 * Chen, 1973). For a panel with triangle T, the block B below it and Y = B·T⁻¹, they follow from the later ones, Z:
 * the block below is −Z·Y, and the block on the diagonal is T⁻ᵀ·T⁻¹ + Yᵀ·Z·Y.
 */
export function selectedInverse({ pattern, values }: Factor): Float64Array {
  const inverse = new Float64Array(values.length)
  const [tallest, widest] = [tallestPanel(pattern), widestPanel(pattern)]
  const targetRows = new Int32Array(tallest)
  const later = new Float64Array(tallest * tallest)
  const [y, zy] = [new Float64Array(widest * tallest), new Float64Array(widest * tallest)]
  const [triangle, own, carried] = [0, 1, 2].map(() => new Float64Array(widest * widest))

  for (const node of pattern.supernodes.toReversed()) {
    const { width, offset } = node
    const height = node.rows.length - width
    forEachTarget(pattern, node, targetRows, (target, begin, end) => {
      for (let row = begin; row < node.rows.length; row++) {
        const from = target.offset + targetRows[row] * target.width
        for (let column = begin; column < end && column <= row; column++) {
          later[(row - width) * height + column - width] = inverse[from + targetRows[column]]
        }
      }
    })
    mirror(later, height)
    invertTriangle(values, node, triangle)
    multiply(triangle, 0, width, values, offset + width * width, height, width, y)
    multiply(y, 0, width, later, 0, height, height, zy)
    multiply(triangle, 0, width, triangle, 0, width, width, own)
    multiply(y, 0, width, zy, 0, width, height, carried)
    storePanel(inverse, node, own, carried, zy)
  }
  return inverse
}
