import { expect, test } from 'vitest'
import { at, named, reportWith, written } from './reports'

/** The records of a file, each with its values by group code, and the variables of the header among them. */
function drawingOf(report, language = 'en') {
  const { lines, notes } = written('dxf', report, language)
  const records = []
  for (let line = 0; line + 1 < lines.length; line += 2) {
    const [code, value] = [lines[line], lines[line + 1]]
    expect(code).toMatch(/^\d+$/)
    if (code === '0' || code === '9') records.push({ type: value })
    else records.at(-1)[code] = value
  }
  const all = (wanted, layer) => records.filter((record) => record.type === wanted && (!layer || record[8] === layer))
  return { records, notes, all }
}
const spotOf = (record, code = 10) => [code, code + 10, code + 20].map((one) => Number(record[one]))

const ELLIPSE = { a: 0.004, b: 0.001, bearing: Math.PI / 6 }
const POINTS = [
  at('A', 6_181_700.25, 7_413_200.5, { fixed: true, height: 150.5 }),
  at('Т1', 6_181_800.25, 7_413_200.5, { height: -2, accuracy: { ellipse: ELLIPSE } }),
  at('101', 6_181_800.25, 7_413_500.5, { isSideShot: true }),
]
const network = (settings = {}) => reportWith(POINTS, settings, { lines: { measured: [0, 1], sighted: [1, 2] } })

test('east is X, north Y and the height Z, each kind on its layer', () => {
  const { all, notes } = drawingOf(network({ axes: 'en' }))
  expect(all('POINT').map((point) => [point[8], ...spotOf(point)])).toEqual([
    ['Known points', 7_413_200.5, 6_181_700.25, 150.5],
    ['New points', 7_413_200.5, 6_181_800.25, -2],
    ['Side shots', 7_413_500.5, 6_181_800.25, 0],
  ])
  expect(all('LINE').map((line) => [line[8], ...spotOf(line), ...spotOf(line, 11)])).toEqual([
    ['Measured lines', 7_413_200.5, 6_181_700.25, 0, 7_413_200.5, 6_181_800.25, 0],
    ['Sighted lines', 7_413_200.5, 6_181_800.25, 0, 7_413_500.5, 6_181_800.25, 0],
  ])
  expect(all('TEXT', 'Names').map((text) => text[1])).toEqual(['A', 'Т1', '101'])
  expect(all('TEXT', 'Heights').map((text) => text[1])).toEqual(['150.500', '-2.000'])
  expect(notes).toEqual([expect.stringMatching(/Z = 0.*: 101\./)])
})

test.each([
  ['m', 1, '6'],
  ['ft', 0.3048, '2'],
  ['us-ft', 1200 / 3937, '21'],
])('in %s an ellipse is enlarged by the factor that the drawing states', (lengthUnit, metres, code) => {
  const { all } = drawingOf(network({ lengthUnit }))
  const [, factor] = /at ([125]0*):1$/.exec(all('TEXT', 'Error ellipses')[0][1])
  const [ellipse] = all('ELLIPSE')
  const [east, north] = spotOf(ellipse, 11)
  expect(all('$INSUNITS')[0][70]).toBe(code)
  expect(ellipse[10] * metres).toBeCloseTo(7_413_200.5, 3)
  expect((east * metres) / factor).toBeCloseTo(0.002, 8)
  expect((north * metres) / factor).toBeCloseTo(0.002 * Math.sqrt(3), 8)
  expect(ellipse[40]).toBe('0.25')
})

test('an ellipse with no width is still one that CAD takes, and one with no size is left out', () => {
  const points = [0.004, 0].map((a, index) =>
    at(String(index), 100 * index, 0, { accuracy: { ellipse: { a, b: 0, bearing: 0 } } }),
  )
  const ellipses = drawingOf(reportWith(points)).all('ELLIPSE')
  expect(ellipses).toHaveLength(1)
  expect(Number(ellipses[0][40])).toBeGreaterThan(1e-6)
})

test('the drawing opens on the network', () => {
  const { all } = drawingOf(network())
  const [low, high] = ['$EXTMIN', '$EXTMAX'].map((name) => spotOf(all(name)[0]))
  const [view] = all('VPORT')
  for (const spot of [...all('POINT'), ...all('TEXT')].map((record) => spotOf(record))) {
    expect(spot.every((value, axis) => value >= low[axis] && value <= high[axis])).toBe(true)
    expect(Math.abs(spot[0] - view[12])).toBeLessThan((view[40] * view[41]) / 2)
    expect(Math.abs(spot[1] - view[22])).toBeLessThan(view[40] / 2)
  }
  expect(Number(view[40])).toBeLessThan(400)
})

test.each(['en', 'ru', 'uk'])('in %s handles are unique, and all that is referred to is defined', (language) => {
  const { records, all } = drawingOf(network(), language)
  const handles = records.flatMap((record) => (record.type === '$HANDSEED' ? [] : (record[5] ?? record[105] ?? [])))
  const used = (code) => [...new Set(records.flatMap((record) => record[code] ?? []))]
  expect(new Set(handles).size).toBe(handles.length)
  expect(Math.max(...handles.map((handle) => parseInt(handle, 16)))).toBeLessThan(parseInt(all('$HANDSEED')[0][5], 16))
  expect(['0', ...handles]).toEqual(expect.arrayContaining(used(330)))
  for (const [type, code] of [
    ['LAYER', 8],
    ['STYLE', 7],
    ['LTYPE', 6],
  ])
    expect(all(type).map((record) => record[2])).toEqual(expect.arrayContaining(used(code)))
  expect(records.at(-1).type).toBe('EOF')
})

test('codes in a name stay text, and a line break cannot end the record', () => {
  const { all, notes } = drawingOf(
    reportWith(named('5%%d', '5%', 'a^J', '\\U+0041', 'a\\b', 'a\r\n0\r\nEOF', 'Їжак ґ')),
  )
  expect(all('TEXT', 'Names').map((text) => text[1])).toEqual([
    '5%%%%%%d',
    '5%',
    'a^ J',
    '\\U+005CU+0041',
    'a\\b',
    'a 0 EOF',
    'Їжак ґ',
  ])
  expect(notes.at(-1)).toBe('a\r\n0\r\nEOF → a 0 EOF')
})

test('Cyrillic is in the code page that the header names, and other letters go by their codes', () => {
  const report = reportWith(named('Яї', 'Ä1'))
  const { all } = drawingOf(report)
  expect([all('$ACADVER')[0][1], all('$DWGCODEPAGE')[0][3]]).toEqual(['AC1015', 'ANSI_1251'])
  expect(Buffer.from(written('dxf', report).content).toString('latin1')).toContain('\r\n\xdf\xbf\r\n')
  expect(all('TEXT', 'Names')[1][1]).toBe('\\U+00C41')
})

test('a parcel is a closed outline, with its name inside', () => {
  const { all } = drawingOf({ ...network(), parcels: [{ name: 'Lot\n7', corners: POINTS }] })
  expect(all('LWPOLYLINE', 'Parcels')).toMatchObject([{ 90: '3', 70: '1', 10: '7413500.5', 20: '6181800.25' }])
  expect(all('TEXT', 'Parcels')).toMatchObject([{ 1: 'Lot 7', 10: '7413300.5' }])
})
