import { expect, test } from 'vitest'
import { reduceFieldBook } from '../../../shared/reduction/reduce'
import { SECOND, bookOf, english, observations, points, reportOf, said, traverse } from '../../support/books'

const KNOWN = points('A | 0 | 0', 'B | 100 | 0')
const problemsOf = (...sheets) =>
  reduceFieldBook(bookOf(sheets)).problems.map(
    ({ severity, place, message }) => `${severity} ${place.row} ${place.column}: ${english.say(message)}`,
  )

test.each([
  [traverse({}, 'B', 'A | 90 61 | 5', '1'), /^error 1 angle: Minutes/],
  [traverse({}, 'B', 'A | 90 | -5', '1'), /^error 1 distance: A distance must be greater than zero/],
  [traverse({}, 'B', 'A | 361 | 5', '1'), /^error 1 angle: “361” lies outside/],
  [traverse({}, 'A | 90 | 5', '1'), /^unfinished 0 angle: The angle at A needs the point behind/],
  [traverse({}, 'A | | 5'), /^unfinished 0 distance/],
  [traverse({}, 'A | | 5', 'A'), /^error 0 distance: Point A stands twice/],
  [traverse({}, 'A | | | 1', 'B'), /^warning 0 bearing: .*differs by 3600.0″/],
  [observations('A | | 1 | | | 10', '1 | | A | | | 191'), null],
  [observations('A | | 1 | 10'), /^warning 0 angle: This is the only direction/],
  [observations('| | 1 | | 10'), /^unfinished 0 distance: This measurement has no station/],
  [points('A | 0 | 3'), /^error 0 name: Point A is already listed, 3.000 m away/],
  [points('A | 0 | 0'), null],
  [points('C | 5'), /^unfinished 0 y/],
  [points('a | 5 | 5'), /^warning 0 name: “a” and “A”/],
])('what is wrong is named at its cell: %#', (sheet, pattern) =>
  expect(problemsOf(KNOWN, sheet)).toEqual(pattern ? [expect.stringMatching(pattern)] : []),
)

test('a row without a name breaks the traverse, and does not join its neighbours', () => {
  const { network } = reduceFieldBook(bookOf([KNOWN, traverse({}, 'B', 'A | 90 | 5', '| 180 | 6', '2')]))
  expect(network.observations).toEqual([])
})

test('360° and −0 are zero', () => {
  const { network } = reduceFieldBook(bookOf([observations('A | | B | 360', '| | C | -0')]))
  expect(network.observations.map(({ value }) => value)).toEqual([0, 0])
})

test('a set ends where the station or the set changes', () => {
  const rows = [{ station: 'A' }, { station: 'A' }, { set: '2' }, {}, { station: 'B' }, { station: 'A' }].map(
    (row, at) => ({ ...row, target: `T${at}`, angle: '1' }),
  )
  expect(reduceFieldBook(bookOf([observations(...rows)])).network.observations.map(({ set }) => set)).toEqual([
    0, 0, 1, 1, 2, 3,
  ])
})

test('without deviations of their own, observations take those of the class', () => {
  const { network } = reduceFieldBook(bookOf([observations('A | B | C | 10 | 1000')], { classId: 'rank-1' }))
  expect(network.observations.map(({ stdev }) => stdev)).toEqual(
    [5 * SECOND, 0.015].map((stdev) => expect.closeTo(stdev, 12)),
  )
})

test('two known points at one position are named', () => {
  expect(problemsOf(points('A | 0 | 0', 'B | 0 | 0'), observations('A | B | C | 10'))[0]).toContain(
    'Points A and B have the same coordinates',
  )
})

test('a book with nothing usable says so', () => {
  expect(said(reportOf([KNOWN, observations('A | | B | | -1')]))).toMatch(/nothing to adjust[^]*left out: 1/)
})
