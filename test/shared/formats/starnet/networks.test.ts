import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { compute } from '../../../../shared/analysis/compute'
import { pointOf } from '../../../support/books'
import { bookFrom, textOf } from './files'

/** North, east and height, in metres. */
const TRUTH = {
  A: [5000, 2000, 100],
  B: [5420.35, 2085.12, 112.4],
  1: [4935.214, 2260.871, 131.25],
  2: [5010.642, 2515.309, 94.87],
  3: [5265.778, 2570.455, 103.31],
  4: [5455.106, 2370.693, 120.02],
  5: [5205.431, 2305.187, 108.66],
}
const span = (from, to) => TRUTH[to].map((value, axis) => value - TRUTH[from][axis])
const azimuth = (from, to) => ((Math.atan2(span(from, to)[1], span(from, to)[0]) * 180) / Math.PI + 360) % 360
const turn = (at, from, to) => (azimuth(at, to) - azimuth(at, from) + 360) % 360
const level = (from, to) => Math.hypot(...span(from, to).slice(0, 2))
const rise = (from, to, lift = 0) => span(from, to)[2] + lift
const slope = (from, to, lift = 0) => Math.hypot(level(from, to), rise(from, to, lift))
const zenith = (from, to, lift = 0) => (Math.atan2(level(from, to), rise(from, to, lift)) * 180) / Math.PI
const gon = (degrees) => (degrees / 0.9).toFixed(8)
function dms(degrees) {
  const parts = Math.round(Math.abs(degrees) * 3.6e7)
  return `${degrees < 0 ? '-' : ''}${Math.floor(parts / 3.6e7)}-${Math.floor(parts / 6e5) % 60}-${(parts % 6e5) / 1e4}`
}
const known = (name, size = 2, unit = 1) =>
  `C ${name} ${TRUTH[name]
    .slice(0, size)
    .map((value) => value / unit)
    .join(' ')} ${'!'.repeat(size)}`

/** Station, backsight and target of each leg from A round to B. */
const LEGS = ['AB1', '1A2', '213', '324', '43B'].map((names) => names.split(''))

function expectTruth(lines, names = '1234', hasHeights = false) {
  const report = compute(bookFrom(textOf(lines)))
  for (const name of names) {
    const { x, y, height } = pointOf(report, name)
    expect(Math.hypot(x - TRUTH[name][0], y - TRUTH[name][1])).toBeLessThan(1e-5)
    if (hasHeights) expect(height).toBeCloseTo(TRUTH[name][2], 5)
  }
  for (const { residual } of report.adjustment.observations) expect(Math.abs(residual)).toBeLessThan(1e-5)
  return report
}

const measured = (values) => LEGS.map(([at, from, to]) => `M ${at}-${from}-${to} ${values(at, from, to)}`)
const traversed = () => LEGS.map(([at, from, to]) => `T ${at} ${dms(turn(at, from, to))} ${level(at, to)}`)

test('single angles, distances and bearings, with angles turned either way', () => {
  expectTruth([
    known('A'),
    known('B'),
    ...LEGS.flatMap(([at, from, to], leg) => [
      `A ${at}-${from}-${to} ${dms(turn(at, from, to) - 360 * (leg % 2))} 3`,
      `D ${at}-${to} ${level(at, to)} 0.003`,
    ]),
    `B 2-3 N${dms(azimuth(2, 3))}E 5`,
    `B 3-4 N${dms(360 - azimuth(3, 4))}W`,
    `B 3-2 S${dms(azimuth(3, 2) - 180)}W`,
    `BM A-1 S${dms(180 - azimuth('A', 1))}E ${level('A', 1)}`,
  ])
})

test('a traverse between known points, with a sideshot among its lines', () => {
  const [first, ...rest] = traversed()
  const sideshot = `SS A-B-5 ${dms(turn('A', 'B', 5))} ${level('A', 5)}`
  const lines = [known('A'), known('B'), 'TB B', first, sideshot, ...rest, `TE B ${dms(turn('B', 4, 'A'))} A`]
  expect(expectTruth(lines, '12345').adjustment.degreesOfFreedom).toBe(3)
})

test('a traverse that begins and ends on fixed bearings', () => {
  const end = `TE B ${dms((100 - azimuth('B', 4) + 360) % 360)} S80-00-00E`
  const report = expectTruth([known('A'), known('B'), `TB ${dms(azimuth('A', 'B'))}`, ...traversed(), end])
  expect(report.adjustment.degreesOfFreedom).toBe(3)
})

test('each direction set has its own orientation, whatever stands between its lines', () => {
  const set = (zero, targets) => targets.map((to) => `DN ${to} ${dms((azimuth(5, to) + zero) % 360)} 2`)
  const report = expectTruth(
    [
      `${known('A')} | ${known('B')} | ${known(3)} | DB 5`,
      ...set(10, ['A', 'B']),
      `D A-5 ${level('A', 5)}`,
      ...set(10, [3]),
      'DE | DB 5',
      ...set(70, ['A', 3]),
      `DM 1 ${dms((azimuth(5, 1) + 70) % 360)} ${level(5, 1)} | DE`,
    ],
    '15',
  )
  // Six directions and two distances, less two points and two orientations.
  expect(report.adjustment.degreesOfFreedom).toBe(2)
})

const sight = (at, to, lift, scale = 1) =>
  `${Math.hypot(level(at, to) / scale, rise(at, to, lift))} ${dms((Math.atan2(level(at, to) / scale, rise(at, to, lift)) * 180) / Math.PI)}`

test.each(['.3D', '# No option'])('a 3D network under "%s", where a line without HI/HT has none', (option) => {
  expectTruth(
    [
      `${option} | ${known('A', 3)} | ${known('B', 3)}`,
      ...measured((at, from, to) => `${dms(turn(at, from, to))} ${sight(at, to, 0.45)} 3 0.002 5 1.55/2.0`),
      `DV 4-2 ${sight(4, 2, 0)} | V 1-3 ${dms(zenith(1, 3, -1))} 1.5/0.5 | D 1-4 ${slope(1, 4)}`,
    ],
    '1234',
    true,
  )
})

test('a 3D direction set in both faces', () => {
  const faces = (to) => [
    `DM ${to} ${dms(azimuth('A', to))} ${sight('A', to, 0)}`,
    `DM ${to} ${dms(azimuth('A', to) + 180)} ${slope('A', to)} ${dms(360 - zenith('A', to))}`,
  ]
  expectTruth([known('A', 3), known('B', 3), 'DB A', ...faces('B'), ...faces(1), 'DE'], '1', true)
})

test('.DELTA ON has horizontal distances, and height differences from instrument to target', () => {
  const lines = measured((at, from, to) => `${dms(turn(at, from, to))} ${level(at, to)} ${rise(at, to, 0.3)} 1.5/1.8`)
  expectTruth(['.DELTA ON', known('A', 3), known('B', 3), ...lines], '1234', true)
})

test('.SCALE stretches horizontal lengths and no heights', () => {
  const plane = measured((at, from, to) => `${dms(turn(at, from, to))} ${level(at, to) / 0.9996}`)
  expectTruth(['.SCALE 0.9996', known('A'), known('B'), ...plane])
  const spatial = measured((at, from, to) => `${dms(turn(at, from, to))} ${sight(at, to, 0, 0.9996)}`)
  expectTruth(['.SCALE 0.9996', known('A', 3), known('B', 3), ...spatial], '1234', true)
})

test('.3REDUCE gives the horizontal distance of a sight over a curved earth', () => {
  const bent = (at, to) => zenith(at, to) + ((0.87 * level(at, to)) / (2 * 6_371_000)) * (180 / Math.PI)
  const lines = measured((at, from, to) => `${dms(turn(at, from, to))} ${slope(at, to)} ${dms(bent(at, to))}`)
  expectTruth([known('A'), known('B'), '.3R', ...lines])
})

test.each([
  ['FeetUS', 1200 / 3937],
  ['FeetInt', 0.3048],
])('%s, with one point and one distance in metres', (name, foot) => {
  const lines = measured((at, from, to) => `${dms(turn(at, from, to))} ${level(at, to) / foot}`)
  expectTruth([`.UNITS ${name}`, known('A', 2, foot), ...lines, '.UNITS Meters', known('B'), `D 1-3 ${level(1, 3)}`])
})

test('gons, east before north and the backsight first; the results keep the order of the file', () => {
  const lines = LEGS.map(([at, from, to]) => `M ${from}-${at}-${to} ${gon(turn(at, from, to))} ${level(at, to)} 1 .003`)
  const text = ['.units gons | .order en fromatto | C A 2000 5000 ! ! | .order ne', known('B'), ...lines]
  expectTruth(text)
  const book = bookFrom(textOf(text))
  expect(book.settings).toMatchObject({ axes: 'en', angleFormat: 'gon' })
  expect(book.sheets[0].rows[1]).toMatchObject({ x: '2085.12', y: '5420.35' })
})

test('a point held in one coordinate alone orients a network', () => {
  const lines = measured((at, from, to) => `${dms(turn(at, from, to))} ${level(at, to)}`)
  expectTruth([known('A'), 'C B 5421 2085.12 * !', ...lines, `D A-B ${level('A', 'B')}`], '1234B')
})

test('a line of levels shares its misclosure by length', () => {
  const report = compute(bookFrom(textOf('E A 100 ! | E B 103 ! | L A-1 1.000 1000 | L 1-B 2.012 3000')))
  expect(report.adjustment.heights.find(({ id }) => id === '1').height).toBeCloseTo(101 - 0.012 / 4, 8)
})

test('the sample lies within its noise of the points that it was simulated from', () => {
  const report = compute(bookFrom(readFileSync('resources/samples/network.dat', 'utf8')))
  for (const name of '12345') {
    const { x, y } = pointOf(report, name)
    expect(Math.hypot(x - TRUTH[name][0], y - TRUTH[name][1])).toBeLessThan(0.015)
  }
  expect(report.adjustment.degreesOfFreedom).toBe(20 - 11)
})
