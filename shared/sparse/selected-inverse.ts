import type { Factor } from './cholesky'
import { type Supernode, forEachTarget, tallestPanel } from './pattern'
import { type Workspace, workspaceFor } from './workspace'

/** Copies the lower triangle of a panel's square to the upper. */
function mirror(heap: Float64Array, { width, offset }: Supernode): void {
  for (let row = 1; row < width; row++)
    for (let column = 0; column < row; column++)
      heap[offset + column * width + row] = heap[offset + row * width + column]
}

function invertPanel({ pattern, values }: Factor, node: Supernode, workspace: Workspace, targetRows: Int32Array): void {
  const { heap, kernel, blocks } = workspace
  const [a, b, c] = blocks
  const { width, offset, rows } = node
  const [square, height] = [width * width, rows.length - width]
  // After the entries come a copy of the factor's panel, T⁻ᵀ and Y.
  const panel = pattern.entries
  const turned = panel + rows.length * width
  const y = turned + square
  heap.set(values.subarray(offset, offset + rows.length * width), panel)
  heap.fill(0, offset, offset + rows.length * width)
  heap.fill(0, turned, y + height * width)
  for (let row = 0; row < width; row++) heap[turned + row * width + row] = 1
  kernel.substitute(b.setDense(turned, width, width), panel)
  kernel.addProduct(c.setDense(offset, width, width), 1, b, b, 'lower')

  if (height > 0) {
    kernel.addProduct(c.setDense(y, height, width), 1, a.setDense(panel + square, height, width), b)
    // Of Z only the lower part is stored, so each target serves twice: as it lies, and transposed.
    forEachTarget(pattern, node, targetRows, (target, begin, end) => {
      a.setPicked(target, targetRows, begin, rows.length, begin, end)
      b.setDenseTransposed(y + (begin - width) * width, end - begin, width)
      kernel.addProduct(c.setDense(offset + begin * width, rows.length - begin, width), -1, a, b)
      if (end === rows.length) return
      a.setPickedTransposed(target, targetRows, end, rows.length, begin, end)
      b.setDenseTransposed(y + (end - width) * width, rows.length - end, width)
      kernel.addProduct(c.setDense(offset + begin * width, end - begin, width), -1, a, b)
    })
    a.setDenseTransposed(y, height, width)
    b.setDenseTransposed(offset + square, height, width)
    kernel.addProduct(c.setDense(offset, width, width), -1, a, b, 'lower')
  }
  mirror(heap, node)
}

/**
 * The entries of the inverse that lie inside the factor's pattern, laid out as the factor is (Takahashi, Fagan and
 * Chen, 1973). For a panel with triangle T, the block B below it and Y = B·T⁻¹, they follow from the later ones, Z:
 * the block below is −Z·Y, and the block on the diagonal is T⁻ᵀ·T⁻¹ + Yᵀ·Z·Y.
 */
export function selectedInverse(factor: Factor): Float64Array {
  const { pattern } = factor
  const workspace = workspaceFor(pattern)
  const targetRows = new Int32Array(tallestPanel(pattern))
  pattern.supernodes.toReversed().forEach((node) => invertPanel(factor, node, workspace, targetRows))
  return workspace.heap.slice(0, pattern.entries)
}
