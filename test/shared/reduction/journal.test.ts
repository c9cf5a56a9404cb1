import { describe, expect, test } from 'vitest'
import { newInstrument } from '../../../shared/fieldbook/instruments'
import { DEFAULT_REDUCTIONS } from '../../../shared/fieldbook/reductions'
import { switchReadings } from '../../../shared/fieldbook/switches'
import { reduceFieldBook } from '../../../shared/reduction/reduce'
import { SECOND, bookOf, dms, heightOf, heights, journal, pointOf, problemsOf, reportOf } from '../../support/books'

const FLAT = { reductions: { ...DEFAULT_REDUCTIONS, curvature: false } }
const reduced = (sheet, settings = FLAT) => reduceFieldBook(bookOf([sheet], settings))
const theodolite = (...lines) => journal({ vertical: 'none', distances: 'horizontal' }, ...lines)
const seconds = ({ records }) => records.stations[0].directions.map(({ value }) => Number((value / SECOND).toFixed(3)))
const valueOf = ({ network }, kind) => network.observations.find((one) => one.kind === kind).value

describe('horizontal circle', () => {
  test('two faces give the mean of the half-sets, and 2C', () => {
    const result = reduced(
      theodolite('S | A | 1 | 10 00 10', '| B | 1 | 70 00 30', '| B | 2 | 250 00 10', '| A | 2 | 190 00 04'),
    )
    expect(seconds(result)).toEqual([0, 60 * 3600 + 13])
    expect(result.records.derived[1][3].collimation / SECOND).toBeCloseTo(6)
    expect(result.records.derived[1][2].collimation / SECOND).toBeCloseTo(20)
    expect(result.records.stations[0].sets[0].halfSets.value / SECOND).toBeCloseTo(14)
    expect(result.problems).toEqual([])
  })

  test('the mean of 359°59′56″ and 0°00′02″ is 359°59′59″', () => {
    const result = reduced(theodolite('S | A | | 359 59 56', '| A | | 180 00 02', '| B | | 10', '| B | | 190 00 06'))
    expect(seconds(result)).toEqual([0, 36_000 + 3 + 1])
  })

  test('a circle turned between the faces gives no 2C, and the same angle', () => {
    const result = reduced(theodolite('S | A | 1 | 12 30', '| B | 1 | 100 40', '| A | 2 | 281 15', '| B | 2 | 9 25 30'))
    expect(seconds(result)[1]).toBe((88 * 60 + 10) * 60 + 15)
    expect(result.problems).toEqual([])
  })

  test('circular sets close the horizon, and are told apart without numbers', () => {
    const round = (zero, b, closing) => [
      `| A | | ${zero} 00 00`,
      `| B | | ${zero + 40} 00 ${b}`,
      `| C | | ${zero + 80} 00 00`,
      `| A | | ${zero} 00 ${closing}`,
      `| A | | ${zero + 180} 00 ${closing}`,
      `| C | | ${zero + 260} 00 00`,
      `| B | | ${zero + 220} 00 ${b}`,
      `| A | | ${zero + 180} 00 00`,
    ]
    const [first, ...rest] = [...round(0, 10, 4), ...round(60, 20, 0)]
    const result = reduced(theodolite(`S ${first}`, ...rest))
    const { sets, directions } = result.records.stations[0]
    expect(sets.map(({ horizon }) => Math.round(Math.abs(horizon.value) / SECOND))).toEqual([4, 0])
    expect(seconds(result)).toEqual([0, 40 * 3600 + (8 + 20) / 2, 80 * 3600 - 1])
    expect(directions[1].spread.value / SECOND).toBeCloseTo(12)
    expect(directions[1].readings.map(({ row }) => row + 1)).toEqual([2, 7, 10, 15])
  })

  test('sets that lack targets are joined by least squares', () => {
    const rows = [
      'S | A | 1 | 0 ||||| 1',
      '| B | 1 | 10',
      '| B | 1 | 50 ||||| 2',
      '| C | 1 | 70',
      '| A | 1 | 100 ||||| 3',
      '| C | 1 | 130 00 09',
    ]
    // Three angles of equal weight share the 9″ of their condition.
    expect(seconds(reduced(theodolite(...rows)))).toEqual([0, 36_003, 108_006])
  })

  test('a target in one face is freed of the 2C that the others show', () => {
    expect(seconds(reduced(theodolite('S | A | 1 | 0 00 10', '| A | 2 | 179 59 50', '| B | 1 | 50 00 10')))).toEqual([
      0, 180_000,
    ])
  })

  test.each([
    [['| B | 1 | 70', '| B | 2 | 251', '| A | 2 | 180'], /exceeded 3 circle: 2C to B is 1°00′00″/],
    [
      ['| B | 1 | 70', '| B | 2 | 250 01 30', '| A | 2 | 180'],
      /exceeded . circle: The half-sets differ by 90.0″; the limit is 60.0″/,
    ],
    [['| B | 1 | 70', '| A | 1 | 0 02'], /exceeded 3 circle: The horizon closes to 120.0″/],
    [
      ['| B | 1 | 70', '| A | 1 | 90', '| B | 1 | 160 02'],
      /exceeded 4 circle: The direction to B differs between sets by 120.0″/,
    ],
    [['| B | 1 | 70', '| A | 1 | 90', '| C | 1 | 160'], /warning 3 circle: The reading to A has changed/],
    [['| B | 3 | 70', '| C | 1 | 80'], /error 2 face: “3” is no face/],
  ])('a check that fails points at its cell: %j', (rows, expected) => {
    expect(problemsOf(reduced(theodolite('S | A | 1 | 0', ...rows)))).toEqual([expect.stringMatching(expected)])
  })

  test('a reading that is switched off stays out, and is listed with its reason', () => {
    const book = bookOf([theodolite('S | A | 1 | 0', '| B | 1 | 70', '| B | 2 | 251', '| A | 2 | 180')])
    const { rows } = switchReadings(book.sheets[0], [2, 2], ['circle'], 'tripod kicked')
    const result = reduced({ ...book.sheets[0], rows: book.sheets[0].rows.with(2, rows[0]) })
    expect([seconds(result), result.problems]).toEqual([[0, 252_000], []])
    expect(result.records.excluded).toMatchObject([
      { points: 'S – B', text: '251', why: { values: { why: 'tripod kicked' } } },
    ])
  })
})

describe('vertical circle and distances', () => {
  test.each([
    ['zenith', '60 00 20', '300 00 20', 20],
    ['horizon', '30 00 20', '150 00 20', 20],
    ['horizon', '30 00 20', '-29 59 40', 20],
    ['horizon-alike', '30 00 20', '29 59 40', 20],
  ])('%s: %s and %s are 30° up', (vertical, left, right, error) => {
    const result = reduced(
      journal({ vertical }, `S | A | 1 | 0 | ${left} | 100 | 1.5 | 2`, `| A | 2 | 180 | ${right} | 100`),
    )
    expect(result.records.derived[1][1].indexError / SECOND).toBeCloseTo(error)
    expect(valueOf(result, 'distance')).toBeCloseTo(50 * Math.sqrt(3), 9)
    expect(valueOf(result, 'height-difference')).toBeCloseTo(49.5, 9)
  })

  test('a small negative vertical angle stays negative', () => {
    const result = reduced(journal({ vertical: 'horizon' }, 'S | A | | | -0 12 14 | 1000'))
    expect(valueOf(result, 'height-difference')).toBeCloseTo(-1000 * Math.sin(dms(0, 12, 14)), 9)
  })

  test('heights from a total station take part, with the right sign', () => {
    const sheet = journal(
      {},
      'A | B | | 0 | 90 | 100 | 1.40 | 2.15',
      '| P | | 90 | 90 | 50 | | 1.00',
      'B | P | | | 90 | 111.803 | 1.60 | 0.45',
    )
    const report = reportOf([heights('A | 0 | 0 | 10', 'B | 100 | 0'), sheet], FLAT)
    expect(heightOf(report, 'B')).toBeCloseTo(9.25, 9)
    expect(heightOf(report, 'P')).toBeCloseTo(10.4, 9)
    expect(report.workings.crossCheck.passed).toBe(true)
  })

  test('forward and back are checked, and give one observation', () => {
    const result = reduced(journal({}, 'A | B | | | 90 | 100.00 | 1.5 | 1.5', 'B | A | | | 90 | 100.10 | 1.5 | 1.4'))
    expect(result.network.observations.map(({ value }) => Number(value.toFixed(6)))).toEqual([100.05, -0.05])
    expect(problemsOf(result)).toEqual([
      expect.stringMatching(/exceeded 2 slope: .* differ by 0.100 m; the limit is 0.050 m/),
      expect.stringMatching(/exceeded 2 vertical: .* differ by 0.100 m; the limit is 0.040 m/),
    ])
  })

  test('a slope distance takes the slope from the other end, and without any is left out', () => {
    const result = reduced(journal({}, 'A | B | | | 60 | 100', 'B | A | | | | 100', '| C | | | | 30'))
    expect(result.records.lines[0].back.distance).toBeCloseTo(50 * Math.sqrt(3), 9)
    expect(problemsOf(result)).toEqual([expect.stringMatching(/unfinished 3 slope: Nothing gives the slope/)])
  })

  test('a point that is only sighted gets its height from coordinates', () => {
    const sheet = journal({}, 'A | B | | 0', '| T | | 45 | 45 | | 1.5 | 0', 'B | A | | 0', '| T | | 315')
    const report = reportOf([heights('A | 0 | 0 | 10', 'B | 100 | 0'), sheet], FLAT)
    expect(heightOf(report, 'T')).toBeCloseTo(11.5 + 50 * Math.SQRT2, 6)
  })

  test('the prism constant and the slope can each be switched off', () => {
    const settings = (switches) => ({
      instruments: [{ ...newInstrument([]), prismConstant: -30 }],
      instrument: '1',
      reductions: { ...FLAT.reductions, ...switches },
    })
    const sheet = journal({}, 'A | B | | | 30 | 100.03')
    const distances = [{}, { prism: false }, { slope: false }].map((one) =>
      valueOf(reduced(sheet, settings(one)), 'distance'),
    )
    expect(distances).toEqual([50, 50.015, 100].map((one) => expect.closeTo(one, 9)))
  })
})

describe('in a network', () => {
  const known = heights('A | 0 | 0', 'B | 200 | 0')
  const main = [
    'A | B | | 0 | 90 | 200.01',
    '| P | | 45 00 20 | 90 | 141.43',
    'B | A | | 0 | 90 | 199.99',
    '| P | | 315 | 90 | 141.41',
  ]

  test.each(['least-squares', 'conditions'])(
    'a side shot moves nothing, and hangs on the adjusted station: %s',
    (method) => {
      const third = ['P | A | | 0', '| B | | 90']
      const [without, withShot] = [[], ['| 1 | | 200 | 90 | 30']].map((shot) =>
        reportOf([known, journal({}, ...main, ...third, ...shot)], { ...FLAT, method }),
      )
      const [p, shot] = ['P', '1'].map((id) => pointOf(withShot, id))
      expect([p.x, p.y]).toEqual([
        expect.closeTo(pointOf(without, 'P').x, 7),
        expect.closeTo(pointOf(without, 'P').y, 7),
      ])
      const orientation = (Math.atan2(-p.y, -p.x) + Math.atan2(-p.y, 200 - p.x) - dms(90)) / 2
      expect(shot.x).toBeCloseTo(p.x + 30 * Math.cos(orientation + dms(200)), 6)
      expect([shot.isSideShot, p.isSideShot, withShot.adjustment.heights]).toEqual([true, undefined, []])
    },
  )

  test('an instrument weights by its figures, the number of sets and the centring', () => {
    const instruments = [{ ...newInstrument([]), direction: 4, distance: 3, ppm: 10, centring: 2 }]
    const { observations } = reportOf([known, journal({}, ...main)], { instruments, instrument: '1' }).adjustment
    const stdev = (kind) => observations.find((one) => one.kind === kind && one.to === 'B').stdev
    expect(stdev('direction')).toBeCloseTo(Math.hypot(4 * Math.SQRT2 * SECOND, (0.002 * Math.SQRT2) / 200), 10)
    expect(stdev('distance')).toBeCloseTo(Math.sqrt(0.005 ** 2 / 2 + 2 * 0.002 ** 2), 8)
  })
})
