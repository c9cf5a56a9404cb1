import { expect, test } from 'vitest'
import { readFile } from '../../../../shared/formats/read-file'
import { parseNumber } from '../../../../shared/units/number'
import { english, refusalOf } from '../../../support/books'
import { inCodePage } from './support'

const read = (content) => readFile('points.csv', Buffer.from(content))
const pointsIn = (content) =>
  read(content).sheets[0].rows.map(({ name, x, y, h }) => [
    name,
    ...[x, y, h].map((text) => text && parseNumber(text).value),
  ])

const WANTED = [
  ['ПЗ-14', 5380.25, 7422.61, 101.5],
  ['007', 5699.991, -564.968, undefined],
]
const CLEAN = 'Пункт,X,Y,H\nПЗ-14,5380.25,7422.61,101.5\n007,5699.991,-564.968,\n'

test.each([
  ['clean', CLEAN],
  ['with a byte-order mark and CRLF', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`],
  ['with bare CR and Ctrl+Z', `${CLEAN.replaceAll('\n', '\r')}\u001a`],
  ['UTF-16', Buffer.from(`\ufeff${CLEAN.replaceAll(',', '\t')}`, 'utf16le')],
  ['UTF-16 without a mark', Buffer.from(CLEAN, 'utf16le').swap16()],
  ['Windows-1251', inCodePage('windows-1251', CLEAN)],
  ['CP866', inCodePage('ibm866', CLEAN)],
  ['with semicolons and decimal commas', CLEAN.replaceAll(',', ';').replaceAll('.', ',')],
  ['with quoted decimal commas', 'Name,X,Y,H\nПЗ-14,"5380,25","7422,61","101,5"\n007,"5699,991","-564,968",'],
  ['with grouped thousands', 'Name;X;Y;H\nПЗ-14;5 380,25;7 422,61;101,5\n007;5 699,991;−564,968;'],
  ['with a title, empty rows and a total', `Каталог 2024,,,\n\n${CLEAN},,,\nИтого,11080.241,6857.642,`],
  [
    'with numbered rows and Cyrillic Х and У',
    '№ п/п;Назва пункту;Х, м;У, м;Н, м\n1;2;3;4;5\n1;ПЗ-14;5380,25;7422,61;101,5\n2;007;5699,991;-564,968;-',
  ],
  ['with east before north', 'Point,Easting,Northing,Elevation\nПЗ-14,7422.61,5380.25,101.5\n007,-564.968,5699.991,'],
  ['without headings, in columns', 'ПЗ-14  5380,25   7422,61 101,5\n007    5699,991  -564,968'],
])('a table %s', (_, content) => expect(pointsIn(content)).toEqual(WANTED))

test('what was assumed or passed over is told', () => {
  const { notes, passedOver } = read(inCodePage('windows-1251', 'Каталог\nА;1;2\n'))
  expect(notes.map((note) => english.say(note))).toEqual(
    [/windows-1251/, /taken as name, X, Y, H/].map((pattern) => expect.stringMatching(pattern)),
  )
  expect(passedOver).toMatchObject([{ line: 1, text: 'Каталог' }])
})

test.each([
  ['A;1;2\nB;3;4o', 'Line 2: “4o” is not a number'],
  ['A;1o;2\nB;3;4', 'Line 1: “1o” is not a number'],
  ['A;1;2\nB;3;', 'Line 2: Point B needs both X and Y'],
  ['A,5380,25,7422,61\n', 'Line 1: The line splits into too many cells'],
  ['Name,X,Y\nA,5380,25,7422,61\n', 'Line 2: The line splits into too many cells'],
  ['1;15;6214380.25;7381422.61', 'Line 1: The fourth column is too large for a height'],
  ['пп 12 1000.5 2000.5\nпп 13 1100.5 2100.5', 'Line 1: The line splits into too many cells'],
  ['A 1 000.50 2 000.25', 'Line 1: The line splits into too many cells'],
  ['Name,X (ft),Y (ft)\nA,1000,2000', 'Line 1: The heading “X (ft)” names feet, but not whether'],
  ['Name\tX\tY\nпп 12\t5 583 120,41\t6 324 905,12\nпп 13\t5 583 121,41', 'Line 3: Point пп 13 needs both X and Y'],
  ['A;1,234;2.5', 'Line 1: In “1,234” the comma may mark'],
  ['Name;Lat;Lon\nA;50.1;30.2', 'Line 1: The headings “Name | Lat | Lon” do not name the coordinates'],
  ['Dear Sir,\nplease find attached.', 'Nothing in the file was recognised'],
  ['', 'Nothing in the file was recognised'],
  ['<html><body>1,2,3</body></html>', 'Nothing in the file was recognised'],
  ['\0'.repeat(100), 'This is neither text nor'],
])('%j is refused', (content, words) => expect(refusalOf(() => read(content))).toContain(words))
