import { EigenvalueDecomposition, Matrix } from 'ml-matrix'
import { expect, test } from 'vitest'
import { globalTest } from '../../../shared/analysis/accuracy'
import { PUBLISHED, SECOND, observations, pointOf, points, reportOf, said, traverse } from '../../support/books'
import { denseAdjustment } from '../../support/dense'
import { randomNetwork, randomOf, randomTraverse, seeds, survey } from '../../support/simulate'

const A_PRIORI = { stdevScale: 'a-priori' }

function expectEqual(report, dense, digits) {
  for (const id of dense.ids) {
    const { x, y, accuracy } = pointOf(report, id)
    const covariance = dense.covarianceOf(id)
    const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(new Matrix(covariance), {
      assumeSymmetric: true,
    })
    const wanted = [...dense.positions[id], ...[covariance[0][0], covariance[1][1], ...realEigenvalues].map(Math.sqrt)]
    expect([x, y, accuracy.sx, accuracy.sy, accuracy.ellipse.b, accuracy.ellipse.a]).toEqual(
      wanted.map((value) => expect.closeTo(value, digits)),
    )
    expect(
      Math.sin(accuracy.ellipse.bearing - Math.atan2(eigenvectorMatrix.get(1, 1), eigenvectorMatrix.get(0, 1))),
    ).toBeCloseTo(0, 2)
  }
  for (const { words, residual, redundancy } of dense.observations) {
    const own = report.adjustment.observations.find(
      ({ kind, from, backsight, to }) => [kind, from, backsight, to].filter(Boolean).join() === words.join(),
    )
    expect(own.residual).toBeCloseTo(residual, 7)
    expect(own.redundancy).toBeCloseTo(redundancy, 4)
  }
  expect(report.adjustment.varianceFactor * report.adjustment.degreesOfFreedom).toBeCloseTo(dense.squares, 4)
  expect(report.adjustment.degreesOfFreedom).toBeCloseTo(
    dense.observations.reduce((sum, { redundancy }) => sum + redundancy, 0),
    4,
  )
}

test.each(seeds(30))('a random network equals the dense adjustment: seed %i', (seed) => {
  const random = randomOf(seed)
  const { truth, known, plan } = randomNetwork(random)
  const { sheets, measured } = survey(truth, known, plan, random)
  expectEqual(reportOf(sheets, A_PRIORI), denseAdjustment(truth, known, measured), 6)
})

test.each([
  [['angle'], 4],
  [['distance'], 3],
  [['angle', 'distance', 'bearing'], 2],
])('a free network of %j equals the solution of least norm, with defect %i', (kinds, defect) => {
  const truth = { A: [0, 0], B: [60, 900], C: [850, 1100], D: [1000, 150], E: [400, 500] }
  const ids = Object.keys(truth)
  const lines = ids.flatMap((from) =>
    ids.filter((to) => to !== from).map((to, at, others) => [from, to, others[(at + 1) % 4]]),
  )
  const plan = kinds.flatMap((kind) =>
    lines.map((line) => [kind, ...line.slice(0, kind === 'angle' ? 3 : 2)].join(' ')),
  )
  const { sheets, measured } = survey(truth, [], plan, randomOf(1))
  const report = reportOf([points(...ids.map((id) => `${id} | ${truth[id].join(' | ')} | datum`)), sheets[1]], A_PRIORI)
  expectEqual(report, denseAdjustment(truth, [], measured), 6)
  expect(report.adjustment.defect).toBe(defect)
  expect(said(report)).toContain('adjusted as a free network')
})

test('a traverse with no known point is adjusted in local coordinates', () => {
  const report = reportOf(PUBLISHED.sheets.slice(1))
  expect(report.adjustment).toMatchObject({ defect: 2, degreesOfFreedom: 3 })
  expect(report.verdict.level).toBe('caution')
})

test('a polar point has the errors of the closed form', () => {
  const row = {
    station: 'A',
    backsight: 'B',
    target: 'P',
    angle: '90',
    angleStdev: '10',
    distance: '200',
    distanceStdev: '3',
  }
  const { accuracy } = pointOf(reportOf([points('A | 0 | 0', 'B | 100 | 0'), observations(row)]), 'P')
  expect([accuracy.sx, accuracy.sy]).toEqual([expect.closeTo(200 * 10 * SECOND, 9), expect.closeTo(0.003, 9)])
})

test('a posteriori deviations are scaled by the variance factor', () => {
  const rows = ['100.000', '100.006'].map((distance) => ({ station: 'A', target: 'P', distance, distanceStdev: '1' }))
  const report = reportOf([points('A | 0 | 0'), observations(...rows, 'A | | P | | | 0')])
  expect(report.adjustment.varianceFactor).toBeCloseTo(18, 6)
  expect(pointOf(report, 'P').accuracy.sx).toBeCloseTo(0.003, 9)
  expect(report.verdict.level).toBe('failed')
})

test('a given bearing is held against observations that disagree', () => {
  const report = reportOf([
    points('A | 0 | 0', 'B | 0 | 100'),
    traverse({ shape: 'hanging' }, 'A | | 1000 | 0', 'P'),
    observations('A | P | B | 90 30'),
  ])
  expect(Math.abs(pointOf(report, 'P').y)).toBeLessThan(1e-6)
})

test('given bearings that contradict each other are named', () => {
  const held = [
    ['A', '45'],
    ['B', '135'],
    ['C', '226'],
  ].map(([station, bearing]) => ({ station, target: 'P', bearing, bearingStdev: '0' }))
  expect(said(reportOf([points('A | 0 | 0', 'B | 200 | 0', 'C | 200 | 200'), observations(...held)]))).toContain(
    'could not be held',
  )
})

test('no slip of the pen in any cell brings a crash, a NaN or a good verdict', () => {
  for (const random of seeds(120).map(randomOf)) {
    const { sheets } = randomTraverse(random, random.pick(['closed', 'connecting']))
    const [column, texts] = random.pick([
      ['angle', ['0', '10', '359', 'x', '']],
      ['distance', ['0.01', '2000', '99999', '-1', '']],
      ['name', ['', 'T1', 'T0']],
    ])
    sheets[1].rows[random.whole(2, sheets[1].rows.length - 3)][column] = random.pick(texts)
    const report = reportOf(sheets, { method: random.pick(['compass', 'least-squares']) })
    JSON.stringify(
      report,
      (key, value) => (typeof value === 'number' && expect(Number.isFinite(value), key).toBe(true), value),
    )
    expect(report.verdict.level, JSON.stringify(sheets[1].rows)).not.toBe('passed')
  }
})

test('the bounds of the global test are those of the χ² table', () => {
  expect(globalTest(10, 0.95)).toMatchObject({ lower: expect.closeTo(0.3247, 4), upper: expect.closeTo(2.0483, 4) })
})
