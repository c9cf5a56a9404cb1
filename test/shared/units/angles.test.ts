import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { meanAngle, wrapHalfTurn, wrapTurn } from '../../../shared/units/angle'
import { AXES, fromAxes, toAxes } from '../../../shared/units/axes'
import { extraDecimals, formatAngle } from '../../../shared/units/format-angle'
import { formatNumber, parseNumber } from '../../../shared/units/number'
import { parseAngle, parseSmallAngle } from '../../../shared/units/parse-angle'
import { SECOND, dms } from '../../support/books'

describe('reading angles', () => {
  test.each([
    '101 10 30',
    '101-10-30',
    '101°10′30″',
    `101° 10' 30"`,
    '101 10,5',
    '101°10.5′',
    '101.1030',
    '101,103',
    '101.10.30',
    '101+10+30',
    '101*10*30',
    '101/10/30',
    '101:10:30',
    '101–10–30',
    '101.175°',
    ' 101  10  30,0 ',
  ])('%s is 101°10′30″', (text) => expect(parseAngle(text, 'packed').value).toBeCloseTo(dms(101, 10, 30), 13))

  test.each([
    ['0.15', 'packed', dms(0, 15)],
    ['20.2', 'packed', dms(20, 20)],
    ['1.02035', 'packed', dms(1, 2, 3.5)],
    ['20.2', 'degrees', dms(20, 12)],
    ['100', 'gon', dms(90)],
    ['50g', 'packed', dms(45)],
    ['45 30', 'gon', dms(45, 30)],
    ['−0°12′14″', 'packed', -dms(0, 12, 14)],
  ])('%s with the setting %s', (text, bare, value) => expect(parseAngle(text, bare).value).toBeCloseTo(value, 13))

  test.each([
    ['101 61 00', 'cell.minutes'],
    ['101.6000', 'cell.minutes'],
    ['101 10 60', 'cell.seconds'],
    ['101 10,5 30', 'cell.notAngle'],
    ['101°30″', 'cell.notAngle'],
    ['1 2 3 4', 'cell.notAngle'],
    ['1O1 10', 'cell.notAngle'],
    ['', 'cell.notAngle'],
  ])('%s is refused', (text, key) => expect(parseAngle(text, 'packed').fault.key).toBe(key))

  test('10cc are 3.24″', () => expect(parseSmallAngle('10cc').value).toBeCloseTo(3.24 * SECOND, 15))
})

describe('writing angles', () => {
  test.each([
    [dms(321, 1, 59.9), 'dms', 0, '321°02′00″'],
    [dms(359, 59, 59.96), 'dms', 1, '0°00′00.0″'],
    [dms(101, 10, 30), 'dm', 0, '101°10.5′'],
    [dms(9, 59, 58), 'dm', 0, '10°00.0′'],
    [dms(90), 'gon', 0, '100.0000g'],
    [-1e-12, 'dms', 0, '0°00′00″'],
  ])('%f as %s', (angle, format, extra, text) => expect(formatAngle(angle, format, { extra })).toBe(text))

  test('a sum keeps its turns and its sign', () => {
    expect(formatAngle(dms(540), 'dms', { wrap: false })).toBe('540°00′00″')
    expect(formatAngle(-dms(0, 12, 14), 'dms', { wrap: false })).toBe('−0°12′14″')
  })

  test('what is written reads back within half a digit, and never shows sixty', () => {
    fc.assert(
      fc.property(
        fc.double({ min: -10, max: 10, noNaN: true }),
        fc.constantFrom(['dms', 0.5], ['dm', 3], ['gon', 0.162]),
        (angle, [format, half]) => {
          const { value } = parseAngle(formatAngle(angle, format), 'packed')
          expect(Math.abs(Math.sin((value - angle) / 2) * 2)).toBeLessThanOrEqual(half * SECOND * 1.000001)
        },
      ),
      { seed: 1, numRuns: 500 },
    )
  })

  test('tenths of a second ask for one more decimal', () => {
    expect(
      [[dms(1, 2, 3)], [dms(1, 2, 3), dms(1, 2, 3.4)], [dms(1, 2, 3.45)]].map((angles) => extraDecimals(angles, 'dms')),
    ).toEqual([0, 1, 2])
  })
})

test('the mean of 359°59′56″ and 0°00′02″ is 359°59′59″', () =>
  expect(meanAngle([dms(359, 59, 56), dms(0, 0, 2)])).toBeCloseTo(dms(359, 59, 59), 13))

test('wrapping keeps +180° and drops 360°', () => {
  expect([wrapHalfTurn(Math.PI), wrapHalfTurn(-Math.PI), wrapTurn(2 * Math.PI), wrapTurn(-1e-20)]).toEqual([
    Math.PI,
    Math.PI,
    0,
    0,
  ])
})

describe('numbers', () => {
  test.each(['1234.5', '1234,5', '1 234,5', '1\u00a0234.5', '1,234.5', '1.234,5', '+1234.50', '1.2345e3'])(
    '%s is 1234.5',
    (text) => expect(parseNumber(text).value).toBe(1234.5),
  )
  test.each(['12 34', '1,2,3', '12m', 'NaN', 'Infinity', '0x10', '1e999', ''])('%s is no number', (text) =>
    expect(parseNumber(text).fault).toBeDefined(),
  )
  test('halves round away from zero, and zero has no sign', () => {
    expect([
      formatNumber(1.005, 2),
      formatNumber(-2.675, 2),
      formatNumber(-0.0004, 3, true),
      formatNumber(6214380.2505, 3),
      formatNumber(NaN, 3),
    ]).toEqual(['1.01', '−2.68', '0.000', '6214380.251', '—'])
  })
})

test('axes', () => {
  expect(toAxes({ x: 3, y: 5 }, 'en')).toEqual({ x: 5, y: 3 })
  expect(toAxes({ x: 3, y: 5 }, 'ws')).toEqual({ x: -5, y: -3 })
  for (const axes of AXES) expect(fromAxes(toAxes({ x: 3, y: 5 }, axes), axes)).toEqual({ x: 3, y: 5 })
})
