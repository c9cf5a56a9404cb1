import { expect, test } from 'vitest'
import { EXAMPLE_IDS } from '../../../shared/api'
import { Writer } from '../../../shared/language/writer'
import { bundleDocx } from '../../../shared/statements/docx/document'
import { left, remarks, right } from '../../../shared/statements/model'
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
import { all, boxesOf, one, partsOf, textsOf } from '../../support/packages'

const textOf = (element) =>
  element.name === 't' ? element.text : element.name === 'br' ? '\n' : element.children.map(textOf).join('')
const linesOf = (element) => all(element, 'p').map(textOf)
const rowsOf = (table) => all(table, 'tr').map((row) => all(row, 'tc').map((cell) => linesOf(cell).join('/')))
const having = (elements, name) => elements.map((element) => all(element, name).length > 0)
const millimetres = (twips) => Math.round((twips * 254) / 1440) / 10

async function written(statements, more = {}) {
  const parts = partsOf(await bundleDocx(bundleWith(statements, more)))
  return { parts, body: one(parts['word/document.xml'], 'body') }
}

test.each(EXAMPLE_IDS.map((id, at) => [id, ['en', 'ru', 'uk'][at % 3]]))(
  '%s in %s loses no text',
  async (id, language) => {
    const bundle = wholeBundle(exampleReport(id), language)
    const body = partsOf(await bundleDocx(bundle))['word/document.xml']
    const lines = new Set(linesOf(body))
    const texts = bundle.statements.flatMap((statement) => [statement.title, ...textsOf(statement)])
    expect(texts.filter((text) => !lines.has(text))).toEqual([])
    expect(all(body, 'sectPr')).toHaveLength(bundle.statements.length)
  },
)

test('each statement has its own paper, margins and footer', async () => {
  const papers = [{}, { paper: 'A3', landscape: true }, { paper: 'Letter' }]
  const { body, parts } = await written(
    papers.map((paper) => statementOf([], paper)),
    { writer: new Writer('uk') },
  )
  expect(all(body, 'pgSz').map(({ $w, $h, $orient }) => [millimetres($w), millimetres($h), $orient])).toEqual([
    [210, 297, 'portrait'],
    [420, 297, 'landscape'],
    [215.9, 279.4, 'portrait'],
  ])
  const margins = all(body, 'pgMar').map(({ $top, $right, $bottom, $left }) => [$top, $right, $bottom, $left])
  expect(margins[0].map(millimetres)).toEqual([12, 10, 15, 20])
  expect(margins[1].map(millimetres)).toEqual([16, 12, 14, 12])
  const footer = parts['word/footer2.xml']
  expect(linesOf(footer)).toEqual(['Ring road', 'Correlata 1.0 · 3f9aАркуш  з '])
  expect(all(footer, 'instrText').map(({ text }) => text)).toEqual(['PAGE', 'NUMPAGES'])
  expect(one(parts['word/styles.xml'], 'lang').$val).toBe('uk-UA')
  expect(parts['docProps/core.xml'].children.map(({ name, text }) => [name, text])).toEqual([
    ['title', 'Ring road'],
    ['language', 'uk-UA'],
  ])
})

test('a staggered table has corrections above its figures, and rules between them', async () => {
  const { body } = await written([statementOf([STAGGERED])])
  expect(rowsOf(body)).toEqual([
    ['Point', 'Measured', 'X'],
    ['', 'Angle', 'ΔX', ''],
    ['A', '+7″/103°02′48″', '', '1000.00'],
    ['', '', '−0.02/+103.96', ''],
    ['2', '+8″/117°27′24″', '', '1103.94'],
    ['Σ', '220°30′12″', '+103.96', ''],
  ])
  const rows = all(body, 'tr')
  expect(having(rows, 'tblHeader')).toEqual([true, true, false, false, false, false])
  expect(having(rows, 'cantSplit')).not.toContain(false)
  expect(having(all(rows[0], 'tc'), 'vMerge')).toEqual([true, false, true])
  expect(one(rows[0], 'gridSpan').$val).toBe('2')
  expect(all(rows[3], 'pStyle').map(({ $val }) => $val === 'TableRule')).toEqual([true, true, false, false, true])
  expect(having(all(rows[2], 'tc'), 'b')).toEqual([true, false, false, false])
  expect(having(all(rows[4], 'tc'), 'u')).toEqual([false, false, false, true])
})

test('signatures are never alone on a page, and a long table may break', async () => {
  const { body } = await written([statementOf([longTable(6), remarks('Checked twice.')])])
  expect(having(all(body, 'tr').slice(1), 'keepNext')).toEqual([true, false, false, false, true, true])
  const [remark, signatures] = all(body, 'p').slice(-2)
  expect(one(remark, 'keepNext').$val).toBeUndefined()
  expect(textOf(signatures)).toMatch(/^Computed by _{10,} A\. KovalChecked by _{10,}Date: 2030-01-02$/)
})

test('tables that follow each other stay apart', async () => {
  const { body } = await written([statementOf([longTable(1), longTable(0), { type: 'workings', lists: [['a'], []] }])])
  expect(body.children.map(({ name }) => name).join(' ')).toContain('tbl p tbl p tbl p')
  expect(having(all(body, 'tc'), 'p')).not.toContain(false)
})

test.each([3, 14])('%i columns of eight-digit coordinates fit the paper unbroken', async (count) => {
  const columns = [left('Point'), ...Array(count).fill(right('X'))]
  const { body } = await written([
    statementOf([tableWith(columns, [['Щ'.repeat(90), ...Array(count).fill('12345678.123')]])]),
  ])
  const widths = all(body, 'gridCol').map(({ $w }) => Number($w))
  expect(millimetres(widths.reduce((sum, width) => sum + width))).toBeCloseTo(180, 0)
  const points = (one(all(body, 'tc').at(-1), 'sz')?.$val ?? 18) / 2
  // In Arial a digit is 0.556 of the type size, and a full stop 0.278.
  expect(widths.at(-1) / 20).toBeGreaterThan(points * (11 * 0.556 + 0.278) + 5)
})

test('a row that is taller than a page may be split, or Word would cut it off', async () => {
  const { body } = await written([
    statementOf([tableWith([left('Equation')], [['v1'], ['+ 0.1234 v1 '.repeat(2000)]])]),
  ])
  expect(having(all(body, 'tr'), 'cantSplit')).toEqual([true, true, false])
})

test.each([...NAMES, '{default-bullet-numbering-0}', '<w:pStyle w:val="StandIn0"/>'])('%s stays text', async (name) => {
  const table = tableWith([left(name)], [[name]], { title: name })
  const more = { title: name, organisation: name, footer: { job: name, stamp: '' } }
  const { body, parts } = await written([statementOf([table, remarks(name)], { title: name, subtitle: name })], more)
  expect(linesOf(body).filter((line) => line === name)).toHaveLength(7)
  expect(linesOf(parts['word/footer1.xml'])[0]).toBe(name)
  expect(one(parts['docProps/core.xml'], 'title').text).toBe(name)
})

test('line breaks are kept, and what XML forbids is marked', async () => {
  const name = 'a\r\nb\u0000\u001b\ud800\uffff'
  const scheme = { ...SCHEME, title: name, shapes: [{ type: 'text', at: [5, 5], text: name, size: 3 }] }
  const more = { title: name, date: name, footer: { job: name, stamp: name } }
  const { body } = await written([statementOf([tableWith([left(name)], [[name]]), scheme], { title: name })], more)
  expect(linesOf(body).filter((line) => line === 'a\nb����')).toHaveLength(3)
  expect(textOf(one(body, 'txbxContent'))).toBe('a b����')
})

test('a title page has a large heading and a line for each particular', async () => {
  const particulars = [
    ['Job', 'Ring road'],
    ['System', 'UCS-2000'],
  ]
  const { body, parts } = await written([statementOf([remarks('Contents')], { isCover: true, particulars })])
  expect(linesOf(body).filter(Boolean).slice(1, 5)).toEqual([
    'Catalogue',
    'Job: Ring road',
    'System: UCS-2000',
    'Contents',
  ])
  const style = one(
    all(body, 'p').find((line) => textOf(line) === 'Catalogue'),
    'pStyle',
  ).$val
  const styles = all(parts['word/styles.xml'], 'style')
  expect(
    one(
      styles.find(({ $styleId }) => $styleId === style),
      'sz',
    ).$val / 2,
  ).toBeGreaterThan(18)
  const named = all(body, 'pStyle').map(({ $val }) => $val)
  expect(styles.map(({ $styleId }) => $styleId)).toEqual(expect.arrayContaining(named))
})

test('a drawing keeps its size, and the logo its shape', async () => {
  const logo = logoOf(40, 20)
  const { body, parts } = await written([statementOf([SCHEME]), statementOf([SCHEME])], { logo })
  const [picture, drawing] = all(body, 'inline')
  expect(one(picture, 'extent').$cx / one(picture, 'extent').$cy).toBeCloseTo(2, 3)
  const stored = Object.entries(parts).filter(([path]) => path.endsWith('.png'))
  expect(stored.map(([, bytes]) => Buffer.from(bytes).toString('base64'))).toEqual([logo.base64])

  const size = { $cx: '5760000', $cy: '3600000' }
  expect(['extent', 'ext', 'chExt'].map((name) => one(drawing, name))).toMatchObject([size, size, size])
  const shapes = all(drawing, 'wsp')
  const [frame, triangle, line, ellipse, label] = boxesOf(shapes)
  expect([frame, triangle, line, ellipse]).toEqual([
    [0, 0, 160, 100],
    [20, 10, 100, 70],
    [20, 90, 100, 0.01],
    [62, 7, 16, 6],
  ])
  expect(all(shapes[1], 'pt').map(({ $x, $y }) => [$x / 36_000, $y / 36_000])).toEqual([
    [0, 70],
    [100, 70],
    [50, 0],
  ])
  expect(having(shapes.slice(1, 3), 'close')).toEqual([true, false])
  expect(one(shapes[2], 'prstDash').$val).toBe('dash')
  expect(one(shapes[3], 'xfrm').$rot / 60_000).toBe(330)
  expect(label[0] + label[2]).toBeCloseTo(120, 3)
  expect(textOf(shapes[4])).toBe('Пп <7> & _x0041_')
  const ids = [...all(body, 'docPr'), ...all(body, 'wsp').map((shape) => one(shape, 'cNvPr'))].map(({ $id }) => $id)
  expect(new Set(ids).size).toBe(14)
})

test('a table of many batches is written whole', async () => {
  const { body } = await written([statementOf([longTable(3000)])])
  expect(rowsOf(body).slice(1)).toEqual(Array.from({ length: 3000 }, (_, at) => longTable(3000).row(at).cells))
})
