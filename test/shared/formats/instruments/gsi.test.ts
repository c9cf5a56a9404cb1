import { expect, test } from 'vitest'
import { gsi, gsiSight, gsiStation, journal, notes, passed, points, read, sheetOf, table } from './support'

const target = (east, north, height) => [
  ['87..10', 1000],
  ['81..00', east],
  ['82..00', north],
  ['83..00', height],
]
const station = (name, east, north, more = []) =>
  gsi([['110001', name], ...more, ['84..40', east], ['85..40', north], ['86..40', 10000], ['88..10', 1500]])

test.each([8, 16])('GSI-%i: a code block is a station, and a zero distance was not measured', (width) => {
  const imported = read([
    gsiStation('A1', 1538, width),
    gsiSight(
      '007',
      12345678,
      9950000,
      25000,
      [
        ['87..10', 1600],
        ['71....', 'T100 '],
      ],
      width,
    ),
    gsiSight('B', 39999960, 30050000, 0, [['71....', '-----']], width),
  ])
  expect(imported.format.values.text).toBe(`Leica GSI-${width}`)
  expect(imported.settings).toEqual({ axes: 'ne', lengthUnit: 'm', angleFormat: 'gon', bareAngles: 'gon' })
  expect(journal(imported, 'station instrumentHeight target circle vertical slope targetHeight note line')).toEqual([
    'A1|1.538|7|123.45678g|99.50000g|25.000|1.600|T100|2',
    '||B|399.99960g|300.50000g||1.600||3',
  ])
})

test('each word has its own unit', () => {
  const sight = (angle, length) =>
    gsi([
      ['110001', 'P'],
      [`21.32${angle}`, 12030455],
      [`32..0${length}`, 123456],
    ])
  expect(journal(read([sight(4, 6), sight(3, 8), sight(5, 1)]), 'circle distance')).toEqual([
    '120 30 45.5|12.3456',
    '120.30455°|1.23456',
    '67.6713094°|123.456 ft',
  ])
})

test('feet are left open, and the height in a code block is in them too', () => {
  const lines = [
    gsiStation('A', 5250),
    gsi([
      ['110001', 'P'],
      ['21.324', 0],
      ['32..01', 100000],
    ]),
  ]
  expect(read(lines)).toMatchObject({ settings: { lengthUnit: 'ft' }, open: ['lengthUnit'] })
  expect(read(lines, { lengthUnit: 'us-ft' }).settings.lengthUnit).toBe('us-ft')
  expect(journal(read(lines), 'instrumentHeight distance')).toEqual(['5.250|100.000'])
})

test.each(['0012-030', '00000012-0000030', '000000000012-030'])('word 51 is split at its second sign: %s', (data) => {
  const imported = read([gsiSight('P', 0, 10000000, 1000, [['51..1.', data]], data.length)])
  expect(notes(imported)).toMatchObject({ ppm: ['12'], prism: ['-30'] })
})

test('with no station record the station is asked for, and a changed word 88 begins another', () => {
  const lines = [1500, 1500, 1620].map((height, index) =>
    gsiSight(`P${index}`, 0, 10000000, 1000, [['88..10', height]]),
  )
  expect(read(lines).open).toEqual(['station'])
  expect(journal(read(lines), 'station instrumentHeight')).toEqual(['?1|1.500', '|', '?2|1.620'])
  expect(journal(read(lines, { station: 'K' }), 'station')).toEqual(['K', '', '?2'])
})

test('the coordinates stored with the sights show an unmarked move, and a new height on the same point', () => {
  const imported = read([
    station('A', 100000, 200000),
    gsiSight('P', 0, 10000000, 10000, target(100000, 210000, 10500)),
    gsiSight('Q', 30000000, 30000000, 10000, target(110000, 200000, 10500)),
    gsiSight('R', 0, 10000000, 20000, target(100000, 220000, 10600)),
    gsiSight('S', 0, 10000000, 10000, target(150000, 210000, 11000)),
  ])
  expect(journal(imported, 'station instrumentHeight set target')).toEqual([
    'A|1.500|1|P',
    '|||Q',
    'A|1.6|2|R',
    '?1|0|1|S',
  ])
  expect(points(imported)).toEqual(['A|200.000|100.000|10.000', '?1|200|150|12'])
})

test('the sights of a resection come before their station, on the circle as it was', () => {
  const free = station('F', 130000, 240000, [['25.342', 5000000]])
  const imported = read([
    station('A', 100000, 200000),
    gsiSight('P', 0, 10000000, 10000, target(100000, 210000, 10500)),
    gsiSight('A', 19096655, 10000000, 50000),
    free,
    free,
    gsiSight('Q', 0, 10000000, 10000, target(130000, 250000, 10500)),
  ])
  expect(journal(imported, 'station target circle')).toEqual(['A|P|0.00000g', 'F|A|240.96655g', '|Q|0.00000g'])
})

test('coordinates alone are rough points, east first in the file', () => {
  const imported = read([
    gsi([
      ['110001', 'A'],
      ['81..00', 1000],
      ['82..00', -2000],
    ]),
    gsi([['410002', 'TREE']]),
  ])
  expect(sheetOf(imported, 'points').rows).toEqual([{ name: 'A', x: '-2.000', y: '1.000', role: 'rough', line: '1' }])
  expect(passed(imported)).toEqual(['2 code'])
})

test('a height difference runs from mark to mark', () => {
  const sight = gsi([
    ['110001', 'P'],
    ['21.322', 0],
    ['32..00', 50000],
    ['33..00', 2000],
    ['87..10', 1800],
  ])
  expect(journal(read([gsiStation('A', 1500), sight]), 'distance rise')).toEqual(['50.000|2.3'])
})

const start = (method, name, height) => [
  gsi([['410001', `?......${method}`]]),
  gsi([
    ['110001', name],
    ['83..10', height],
  ]),
]
const staff = (word, name, reading) =>
  gsi([
    ['110001', name],
    ['32...0', 20000],
    [`${word}.00`, reading],
  ])
const run = (...names) =>
  names.slice(1).flatMap((name, index) => [staff(331, names[index], 1500), staff(332, name, 1000)])

test('BFFB gives two readings of each staff, and an inverted staff keeps its sign', () => {
  const imported = read([
    ...start(2, 'A', 100000),
    ...[staff(331, 'A', 1500), staff(332, 'B', -1200), staff(336, 'B', -1201), staff(335, 'A', 1502)],
    gsi([
      ['110001', 'B'],
      ['571.00', 1],
      ['83..00', 102701],
    ]),
    staff(333, 'C', 900),
    gsi([
      ['505.00', 0],
      ['508...', 'zá rás'],
    ]),
  ])
  expect(sheetOf(imported, 'levelling').head).toMatchObject({ readings: 'twice', staffUnit: 'length' })
  expect(table(imported, 'levelling', 'page name back back2 backLength intermediate fore fore2')).toEqual([
    '1|A|1.500|1.502|20.000|||',
    '|C||||0.900||',
    '|B|||||-1.200|-1.201',
  ])
  expect(points(imported)).toEqual(['A|||100.000'])
  expect(passed(imported)).toEqual(['7 computed', '9 computed'])
})

test('turning points are told apart between lines and within one, and ends keep their names', () => {
  const imported = read([
    ...[...start(1, 'A', 0), ...run('A', '1', 'M', '2', '10')],
    ...[...start(1, '10', 2000), ...run('10', '1', 'M', '3', '4', '3', 'B')],
  ])
  const fores = sheetOf(imported, 'levelling').rows.filter(({ fore }) => fore)
  expect(fores.map(({ name }) => name).join(' ')).toBe('1/1 M 2 10 1/2 M 3 4 3/2.2 B')
  expect(sheetOf(imported, 'points')).toBeUndefined()
  expect(passed(imported)).toEqual(['2 zeroHeight', '12 computed'])
})

test('readings on both sides of damaged lines are not paired', () => {
  const lines = run('A', 'B', 'C', 'D').map((line, index) => (index === 1 || index === 2 ? line.slice(0, -4) : line))
  const imported = read(lines)
  expect(table(imported, 'levelling', 'name')).toEqual(['C', 'D'])
  expect(passed(imported)).toEqual(['1 unpaired', '2 mismatch', '3 mismatch', '4 unpaired'])
})

test('the instrument’s own heights show a set-up that is missing, and a reading that was changed', () => {
  const result = (name, height) =>
    gsi([
      ['110001', name],
      ['574..0', 40000],
      ['83..00', height],
    ])
  const imported = read([
    ...[...start(1, 'A', 0), ...run('A', '1'), result('1', 500)],
    ...[...run('1', '2'), result('2', 1700), ...run('2', 'B'), result('B', 2210)],
  ])
  expect(table(imported, 'levelling', 'name')).toEqual(['A', '1', '1?6', '2', '2', 'B'])
  expect(notes(imported)).toEqual({ levelGap: ['1?6'], levelMisfit: ['9'] })
})
