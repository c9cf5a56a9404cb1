import fc from 'fast-check'
import { expect, test } from 'vitest'
import { at, awkwardNames, named, readBack, reportWith, written } from './reports'

const POINTS = [at('A1', 6_181_700.25, 17_413_200.5, { height: 150.007 }), at('2', -0.045, -12_345_678.9)]

test('a GSI block has the name, then east, north and height in millimetres', () => {
  expect(written('gsi', reportWith(POINTS)).lines).toEqual([
    '*110001+00000000000000A1 81..10+0000017413200500 82..10+0000006181700250 83..10+0000000000150007 ',
    '*110002+0000000000000002 81..10-0000012345678900 82..10-0000000000000045 ',
    '',
  ])
})

test.each([
  ['m', 2, '81..10+0000001200000000'],
  ['m', 4, '81..16+0000012000000000'],
  ['us-ft', 3, '81..11+0000003937000000'],
  ['ft', 4, '81..17+0000039370078740'],
])('GSI in %s with %i decimals has the word %s', (lengthUnit, lengthDecimals, word) => {
  const { text, notes } = written('gsi', reportWith([at('P', 1, 1_200_000)], { lengthUnit, lengthDecimals }))
  expect(text.split(' ')[1]).toBe(word)
  expect(notes).toHaveLength(lengthUnit === 'm' ? 0 : 1)
})

test('the number of a GSI block starts again after 9999', () => {
  const { lines } = written('gsi', reportWith(Array.from({ length: 10_001 }, (_, index) => at(`P${index}`, index, 1))))
  expect(lines.slice(9998, 10_001).map((line) => line.slice(0, 8))).toEqual(['*119999+', '*110001+', '*110002+'])
})

test('an SDR33 job has fields of sixteen columns, north first', () => {
  expect(written('sdr', reportWith(POINTS, { title: 'Ход 1' })).lines).toEqual([
    '00NMSDR33 V04-04.02 000007-Mar-26 09:05 113111',
    '10NMKhod_1          121111',
    '08KI              A16181700.250     17413200.500    150.007                         ',
    '08KI               2-0.045          -12345678.900                                   ',
    '',
  ])
})

test.each([
  ['ft', 3_937_007.874],
  ['us-ft', 3_937_000],
])('SDR33 says that it is in %s', (lengthUnit, feet) => {
  const { settings, points } = readBack(written('sdr', reportWith([at('P', 1_200_000, 0)], { lengthUnit })))
  expect([settings.lengthUnit, points[0][1]]).toEqual([lengthUnit, feet])
})

const namesIn = (format, names, language = 'en') => {
  const file = written(format, reportWith(named(...names)), language)
  return { names: readBack(file).points.map(([name]) => name), changes: file.notes.slice(1) }
}

test('a changed name never takes that of another point', () => {
  // The first А is Cyrillic.
  expect(namesIn('gsi', ['007', '7', '7_1', '08', 'А1', 'A1', 'a1', '--'])).toEqual({
    names: ['7_2', '7', '7_1', '8', 'A1_1', 'A1', 'a1_2', 'P--'],
    changes: ['007 → 7_2', '08 → 8', 'А1 → A1_1', 'a1 → a1_2', '-- → P--'],
  })
  expect(namesIn('sdr', ['007', '7'])).toEqual({ names: ['007', '7'], changes: [] })
})

test('long names are cut and numbered', () => {
  const long = ['Boundary_corner_north', 'Boundary_corner_south']
  expect(namesIn('gsi', long).names).toEqual(['Boundary_corne_1', 'Boundary_corne_2'])
  expect(namesIn('sdr', long).names).toEqual(['Boundary_cor_1', 'Boundary_cor_2'])
})

test('Cyrillic is spelled as its language is', () => {
  expect(namesIn('sdr', ['Гірник №2', 'Щёлково'], 'ru').names).toEqual(['Girnik_N2', 'Shchelkovo'])
  expect(namesIn('sdr', ['Гірник №2', 'Ґанок'], 'uk').names).toEqual(['Hirnyk_N2', 'Ganok'])
})

test.each(['gsi', 'sdr'])('%s gives back any coordinates, each under its own name or a listed one', (format) => {
  const steps = fc.integer({ min: -99_999_999_999, max: 99_999_999_999 })
  const figures = fc.tuple(steps, steps, fc.integer({ min: -400_000, max: 8_000_000 }))
  const units = fc.constantFrom(['m', 1], ['ft', 0.3048], ['us-ft', 1200 / 3937])
  fc.assert(
    fc.property(awkwardNames, figures, units, (names, [x, y, h], [lengthUnit, metres]) => {
      const rows = names.map((_, index) => [(x - Math.sign(x || 1) * index) / 1000, y / 1000, h / 1000])
      const points = rows.map(([north, east, up], index) =>
        at(names[index], north * metres, east * metres, { height: up * metres }),
      )
      const file = written(format, reportWith(points, { lengthUnit }))
      const read = readBack(file, { lengthUnit }).points
      expect(file.text).toMatch(format === 'gsi' ? /^(\*([!-~]{23} ){4}\r\n)+$/ : /121111\r\n(08KI[ -~]{80}\r\n)+$/)
      expect(read.map((row) => row.slice(1))).toEqual(rows)
      expect(new Set(read.map(([name]) => name.toUpperCase())).size).toBe(names.length)
      expect(file.notes.filter((note) => note.includes('→'))).toEqual(
        read.flatMap(([name], index) => (name === names[index] ? [] : `${names[index]} → ${name}`)),
      )
    }),
    { seed: 2, numRuns: 200 },
  )
})
