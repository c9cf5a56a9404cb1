import { expect, test } from 'vitest'
import { heightOf, heights, levelling, problemsOf, reportOf, said } from '../../support/books'

const MARKS = heights('A | | | 100', 'B | | | 101')
const millimetres = ({ value, limit }) => [value, limit].map((metres) => Number((1000 * metres).toFixed(1)))

test('a level book and a journal of set-ups give the same heights', () => {
  const book = ['A | 1500', 'i | | | 1200', 'T | 1800 | 1000', 'B | | 1290']
  const bySetUps = ['A | 1500', 'T | | 1000', 'i | | | 1200', '| 1800', 'B | | 1290']
  for (const rows of [book, bySetUps]) {
    const report = reportOf([MARKS, levelling({}, ...rows)])
    expect(['T', 'i'].map((id) => heightOf(report, id))).toEqual([100.495, 100.3].map((one) => expect.closeTo(one, 9)))
    expect(report.levelling.map(({ misclosure }) => millimetres(misclosure))).toEqual([[10, 14.1]])
    expect(report.verdict.level).toBe('passed')
  }
})

test('with sight lengths the limit goes by kilometres, unless the sheet says set-ups', () => {
  const rows = ['A | 1500 | | | | | 45', '| | 1000 | | | | | 45', '| 1800 | | | | | 80', 'B | | 1289 | | | | | 80']
  const [byLength, bySetUps] = [{}, { limitBy: 'set-ups' }].map((head) =>
    reportOf([MARKS, levelling({ levellingClassId: 'IV', ...head }, ...rows)]),
  )
  expect(millimetres(byLength.levelling[0].misclosure)).toEqual([11, 10])
  expect(millimetres(bySetUps.levelling[0].misclosure)).toEqual([11, 7.1])
  expect(said(byLength)).toContain('Levelling A – B: the misclosure is 11.0 mm; the limit is 10.0 mm.')
  expect(heightOf(byLength, '×2')).toBeCloseTo(100.5 - (0.011 * 90) / 250, 9)
})

test('a loop from and to one benchmark is adjusted', () => {
  const report = reportOf([MARKS, levelling({}, 'A | 1500', '| 1000 | 1100', 'T | 1300 | 1200', 'A | | 1494')])
  expect(heightOf(report, 'T')).toBeCloseTo(100.2 - 0.004, 9)
  expect(report.levelling[0].sections.map(({ from, to, setUps }) => [from, to, setUps])).toEqual([
    ['A', 'T', 2],
    ['T', 'A', 1],
  ])
})

test('the reading of an inverted staff keeps its sign', () => {
  const report = reportOf([MARKS, levelling({ staffUnit: 'length' }, 'A | 1.5', 'roof | | -2.25')])
  expect(heightOf(report, 'roof')).toBeCloseTo(103.75, 9)
})

test('a pair of two-sided staffs is told apart by its heels', () => {
  const rows = ['A | 1500 | | | 6187', 'T | | 1000 | | | 5789', '| 1800 | | | 6587', 'B | | 1300 | | | 5985']
  const report = reportOf([MARKS, levelling({ readings: 'two-sided', heels: [4687, 4787] }, ...rows)])
  expect(report.records.pages[0].setUps.map(({ mean }) => Math.round(1000 * mean))).toEqual([499, 501])
  expect(report.problems).toEqual([])
  expect(problemsOf(reportOf([MARKS, levelling({ readings: 'two-sided' }, ...rows)]))[0]).toMatch(
    /exceeded 2 fore2: .* type both/,
  )
})

test('a black reading wrong by the difference of the heels is still caught', () => {
  const rows = ['A | 1400 | | | 6187', 'B | | 0500 | | | 5287']
  expect(problemsOf(reportOf([MARKS, levelling({ readings: 'two-sided', heels: [4687, 4787] }, ...rows)]))).toEqual([
    expect.stringMatching(/exceeded 2 fore2: The two height differences .* 100.0 mm/),
  ])
})

test.each([
  [
    { readings: 'twice' },
    ['A | 1500 | | | 1600', 'B | | 0500 | | | 0607'],
    /exceeded 2 fore2: .* differ by 7.0 mm; the limit is 5.0 mm/,
  ],
  [{}, ['A | 1.500', 'B | | 0500'], /error 1 back: 1.500 is no staff reading in millimetres/],
  [{ staffUnit: 'length' }, ['A | 1500', 'B | | 0.5'], /error 1 back: 1500 is longer than any staff/],
  [
    {},
    ['A | 1500 | | | | | 60', 'B | | 0500 | | | | | 40'],
    /warning 2 foreLength: The back and fore sights differ by 20.000 m/,
  ],
  [{}, ['A | 1500', 'B | | 0500', 'C | | 0700'], /unfinished 3 fore: No back reading/],
  [{}, ['A | 1500', '| | 0500'], /warning 2 name: The line ends on a point without a name/],
])('a fault is named at its cell: %j %j', (head, rows, expected) => {
  expect(problemsOf(reportOf([MARKS, levelling(head, ...rows)]))[0]).toMatch(expected)
})

test('a system gives one line or loop for each condition, and names what none checks', () => {
  const rows = [
    ['A', 'N', 0.5],
    ['B', 'N', -0.503],
    ['N', 'M', 1],
    ['M', 'K', 1],
    ['K', 'N', -2.008],
    ['M', 'spur', 3],
  ].map(([from, to, difference]) => ({ from, to, difference: String(difference), length: '1' }))
  const report = reportOf([MARKS, { head: { kind: 'height-differences' }, rows }])
  expect(report.levelling.map(({ misclosure }) => millimetres(misclosure).map(Math.abs))).toEqual([
    [3, 70.7],
    [8, 86.6],
  ])
  expect(said(report)).toContain('No line or loop checks the heights of spur.')
})
