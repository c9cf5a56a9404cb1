import { expect, test } from 'vitest'
import { fingerprintOf } from '../../../electron/office/fingerprint'
import { EXAMPLE_IDS } from '../../../shared/api'
import { compute } from '../../../shared/analysis/compute'
import { Writer } from '../../../shared/language/writer'
import { bundleOf } from '../../../shared/statements/bundle'
import { clipboardOf } from '../../../shared/statements/clipboard'
import { figureOf } from '../../../shared/statements/figures'
import { STATEMENT_IDS, usualStatements } from '../../../shared/statements/kinds'
import { cellOf, left, right, tableOf } from '../../../shared/statements/model'
import { NO_HABITS, moved, sequenceOf } from '../../../shared/statements/order'
import { renamed } from '../../support/awkward'
import { PUBLISHED, bookOf, heights, levelling, observations, points, reportOf, said } from '../../support/books'
import { exampleOf } from '../../support/methods'
import { randomOf, seeds } from '../../support/simulate'

const statementsOf = (report, ids, options) => bundleOf(report, ids, 'en', new Date(0), options).statements
const textsOf = ({ cells }) => cells.map((cell) => cellOf(cell).text)
const rowsOf = (table) => seeds(table.rowCount).map((at) => textsOf(table.row(at)))
const digits = (text) => Number(text.replace('−', '-').replace(/[^\d-]/g, '')) + 0
const total = (values) => values.reduce((sum, value) => sum + value, 0)

test.each(seeds(60))('the printed figures of a levelling line add up by hand: seed %i', (seed) => {
  const random = randomOf(seed)
  const count = seed === 0 ? 200 : random.whole(3, 15)
  const unit = random.pick(['m', 'm', 'ft'])
  const truth = seeds(count + 1).map(() => random.uniform(-3, 3).toFixed(random.pick([3, 4, 5])))
  const isLoop = seed % 3 === 0
  const names = truth.map((_, at) => (isLoop && at === count ? 'R0' : `R${at}`))
  if (isLoop) truth[count] = truth[0]
  const rows = seeds(count).map((at) => ({
    from: names[at],
    to: names[at + 1],
    difference: (truth[at + 1] - truth[at] + 0.004 * random.normal()).toFixed(random.pick([3, 4, 5])),
    length: random.uniform(0.1, 2).toFixed(4),
  }))
  const known = heights(...[0, ...(isLoop ? [] : [count])].map((at) => `${names[at]} | | | ${truth[at]}`))
  const report = reportOf([known, { head: { kind: 'height-differences' }, rows }], { lengthUnit: unit })
  const [table, { lists }] = statementsOf(report, ['levelling'])[0].blocks
  const printed = rowsOf(table)
  expect(printed).toHaveLength(2 * count + 1)
  for (let at = 1; at < printed.length; at += 2) {
    const [difference, correction, adjusted] = printed[at].slice(3, 6).map(digits)
    expect(adjusted).toBe(difference + correction)
    expect(digits(printed[at + 1][6])).toBe(digits(printed[at - 1][6]) + adjusted)
  }
  const sums = textsOf(table.total).map(digits)
  for (const column of [2, 3, 4, 5]) expect(sums[column]).toBe(total(printed.map((row) => digits(row[column]))))
  const [measured, given, misclosure] = lists[0][0].text.match(/[+−]?\d+\.\d+/g).map(digits)
  expect([measured, given]).toEqual([sums[3], sums[5]])
  // The misclosure is in tenths of a millimetre, and the table in its unit's fourth decimal.
  expect(misclosure).toBe(Math.round(-sums[4] * (unit === 'm' ? 1 : 0.3048)) + 0)
})

test('the page of a levelling journal adds up', () => {
  const sheets = [heights('A | | | 10', 'B | | | 10.3'), levelling({}, 'A | 1500', '1 | 1400 | 1250', 'B | | 1347')]
  const [table] = statementsOf(reportOf(sheets), ['levelling'])[0].blocks
  expect(textsOf(table.total).slice(3, 6)).toEqual(['+0.3030', '−0.0030', '+0.3000'])
})

const SQUARE = points('A | 0 | 0', 'B | 0 | 100', 'C | 100 | 100', 'D | 100 | 0')
const parcel = (name, corners, knownError = 0) => ({ name, corners: [...corners], knownError })

test('areas of known points need no measurement, and the list adds up', () => {
  const report = reportOf([SQUARE], { parcels: [parcel('Whole', 'ABCD', 0.1), parcel('Half', 'ABC')] })
  expect(usualStatements(report)).toEqual(['known', 'areas'])
  const [list, whole] = statementsOf(report, ['areas'])[0].blocks
  // A square's area has the error m·√P.
  expect(rowsOf(list)).toEqual([
    ['Whole', '10000.00', '10.00'],
    ['Half', '5000.00', '—'],
  ])
  expect(textsOf(list.total)[1]).toBe('15000.00')
  expect(rowsOf(whole)[1].slice(3)).toEqual(['90°00′00″', '100.000'])
  expect(textsOf(whole.total)[4]).toBe('400.000')
})

test('a parcel that has lost a corner, or crosses itself, is named on the statement', () => {
  const report = reportOf([SQUARE], { parcels: [parcel('Lost', 'ABZ'), parcel('Bow', 'ABDC'), parcel('Good', 'ABC')] })
  const { lines } = statementsOf(report, ['areas'])[0].blocks.at(-1)
  expect(lines).toEqual([expect.stringMatching(/Lost.*Z/), expect.stringMatching(/Bow.*crosses itself/)])
})

test('known points are listed as given, in the axes of the project, with their weights and whether they are used', () => {
  const control = points('A | 10 | 20', 'Far | 900 | 900')
  control.rows.push({ name: 'B', x: '110', y: '20', planeStdev: '15' })
  const measured = observations('A | | B | | 100.02', 'A | B | P | 60 | 100', 'B | | P | | 100')
  const [table] = statementsOf(reportOf([control, measured], { axes: 'en' }), ['known'])[0].blocks
  expect(rowsOf(table)).toEqual([
    ['1', 'A', '10.000', '20.000', '', '', ''],
    ['2', 'Far', '900.000', '900.000', '', '', 'not used'],
    ['3', 'B', '110.000', '20.000', '15.0', '15.0', ''],
  ])
})

test('the summary gives the verdict and the published misclosures; the title page lists what follows, in order', () => {
  const [cover, , summary] = statementsOf(reportOf(PUBLISHED.sheets, { method: 'compass' }), [
    'title',
    'catalogue',
    'summary',
  ])
  expect(rowsOf(cover.blocks[0]).map(([, title]) => title)).toEqual([
    'Catalogue of coordinates',
    'Summary of the adjustment',
  ])
  expect(summary.blocks[0].lists[0][0].text).toBe('Verdict: All misclosures are within their limits.')
  expect(rowsOf(summary.blocks[2]).map((row) => row.slice(2))).toEqual([
    ['−36″', '134″'],
    [expect.stringMatching(/^1:44\d\d$/), '1:2000'],
  ])
})

test.each([
  ['A4', false],
  ['A3', true],
  ['Letter', undefined],
])('the scheme is at the round scale that it states, north up: %s', (paper, landscape) => {
  const sheets = [points('A | 0 | 0', 'B | 0 | 300'), observations('A | B | P | 270 | 400', 'B | | P | | 500.01')]
  const [{ blocks }] = statementsOf(reportOf(sheets), ['scheme'], { paper, layouts: { scheme: { landscape } } })
  const { shapes } = blocks[0]
  const denominator = digits(shapes.find(({ text }) => text?.startsWith('Scale')).text.split(':')[1])
  expect(String(denominator)).toMatch(/^(1|2|25|5)0+$/)
  const [a, b] = shapes.filter(({ fill, a: radius }) => fill === 'black' && radius === 0.25).map(({ at }) => at)
  const p = shapes.find(({ a: radius }) => radius === 0.75).at
  expect(b[0] - a[0]).toBeCloseTo(300_000 / denominator, 6)
  expect(b[1]).toBeCloseTo(a[1], 6)
  expect(a[1] - p[1]).toBeCloseTo(400_000 / denominator, 1)
})

test('the long axis of an ellipse on the scheme lies across a sight whose distance is exact', () => {
  const shot = { station: 'A', backsight: 'B', target: 'P', angle: '315', distance: '400', distanceStdev: '1' }
  const report = reportOf([points('A | 0 | 0', 'B | 0 | 300'), observations(shot, { ...shot })], {
    stdevScale: 'a-priori',
  })
  report.adjustment.points.forEach((point) => delete point.isSideShot)
  const { shapes } = statementsOf(report, ['scheme'])[0].blocks[0]
  const { a, turn } = shapes.find((shape) => shape.type === 'ellipse' && shape.a > shape.b)
  // The sight runs north-east, so the axis runs down to the right; 30″ twice over 400 m is 41 mm.
  expect(turn).toBeCloseTo(45, 3)
  const [, paper, ground] = /(\d+):(\d+)/.exec(shapes.find(({ text }) => text?.includes('ellipse')).text)
  expect((a * ground) / paper).toBeCloseTo(41.1, 0)
})

test.each(EXAMPLE_IDS)('no name is taken for a number in any statement of %s', (example) => {
  const book = renamed(exampleOf(example), (_, at) => `00${at + 1}`)
  const tables = statementsOf(compute(book), STATEMENT_IDS).flatMap(({ blocks }) =>
    blocks.filter(({ type }) => type === 'table'),
  )
  const numbers = tables.flatMap((table) =>
    rowsOf(table).flatMap((row) => row.filter((text, at) => figureOf(text, table.columns[at]))),
  )
  expect(numbers.length).toBeGreaterThan(10)
  expect(numbers.filter((text) => text.startsWith('00'))).toEqual([])
})

test('a copied table has plain numbers, and names that stay names', () => {
  const rows = [
    ['=1+1', '−1,500'],
    ['007', '+2,25'],
    ['"a"\tb\n<i>', '10°00′00″'],
  ]
  const table = tableOf([left('Name'), right('X', 'Shift')], rows, (cells) => ({ cells }))
  const { text, html } = clipboardOf([table], new Writer('ru'))
  expect(text).toBe(`Name\tShift: X\r\n'=1+1\t-1,500\r\n007\t2,25\r\n"""a"" b <i>"\t10°00′00″\r\n`)
  expect(html).toContain(`@">007</td><td x:num="2.25"`)
  expect(html).not.toContain('<i>')
})

test('a statement moves to the place of its neighbour, past those that the project lacks', () => {
  const shown = (habits) => sequenceOf(habits).filter((id) => ['title', 'coordinates', 'scheme'].includes(id))
  expect(shown(moved(NO_HABITS, 'scheme', 'coordinates'))).toEqual(['title', 'scheme', 'coordinates'])
  expect(shown(moved(NO_HABITS, 'title', 'coordinates'))).toEqual(['coordinates', 'title', 'scheme'])
})

test('the fingerprint follows the figures, and not the captions or the order of typing', () => {
  const of = (row, settings) => fingerprintOf(bookOf([{ head: { kind: 'points' }, rows: [row] }], settings))
  const plain = of({ name: 'A', x: '1' })
  // printf '{}{"id":"1","kind":"points","name":""}{"name":"A","x":"1"}' | sha256sum
  expect(plain).toBe('5289-6A40-2861')
  expect(of({ x: '1', name: 'A' }, { title: 'Other', checkedBy: 'Desk 2' })).toBe(plain)
  expect(of({ name: 'A', x: '2' })).not.toBe(plain)
  expect(of({ name: 'A', x: '1' }, { method: 'compass' })).not.toBe(plain)
})

test('a side has the same length and bearing in the catalogue and among the sides, by any method', () => {
  const [catalogue, sides] = statementsOf(reportOf(PUBLISHED.sheets, { method: 'compass' }), ['catalogue', 'sides'])
  const listed = rowsOf(catalogue.blocks[0]).map((row) => row.slice(-2).join())
  expect(sides.blocks[0].rowCount).toBe(5)
  for (const row of rowsOf(sides.blocks[0])) expect(listed).toContain([row[4], row[1]].join())
})

test('an accuracy that rests on one lucky check says so', () => {
  const sheets = [points('A | 0 | 0', 'B | 0 | 300'), observations('A | B | P | 270 | 400', 'B | | P | | 500.0001')]
  const remarksBy = (stdevScale) =>
    statementsOf(reportOf(sheets, { stdevScale }), ['accuracy'])[0].blocks[1].lines.join()
  expect(remarksBy('a-posteriori')).toContain('may be too small')
  expect(remarksBy('a-priori')).not.toContain('may be too small')
})

test('a reduction that could not be made is named in the verdict, and is not listed as applied', () => {
  const book = exampleOf('station-journal')
  const sheets = book.sheets.map(({ head, rows }) => ({ head, rows: rows.map((row) => ({ ...row, h: undefined })) }))
  const report = compute({
    sheets,
    settings: { ...book.settings, reductions: { ...book.settings.reductions, height: true } },
  })
  expect(said(report)).toContain('No point has a height')
  expect(said(report)).not.toMatch(/cells?.*left out/i)
  const [applied, notApplied] = statementsOf(report, ['reductions'])[0].blocks[0].lines
  expect([applied, notApplied].map((line) => /reference surface/.test(line))).toEqual([false, true])
})

test('where only the heights have no datum, the verdict does not call the coordinates local', () => {
  const differences = {
    head: { kind: 'height-differences' },
    rows: [{ from: 'A', to: '2', difference: '1', length: '1' }],
  }
  const verdict = said(reportOf([...PUBLISHED.sheets, differences]))
  expect(verdict).toContain('the heights are local')
  expect(verdict).not.toContain('coordinates are local')
})

test('a mended side is listed by both its ends', () => {
  const [known, { head, rows }] = PUBLISHED.sheets
  const report = reportOf([known, { head, rows: rows.with(1, { ...rows[1], 'was:distance': '142.47' }) }])
  expect(rowsOf(statementsOf(report, ['excluded'])[0].blocks[0])[0].slice(1, 3)).toEqual(['2 – 3', '142.47'])
})
