import { Matrix } from 'ml-matrix'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { newWorkspace } from '../../../shared/sparse/workspace'
import { randomOf, seeds } from '../../support/simulate'

const ROOM = { entries: 60_000, tallest: 600, widest: 40 }
const [A, B, C] = [1, 25_000, 50_000]

// Small whole numbers, so that every order of summing gives the same figures.
const wholes = (random, rows, columns) => Matrix.rand(rows, columns, { random: () => random.whole(-9, 9) })
const readAt = (heap, at, { rows, columns }) => Matrix.from1DArray(rows, columns, heap.slice(at, at + rows * columns))

afterEach(() => vi.restoreAllMocks())

describe.each(['SIMD', 'plain'])('the %s kernel', (name) => {
  /** Filled with NaN, which would spread from any read outside a block. */
  function workspaceOf() {
    const instances = vi.spyOn(WebAssembly, 'Instance')
    if (name === 'plain')
      vi.spyOn(WebAssembly, 'Memory').mockImplementation(function () {
        throw new RangeError('No room')
      })
    const workspace = newWorkspace(ROOM)
    expect(instances).toHaveBeenCalledTimes(name === 'plain' ? 0 : 1)
    workspace.heap.fill(NaN)
    return workspace
  }

  test.each(seeds(30))('adds a product to picked entries, and to no others: seed %i', (seed) => {
    const random = randomOf(seed)
    const { heap, kernel, blocks } = workspaceOf()
    const most = seed % 2 ? 6 : 20
    const [m, n, depth] = [random.whole(1, most), random.whole(1, most), random.whole(1, seed % 3 ? most : 600)]
    const [a, b, panel] = [wholes(random, m, depth), wholes(random, n, depth), wholes(random, 40, 40)]
    let last = -1
    const picks = Int32Array.from(seeds(20), () => (last += random.pick([1, 1, 1, 2])))
    heap.set(a.to1DArray(), A)
    heap.set(b.transpose().to1DArray(), B)
    heap.set(panel.to1DArray(), C)
    kernel.addProduct(
      blocks[2].setPicked({ offset: C, width: 40 }, picks, 0, m, 0, n),
      -2,
      blocks[0].setDense(A, m, depth),
      blocks[1].setDenseTransposed(B, depth, n),
    )
    a.mmul(b.transpose()).apply(function (i, j) {
      panel.set(picks[i], picks[j], panel.get(picks[i], picks[j]) - 2 * this.get(i, j))
    })
    expect(readAt(heap, C, panel).sub(panel).abs().sum()).toBe(0)
  })

  test.each(seeds(10))('forms the whole lower part of a product: seed %i', (seed) => {
    const random = randomOf(seed)
    const { heap, kernel, blocks } = workspaceOf()
    const size = random.whole(1, 30)
    const a = wholes(random, size, 5)
    heap.set(a.to1DArray(), A)
    heap.fill(0, C, C + size * size)
    kernel.addProduct(blocks[2].setDense(C, size, size), 1, blocks[0].setDense(A, size, 5), blocks[0], 'lower')
    const lower = (matrix) => matrix.to2DArray().map((row, i) => row.slice(0, i + 1).map((value) => value + 0))
    const wanted = a.mmul(a.transpose())
    expect(lower(readAt(heap, C, wanted))).toEqual(lower(wanted))
  })

  test.each(seeds(20))('undoes a product with a triangle, whose upper part it does not read: seed %i', (seed) => {
    const random = randomOf(seed)
    const { heap, kernel, blocks } = workspaceOf()
    const [m, width] = [random.whole(1, 11), random.whole(1, seed % 2 ? 5 : 40)]
    const x = wholes(random, m, width)
    const rows = seeds(width).map((_, i) => seeds(i + 1).map((_, j) => (j < i ? random.whole(-9, 9) : 4)))
    const padded = (filler) => rows.map((row) => [...row, ...Array(width - row.length).fill(filler)])
    heap.set(padded(NaN).flat(), B)
    heap.set([...x.mmul(new Matrix(padded(0)).transpose()).to1DArray(), 0.5], C)
    kernel.substitute(blocks[0].setDense(C, m, width), B)
    expect(readAt(heap, C, x).sub(x).abs().sum()).toBe(0)
    expect(heap[C + m * width]).toBe(0.5)
  })
})
