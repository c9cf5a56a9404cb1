import { expect, test } from 'vitest'
import { STATEMENT_IDS } from '../../../shared/statements/kinds'
import { bundleOf } from '../../../shared/statements/bundle'
import { bundleHtml } from '../../../shared/statements/html/page'
import { cellOf } from '../../../shared/statements/model'
import { PUBLISHED, points, reportOf, traverse } from '../../support/books'
import { randomOf, randomTraverse, seeds } from '../../support/simulate'

const TODAY = new Date(2030, 0, 2)
const rowsOf = (table) => seeds(table.rowCount).map((at) => table.row(at).cells.map(cellOf))
const total = (values) => values.reduce((sum, value) => sum + value, 0)

// A reader with a calculator: every figure as a whole number of its last digit, from the printed text alone.
const digits = (text = '0') => Number(text.replace('−', '-').replace(/[^\d-]/g, '')) + 0
function angleOf(text, format) {
  const [, degrees, minutes = '0', last] = /^(?:\(?(\d+)°)?(?:(\d+)′(?=\d))?(.*?)\)?$/.exec(text)
  const scale = 10 ** (/\.(\d+)/.exec(last)?.[1].length ?? 0)
  const turn = { dms: 1_296_000, dm: 21_600, gon: 400 }[format] * scale
  return { value: (Number(degrees ?? 0) * turn) / 360 + Number(minutes) * 60 * scale + digits(last), turn }
}

function reAdd({ blocks: [table] }, hand, { angleFormat, lengthDecimals }) {
  const rows = rowsOf(table)
  const angle = ({ text }) => angleOf(text, angleFormat).value
  const { turn } = angleOf(rows[1][3].text, angleFormat)
  rows.forEach((row, at) => {
    if (row[1].text) {
      expect(angle(row[2])).toBe(angle(row[1]) + digits(row[1].above))
      const carried = angle(rows[at - 1][3]) + (hand === 'left' ? 1 : -1) * (angle(row[2]) - turn / 2)
      expect(angle(rows[at + 1][3])).toBe((carried + turn) % turn)
    }
    if (!row[5].text) return
    const bearing = (angle(row[3]) / turn) * 2 * Math.PI
    for (const [axis, along] of [Math.cos(bearing), Math.sin(bearing)].entries()) {
      expect(Math.abs(digits(row[6 + axis].text) - digits(row[5].text) * along)).toBeLessThanOrEqual(0.5000001)
      expect(digits(row[8 + axis].text)).toBe(digits(row[6 + axis].text) + digits(row[6 + axis].above))
      expect(digits(rows[at + 1][10 + axis].text)).toBe(
        digits(rows[at - 1][10 + axis].text) + digits(row[8 + axis].text),
      )
    }
    expect(row[5].text.split('.')[1]).toHaveLength(lengthDecimals)
  })
  const sums = table.total.cells.map(cellOf)
  for (const column of [5, 6, 7, 8, 9])
    expect(digits(sums[column].text)).toBe(total(rows.map((row) => digits(row[column].text))))
  for (const column of sums[1].text ? [1, 2] : []) {
    expect(angle(sums[column])).toBe(
      total(
        rows
          .map((row) => row[column])
          .filter(({ text }) => /^\d/.test(text))
          .map(angle),
      ),
    )
  }
  return rows
}

test.each(seeds(96))(
  'the printed figures add up by hand, and the catalogue has the same coordinates: seed %i',
  (seed) => {
    const random = randomOf(seed)
    const { sheets, hand } = randomTraverse(
      random,
      ['closed', 'connecting', 'hanging', 'coordinates-only'][seed % 4],
      seed < 4 ? 200 : undefined,
    )
    const settings = {
      method: random.pick(['compass', 'least-squares']),
      angleFormat: random.pick(['dms', 'dms', 'dm', 'gon']),
      lengthDecimals: random.whole(2, 4),
    }
    const [statement, catalogue] = bundleOf(
      reportOf(sheets, settings),
      ['coordinates', 'catalogue'],
      'en',
      TODAY,
    ).statements
    const listed = new Map(rowsOf(catalogue.blocks[0]).map((row) => [row[1].text, [row[2].text, row[3].text]]))
    for (const row of reAdd(statement, hand, settings).filter((cells) => cells[10].text))
      expect([row[10].text, row[11].text]).toEqual(listed.get(row[0].text))
  },
)

test('the published exercise', () => {
  const [{ blocks }] = bundleOf(
    reportOf(PUBLISHED.sheets, { method: 'compass' }),
    ['coordinates'],
    'ru',
    TODAY,
  ).statements
  const rows = rowsOf(blocks[0])
  expect(
    rows
      .map((row) => row[1].above)
      .filter(Boolean)
      .sort(),
  ).toEqual(['+7″', '+7″', '+7″', '+7″', '+8″'])
  expect(rows.map((row) => row[4].text.slice(0, 2)).filter(Boolean)).toEqual(['СВ', 'СЗ', 'СЗ', 'ЮЗ', 'ЮВ', 'СВ'])
  expect(blocks[1].lists[0].slice(0, 3)).toEqual([
    'Σβ изм. = 539°59′24″',
    'Σβ теор. = 180°·(5 − 2) = 540°00′00″',
    'fβ = −36″',
  ])
})

test('the theoretical sum shows the turn that was added for passing north', () => {
  const sheets = [
    points('A | 0 | 0', 'C | 200 | 0'),
    traverse({}, '| | | 350', 'A | 190 | 100', '1 | 180 | 100', 'C | 190 | | 10'),
  ]
  const [{ blocks }] = bundleOf(reportOf(sheets, { method: 'compass' }), ['coordinates'], 'en', TODAY).statements
  expect(blocks[1].lists[0][1]).toBe('Σβ theoretical = 10°00′00″ − 350°00′00″ + 180°·3 + 360°·1 = 560°00′00″')
})

test('a ratio just short of its limit is not rounded up to it', () => {
  const sheets = [
    points('B | -1 | 0', 'A | 0 | 0', 'C | 1998 | 0', 'D | 3000 | 0'),
    traverse({}, 'B', 'A | 180 | 1000', '1 | 180 | 999', 'C | 180', 'D'),
  ]
  expect(reportOf(sheets).traverses[0].closure.relative).toEqual({ value: 1999, limit: 2000, passed: false })
})

test("users' text stays text in the page and in its style", () => {
  const nasty = '</style><script>alert("1")</script>\\'
  const sheets = [points(`${nasty} | 0 | 0`), traverse({ name: nasty, shape: 'hanging' }, `${nasty} | | 10 | 0`, '<b>')]
  const html = bundleHtml(
    bundleOf(
      reportOf(sheets, { title: nasty, organisation: nasty, computedBy: nasty, date: nasty }),
      STATEMENT_IDS,
      'en',
      TODAY,
    ),
    '',
  )
  expect(html).not.toContain('<script')
  expect(html.match(/<\/style>/g)).toHaveLength(1)
  expect(html).toContain('>&#60;b&#62;</td>')
})
