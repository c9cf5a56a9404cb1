import { expect, test } from 'vitest'
import { compute } from '../../../shared/analysis/compute'
import { gamaBook } from '../../support/books'
import { gridNetwork } from '../../support/large-network.js'
import { randomOf } from '../../support/simulate'

const AROUND = [-1, 0, 1].flatMap((up) => [-1, 0, 1].map((on) => [up, on])).filter(([up, on]) => up || on)
const isCorner = (row, column) => row % 48 === 0 && column % 48 === 0

test.each([
  ['directions and distances, with known points that do not see each other', {}],
  ['directions alone, between four corners', { kinds: ['direction'], isFixed: isCorner }],
  [
    'distances alone',
    {
      kinds: ['distance'],
      neighbours: [...AROUND, [0, 2], [2, 0]],
      isFixed: (row, column) => row % 12 < 2 && column % 12 < 2,
    },
  ],
  ['free stations alone', { isStation: (row, column) => row % 2 && column % 2, neighbours: AROUND, isFixed: isCorner }],
  ['stations that never sight back', { neighbours: [[0, 1], [1, 0], [1, 1], [1, -1]], isFixed: isCorner }], // prettier-ignore
])('a large network starts by itself, and drops nothing: %s', (_, options) => {
  const { truth, text } = gridNetwork(randomOf(3), 49 ** 2, options)
  const { adjustment, undetermined, unused } = compute(gamaBook(text))
  expect([undetermined, unused]).toEqual([[], []])
  const found = new Map(adjustment.points.map((point) => [point.id, point]))
  const isAstray = ({ id, x, y }) => {
    const point = found.get(id)
    return Math.hypot(point.x - x, point.y - y) > 6 * (point.accuracy?.ellipse.a ?? 1e-6)
  }
  expect(truth.filter(isAstray)).toEqual([])
  // Four standard deviations of χ² over its degrees of freedom.
  expect(Math.abs(adjustment.varianceFactor - 1)).toBeLessThan(4 * Math.sqrt(2 / adjustment.degreesOfFreedom))
})
