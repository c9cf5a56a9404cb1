import { expect, test } from 'vitest'
import { compute } from '../../../shared/analysis/compute'
import { applyEdits } from '../../../shared/fieldbook/edits'
import { readGamaFile } from '../../../shared/formats/gama/read-file'
import { fieldBookOf, mergeImport } from '../../../shared/formats/merge'
import { readFile } from '../../../shared/formats/read-file'
import { reduceFieldBook } from '../../../shared/reduction/reduce'
import { SECOND, bookOf, dms, pointOf, points, refusalOf } from '../../support/books'

const gama = (body, network = '', defaults = '') =>
  `<?xml version="1.0"?>\n<gama-local><network ${network}>\n<points-observations ${defaults}>\n${body}\n</points-observations></network></gama-local>`
const read = (text) => readFile('net.gkf', Buffer.from(text))
const networkOf = (text) => reduceFieldBook(fieldBookOf(read(text), '').book).network

test('gon go with cc, degrees with seconds, and lengths with a + b·D^c', () => {
  const body =
    '<obs from="A"><angle bs="B" fs="C" val="450"/><angle bs="B" fs="D" val="-10-30-00"/><distance to="C" val="4000"/></obs>'
  const figures = networkOf(gama(body, '', 'angle-stdev="10" distance-stdev="3 2 0.5"'))
    .observations.filter(({ place }) => place)
    .flatMap(({ value, stdev }) => [value, stdev])
  expect(figures).toEqual(
    [dms(45), 3.24 * SECOND, dms(349, 30), 10 * SECOND, 4000, 0.007].map((value) => expect.closeTo(value, 12)),
  )
})

test('default deviations hold within their own section', () => {
  const body = '<obs from="A"><z-angle to="B" val="90-00-00"/><s-distance to="B" val="100"/></obs>'
  const text = gama(
    `${body}</points-observations><points-observations zenith-angle-stdev="7" distance-stdev="5">${body}`,
    '',
    'zenith-angle-stdev="2" distance-stdev="3"',
  )
  expect(networkOf(text).observations.map(({ stdev }) => stdev)).toEqual(
    [2 * SECOND, 0.003, 7 * SECOND, 0.005].map((value) => expect.closeTo(value, 12)),
  )
})

test('the short way to a Gama file gives what the general one does, and leaves all other files to that', () => {
  const text = gama('<obs from="Аб"><distance to="B" val="100"/></obs>')
  const short = (bytes) => readGamaFile('net.gkf', bytes, {})
  const inCodePage = Buffer.from(text.replace('Аб', '\xc0\xe1'), 'latin1')
  for (const bytes of [Buffer.from(text), Buffer.from(`\ufeff\n${text}`), inCodePage])
    expect(short(bytes)).toEqual(readFile('net.gkf', bytes))
  const broken = text.replace('100', 'far')
  expect(refusalOf(() => short(Buffer.from(broken)))).toEqual(refusalOf(() => read(broken)))
  for (const bytes of [Buffer.from(text, 'utf16le'), Buffer.from('name,x,y\n<gama-local>,1,2'), Buffer.alloc(0)])
    expect(short(bytes)).toBeNull()
})

test('each <obs> is one set, whatever stands between its directions', () => {
  const set =
    '<obs from="A"><direction to="B" val="0"/><distance from="B" to="C" val="5"/><direction to="C" val="10"/></obs>'
  const directions = networkOf(gama(set + set)).observations.filter(({ kind }) => kind === 'direction')
  expect(directions.map((direction) => direction.set)).toEqual([0, 0, 1, 1])
})

test.each([
  ['ne', 'left', 'x="10" y="20"', 10, 120],
  ['en', 'left', 'x="20" y="10"', 10, 120],
  ['sw', 'right', 'x="-10" y="-20"', 10, -80],
])('axes %s with %s-handed angles', (axes, hand, position, north, east) => {
  const body = `<point id="A" ${position} fix="xy"/><obs from="A"><azimuth to="P" val="100"/><distance to="P" val="100"/></obs>`
  const imported = read(gama(body, `axes-xy="${axes}" angles="${hand}-handed"`))
  const other = bookOf([points('Z | 5 | 5')])
  for (const book of [fieldBookOf(imported, '').book, applyEdits(other, mergeImport(other, imported, '').edits).book]) {
    expect(pointOf(compute(book), 'P')).toMatchObject({ x: expect.closeTo(north, 9), y: expect.closeTo(east, 9) })
  }
})

test.each([
  ['<obs from="A"><distance to="B" val="-1"/></obs>', 'Line 4: A distance must be greater than zero'],
  ['<obs from="A"><angle bs="B" fs="C" val="10-61-00"/></obs>', 'Line 4: Minutes must be less than 60'],
  ['<obs><distance to="B" val="1"/></obs>', 'Line 4: <distance> needs the attribute “from”'],
  ['<obs from="A"><distnace to="B" val="1"/></obs>', 'Line 4: <distnace> does not belong inside <obs>'],
  ['<obs from="A"><constructor/></obs>', 'Line 4: <constructor> does not belong'],
  ['<obs from="A"><distance to="B" val="1" stddev="5"/></obs>', 'Line 4: <distance> has no attribute “stddev”'],
  ['<point id="A" fix="xy"/>', 'Line 4: Point A needs both X and Y'],
  ['<point id="A" x="1" y="1" fix="xy"/>\n<point id="A" x="2" y="1"/>', 'Line 5: The fixed point A is given again'],
  ['<point id="A">', 'Line 5: The XML is malformed'],
  ['', 'Nothing in the file was recognised'],
])('%s is refused', (body, words) => expect(refusalOf(() => read(gama(body)))).toContain(`net.gkf: ${words}`))

test('entities are not expanded', () => {
  const text = gama('<point id="&name;" x="1" y="1" fix="xy"/>').replace(
    '<gama-local>',
    '<!DOCTYPE gama-local [<!ENTITY name "A">]><gama-local>',
  )
  expect(refusalOf(() => read(text))).toContain('undefined entity')
})

test('a file is not taken twice', () => {
  const imported = read(gama('<obs from="A"><distance to="B" val="1"/></obs>'))
  expect(refusalOf(() => mergeImport(fieldBookOf(imported, '').book, imported, ''))).toContain('already in the project')
})
