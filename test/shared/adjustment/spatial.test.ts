import { expect, test } from 'vitest'
import { observations, pointOf, points, reportOf, said } from '../../support/books'
import { randomOf, seeds } from '../../support/simulate'
import { denseInSpace, spatialSurvey } from '../../support/spatial'

const A_PRIORI = { stdevScale: 'a-priori' }
const near = (values, digits) => values.map((value) => expect.closeTo(value, digits))
const ascending = (values) => values.toSorted((one, other) => one - other)
const benchmarks = (...rows) => ({ head: { kind: 'points' }, rows })
const levelling = (...lines) => ({
  head: { kind: 'height-differences' },
  rows: lines
    .map((line) => line.split(' '))
    .map(([from, to, difference, length]) => ({ from, to, difference, length })),
})

test.each(seeds(12))('sights, levelling, vectors and weighted control equal the dense adjustment: seed %i', (seed) => {
  const survey = spatialSurvey(randomOf(seed))
  const report = reportOf(survey.sheets, A_PRIORI)
  const dense = denseInSpace(survey)
  for (const { id, figures } of dense.points) {
    const { x, y, height, accuracy, heightStdev } = pointOf(report, id)
    expect([x, y, height, accuracy.sx, accuracy.sy, heightStdev]).toEqual(near(figures, 6))
  }
  const { degreesOfFreedom, varianceFactor, observations, statistics } = report.adjustment
  expect(degreesOfFreedom).toBe(dense.degreesOfFreedom)
  expect(varianceFactor * degreesOfFreedom).toBeCloseTo(dense.squares, 4)
  expect(ascending(observations.map(({ redundancy }) => redundancy))).toEqual(near(ascending(dense.redundancies), 4))
  expect(statistics.kinds.reduce((sum, kind) => sum + kind.varianceFactor * kind.redundancy, 0)).toBeCloseTo(
    dense.squares,
    4,
  )
})

test('a line of levels shares its misclosure by length, with the errors of the closed form', () => {
  const { adjustment } = reportOf(
    [benchmarks({ name: 'A', h: '100' }, { name: 'B', h: '103' }), levelling('A 1 1.000 1', '1 B 2.012 3')],
    { ...A_PRIORI, levellingStdev: 2 },
  )
  const { height, stdev } = adjustment.heights.find(({ id }) => id === '1')
  expect([height, stdev]).toEqual(near([100.997, 0.002 * Math.sqrt(3 / 4)], 8))
  // Baarda: the detectable blunder is δ₀·σ/√r, with δ₀ = 4.13 for α = 0.1 % and β = 80 %.
  const [{ redundancy, detectable, effect }] = adjustment.observations
  expect([redundancy, detectable, effect]).toEqual(near([0.25, 0.01652, 0.75 * 0.01652], 4))
})

test('a free loop of levels keeps the mean height of its datum points', () => {
  const rough = ['A 10', 'B 11', 'C 12'].map((line) => ({ name: line[0], h: line.slice(2), role: 'datum' }))
  const { adjustment } = reportOf([benchmarks(...rough), levelling('A B 1.010 1', 'B C 1.010 1', 'C A -2.014 1')])
  expect(adjustment.defect).toBe(1)
  expect(adjustment.heights.map(({ height }) => height)).toEqual(near([9.992, 11, 12.008], 8))
})

test('levels that reach no benchmark are named, and the rest is adjusted', () => {
  const report = reportOf([benchmarks({ name: 'A', h: '100' }), levelling('A 1 1 1', 'X Y 2 1')])
  expect(report.adjustment.heights.map(({ id, height }) => [id, height])).toEqual([['A', 100], ['1', 101]]) // prettier-ignore
  expect(report.undetermined).toMatchObject([{ points: ['X', 'Y'] }])
  expect(said(report)).toMatch(/X.*Y/s)
})

test('a distance with a deviation of zero is held', () => {
  const report = reportOf([
    points('A | 0 | 0'),
    observations('A | | P | | 100.020 | 90 00 00', { station: 'A', target: 'P', distance: '100', distanceStdev: '0' }),
  ])
  expect(pointOf(report, 'P').y).toBeCloseTo(100, 6)
})
