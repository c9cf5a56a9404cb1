import fc from 'fast-check'
import { expect, test } from 'vitest'
import { LANGUAGES } from '../../../../shared/language/message'
import { AXES } from '../../../../shared/units/axes'
import { at, awkwardNames, named, readBack, reportWith, written } from './reports'

const POINTS = [
  at('A', 6_181_700.25, 17_413_200.5, { fixed: true, height: 150 }),
  at('пп 2', -12.345, -0.0001, { height: -3.2, heightStdev: 0.0071, accuracy: { sx: 0.0012, sy: 0.0034 } }),
]

test('a table in English has commas between its cells, and one in Russian semicolons', () => {
  expect(written('csv', reportWith(POINTS)).lines).toEqual([
    '\ufeffPoint,"X (north), m","Y (east), m","H, m",Type,"σ X, mm","σ Y, mm","σ H, mm"',
    'A,6181700.250,17413200.500,150.000,Known,,,',
    'пп 2,-12.345,0.000,-3.200,New,1.2,3.4,7.1',
    '',
  ])
  expect(written('csv', reportWith(POINTS), 'ru').lines.slice(0, 3)).toEqual([
    '\ufeffПункт;X (север), м;Y (восток), м;H, м;Тип;СКП X, мм;СКП Y, мм;СКП H, мм',
    'A;6181700,250;17413200,500;150,000;Исходный;;;',
    'пп 2;-12,345;0,000;-3,200;Определяемый;1,2;3,4;7,1',
  ])
})

test('coordinates and deviations follow the axes of the project', () => {
  const { lines, notes } = written('csv', reportWith(POINTS, { axes: 'ws' }))
  expect(lines[2]).toBe('пп 2,0.000,12.345,-3.200,New,3.4,1.2,7.1')
  expect(notes).toEqual([expect.stringMatching(/X points west and Y south/)])
})

test.each(LANGUAGES)('in %s every pair of axes is read back', (language) => {
  const along = { n: 1.5, e: 2.5, s: -1.5, w: -2.5 }
  for (const axes of AXES) {
    const { points, settings } = readBack(written('csv', reportWith([at('P', 1.5, 2.5)], { axes }), language))
    expect(points).toEqual([['P', along[axes[0]], along[axes[1]], undefined]])
    expect(settings.axes).toBe(axes === 'ne' || axes === 'en' ? axes : undefined)
  }
})

test.each(LANGUAGES)('in %s the headings say which foot is meant', (language) => {
  for (const [lengthUnit, feet] of [
    ['ft', 3_937_007.874],
    ['us-ft', 3_937_000],
  ]) {
    const { points, settings } = readBack(written('csv', reportWith([at('P', 1_200_000, 0)], { lengthUnit }), language))
    expect([settings.lengthUnit, points[0][1]]).toEqual([lengthUnit, feet])
  }
})

test.each(LANGUAGES)('in %s an adjusted height of a known point does not come back as known', (language) => {
  const heights = [
    { id: 'A', fixed: false, height: 150 },
    { id: 'пп 2', fixed: true, height: -3.2 },
    { id: 'Rp', fixed: true, height: 7 },
  ]
  const { rows } = readBack(written('csv', reportWith(POINTS, {}, { heights }), language))
  expect(rows.map(({ name, role, heightRole }) => [name, role, heightRole])).toEqual([
    ['A', 'fixed', 'rough'],
    ['пп 2', 'rough', 'fixed'],
    ['Rp', 'fixed', 'fixed'],
  ])
})

const cellsOf = (names) => {
  const { lines, notes } = written('csv', reportWith(named(...names)), 'ru')
  return { notes, cells: lines.slice(1, -1).map((line) => line.replace(/(;[^;]*){3}$/, '')) }
}

test('a name that would run as a formula follows an apostrophe', () => {
  const { cells, notes } = cellsOf(['=1+1', '+7', '@x', '-A1', "'=1"])
  expect(cells).toEqual(["'=1+1", "'+7", "'@x", "'-A1", "''=1"])
  expect(notes).toEqual([expect.stringContaining("=1+1, +7, @x, -A1, '=1")])
})

test('a name that would turn into a number or a date is written as a text', () => {
  const names = ['007', '1-2', '12/2', '3.10', '1E5', '5%', '1:30', 'MAR1', '1 мая', 'TRUE', '123456789012']
  const { cells, notes } = cellsOf(names)
  expect(cells).toEqual(names.map((name) => `"=""${name}"""`))
  expect(notes).toEqual([expect.stringContaining(names.join(', '))])
})

test('ordinary names stay plain', () => {
  const names = ['0', '12', '1a', '2E', "1'", "'A", 'T-1', 'Rp 5', 'пп1024', 'Марка 3', 'Marker1', 'ст.4']
  expect(cellsOf(names)).toEqual({ cells: names, notes: [] })
})

test('neither delimiter opens a cell inside a name, and a line break goes', () => {
  expect(cellsOf(['a,=1+1']).cells).toEqual(['"a,=1+1"'])
  expect(written('csv', reportWith(named('a;=1+1'))).lines[1]).toMatch(/^"a;=1\+1",/)
  expect(cellsOf(['a\n=1', 'a =1'])).toMatchObject({
    cells: ['a =1_1', 'a =1'],
    notes: [expect.any(String), 'a\n=1 → a =1_1'],
  })
})

function expectReadBack(names, language) {
  expect(readBack(written('csv', reportWith(named(...names)), language)).points).toEqual(
    names.map((name, index) => [name, 100.5 + index, 200.25, undefined]),
  )
}

test.each(LANGUAGES)('in %s names come back that the reader would take for something else', (language) => {
  for (const name of [
    '=1+1',
    '007',
    '1-jan',
    '2041.0',
    '2,041',
    '-',
    '# 5',
    '//',
    '"A"',
    "a',",
    'Sum',
    'Итого',
    'A=B',
    'ГГС: Старая Гора 2 кл.',
  ])
    expectReadBack([name], language)
  expectReadBack(['A', 'B', 'C', 'D', 'E', 'L', 'M', 'T'], language)
})

test('any names come back', () => {
  fc.assert(fc.property(awkwardNames, fc.constantFrom(...LANGUAGES), expectReadBack), { seed: 1, numRuns: 300 })
})
