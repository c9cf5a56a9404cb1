import { expect, test } from 'vitest'
import { EXAMPLE_IDS } from '../../../shared/api'
import { Writer } from '../../../shared/language/writer'
import { left, remarks, right } from '../../../shared/statements/model'
import { bundleXlsx } from '../../../shared/statements/xlsx/workbook'
import { english } from '../../support/books'
import {
  NAMES,
  SCHEME,
  STAGGERED,
  bundleWith,
  logoOf,
  longTable,
  statementOf,
  tableWith,
  wholeBundle,
} from '../../support/bundles'
import { exampleReport } from '../../support/methods'
import { all, boxesOf, one, textsOf, workbookOf } from '../../support/packages'

const written = async (statements, more = {}) => workbookOf(await bundleXlsx(bundleWith(statements, more)))
const sheetWith = async (blocks, more = {}) => (await written([statementOf(blocks, more)])).sheets[0]
const valuesOf = ({ cells }) => cells.map(({ value }) => value)
const rowOf = ({ rows }, value) => rows.findIndex((row) => valuesOf(row).includes(value))

/** The rows of each printed page. */
function pagesOf({ xml, rows }) {
  const ends = [0, ...all(xml, 'brk').map(({ $id }) => Number($id)), rows.length]
  return ends.slice(1).map((end, at) => rows.slice(ends[at], end))
}

test.each(EXAMPLE_IDS.map((id, at) => [id, ['ru', 'uk', 'en'][at % 3]]))(
  '%s in %s loses no text',
  async (id, language) => {
    const bundle = wholeBundle(exampleReport(id), language)
    const { sheets } = workbookOf(await bundleXlsx(bundle))
    expect(sheets).toHaveLength(bundle.statements.length)
    bundle.statements.forEach((statement, at) => {
      const shown = new Set(
        sheets[at].rows.flatMap(({ cells }) => cells.map((cell) => cell.shown.replaceAll(',', '.'))),
      )
      expect([statement.title, ...textsOf(statement)].filter((text) => !shown.has(text.replaceAll(',', '.')))).toEqual(
        [],
      )
    })
  },
)

test('figures are numbers that show as they are printed', async () => {
  const texts = ['12345678,120', '+0,50', '−3.0″', '95%', '50,0000g', '45°00′10″', '1:2000', '1234567890.1234567']
  const { rows } = await sheetWith([
    tableWith(
      texts.map(() => right('F')),
      [texts],
    ),
  ])
  const row = rows[rowOf({ rows }, 0.5)]
  expect(valuesOf(row)).toEqual([12_345_678.12, 0.5, -3, 95, 50, ...texts.slice(5)])
  expect(row.cells.map(({ shown }) => shown)).toEqual(texts.map((text) => text.replace(',', '.')))
})

test('a correction is a number of its own above its value', async () => {
  const sheet = await sheetWith([STAGGERED])
  const top = rowOf(sheet, 'Point')
  const rows = sheet.rows.slice(top, top + 7)
  expect(rows.map(valuesOf)).toEqual([
    ['Point', 'Measured', '', 'X'],
    ['', 'Angle', 'ΔX', ''],
    ['', 7, '', ''],
    ['A', '103°02′48″', -0.02, 1000],
    ['', 8, 103.96, ''],
    ['2', '117°27′24″', '', 1103.94],
    ['Σ', '220°30′12″', 103.96, ''],
  ])
  expect(rows[3].cells.map(({ font }) => one(font, 'sz').$val)).toEqual(['9', '9', '6.5', '9'])
  expect(rows[4].cells.map(({ border }) => one(border, 'top').$style)).toEqual(['thin', 'thin', undefined, 'thin'])
  expect([rows[3].cells[0], rows[5].cells[0], rows[6].cells[0]].map(({ font }) => all(font, 'b').length)).toEqual([
    1, 0, 1,
  ])
  expect(all(rows[5].cells[3].font, 'u')).toHaveLength(1)
  const [upper, lower] = [top + 1, top + 2]
  expect(all(sheet.xml, 'mergeCell').map(({ $ref }) => $ref)).toEqual(
    expect.arrayContaining([`A${upper}:A${lower}`, `B${upper}:C${upper}`, `D${upper}:D${lower}`]),
  )
})

test('a page break never parts a correction from its value', async () => {
  const table = { ...STAGGERED, rowCount: 201, row: (at) => STAGGERED.row(at % 2), total: undefined }
  const pages = pagesOf(await sheetWith([table]))
  const above = pages.flatMap((rows) =>
    rows.flatMap((row, at) => (row.cells[2]?.value === 103.96 ? [rows[at - 1]?.cells[2].value] : [])),
  )
  expect(pages.length).toBeGreaterThan(2)
  expect(above).toEqual(Array(100).fill(-0.02))
})

test('the headings of a single table are frozen and are the print titles', async () => {
  const { sheets, parts } = await written([statementOf([STAGGERED], { title: "Mark's" })])
  const first = rowOf(sheets[0], 'Point') + 1
  expect(one(sheets[0].xml, 'pane')).toMatchObject({ $state: 'frozen', $ySplit: String(first + 1) })
  expect(one(parts['xl/workbook.xml'], 'definedName').text).toBe(`'Mark’s'!$${first}:$${first + 1}`)
})

test('with several tables each page starts with the headings of its own, and none overflows', async () => {
  const second = longTable(130, { columns: [left('Mark'), right('N'), right('E')], title: 'Marks' })
  const sheet = await sheetWith([longTable(70), second])
  const pages = pagesOf(sheet)
  expect(pages.slice(1).map(([row]) => row.cells[0].value)).toEqual(['Point', 'Mark', 'Mark'])
  for (const rows of pages) expect((rows.reduce((sum, { height }) => sum + height, 0) * 25.4) / 72).toBeLessThan(270)
  expect(sheet.rows.filter(({ cells }) => /^P\d/.test(cells[0]?.value))).toHaveLength(200)
  expect(all(sheet.xml, 'pane')).toEqual([])
})

test('a sheet has no more page breaks than Excel allows', async () => {
  const { xml } = await sheetWith([tableWith([left('Name')], Array(1100).fill(['a\n'.repeat(25)]))], {
    landscape: true,
  })
  expect(all(xml, 'brk')).toHaveLength(1023)
})

test('each sheet has its own paper, margins and footer', async () => {
  const papers = [{}, { paper: 'A3', landscape: true }, { paper: 'Letter' }]
  const { sheets, parts } = await written(
    papers.map((paper) => statementOf([], paper)),
    { writer: new Writer('ru') },
  )
  expect(sheets.map(({ xml }) => one(xml, 'pageSetup'))).toMatchObject([
    { $paperSize: '9', $orientation: 'portrait', $fitToWidth: '1', $fitToHeight: '0' },
    { $paperSize: '8', $orientation: 'landscape' },
    { $paperSize: '1', $orientation: 'portrait' },
  ])
  const { xml } = sheets[0]
  expect(one(xml, 'pageSetUpPr').$fitToPage).toBe('1')
  const { $top, $right, $bottom, $left } = one(xml, 'pageMargins')
  expect([$top, $right, $bottom, $left].map((inches) => Math.round(inches * 25.4))).toEqual([12, 10, 15, 20])
  expect(one(xml, 'oddFooter').text).toMatch(/^&L.*Ring road\nCorrelata 1\.0 · 3f9a&R.*\nЛист &P из &N$/)
  expect(parts['docProps/core.xml'].children.map(({ text }) => text)).toEqual(['Ring road', 'ru-RU'])
})

test.each(['&P', '12 _x0041_', '&'.repeat(300), 'i'.repeat(300), '𝛼'.repeat(300)])(
  'a footer holds job %#',
  async (job) => {
    const { sheets } = await written([statementOf([])], { footer: { job, stamp: 'R&D' } })
    const codes = one(sheets[0].xml, 'oddFooter').text
    expect(codes.length).toBeLessThanOrEqual(255)
    expect(codes).not.toContain('_x0041_')
    const read = codes.replace(/&(&|\d+|"[^"]*"|.)/g, (_, code) => ({ '&': '&', P: '3', N: '7' })[code] ?? '')
    const [shown, stamp, counter] = read.split('\n')
    expect([stamp, counter]).toEqual(['R&D', 'Sheet 3 of 7'])
    expect(shown).toBe(job.length < 20 ? job : `${job.slice(0, Math.max(20, shown.length - 1))}…`)
  },
)

test('sheet names are legal and differ', async () => {
  const long = 'Ведомость оценки точности положения пунктов'
  const titles = [
    'a/b:[c]*?\\',
    "'A'",
    'history',
    '',
    'Ход',
    'ХОД',
    'Ход (2)',
    long,
    long,
    'x\n\u0001_x0041_',
    '𝛼'.repeat(20),
  ]
  const { sheets } = await written(titles.map((title) => statementOf([], { title })))
  expect(sheets.map(({ name }) => name)).toEqual([
    ...['a b c', '’A’', 'history (2)', '4', 'Ход', 'ХОД (2)', 'Ход (2) (2)'],
    ...['Ведомость оценки точности поло…', 'Ведомость оценки точности… (2)', 'x � x0041_', `${'𝛼'.repeat(15)}…`],
  ])
})

test("users' text stays text", async () => {
  const sheet = await sheetWith([
    tableWith(
      [left('Name')],
      [...NAMES, ' a\r\nb\u0000\ud800'].map((name) => [name]),
    ),
  ])
  const cells = sheet.rows.slice(rowOf(sheet, 'Name') + 1, -2).map((row) => row.cells[0])
  expect(cells.map(({ value }) => value)).toEqual([...NAMES, ' a\nb��'])
  expect(new Set(cells.map(({ format }) => format))).toEqual(new Set(['@']))
  expect(all(sheet.xml, 'f')).toEqual([])
})

test('columns hold eight-digit coordinates, and rows long names', async () => {
  const columns = [left('Point'), ...Array(14).fill(right('X'))]
  const sheet = await sheetWith([tableWith(columns, [['Щ'.repeat(90), ...Array(14).fill('−12345678.123')]])])
  // A unit of width is a digit of 7 pixels, as are those of the cells on a screen; a cell needs 5 more. Щ takes 11.
  const [name, figure] = all(sheet.xml, 'col').map(({ $width }) => 7 * $width - 5)
  expect(figure).toBeGreaterThan(12 * 7 + 3)
  expect(sheet.rows[rowOf(sheet, 'Щ'.repeat(90))].height).toBeGreaterThan(11 * Math.ceil(90 / Math.floor(name / 11)))
})

test('a text that no row can hold goes on in the next', async () => {
  const equation = Array.from({ length: 4000 }, (_, at) => `+ 0.1234 v${at}`).join(' ')
  const { rows } = await sheetWith([
    tableWith([{ ...left('Equation'), wraps: true }, right('w')], [[equation, '+1.5']]),
  ])
  const own = rows.filter(({ cells }) => /v\d/.test(cells[0]?.value))
  expect(own.map(({ cells }) => cells[0].value).join('')).toBe(equation)
  expect(own.map(({ cells }) => cells[1].value).filter(Boolean)).toEqual([1.5])
  expect(Math.max(...rows.map(({ height }) => height))).toBeLessThanOrEqual(409)
})

test('a title page has a large heading and a line for each particular', async () => {
  const particulars = [
    ['Job', 'Ring road'],
    ['System', 'UCS-2000'],
  ]
  const { rows } = await sheetWith([remarks('Contents')], { isCover: true, particulars })
  const cells = rows.flatMap((row) => row.cells).filter(({ value }) => value)
  expect(valuesOf({ cells })).toEqual([
    ...['Northern Surveys', 'Catalogue', 'Job: Ring road', 'System: UCS-2000', 'Contents'],
    expect.stringMatching(/^Computed by _{10,} A\. Koval +Checked by _{10,} +Date: 2030-01-02$/),
  ])
  expect(Number(one(cells[1].font, 'sz').$val)).toBeGreaterThan(18)
})

test('a drawing keeps its size over rows left free for it, and the logo its shape', async () => {
  const logo = logoOf(40, 20)
  const { sheets, parts } = await written([statementOf([longTable(200), SCHEME])], { logo })
  const [picture, drawing] = all(parts['xl/drawings/drawing1.xml'], 'oneCellAnchor')
  expect(one(picture, 'ext').$cx / one(picture, 'ext').$cy).toBeCloseTo(2, 3)
  expect(Buffer.from(parts['xl/media/logo.png']).toString('base64')).toBe(logo.base64)
  expect(one(drawing, 'ext')).toMatchObject({ $cx: '5760000', $cy: '3600000' })
  expect(boxesOf(all(drawing, 'sp')).slice(0, 2)).toEqual([
    [0, 0, 160, 100],
    [20, 10, 100, 70],
  ])
  expect(all(drawing, 't').map(({ text }) => text)).toEqual(['Пп <7> & _', 'x0041_'])
  const under = sheets[0].rows[Number(one(drawing, 'row').text)]
  expect([under.cells, (under.height * 25.4) / 72 >= 100]).toEqual([[], true])
  // Excel refuses a sheet whose elements are not in the schema's order.
  expect(sheets[0].xml.children.map(({ name }) => name).join(' ')).toBe(
    'sheetPr sheetViews sheetFormatPr cols sheetData mergeCells pageMargins pageSetup headerFooter rowBreaks ignoredErrors drawing',
  )
})

test('a drawing as wide as the text needs no shrinking to be printed', async () => {
  const { xml } = await sheetWith([{ ...SCHEME, width: 180 }])
  const digits = all(xml, 'col').reduce((sum, { $min, $max, $width }) => sum + ($max - $min + 1) * $width, 0)
  const { $left, $right } = one(xml, 'pageMargins')
  // A digit of Arial in 10 points is 1.962 mm wide.
  expect(digits * 1.962).toBeGreaterThan(180.5)
  expect(digits * 1.962).toBeLessThan(210 - 25.4 * $left - 25.4 * $right)
})

test('more rows than a worksheet holds are refused', async () => {
  const { reason } = await sheetWith([longTable(600_000), longTable(600_000)]).catch((error) => error)
  expect(english.say(reason)).toMatch(/“Catalogue” needs more than the 1048576 rows/)
})
