import { expect, test } from 'vitest'
import { compute } from '../../shared/analysis/compute'
import { applyEdits } from '../../shared/fieldbook/edits'
import { emptyFieldBook } from '../../shared/fieldbook/fieldbook'
import { switchReadings } from '../../shared/fieldbook/switches'
import { NO_CHOICES, withChoices } from '../../shared/formats/choices'
import { fieldBookOf, mergeImport, withControl } from '../../shared/formats/merge'
import { previewOf } from '../../shared/formats/preview'
import { readFile } from '../../shared/formats/read-file'
import { Writer } from '../../shared/language/writer'
import { SECOND, bookOf, english, observations, pointOf, points, refusalOf, said } from '../support/books'

// Inputs that are known to break survey programs, where they span several parts. The others are tested beside their parts.

const read = (text, options) => readFile('day.txt', Buffer.from(text), options)
const topcon = (units, ...lines) => [`UNITS   ${units}`, ...lines].join('\n')
const SIGHTS = ['BS      B,0', 'HV      0.0000,90.0000', 'SS      P,0,', 'SD      90.0000,90.0000,1000']
const KNOWN = points('A | 0 | 0', 'B | 100 | 0')
const merged = (book, imported) => applyEdits(book, mergeImport(book, imported, 'day').edits).book

test('a file in DMS joins a project in gon, whose messages stay in gon', () => {
  const imported = read(topcon('M,D', 'STN     A,0,', ...SIGHTS, 'SS      P,0,', 'HV      270.5400,270.0000'))
  const book = merged(bookOf([KNOWN], { angleFormat: 'gon', bareAngles: 'gon' }), imported)
  const { problems } = compute(book)
  expect(new Writer('en', book.settings).say(problems[0].message)).toContain('2C to P is 1.0000g')
})

test('a file without a station is imported, and its station asked for', () => {
  const text = topcon('M,D', ...SIGHTS)
  expect(previewOf(read(text), [], null, NO_CHOICES).open).toContain('station')
  expect(english.say(compute(fieldBookOf(read(text), '').book).problems[0].message)).toContain('Type its name')
  expect(pointOf(compute(merged(bookOf([KNOWN]), read(text, { station: 'A' }))), 'P').y).toBeCloseTo(1000, 4)
})

test.each(['', 'Dear colleague,\nthe tripod is in the van.\n', '\u0002\u0003'])(
  'a file with nothing in it is refused: %j',
  (text) => {
    expect(refusalOf(() => read(text))).toContain('Nothing in the file was recognised')
  },
)

test('noise among good lines is listed, and the lines are kept', () => {
  const { sheets, passedOver } = read(topcon('M,D', 'STN     A,0,', ...SIGHTS.slice(0, 2), '~~#@!', ...SIGHTS.slice(2)))
  expect([sheets[0].rows.length, passedOver.map(({ line, text }) => [line, text])]).toEqual([2, [[5, '~~#@!']]])
})

test('the two feet are told apart, also in a project in metres', () => {
  const text = topcon('F,D', 'STN     A,0,', ...SIGHTS)
  const east = (lengthUnit) => pointOf(compute(merged(bookOf([KNOWN]), read(text, { lengthUnit }))), 'P').y
  expect(read(text).open).toContain('lengthUnit')
  expect([east('ft'), east('us-ft')]).toEqual([304.8, 1_200_000 / 3937].map((metres) => expect.closeTo(metres, 5)))
})

test('control in metres holds a book in feet', () => {
  const { book } = fieldBookOf(read(topcon('F,D', 'STN     A,0,', ...SIGHTS)), '')
  const control = read('Point,X (m),Y (m)\nA,500.0,700.0\nB,600.0,700.0\n')
  const report = compute(withControl(book, fieldBookOf(control, '').book, control.settings))
  expect(pointOf(report, 'P')).toMatchObject({ x: expect.closeTo(500, 5), y: expect.closeTo(1004.8, 5) })
})

test('raw coordinates are fixed only on the user’s word, and a day cannot be taken twice', () => {
  const imported = read(topcon('M,D', 'STN     A,0,', 'XYZ     20,10,5', ...SIGHTS))
  expect(compute(fieldBookOf(imported, '').book).known).toEqual([])
  const chosen = withChoices(imported, emptyFieldBook(), {
    ...NO_CHOICES,
    fixed: [{ name: 'A', plane: true, height: false }],
  })
  const { book } = fieldBookOf(chosen, '')
  expect([compute(book).known, book.sheets[0].rows[0].heightRole]).toEqual([[{ id: 'A', x: 10, y: 20 }], 'rough'])
  expect(english.say(previewOf(imported, [], book, NO_CHOICES).fault)).toContain('already in the project')
})

test('with every observation switched off there is a message, and without deviations the class’s', () => {
  const book = bookOf([KNOWN, observations('A | B | P | 90 | 100')])
  expect(compute(book).adjustment.observations.map(({ stdev }) => stdev)).toEqual(
    [30 * SECOND, 0.035].map((one) => expect.closeTo(one, 9)),
  )
  const report = compute(applyEdits(book, [switchReadings(book.sheets[1], [0, 0], ['angle', 'distance'], '')]).book)
  expect([report.adjustment, said(report)]).toEqual([
    null,
    expect.stringContaining('Every observation is switched off'),
  ])
})
