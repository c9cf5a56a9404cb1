import { expect, test } from 'vitest'
import { refusalOf } from '../../../support/books'
import { journal, notes, passed, points, read, sdr, sdrHeader, sheetOf } from './support'

const STATION = sdr('02TP', ['A'], '100.000', '200.000', '10.000', '1.500')
const sight = (name, circle, type = '09F1', from = 'A') => sdr(type, [from, name], '46.578', '90.5', circle)

test('degrees are decimal, vertical comes first, and a name may touch its distance', () => {
  const imported = read([
    sdrHeader(),
    '10NMBridge',
    STATION,
    '03NM1.700',
    sight('G3', '120.25'),
    sdr('09F2', ['A', 'G3'], '', '', '300.25'),
  ])
  expect(imported.settings).toEqual({ axes: 'ne', lengthUnit: 'm', title: 'Bridge' })
  expect(journal(imported, 'station instrumentHeight target face circle vertical slope targetHeight')).toEqual([
    'A|1.500|G3||120.25°|90.5°|46.578|1.700',
    '||G3|2|300.25°|||1.700',
  ])
})

test('the header gives the order of coordinates and the units, whatever the month’s name has become', () => {
  expect(points(read([sdrHeader(), STATION]))).toEqual(['A|100.000|200.000|10.000'])
  expect(points(read([sdrHeader('111121').replace('Jan', 'РЇРЅРІ'), STATION]))).toEqual(['A|200.000|100.000|10.000'])
  expect(journal(read([sdrHeader('211111'), sight('B', '399.5')]), 'circle')).toEqual(['399.5g'])
  expect(read([sdrHeader('121111'), STATION])).toMatchObject({ settings: { lengthUnit: 'ft' }, open: ['lengthUnit'] })
  expect(read([sdrHeader('121111'), '13DU3:US Feet:', STATION])).toMatchObject({
    settings: { lengthUnit: 'us-ft' },
    open: [],
  })
  expect(refusalOf(() => read([sdrHeader('1111'), STATION]))).toMatch(/^Line 1: Found “00NM.*six digits/)
})

test('SDR2x has narrow fields that its numbers fill', () => {
  const imported = read([
    sdrHeader('111111', 'SDR20 V03-05'),
    '02TP00011000.000002000.0000010.00000001.50000000',
    '09F10001002025.000000090.0000000123.456000KERB',
  ])
  expect(imported.format.values.text).toBe('Sokkia SDR2x')
  expect(journal(imported, 'station target slope circle note')).toEqual(['1|20|25.0000000|123.456000°|KERB'])
  expect(points(imported)).toEqual(['1|1000.00000|2000.00000|10.0000000'])
})

test('each 07 begins a set, and gives the backsight’s reading only where no pointing does', () => {
  const imported = read([
    ...[sdrHeader(), STATION, sdr('07TP', ['A', 'B'], '0', '121.86'), sight('P', '130')],
    ...[sdr('07TP', ['A', 'B'], '0', '10'), sight('P', '18.14'), sight('B', '10.001')],
  ])
  expect(journal(imported, 'set target circle bearing off')).toEqual([
    '1|B|121.86°|0°|bearing',
    '|P|130°||',
    '2|P|18.14°||',
    '|B|10.001°|0°|bearing',
  ])
})

test('computed coordinates are left out unless occupied, and placeholders are not taken', () => {
  const point = (type, name, north) => sdr(type, [name], north, '200.000', '')
  const imported = read([
    ...[sdrHeader(), STATION, point('08KI', 'K', '100.000'), point('08KI', 'K', '5.000'), point('08KI', 'K', '6.000')],
    ...[sight('P', '0'), point('08TP', 'P', '146.5'), sight('Q', '0'), point('08TP', 'Q', '146.6')],
    ...[point('08TP', 'R', '7.000'), sdr('02TP', ['Q'], '', '', '', '1.4'), sight('A', '0', '09F1', 'Q')],
  ])
  expect(points(imported)).toEqual([
    'A|100.000|200.000|10.000',
    'K|6.000|200.000|',
    'Q|146.6|200.000|',
    'R|7.000|200.000|',
  ])
  expect(passed(imported)).toEqual(['3 placeholder', '4 superseded', '7 computed'])
  expect(notes(imported)).toMatchObject({ placeholders: ['K'], severalValues: ['K'] })
})

test('a framed file with a resection in notes: the last attempt belongs to the station after it', () => {
  const attempt = (circle) => ['13NMStart of Resection', sight('K', circle, '13F1', '0')]
  const imported = read(['\x02', sdrHeader(), ...attempt('1'), ...attempt('2'), STATION, sight('P', '3'), '\x030000'])
  expect(journal(imported, 'station set target circle')).toEqual(['A|1|K|2°', '|2|P|3°'])
  expect(passed(imported)).toEqual(['3 comment', '4 abandoned', '5 comment', '9 checksum'])
})

test('a free station takes the height from the record that follows its sights', () => {
  const imported = read([sdrHeader(), sdr('02TP', ['Z'], '', '', '', '1.1'), sight('K', '1'), STATION])
  expect(journal(imported, 'station instrumentHeight')).toEqual(['A|1.500'])
  expect(passed(imported)).toEqual(['2 noSights'])
})

test('corrected and reduced records hold azimuths from mark to mark, and do not double a raw sight', () => {
  const imported = read([
    ...[
      sdrHeader(),
      STATION,
      '03NM2.000',
      sdr('07TP', ['A', 'B'], '100', '0'),
      sight('B', '0'),
      sight('B', '100', '09MC'),
    ],
    ...[sight('P', '130', '09MC'), sdr('11TP', ['A', 'Q'], '90', '20.000', '1.000')],
  ])
  expect(journal(imported, 'target circle distance rise targetHeight')).toEqual([
    'B|0°|||2.000',
    'P|30°|||1.500',
    'Q|350°|20.000|1.5|2.000',
  ])
  expect(passed(imported)).toEqual(['6 mean'])
})

test('the instrument record says where the vertical circle starts', () => {
  const imported = read([sdrHeader(), `${'01NM'.padEnd(50)}2`, sdr('09F2', ['A', 'B'], '10', '178', '0')])
  expect(sheetOf(imported, 'journal').head.vertical).toBe('horizon')
  expect(journal(imported, 'face vertical')).toEqual(['2|178°'])
})

test('after a damaged target height nothing uses the one before', () => {
  const imported = read([sdrHeader(), STATION, '03NM1.7', '03NM2.#', sight('P', '1'), '03NM1.3', sight('Q', '2')])
  expect(journal(imported, 'targetHeight off')).toEqual(['|vertical slope', '1.3|'])
  expect(notes(imported)).toMatchObject({ damaged: ['4'], lostHeight: ['5'] })
})
