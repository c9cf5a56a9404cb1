import type { Kernel } from './block'

/** Serves where WebAssembly cannot. It is several times slower than kernel.wat. */
export function plainKernel(heap: Float64Array): Kernel {
  return {
    addProduct(c, factor, a, b, part) {
      for (let i = 0; i < c.height; i++) {
        const count = part ? Math.min(i + 1, c.width) : c.width
        for (let j = 0; j < count; j++) {
          const one = a.rows[i]
          const other = b.rows[j]
          let sum = 0
          for (let k = 0; k < a.width; k++) sum += heap[one + a.columns[k]] * heap[other + b.columns[k]]
          heap[c.rows[i] + c.columns[j]] += factor * sum
        }
      }
    },
    substitute({ rows, columns, height, width }, triangle) {
      for (let i = 0; i < height; i++) {
        for (let j = 0, pivotRow = triangle; j < width; j++, pivotRow += width) {
          let value = heap[rows[i] + columns[j]]
          for (let k = 0; k < j; k++) value -= heap[pivotRow + k] * heap[rows[i] + columns[k]]
          heap[rows[i] + columns[j]] = value / heap[pivotRow + j]
        }
      }
    },
  }
}
