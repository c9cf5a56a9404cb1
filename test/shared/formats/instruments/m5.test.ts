import { expect, test } from 'vitest'
import { journal, m5, m5Point, m5Staff, notes, passed, points, read, table } from './support'

const BACKSIGHT = m5Point('A', 'B', '', 'Hz 358.0000 DMS', 'V1 91.0000 DMS')
const STATION = m5Point('S', 'A', 'Y 200.000 m', 'X 100.000 m', 'Z 10.000 m')
const ORIENTATION = m5('TI', '', '', 'Om 4.3000 DMS')
const INPUT = m5('TI', 'INPUT', 'th 1.200 m', 'ih 1.450 m')
const shot = (name, code = '7') => m5Point(code, name, 'SD 10.000 m', 'Hz 90.0000 DMS', 'V1 90.0000 DMS')

test.each([[[STATION, ORIENTATION]], [[ORIENTATION, STATION]]])(
  'the backsight comes before its station and is not oriented, and the instrument height comes after',
  (middle) => {
    const computed = m5Point('7', 'P', 'Y 210.000 m', 'X 100.000 m', 'Z 10.250 m')
    const imported = read([m5('TI', 'KN STAT'), BACKSIGHT, ...middle, m5('TI', 'POLAR'), INPUT, shot('P'), computed])
    expect(journal(imported, 'station instrumentHeight set target circle bearing off')).toEqual([
      'A|1.450|1|B|2 30 00|2 30 00|vertical bearing',
      '|||P|90 00 00||',
    ])
    expect(points(imported)).toEqual(['A|100.000|200.000|10.000'])
    expect(passed(imported)).toEqual(['5 comment', '8 computed'])
  },
)

test('codes A and S on plain shots start no station, and a header within the file changes only heights', () => {
  const imported = read([
    ...[STATION, INPUT, shot('P', 'A'), m5('TI', 'PR', 'th 0.030 m', 'PC -0.018 m', 'A 0.017 m'), shot('Q', 'S')],
    ...[
      m5Point('S', 'Q', 'Y 210.000 m', 'X 100.000 m'),
      m5('TI', 'START', '01 M3'),
      m5('TI', '', 'th 0.000 m'),
      shot('R'),
    ],
  ])
  expect(journal(imported, 'station set target targetHeight note')).toEqual([
    'A|1|P|1.200|A',
    '||Q|0.030|S',
    '||R|0.000|7',
  ])
  expect(notes(imported).prism).toEqual(['-18'])
})

test.each([
  ['Tv', '90 00 00|11|0'],
  ['Th', '90 00 00|9|0'],
  ['Tl', '95 42 38.14|10.0499|0'],
  ['Tr', '84 17 21.86|10.0499|0'],
])('a prism one metre off its point: %s', (type, cells) => {
  const imported = read([STATION, m5Point('7', 'P', `${type} 1.000 m`), shot('P'), shot('Q')])
  expect(journal(imported, 'circle distance rise')).toEqual([cells, '90 00 00||'])
  expect(imported.passedOver).toEqual([])
})

test('a sight on the station’s own name is switched off', () => {
  expect(journal(read([STATION, shot('A')]), 'off')).toEqual(['circle vertical slope'])
})

test.each([
  ['Rb', 'Rf', 'Rz', 'HD'],
  ['Lr', 'Lv', 'Lz', 'E'],
])('a level line in any order of readings, with one discarded: %s', (back, fore, intermediate, length) => {
  const staff = (name, type, reading) => m5Staff(name, `${type} ${reading} m`, `${length} 20.00 m`)
  const imported = read([
    ...[m5('TO', 'Start-Line       aBFFB    1'), m5Staff('A', '', '', 'Z 50.00 m')],
    ...[staff('A', back, '1.50'), staff('1', fore, '9.99').replace('10:00', '#####'), staff('1', fore, '1.00')],
    ...[
      staff('1', fore, '1.01'),
      staff('A', back, '1.51'),
      m5Staff('1', '', '', 'Z 50.50 m'),
      staff('C', intermediate, '-2.00'),
    ],
    ...[staff('B', fore, '0.70'), staff('1', back, '0.90'), staff('1', back, '0.91'), staff('B', fore, '0.71')],
    ...[m5Staff('B', 'Sh 0.70 m', 'dz 0.00 m', 'Z 50.70 m'), m5('TO', 'End-Line')],
  ])
  expect(table(imported, 'levelling', 'name back back2 intermediate fore fore2 foreLength')).toEqual([
    'A|1.50|1.51||||',
    'C|||-2.00|||',
    '1||||1.00|1.01|20.00',
    '1|0.90|0.91||||',
    'B||||0.70|0.71|20.00',
  ])
  expect(points(imported)).toEqual(['A|||50.00'])
  expect(passed(imported)).toEqual(['4 superseded', '8 computed', '14 computed', '15 comment'])
})
