import { expect, test } from 'vitest'
import { pointOf, reportOf } from '../../support/books'
import { randomNetwork, randomOf, seeds, survey } from '../../support/simulate'

const A_PRIORI = { stdevScale: 'a-priori' }

test.each(seeds(20))('row order, a rotation and a shift of millions of metres change nothing: seed %i', (seed) => {
  const random = randomOf(seed)
  const { truth, known, plan } = randomNetwork(random)
  const turn = random.uniform(0, 7)
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)]
  const move = ([x, y]) => [6_500_000 + x * cos - y * sin, 32_400_000 + x * sin + y * cos]
  const moved = Object.fromEntries(Object.entries(truth).map(([id, position]) => [id, move(position)]))
  // The same source of errors gives both surveys the same errors.
  const first = reportOf(survey(truth, known, plan, randomOf(seed)).sheets, A_PRIORI)
  const sheets = survey(moved, known, plan, randomOf(seed)).sheets.map(({ head, rows }) => ({
    head,
    // A set of directions is a run of rows, so a station's rows stay together.
    rows: random.shuffled([...Map.groupBy(rows, ({ station }) => station).values()]).flatMap(random.shuffled),
  }))
  const second = reportOf(sheets, A_PRIORI)

  for (const id of Object.keys(truth).slice(known.length)) {
    const [one, other] = [pointOf(first, id), pointOf(second, id)]
    const [{ ellipse }, { ellipse: turned }] = [one.accuracy, other.accuracy]
    expect([other.x, other.y, turned.a, turned.b]).toEqual(
      [...move([one.x, one.y]), ellipse.a, ellipse.b].map((value) => expect.closeTo(value, 6)),
    )
    expect(Math.sin(turned.bearing - ellipse.bearing - turn)).toBeCloseTo(0, 3)
  }
  expect(second.adjustment.varianceFactor).toBeCloseTo(first.adjustment.varianceFactor, 4)
})

test.each(['a-priori', 'a-posteriori'])('%s confidence ellipses hold the true point 95 times in 100', (stdevScale) => {
  const TRIALS = 800
  const held = seeds(TRIALS).filter((seed) => {
    const random = randomOf(seed)
    const { truth, known, plan } = randomNetwork(random, 2)
    const report = reportOf(survey(truth, known, plan, random).sheets, { stdevScale })
    // One point of each network, so that the trials are independent.
    const { x, y, accuracy } = pointOf(report, 'P4')
    const { a, b, bearing } = accuracy.ellipse
    const [dx, dy, cos, sin] = [truth.P4[0] - x, truth.P4[1] - y, Math.cos(bearing), Math.sin(bearing)]
    return (
      Math.hypot((dx * cos + dy * sin) / a, (dy * cos - dx * sin) / b) <= report.adjustment.statistics.confidenceFactor
    )
  })
  // Three standard deviations of the binomial distribution.
  expect(Math.abs(held.length / TRIALS - 0.95)).toBeLessThan(3 * Math.sqrt((0.95 * 0.05) / TRIALS))
})
