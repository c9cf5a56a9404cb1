import { Matrix } from 'ml-matrix'
import { expect, test } from 'vitest'
import { compute } from '../../../shared/analysis/compute'
import { weakestOf } from '../../../shared/analysis/weakest'
import { parseFunction } from '../../../shared/fieldbook/functions'
import { english, pointOf, refusalOf, reportOf, said } from '../../support/books'
import { denseAdjustment } from '../../support/dense'
import { exampleOf, exampleReport } from '../../support/methods'
import { bearingBetween, lengthBetween, randomNetwork, randomOf, seeds, survey } from '../../support/simulate'

const VALUES = {
  x: ([[x]]) => x,
  y: ([[, y]]) => y,
  bearing: ([from, to]) => bearingBetween(from, to),
  distance: ([from, to]) => lengthBetween(from, to),
  area: (corners) =>
    Math.abs(corners.reduce((sum, [x, y], at) => sum + x * corners.at(at - 1)[1] - y * corners.at(at - 1)[0], 0)) / 2,
}

test('the coefficients of a chain of trilateration equal finite differences of successive intersections', () => {
  const { rows } = exampleOf('trilateration').sheets[1]
  const lengths = rows.flatMap(({ firstSide, secondSide }) => [firstSide, secondSide].filter(Boolean).map(Number))
  const report = exampleReport('trilateration')
  const start = report.adjustment.observations[0].value
  const build = ([first, ...rest]) => {
    const at = { A: [5000, 5000], I: [5000 + first * Math.cos(start), 5000 + first * Math.sin(start)] }
    rows.slice(1).forEach(({ name, first: from, second: to, side }, index) => {
      const [near, far, base] = [rest[2 * index], rest[2 * index + 1], lengthBetween(at[from], at[to])]
      const bearing =
        bearingBetween(at[from], at[to]) +
        (side === 'right' ? 1 : -1) * Math.acos((base ** 2 + near ** 2 - far ** 2) / (2 * base * near))
      at[name] = [at[from][0] + near * Math.cos(bearing), at[from][1] + near * Math.sin(bearing)]
    })
    return at
  }
  expect(report.workings.functions).toHaveLength(4)
  for (const { kind, points, terms, stdev, value } of report.workings.functions) {
    const valueAt = (sides) => VALUES[kind](points.map((id) => build(sides)[id]))
    const wanted = lengths.map(
      (length, at) => (valueAt(lengths.with(at, length + 0.01)) - valueAt(lengths.with(at, length - 0.01))) / 0.02,
    )
    expect(terms.slice(1).map(([, coefficient]) => coefficient)).toEqual(
      wanted.map((coefficient) => expect.closeTo(coefficient, 7)),
    )
    expect([value, stdev]).toEqual([
      expect.closeTo(valueAt(lengths), 6),
      expect.closeTo(0.01 * Math.hypot(...wanted), 8),
    ])
  }
})

test.each(seeds(10))(
  'in a redundant network both methods give the deviations of the dense adjustment: seed %i',
  (seed) => {
    const random = randomOf(seed)
    const { truth, known, plan } = randomNetwork(random, 5)
    const { sheets, measured } = survey(truth, known, plan, random)
    const dense = denseAdjustment(truth, known, measured)
    const stdevOf = ({ kind, points }) => {
      const nudged = (at, by) =>
        VALUES[kind](
          points.map((id) =>
            dense.positions[id].map((value, axis) => value + (dense.ids[at >> 1] === id && at % 2 === axis ? by : 0)),
          ),
        )
      const gradient = Matrix.rowVector(
        seeds(dense.cofactors.rows).map((at) => (nudged(at, 0.01) - nudged(at, -0.01)) / 0.02),
      )
      return Math.sqrt(gradient.mmul(dense.cofactors).mmul(gradient.transpose()).get(0, 0))
    }
    const functions = ['x P7', 'y P3', 'bearing P3 P7', 'distance P0 P6', 'area P1 P5 P7'].map((text) => ({
      kind: text.split(' ')[0],
      points: text.split(' ').slice(1),
    }))
    for (const method of ['least-squares', 'conditions']) {
      const { workings, adjustment } = reportOf(sheets, { method, functions, stdevScale: 'a-priori' })
      expect(workings.functions.map((one) => one.stdev / stdevOf(one))).toEqual(
        functions.map(() => expect.closeTo(1, 4)),
      )
      const relative = adjustment.sides.map(
        ({ from, to, length }) => stdevOf({ kind: 'distance', points: [from, to] }) / length,
      )
      expect(weakestOf(adjustment).side).toBe(adjustment.sides[relative.indexOf(Math.max(...relative))])
      const [{ from, to, bearingStdev }] = adjustment.sides
      expect(bearingStdev / stdevOf({ kind: 'bearing', points: [from, to] })).toBeCloseTo(1, 4)
    }
  },
)

test('without a side the mirror image stays open, and both positions are offered', () => {
  const book = exampleOf('trilateration', { functions: [] })
  delete book.sheets[1].rows[5].side
  const report = compute(book)
  expect(said(report)).toContain('VI. Two mirror-image positions')
  const { x, y } = pointOf(exampleReport('trilateration'), 'VI')
  expect(report.undetermined[0].mirrors[0].positions).toContainEqual({
    x: expect.closeTo(x, 4),
    y: expect.closeTo(y, 4),
  })
})

test('a function of an unknown point, or a boundary that crosses itself, is named', () => {
  const functions = [
    { kind: 'x', points: ['Z'] },
    { kind: 'area', points: ['A', 'I', 'II', 'III'] },
  ]
  expect(exampleReport('trilateration', { functions }).problems.map(({ message }) => english.say(message))).toEqual(
    [/no coordinates for Z/, /crosses itself/].map((words) => expect.stringMatching(words)),
  )
})

test('a name may hold a colon', () => {
  expect(parseFunction('distance:a:1:B', new Set(['a:1', 'B']))).toEqual({ kind: 'distance', points: ['a:1', 'B'] })
  expect(refusalOf(() => parseFunction('bearing:A', new Set(['A'])))).toContain('is not a function')
})
