import { Matrix } from 'ml-matrix'
import { expect, test } from 'vitest'
import { multiply } from '../../../shared/sparse/multiply'
import { multiplyBySimd } from '../../../shared/sparse/simd'
import { randomOf, seeds } from '../../support/simulate'

test.each(seeds(40))('both kernels equal the dense product, and write nothing beyond it: seed %i', (seed) => {
  const random = randomOf(seed)
  const most = seed % 2 ? 9 : 70
  const [m, n, depth] = [random.whole(1, most), random.whole(1, most), random.whole(2, most)]
  const [a, b] = [m, n].map((rows) => Matrix.rand(rows, depth, { random: () => random.whole(-9, 9) }))
  const [left, right] = [a, b].map((matrix) => Float64Array.from([NaN, ...matrix.to1DArray(), NaN]))
  for (const kernel of [multiply, multiplyBySimd]) {
    const product = new Float64Array(m * n + 1).fill(0.5)
    kernel(left, 1, m, right, 1, n, depth, product)
    expect([...product]).toEqual([...a.mmul(b.transpose()).to1DArray(), 0.5])
  }
})
