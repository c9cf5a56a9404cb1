import { describe, expect, test } from 'vitest'
import { exampleBook } from '../../../electron/office/examples'
import { compute } from '../../../shared/analysis/compute'
import { diagnose } from '../../../shared/blunders/diagnose'
import { applyEdits, writeCells } from '../../../shared/fieldbook/edits'
import { suspectText } from '../../../shared/statements/suspects'
import { bookOf, english, gamaBook, points, traverse } from '../../support/books'
import { gridNetwork } from '../../support/large-network.js'
import { randomOf, randomTraverse, seeds } from '../../support/simulate'
import { haveSameFigures } from '../../support/slips'

const changed = (book, sheet, row, cells) => applyEdits(book, [writeCells(book.sheets[sheet], row, [cells])]).book
const textsOf = (book) => diagnose(book).blunders.map((suspects) => suspects.map((one) => suspectText(one, english)))
const mended = (book) => applyEdits(book, diagnose(book).blunders[0][0].slip.edits).book
const connecting = (seed = 1) => bookOf(randomTraverse(randomOf(seed), 'connecting', 6).sheets, { classId: 'rank-2' })

describe('in a traverse', () => {
  const staircase = (second, fourth = '100') =>
    bookOf(
      [
        points('B | -100 | 0', 'A | 0 | 0', 'C | 300 | 250.003', 'D | 400 | 250.003'),
        traverse({}, 'B', 'A | 180 | 200', `1 | 270 | ${second}`, '2 | 90 | 100', `3 | 270 | ${fourth}`, 'C | 90', 'D'),
      ],
      { classId: 'rank-1' },
    )

  test('parallel sides cannot be told apart, and both are listed', () => {
    const [suspects] = textsOf(staircase('160.003'))
    expect(suspects).toHaveLength(2)
    expect(suspects).toContain('Distance 1 – 2 is about 10.000 m too long. 150.003 instead of 160.003 makes it fit.')
    expect(suspects.join()).toContain('Distance 3 – C is about 10.000 m too long.')
  })

  test('a fix is listed with what was written, and undone in one step', () => {
    const book = staircase('510.003')
    const { book: after, inverse } = applyEdits(book, diagnose(book).blunders[0][0].slip.edits)
    expect(compute(after).records.excluded.map(({ text, why }) => `${text}: ${english.say(why)}`)).toEqual([
      '510.003: Mended to 150.003',
    ])
    expect(applyEdits(after, inverse).book).toEqual(book)
  })

  test('left for right in the whole sheet, and X for Y in all points, are both offered', () => {
    const clean = connecting()
    const [known, sheet] = clean.sheets
    const swapped = {
      ...clean,
      sheets: [{ ...known, rows: known.rows.map((row) => ({ ...row, x: row.y, y: row.x })) }, sheet],
    }
    const [suspects] = diagnose(swapped).blunders
    expect(suspects.map(({ kind }) => kind)).toEqual(['sense', 'axes'])
    expect(haveSameFigures(applyEdits(swapped, suspects[1].slip.edits).book, clean)).toBe(true)
  })

  test('a wrong backsight is named', () => {
    const clean = connecting()
    const book = changed(clean, 1, 0, { name: 'T8' })
    expect(textsOf(book)[0][0]).toContain('The point T0 instead of T8')
    expect(haveSameFigures(mended(book), clean)).toBe(true)
  })

  test('a mistyped end point is found by lying on the right one, and what nothing checks is named', () => {
    const { twins, unchecked, conclusion } = diagnose(
      changed(changed(connecting(), 1, 7, { name: 'T77', angle: '' }), 1, 8, { name: '' }),
    )
    expect(twins).toMatchObject([{ from: 'T77', into: 'T7' }])
    expect(unchecked).toHaveLength(12)
    expect(english.say(conclusion)).toContain('Nothing is measured twice over')
  })
})

describe('in journals', () => {
  const station = exampleBook('station-journal', '')
  const levels = exampleBook('levelling-journal', '')
  const rowOf = (book, row) => book.sheets[1].rows[row]

  test.each([
    ['one face ten minutes off', station, 5, { circle: '217 56 07' }],
    ['a forward distance', station, 5, { slope: '128.731' }],
    ['a zenith angle', station, 13, { vertical: '268 31 52' }],
    ['a staff reading', levels, 3, { fore: '1209' }],
  ])('%s', (_, clean, row, cells) => {
    const [column] = Object.keys(cells)
    const { place, slip } = diagnose(changed(clean, 1, row, cells)).blunders[0][0]
    expect([place, slip.meant.replace(/\D/g, '')]).toEqual([
      { sheet: '2', row, column },
      rowOf(clean, row)[column].replace(/\D/g, ''),
    ])
  })

  test('a target height that was left as for the side shots', () => {
    const book = changed(changed(station, 1, 12, { targetHeight: '1.800' }), 1, 14, { targetHeight: '1.600' })
    expect(textsOf(book)[0][0]).toContain('A target height of 1.600 instead of 1.800')
    expect(compute(mended(book)).verdict.level).toBe('passed')
  })

  test('a single line of levels cannot say which set-up is wrong', () => {
    const book = changed(levels, 1, 3, { fore: '1129', fore2: '5818' })
    expect(
      diagnose(book)
        .blunders[0].map(({ kind }) => kind)
        .sort()
        .join(),
    ).toBe(`${'height-difference,'.repeat(7)}known-height,known-height`)
  })
})

describe('in a network', () => {
  const grid = (seed, count = 100, options = { isFixed: (row, column) => row % 9 === 0 && column % 9 === 0 }) =>
    gamaBook(gridNetwork(randomOf(seed), count, options).text)
  const firsts = (book) => diagnose(book).blunders.map(([first]) => first)

  test.each(seeds(4))(
    'blunders from a dozen deviations to half a turn are all named, and nothing else: seed %d',
    (seed) => {
      const random = randomOf(100 + seed)
      let book = grid(seed)
      const { rows } = book.sheets[1]
      const planted = [
        [12 * 0.0006, 'angle'],
        [200, 'angle'],
        [100, 'angle'],
        [3, 'angle'],
        [0.04, 'distance'],
        [100, 'distance'],
      ].map(([size, column], at) => {
        const inner = [...rows.keys()].filter(
          (row) => rows[row][column] && new RegExp(`^P${at + 2}_[2-7]$`).test(rows[row].target),
        )
        const row = random.pick(inner)
        const value = Number.parseFloat(rows[row][column]) + size
        book = changed(book, 1, row, {
          [column]: column === 'angle' ? `${(value % 400).toFixed(5)}g` : value.toFixed(4),
        })
        return `${row} ${column}`
      })
      expect(
        firsts(book)
          .map(({ place }) => `${place.row} ${place.column}`)
          .sort(),
      ).toEqual(planted.sort())
    },
  )

  test('sound networks raise no alarm, even when they are twice as rough as assumed', () => {
    for (const seed of seeds(4)) {
      const book = grid(seed)
      const rows = book.sheets[1].rows.map((row) => ({ ...row, angleStdev: '3cc', distanceStdev: '1.5' }))
      expect([...firsts(book), ...firsts({ ...book, sheets: [book.sheets[0], { ...book.sheets[1], rows }] })]).toEqual(
        [],
      )
    }
  })

  test.each([
    ['has moved 5 cm', ({ x }) => ({ x: (Number(x) + 0.05).toFixed(4) }), /about 0.0[45]\d m from/],
    ['has a wrong digit', ({ x }) => ({ x: (Number(x) + 1000).toFixed(4) }), /instead of/],
    ['has X for Y', ({ x, y }) => ({ x: y, y: x }), /Swapping its X and Y/],
  ])('a known point that %s is released', (_, slip, expected) => {
    const book = grid(7, 144, { isFixed: (row, column) => row % 5 === 0 && column % 5 === 0 })
    const row = book.sheets[0].rows.findIndex(({ name }) => name === 'P5_5')
    const suspects = firsts(changed(book, 0, row, slip(book.sheets[0].rows[row])))
    expect(suspects.map(({ kind, from }) => `${kind} ${from}`)).toEqual(['position P5_5'])
    expect(suspectText(suspects[0], english)).toMatch(expected)
  })

  test('a wrong target spoils a direction and a distance, and is one blunder', () => {
    const clean = grid(3)
    const row = clean.sheets[1].rows.findIndex(({ target }) => target === 'P4_4')
    expect(textsOf(changed(clean, 1, row, { target: 'P7_4' }))).toEqual([
      [expect.stringContaining('The point P4_4 instead of P7_4')],
    ])
  })

  test('two blunders in a system of traverses', () => {
    const clean = exampleBook('plane-network', '')
    const rows = clean.sheets[1].rows
    const [first, second] = [rows.findIndex(({ distance }) => distance), rows.findLastIndex(({ distance }) => distance)]
    const book = [first, second].reduce(
      (one, row, at) => changed(one, 1, row, { distance: String(Number(rows[row].distance) + at + 1) }),
      clean,
    )
    expect(
      firsts(book)
        .map(({ place }) => place.row)
        .sort(),
    ).toEqual([first, second].sort())
  })
})
