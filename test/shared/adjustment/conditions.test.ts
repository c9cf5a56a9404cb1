import { describe, expect, test } from 'vitest'
import { intersectionShift } from '../../../shared/analysis/quadrangles'
import { PUBLISHED, SECOND, dms, observations, pointOf, points, reportOf, said } from '../../support/books'
import { denseAdjustment } from '../../support/dense'
import { disguised, exampleReport } from '../../support/methods'
import { lengthBetween, randomNetwork, randomOf, seeds, survey } from '../../support/simulate'

const CONDITIONS = { method: 'conditions', stdevScale: 'a-priori' }
const tally = ({ workings }) =>
  workings.conditions.conditions.reduce((count, { kind }) => ({ ...count, [kind]: (count[kind] ?? 0) + 1 }), {})

test.each(seeds(60))('conditions equal observation equations on a random network: seed %i', (seed) => {
  const random = randomOf(seed + 100)
  const { truth, known, plan } = randomNetwork(random)
  const { sheets, measured } = survey(truth, known, plan, random)
  const [report, dense] = [reportOf(sheets, CONDITIONS), denseAdjustment(truth, known, measured)]
  expect(report.workings.crossCheck.distance).toBeLessThan(1e-6)
  for (const id of dense.ids) {
    const { x, y, accuracy } = pointOf(report, id)
    expect(lengthBetween([x, y], dense.positions[id])).toBeLessThan(1e-6)
    expect([accuracy.sx, accuracy.sy]).toEqual(
      [0, 1].map((axis) => expect.closeTo(Math.sqrt(dense.covarianceOf(id)[axis][axis]), 6)),
    )
  }
  const { conditions, corrections, pvv, kw } = report.workings.conditions
  expect([pvv, -kw]).toEqual([expect.closeTo(dense.squares, 4), expect.closeTo(dense.squares, 4)])
  expect(conditions).toHaveLength(Math.round(dense.observations.reduce((sum, { redundancy }) => sum + redundancy, 0)))
  for (const { terms, misclosure } of conditions) {
    const left = terms.reduce((sum, [index, coefficient]) => sum + coefficient * corrections[index], misclosure.value)
    expect(Math.abs(left)).toBeLessThan(1e-6 * misclosure.limit)
  }
})

test('a free network comes out in the same datum, with the same accuracy', () => {
  const { truth, plan } = randomNetwork(randomOf(7), 5)
  const ids = Object.keys(truth)
  const sides = ids.flatMap((from, at) => ids.slice(at + 1).map((to) => `distance ${from} ${to}`))
  const { sheets } = survey(truth, [], [...plan.filter((line) => line.startsWith('angle')), ...sides], randomOf(1))
  const book = [points(...ids.map((id) => `${id} | ${truth[id].join(' | ')} | datum`)), sheets[1]]
  const functions = [{ kind: 'x', points: ['P4'] }]
  const [one, other] = ['conditions', 'least-squares'].map((method) => reportOf(book, { method, functions }))
  expect(one.workings.crossCheck.distance).toBeLessThan(1e-6)
  expect(one.adjustment.points.map(({ accuracy }) => accuracy.ellipse.a)).toEqual(
    other.adjustment.points.map(({ accuracy }) => expect.closeTo(accuracy.ellipse.a, 8)),
  )
  for (const { workings } of [one, other])
    expect(workings.functions[0].stdev).toBeCloseTo(pointOf(other, 'P4').accuracy.sx, 8)
})

test('a closed traverse has a figure condition and two of coordinates, with the limit that propagation gives', () => {
  const report = reportOf(PUBLISHED.sheets, CONDITIONS)
  expect(tally(report)).toEqual({ figure: 1, coordinate: 2 })
  expect(report.workings.conditions.conditions[0].misclosure).toMatchObject({
    value: expect.closeTo(-36 * SECOND, 12),
    limit: expect.closeTo(2.5 * 30 * Math.sqrt(5) * SECOND, 12),
  })
})

test('angles round a point make a horizon condition, and a connecting traverse a bearing condition', () => {
  const round = observations('P | A | B | 90 00 03', 'P | B | C | 90 00 03', 'P | C | A | 180 00 03', 'P | | A | | 100')
  const report = reportOf([points('A | 100 | 0', 'B | 0 | 300', 'C | -200 | 0'), round], CONDITIONS)
  expect(tally(report)).toEqual({ horizon: 1, typical: 1 })
  expect(report.workings.conditions.conditions[0].misclosure.value).toBeCloseTo(9 * SECOND, 12)
  expect(tally(exampleReport('connecting-traverse', CONDITIONS))).toEqual({ bearing: 1, coordinate: 2 })
})

test('past its limit it refuses, and points to least squares', () => {
  const repeats = seeds(2002).map(() => 'A | | P | | 100')
  expect(said(reportOf([points('A | 0 | 0'), observations('A | | P | | | 0', ...repeats)], CONDITIONS))).toContain(
    '2001 conditions, and the limit is 2000. Choose least squares',
  )
})

describe('local triangulation', () => {
  test("the paper's figure has 8 figure conditions, 8 angle sums and 6 typical ones, with the coefficients of its eq. 6", () => {
    const report = exampleReport('central-systems')
    expect(tally(report)).toEqual({ figure: 8, 'angle-sum': 8, typical: 6 })
    const adjusted = report.adjustment.observations.map(({ value, residual }) => value + residual)
    for (const first of [0, 12]) {
      const [alpha, beta, gamma] = [0, 1, 2].map((corner) =>
        seeds(4).map((triangle) => adjusted[first + 3 * triangle + corner]),
      )
      const sumOfGammas = (from, to) => gamma.slice(from, to).reduce((sum, angle) => sum + angle, 0)
      const product = (from, to) =>
        seeds(to)
          .slice(from)
          .reduce((all, at) => (all * Math.sin(beta[at])) / Math.sin(alpha[at]), 1)
      for (const n of [1, 2]) {
        const own = first + 3 * n + 1
        const [c1, c2] = [
          Math.sin(sumOfGammas(1, n + 1)) * product(0, n + 1),
          Math.sin(sumOfGammas(0, n + 1)) * product(1, n + 1),
        ].map((top) => top / Math.sin(gamma[0]))
        const terms = new Map(
          report.workings.conditions.conditions.find(({ observation }) => observation === own).terms,
        )
        expect([terms.size, terms.get(own), terms.get(first), terms.get(first + 1)]).toEqual([
          3,
          1,
          expect.closeTo(-c1, 7),
          expect.closeTo(-c2, 7),
        ])
      }
    }
  })

  test("two groups equal the joint solution, and Ferrero's error follows from the triangles", () => {
    const { workings, adjustment } = exampleReport('central-systems')
    const { twoGroups, corrections, ferrero } = workings.conditions
    const misclosures = seeds(8).map((triangle) =>
      adjustment.observations.slice(3 * triangle, 3 * triangle + 3).reduce((sum, { value }) => sum + value, -Math.PI),
    )
    corrections.forEach((correction, at) => {
      expect(twoGroups.primary[at]).toBeCloseTo(at < 24 ? -misclosures[Math.floor(at / 3)] / 3 : 0, 12)
      expect(twoGroups.primary[at] + twoGroups.secondary[at]).toBeCloseTo(correction, 12)
    })
    expect(ferrero.stdev).toBeCloseTo(Math.sqrt(misclosures.reduce((sum, w) => sum + w * w, 0) / 24), 12)
  })

  test.each(seeds(6))('three systems are recognised under any names and in any orientation: seed %i', (seed) => {
    const truth = { A: [2000, 1900], B: [2200, 6100], C: [1900, 9900], m: [2100, -900] }
    for (const at of seeds(4))
      Object.assign(truth, { [`t${at}`]: [4000 + 70 * at, 4000 * at], [`b${at}`]: [-50 * at, 4000 * at + 90] })
    const rings = { A: 't0 t1 b1 b0 m', B: 't1 t2 b2 b1', C: 't2 t3 b3 b2' }
    const triangles = Object.entries(rings).flatMap(([centre, ring]) =>
      ring.split(' ').flatMap((first, at, all) => {
        const second = all[(at + 1) % all.length]
        return [
          `angle ${first} ${second} ${centre}`,
          `angle ${second} ${centre} ${first}`,
          `angle ${centre} ${first} ${second}`,
        ]
      }),
    )
    const figure = disguised(
      {
        truth,
        known: Object.keys(truth).slice(3),
        plan: [...triangles, 'angle A t1 B', 'angle B A t1', 'angle C B t2'],
      },
      seed,
    )
    const report = reportOf(survey(figure.truth, figure.known, figure.plan, figure.random).sheets, CONDITIONS)
    expect(report.workings.central.map((system) => system.triangles.length).sort()).toEqual([4, 4, 5])
    expect(tally(report)).toEqual({ figure: 13, 'angle-sum': 13, typical: 10 })
  })
})

describe('a chain of quadrangles', () => {
  test("eq. 8 gives the shift of the paper's example that intersecting again gives, and not that of its eq. 17", () => {
    const across = 1000 * 17.9 * SECOND
    const { x, y } = intersectionShift([dms(90), dms(150)], [across, across])
    expect([1000 * x, 1000 * y]).toEqual([expect.closeTo(-86.8, 1), expect.closeTo(-50.1, 1)])
  })

  function ladder(count, by) {
    const truth = Object.fromEntries(
      seeds(count + 2).flatMap((at) => [
        [`u${at}`, [200, 200 * at]],
        [`k${at}`, [0, 200 * at]],
      ]),
    )
    const plan = seeds(count + 1).flatMap((at) => {
      const corners = [`u${at}`, `u${at + 1}`, `k${at + 1}`, `k${at}`]
      if (by === 'angles')
        return corners.map((corner, index) => `angle ${corner} ${corners[(index + 1) % 4]} ${corners.at(index - 1)}`)
      return [`bearing ${corners[0]} ${corners[1]}`, ...(at < count ? [`bearing ${corners[2]} ${corners[1]}`] : [])]
    })
    return { truth, known: ['u0', `u${count + 1}`, ...seeds(count + 2).map((at) => `k${at}`)], plan }
  }

  test('exactly along the axes, the misclosure is shared evenly by the bearings along the row', () => {
    const { truth, known, plan } = ladder(4, 'bearings')
    const { sheets } = survey(truth, known, plan)
    sheets[1].rows.find(({ target }) => target === 'u5').bearing = '90 00 10'
    const report = reportOf(sheets, CONDITIONS)
    expect(tally(report)).toEqual({ bearing: 1 })
    const [{ rungs, closing }] = report.workings.quadrangles
    expect(closing.observed - closing.computed).toBeCloseTo(10 * SECOND, 10)
    for (const { corrections } of rungs)
      expect(corrections.map((correction) => correction / SECOND)).toEqual([
        expect.closeTo(-2, 3),
        expect.closeTo(0, 3),
      ])
  })

  test.each([
    [1, 'bearings'],
    [2, 'bearings'],
    [30, 'bearings'],
    [1, 'angles'],
    [12, 'angles'],
  ])('%i new points by %s, under any names and in any orientation', (count, by) => {
    for (const seed of seeds(3)) {
      const { truth, known, plan, random } = disguised(ladder(count, by), seed)
      const { sheets, measured } = survey(truth, known, plan, random)
      const dense = denseAdjustment(truth, known, measured)
      const [{ rungs }] = reportOf(sheets, CONDITIONS).workings.quadrangles
      expect(rungs).toHaveLength(count)
      for (const { point, preliminary, own, carried, control } of rungs) {
        expect(
          lengthBetween([preliminary.x + own.x + carried.x, preliminary.y + own.y + carried.y], dense.positions[point]),
        ).toBeLessThan(1e-4)
        expect(lengthBetween([control.x, control.y], dense.positions[point])).toBeLessThan(1e-5)
      }
    }
  })

  test('the older field book of four angles and a side finds its grid', () => {
    const report = exampleReport('older-quadrangle-chain')
    expect(tally(report).figure).toBe(4)
    for (const { id, x, y } of report.adjustment.points.filter(({ fixed }) => !fixed))
      expect(lengthBetween([x, y], [1400 - 200 * id[0], 1000 + 200 * id[1]])).toBeLessThan(0.03)
  })
})
