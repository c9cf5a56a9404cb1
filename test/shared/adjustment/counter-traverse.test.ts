import { Matrix, solve } from 'ml-matrix'
import { expect, test } from 'vitest'
import { SECOND, dms, pointOf, points, reportOf, said, traverse } from '../../support/books'
import { disguised, exampleOf, exampleReport } from '../../support/methods'
import { STDEVS, lengthBetween, seeds, survey } from '../../support/simulate'

const COUNTER = { method: 'counter-traverse', meet: 'P', stdevScale: 'a-priori', classId: 'rank-1' }

test.each(['left', 'right'])(
  'a stretched half takes the corrections of the short formulas, with their minus sign: %s angles',
  (hand) => {
    // Due north. The first half is 60 mm too long, and the second starts 40 mm to the east.
    const known = points('B | -500 | 0', 'A | 0 | 0', 'C | 1200 | 0.04', 'D | 1700 | 0.04')
    const sheet = traverse(
      { hand },
      'B',
      'A | 180 | 300.03',
      '1 | 180 | 300.03',
      'P | 180 | 300',
      '2 | 180 | 300',
      'C | 180',
      'D',
    )
    const report = reportOf([known, sheet], COUNTER)
    expect(pointOf(report, 'P')).toMatchObject({ x: expect.closeTo(600.03, 9), y: expect.closeTo(0.02, 9) })
    const { isStretched, along, across, sides } = report.workings.counter.arms[0]
    expect([isStretched, along.value, across.value]).toEqual([true, expect.closeTo(0.03, 9), expect.closeTo(-0.02, 9)])
    const [far, near, sense] = [600.06, 300.03, hand === 'left' ? 1 : -1]
    expect(
      sides.map(({ lengthCorrection, angleCorrection }) => [lengthCorrection, (sense * angleCorrection) / SECOND]),
    ).toEqual(
      [far, near].map((reach) => [
        expect.closeTo(-0.015, 9),
        expect.closeTo((0.02 * reach) / (far ** 2 + near ** 2) / SECOND, 6),
      ]),
    )
    expect(report.unused).toEqual([])
  },
)

const TRUTH = {
  P: [0, 0],
  a: [-280, 60],
  b: [-400, 330],
  A: [-700, 300],
  Ao: [-900, 900],
  c: [300, 10],
  C: [620, 0],
  Co: [900, 600],
  e: [20, 310],
  E: [0, 640],
  Eo: [500, 1100],
  g: [-10, -290],
  G: [150, -520],
  Go: [-400, -900],
}
const ARMS = [
  ['Ao', 'A', 'b', 'a', 'P'],
  ['Co', 'C', 'c', 'P'],
  ['Eo', 'E', 'e', 'P'],
  ['Go', 'G', 'g', 'P'],
]
const figureOf = (count) => ({
  truth: TRUTH,
  known: ARMS.flatMap((arm) => arm.slice(0, 2)),
  plan: ARMS.slice(0, count).flatMap((arm) =>
    arm
      .slice(1, -1)
      .flatMap((station, at) => [`angle ${station} ${arm[at]} ${arm[at + 2]}`, `distance ${station} ${arm[at + 2]}`]),
  ),
})

/** The method written out on its own: run each half, take the mean, and solve two conditions by numerical derivatives. */
function byHand(truth, arms, measured) {
  const run = (arm, values) => {
    let bearing = Math.atan2(truth[arm[1]][1] - truth[arm[0]][1], truth[arm[1]][0] - truth[arm[0]][0])
    let at = truth[arm[1]]
    return seeds(values.length / 2).map((side) => {
      bearing += values[2 * side] - Math.PI
      return (at = [at[0] + values[2 * side + 1] * Math.cos(bearing), at[1] + values[2 * side + 1] * Math.sin(bearing)])
    })
  }
  const valuesOf = (arm) =>
    arm
      .slice(1, -1)
      .flatMap((station) =>
        ['angle', 'distance'].map(
          (kind) => measured.find(({ words }) => words[0] === kind && words[1] === station).value,
        ),
      )
  const ends = arms.map((arm) => run(arm, valuesOf(arm)).at(-1))
  const mean = [0, 1].map((axis) => ends.reduce((sum, end) => sum + end[axis], 0) / ends.length)
  return Object.fromEntries(
    arms.flatMap((arm, index) => {
      const values = valuesOf(arm)
      const stdevs = values.map((_, at) => (at % 2 ? STDEVS.distance : STDEVS.angle))
      const rows = new Matrix(
        values.map((value, at) =>
          run(arm, values.with(at, value + stdevs[at]))
            .at(-1)
            .map((coordinate, axis) => coordinate - ends[index][axis]),
        ),
      )
      const shares = rows
        .mmul(
          solve(
            rows.transpose().mmul(rows),
            Matrix.columnVector(mean.map((coordinate, axis) => coordinate - ends[index][axis])),
          ),
        )
        .to1DArray()
      return run(
        arm,
        values.map((value, at) => value + shares[at] * stdevs[at]),
      ).map((position, side) => [arm[side + 2], position])
    }),
  )
}

test.each([2, 4])('%i traverses, bent and stretched, under any names and in any orientation', (count) => {
  for (const seed of seeds(5)) {
    const { truth, known, plan, names, random } = disguised(figureOf(count), seed)
    const { sheets, measured } = survey(truth, known, plan, random)
    const report = reportOf(sheets, { ...COUNTER, meet: names.P })
    const { arms, differences } = report.workings.counter
    expect(arms).toHaveLength(count)
    expect(arms.find(({ stations }) => stations[0] === names.A).isStretched).toBe(false)
    const joint = reportOf(sheets)
    for (const [id, position] of Object.entries(
      byHand(
        truth,
        ARMS.slice(0, count).map((arm) => arm.map((point) => names[point])),
        measured,
      ),
    )) {
      const { x, y } = pointOf(report, id)
      const isExact = !arms.some(({ stations, isStretched }) => isStretched && stations.slice(0, -1).includes(id))
      expect(lengthBetween([x, y], position)).toBeLessThan(isExact ? 1e-5 : 5e-4)
      expect(differences.find((one) => one.id === id).difference.x).toBeCloseTo(x - pointOf(joint, id).x, 9)
    }
  }
})

test('the accuracy of every point is that of the method itself, found by numerical propagation', () => {
  const { truth, known, plan } = figureOf(4)
  const { sheets, measured } = survey(truth, known, plan)
  const report = reportOf(sheets, COUNTER)
  const shifted = measured.map((one, at) =>
    byHand(truth, ARMS, measured.with(at, { ...one, value: one.value + STDEVS[one.words[0]] })),
  )
  for (const id of 'Pabceg') {
    const [sx, sy] = [0, 1].map((axis) =>
      Math.hypot(...shifted.map((positions) => positions[id][axis] - truth[id][axis])),
    )
    // The straight halves take the short formulas, which the hand computation does not.
    const digits = 'Pab'.includes(id) ? 6 : 3
    expect(pointOf(report, id).accuracy).toMatchObject({
      sx: expect.closeTo(sx, digits),
      sy: expect.closeTo(sy, digits),
    })
  }
})

test('a meeting point that was not named is chosen aloud, and a wrong one is refused', () => {
  expect(said(exampleReport('counter-traverses', { meet: '' }))).toContain('so the traverses meet at P')
  expect(said(exampleReport('counter-traverses', { meet: 'A' }))).toContain(
    'Traverses do not meet at A. Choose one of: 1, 2, 3, P',
  )
})

test('the half that runs against its sheet shows its angles as they were written', () => {
  const [, { hand, sides }] = exampleReport('counter-traverses').workings.counter.arms
  const written = exampleOf('counter-traverses').sheets[1].rows.at(-2).angle
  expect([hand, sides[0].angle]).toEqual(['right', expect.closeTo(dms(...written.split(' ').map(Number)), 12)])
})
