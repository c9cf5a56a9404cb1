import { expect, test } from 'vitest'
import { refusalOf } from '../../../support/books'
import { notesOf, partsOf, read, rowsXml, shown, workbook, zipOf } from './support'

const POINTS = [
  ['Point', 'X', 'Y'],
  ['A', 1, 2],
]
const styled = (style, value) => `<c s="${style}"><v>${value}</v></c>`
const sight = (angle, formats) =>
  workbook(
    {
      Angles: [
        ['At', 'BS', 'FS', 'Angle'],
        ['A', 'B', 'C', angle],
      ],
    },
    { formats },
  )

test('cells are read as the spreadsheet shows them, without the noise of floats', () => {
  const strings = '<si><r><t>ПЗ</t></r><r><t>-14</t></r><rPh><t>x</t></rPh></si>'
  const rows = [
    ['Point', 'X', 'Y'],
    ['<c t="s"><v>0</v></c>', '<c><v>101.10299999999999</v></c>', '<c><f>1+1</f><v>2</v></c>'],
    [styled(1, 7), styled(2, 1.2345), styled(2, 1.5)],
  ]
  expect(shown(workbook({ Sheet: rows }, { strings, formats: ['000', '0.00'] }))).toEqual([
    'points',
    'name=ПЗ-14; x=101.103; y=2',
    'name=007; x=1.2345; y=1.50',
  ])
})

test.each([
  ['[h]:mm:ss', (101 + 10 / 60 + 30 / 3600) / 24, '101:10:30'],
  ['h:mm:ss', (5 + 0.5 / 3600) / 24, '5:00:00.5'],
  ['000\\°00\\&apos;00\\&quot;', 1530, '0 15 30'],
])('an angle in the format %s', (format, value, angle) =>
  expect(read(sight(styled(1, value), [format])).sheets[0].rows[0].angle).toBe(angle),
)

test('each worksheet is a table; hidden and unknown ones are told of, and so are hidden rows', () => {
  const bytes = workbook({
    Points: `${rowsXml(POINTS)}<row hidden="1">${rowsXml([['B', 3, 4]]).slice(5)}`,
    Cover: [['Job 12']],
    '.Old': POINTS,
    Sides: [
      ['From', 'To', 'S', 'Check'],
      ['A', 'B', 5, '<c t="e"><v>#REF!</v></c>'],
    ],
  })
  expect(shown(bytes)).toEqual([
    'points',
    'name=A; x=1; y=2',
    'name=B; x=3; y=4',
    'observations',
    'station=A; target=B; distance=5',
  ])
  for (const words of ['“Points”: Hidden rows', '“Cover”: No known headings', '“.Old”: It is hidden'])
    expect(notesOf(bytes)).toContain(words)
  expect(shown(bytes, { mappings: [{ kind: 'none', columns: [] }] })[0]).toBe('observations')
})

/** A workbook whose last part claims to unpack to `size` bytes. */
function claiming(size) {
  const bytes = Buffer.from(workbook({ Sheet: rowsXml(POINTS) + ' '.repeat(5e6) }))
  bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24)
  return bytes
}
const ENTITIES = '<!DOCTYPE sst [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;&a;">]><sst><si><t>&b;</t></si></sst>'

test.each([
  ['a date', () => sight(styled(1, 45323), ['d\\-mmm']), 'Worksheet “Angles”: Line 2: “2024-02-01” is a date'],
  ['a formula without a result', () => sight('<c><f>A1</f><v></v></c>', []), 'formula whose result was not saved'],
  ['an error', () => sight('<c t="e"><v>#DIV/0!</v></c>', []), 'holds the error #DIV/0!'],
  ['an old workbook', () => [0xd0, 0xcf, 0x11, 0xe0, 0, 0], 'Save the table as .xlsx'],
  ['another archive', () => zipOf({ 'content.xml': '<a/>' }), 'Save the table as .xlsx'],
  ['half a workbook', () => workbook({ Sheet: POINTS }).slice(0, 400), 'damaged'],
  ['a part that is larger than it claims', () => claiming(100_000), 'damaged'],
  ['a part past the limit', () => claiming(2 ** 30), 'unpacks to more than 256 MB'],
  [
    'too many parts',
    () => zipOf(Object.fromEntries(Array.from({ length: 10_001 }, (_, at) => [at, '']))),
    '10000 parts',
  ],
  [
    'a cell in the far corner',
    () => workbook({ Sheet: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' }),
    '1000 columns',
  ],
  ['entities', () => zipOf({ ...partsOf({ Sheet: POINTS }), 'xl/strings.xml': ENTITIES }), 'damaged'],
  ['deep nesting', () => workbook({ Sheet: '<a>'.repeat(1000) }), 'damaged'],
])('%s is refused', (_, make, words) => expect(refusalOf(() => read(make()))).toContain(words))
