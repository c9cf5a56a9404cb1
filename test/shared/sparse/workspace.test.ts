import { afterEach, expect, test, vi } from 'vitest'
import { factorise, solve } from '../../../shared/sparse/cholesky'
import { graphOf } from '../../../shared/sparse/graph'
import { analysePattern, entryAt } from '../../../shared/sparse/pattern'
import { selectedInverse } from '../../../shared/sparse/selected-inverse'
import { workspaceFor } from '../../../shared/sparse/workspace'
import { seeds } from '../../support/simulate'

const unlinked = (count, width) => analysePattern(graphOf(count, []), seeds(count).fill(width))

function diagonalFactor(pattern, value) {
  const values = new Float64Array(pattern.entries)
  for (let at = 0; at < pattern.size; at++) values[entryAt(pattern, at, at)] = value
  return factorise(pattern, values, 1e-14)
}

afterEach(() => vi.restoreAllMocks())

test('large matrices, one after another, take few WebAssembly memories', () => {
  const instances = vi.spyOn(WebAssembly, 'Instance')
  for (let count = 130; count < 220; count += 3) selectedInverse(diagonalFactor(unlinked(count, 30), 4))
  // From 117 000 entries to 195 300: room for 150 000, and then for 225 000.
  expect(instances).toHaveBeenCalledTimes(2)
})

test('a factor and its inverse outlive what the workspace is used for next', () => {
  const pattern = unlinked(130, 30)
  workspaceFor(pattern).heap.fill(NaN)
  const factor = diagonalFactor(pattern, 4)
  workspaceFor(pattern).heap.fill(NaN)
  const inverse = selectedInverse(factor)
  workspaceFor(pattern).heap.fill(NaN)
  expect(new Set(solve(factor, new Float64Array(pattern.size).fill(2)))).toEqual(new Set([0.5]))
  expect(inverse.filter((value) => value !== 0)).toEqual(new Float64Array(pattern.size).fill(0.25))
})
