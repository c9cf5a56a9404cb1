import { expect, test } from 'vitest'
import { forecastHansen, chartHansen } from '../../../shared/tools/hansen-planner'
import { SECOND, dms, pointOf, points, reportOf } from '../../support/books'
import { denseAdjustment } from '../../support/dense'
import { HANSEN_KNOWN, HANSEN_PAPER } from '../../support/hansen-paper'
import { disguised } from '../../support/methods'
import { bearingBetween, lengthBetween, seeds, survey } from '../../support/simulate'

const PLAN = ['angle P A B', 'angle P B Q', 'angle Q P A', 'angle Q A B']
const errorOf = ({ sx, sy }) => Math.hypot(sx, sy)
const denseError = (dense, id) => Math.sqrt(dense.covarianceOf(id)[0][0] + dense.covarianceOf(id)[1][1])

function solved(angles) {
  const cells = Object.fromEntries(angles.split(' ').map((text, at) => [`angle${at + 1}`, text]))
  const form = {
    head: { kind: 'hansen', side: 'left', angleStdev: 5, distanceStdev: null },
    rows: [{ a: 'A', b: 'B', p: 'P', q: 'Q', ...cells }],
  }
  return reportOf([points(...Object.entries(HANSEN_KNOWN).map(([id, [x, y]]) => `${id} | ${x} | ${y}`)), form])
}

test.each(HANSEN_PAPER)('the printed figure %s', (angles, printedBase, printedP, printedQ) => {
  const report = solved(angles)
  const [{ positions, scales, estimates, conditional, gammas }] = report.workings.hansen
  const [p, q] = ['P', 'Q'].map((id) => pointOf(report, id))
  expect(positions).toEqual([p, q].map(({ x, y }) => ({ x: expect.closeTo(x, 5), y: expect.closeTo(y, 5) })))
  expect(scales[0]).toBeCloseTo(scales[1], 6)
  // The first four bases are printed in whole metres, the others in centimetres.
  expect(Math.abs(scales[0] - printedBase)).toBeLessThanOrEqual(Number.isInteger(printedBase) ? 0.5 : 0.0051)
  expect(Math.abs(estimates[0] - printedP)).toBeLessThanOrEqual(0.0052)

  // The printed m_Q lacks the factor 2 before S1² of the paper's own eq. 26.
  const fourth = dms(...angles.split(' ')[3].split('-').map(Number))
  const dropped = ((5 * SECOND * conditional[0] * scales[0]) / Math.sin(gammas[0]) / Math.sin(fourth)) ** 2
  expect(Math.abs(Math.sqrt(estimates[1] ** 2 - dropped) - printedQ)).toBeLessThanOrEqual(0.0051)

  const truth = { ...HANSEN_KNOWN, P: [p.x, p.y], Q: [q.x, q.y] }
  const dense = denseAdjustment(truth, ['A', 'B'], survey(truth, [], PLAN).measured)
  for (const [at, point] of [p, q].entries()) {
    expect(errorOf(point.accuracy)).toBeCloseTo(denseError(dense, point.id), 5)
    expect(estimates[at] / errorOf(point.accuracy)).toSatisfy((ratio) => ratio > 1.35 && ratio < 4.65)
  }
})

test.each([
  ['on one side', [-500, 100], [-400, 900]],
  ['on the other', [500, 100], [400, 900]],
  ['the other way round', [-400, 900], [-500, 100]],
  ['astride', [-500, 300], [600, 700]],
  ['beyond B', [-300, 1400], [400, 1500]],
])('P and Q %s, under any names and in any orientation', (_, P, Q) => {
  for (const seed of seeds(4)) {
    const { truth, known, plan } = disguised(
      { truth: { A: [0, 0], B: [0, 1000], P, Q }, known: ['A', 'B'], plan: PLAN },
      seed,
    )
    const [{ names, positions }] = reportOf(survey(truth, known, plan).sheets).workings.hansen
    positions.forEach(({ x, y }, at) => expect(lengthBetween([x, y], truth[names[at + 2]])).toBeLessThan(1e-5))
  }
})

test('the planner forecasts what the dense adjustment finds', () => {
  const truth = { A: [0, 0], B: [0, 1000], P: [-300, -50], Q: [520, 800] }
  const { accuracies, angles } = forecastHansen({
    points: Object.values(truth).map(([x, y]) => ({ x, y })),
    angleStdev: 5 * SECOND,
  })
  const dense = denseAdjustment(truth, ['A', 'B'], survey(truth, [], PLAN).measured)
  expect(accuracies.map(errorOf)).toEqual(['P', 'Q'].map((id) => expect.closeTo(denseError(dense, id), 6)))
  expect(angles[0]).toBeCloseTo(bearingBetween(truth.P, truth.B) - bearingBetween(truth.P, truth.A), 12)
  expect(
    forecastHansen({
      points: [
        [0, 0],
        [0, 1000],
        [-100, 0],
        [-300, 0],
      ].map(([x, y]) => ({ x, y })),
      angleStdev: SECOND,
    }).accuracies,
  ).toBeNull()
})

test("the chart bears out the paper's advice: a square and a short base are not the best", () => {
  const { bases, offsets, errors, good } = chartHansen()
  const errorAt = (base, offset) =>
    errors[offsets.findIndex((one) => one > offset - 0.01)][bases.findIndex((one) => one > base - 0.01)]
  expect(errorAt(0.8, 0.4)).toBeLessThan(good)
  expect(Math.min(errorAt(1, 1), errorAt(0.2, 0.4))).toBeGreaterThan(good)
})
