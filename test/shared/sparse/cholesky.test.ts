import { Matrix, inverse } from 'ml-matrix'
import { expect, test } from 'vitest'
import { factorise, solve } from '../../../shared/sparse/cholesky'
import { graphOf } from '../../../shared/sparse/graph'
import { analysePattern, entryAt } from '../../../shared/sparse/pattern'
import { selectedInverse } from '../../../shared/sparse/selected-inverse'
import { randomOf, seeds } from '../../support/simulate'

function sparseOf(pattern, dense) {
  const values = new Float64Array(pattern.entries)
  for (let i = 0; i < pattern.size; i++)
    for (let j = 0; j <= i; j++) if (dense.get(i, j) !== 0) values[entryAt(pattern, i, j)] = dense.get(i, j)
  return values
}

test.each(seeds(24))('solving and selected inversion equal the dense ones: seed %i', (seed) => {
  const random = randomOf(seed)
  const size = random.whole(1, 70)
  const edges = seeds(2 * random.whole(0, size * random.pick([1, 2, 8]))).map(() => random.whole(0, size - 1))
  const widths = seeds(size).map(() => random.whole(1, 4))
  const pattern = analysePattern(graphOf(size, edges), widths)
  const dense = Matrix.eye(pattern.size).mul(0.1)
  for (let at = 0; at < edges.length; at += 2) {
    const row = [...new Set(edges.slice(at, at + 2))].flatMap((vertex) =>
      seeds(widths[vertex]).map((own) => [pattern.firstUnknown[vertex] + own, random.normal()]),
    )
    for (const [i, one] of row) for (const [j, other] of row) dense.set(i, j, dense.get(i, j) + one * other)
  }
  const factor = factorise(pattern, sparseOf(pattern, dense), 1e-14)
  const wanted = inverse(dense)
  const right = seeds(pattern.size).map(() => random.normal())
  const solved = Matrix.columnVector([...solve(factor, Float64Array.from(right))])
  expect(
    solved
      .sub(wanted.mmul(Matrix.columnVector(right)))
      .abs()
      .max(),
  ).toBeLessThan(1e-9)

  const selected = selectedInverse(factor)
  const errors = wanted.clone().apply(function (i, j) {
    const at = entryAt(pattern, i, j)
    this.set(i, j, at < 0 ? Number(dense.get(i, j) !== 0) : selected[at] - wanted.get(i, j))
  })
  expect(errors.abs().max()).toBeLessThan(1e-9)
})

// Too large for the first workspace, and with panels taller than the kernel's slice or wider than any is merged to.
test.each([
  ['even vertices', [3, 3, 3]],
  ['a very wide vertex', [1, 3, 200]],
])('a large matrix with %s has the inverse of the closed form', (_, [even, odd, first]) => {
  // (I + u·uᵀ)⁻¹ = I − u·uᵀ / (1 + uᵀ·u)
  const size = 170
  const edges = seeds(size).flatMap((_, one) => seeds(one).flatMap((_, other) => [one, other]))
  const widths = seeds(size).map((_, at) => (at === 0 ? first : at % 2 ? odd : even))
  const pattern = analysePattern(graphOf(size, edges), widths)
  expect(pattern.entries).toBeGreaterThan(100_000)
  const random = randomOf(1)
  const u = Float64Array.from(seeds(pattern.size), () => random.normal())
  const divisor = u.reduce((total, value) => total + value * value, 1)
  const values = new Float64Array(pattern.entries)
  for (let i = 0; i < u.length; i++)
    for (let j = 0; j <= i; j++) values[entryAt(pattern, i, j)] = Number(i === j) + u[i] * u[j]

  const factor = factorise(pattern, values, 1e-14)
  const selected = selectedInverse(factor)
  let worst = Math.max(...solve(factor, u).map((value, i) => Math.abs(value - u[i] / divisor)))
  for (let i = 0; i < u.length; i++)
    for (let j = 0; j <= i; j++)
      worst = Math.max(worst, Math.abs(selected[entryAt(pattern, i, j)] - Number(i === j) + (u[i] * u[j]) / divisor))
  expect(worst).toBeLessThan(1e-12)
})

test('a singular matrix gives up its null vector', () => {
  const pattern = analysePattern(graphOf(1, []), [3])
  const factor = factorise(
    pattern,
    sparseOf(
      pattern,
      new Matrix([
        [1, -1, 0],
        [-1, 2, -1],
        [0, -1, 1],
      ]),
    ),
    1e-12,
  )
  expect(factor.pinned).toEqual([2])
  expect([...solve(factor, Float64Array.of(0, 0, 1))]).toEqual([1, 1, 1])
})

test('the factor of a grid is far smaller than its band', () => {
  const side = 120
  const edges = seeds(side * side).flatMap((at) => [
    ...(at % side > 0 ? [at, at - 1] : []),
    ...(at >= side ? [at, at - side] : []),
  ])
  expect(analysePattern(graphOf(side * side, edges), seeds(side * side).fill(1)).entries).toBeLessThan(0.4 * side ** 3)
})
