import { strFromU8, strToU8 } from 'fflate'
import type { Bundle } from '../bundle'
import { type Part, archiveOf } from '../ooxml/archive'
import { logoBytes, propertiesXml } from '../ooxml/furniture'
import { DECLARATION, FONT } from '../ooxml/text'
import { RELATIONSHIPS, picturesXml } from './drawing'
import { type Additions, addressOf } from './worksheet'

const END_OF_ROWS = strToU8('</sheetData>')
const [STYLES, CONTENT_TYPES] = ['xl/styles.xml', '[Content_Types].xml']

function relationship(type: string, target: string): Part {
  return [
    `${DECLARATION}<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">` +
      `<Relationship Id="rId1" Type="${RELATIONSHIPS}/${type}" Target="${target}"/></Relationships>`,
  ]
}

/** The rows stay bytes: there may be more of them than a string can hold. */
function worksheetPart(bytes: Uint8Array, { merges, pictures, rows, columns }: Additions): Part {
  const end = bytes.findLastIndex((_, at) => END_OF_ROWS.every((byte, step) => bytes[at + step] === byte))
  const [start, tail] = [bytes.subarray(0, end + END_OF_ROWS.length), bytes.subarray(end + END_OF_ROWS.length)]
  // ExcelJS compares each merge with all before it, which is too slow for a sheet of many tables.
  const merged = merges.map((range) => `<mergeCell ref="${range}"/>`).join('')
  return [
    start,
    merged && `<mergeCells count="${merges.length}">${merged}</mergeCells>`,
    strFromU8(tail).replace('</worksheet>', ''),
    // A point named 12 is text on purpose, and Excel need not flag it.
    `<ignoredErrors><ignoredError sqref="A1:${addressOf(columns - 1, rows)}" numberStoredAsText="1" twoDigitTextYear="1"/></ignoredErrors>`,
    pictures.length > 0 ? '<drawing r:id="rId1"/>' : '',
    '</worksheet>',
  ]
}

/** Adds what ExcelJS cannot write, or not quickly, to the workbook that it has written. */
export function finished(files: Record<string, Uint8Array>, sheets: readonly Additions[], bundle: Bundle): Uint8Array {
  const parts = new Map(Object.entries(files).map(([path, bytes]): [string, Part] => [path, [bytes]]))
  const types: string[] = []
  sheets.forEach((additions, at) => {
    const [sheet, drawing] = [`sheet${at + 1}.xml`, `drawing${at + 1}.xml`]
    parts.set(`xl/worksheets/${sheet}`, worksheetPart(files[`xl/worksheets/${sheet}`], additions))
    if (additions.pictures.length === 0) return
    parts.set(`xl/worksheets/_rels/${sheet}.rels`, relationship('drawing', `../drawings/${drawing}`))
    parts.set(`xl/drawings/${drawing}`, picturesXml(additions.pictures, bundle.logo))
    if (bundle.logo) parts.set(`xl/drawings/_rels/${drawing}.rels`, relationship('image', '../media/logo.png'))
    types.push(
      `<Override PartName="/xl/drawings/${drawing}" ContentType="application/vnd.openxmlformats-officedocument.drawing+xml"/>`,
    )
  })
  if (bundle.logo) {
    parts.set('xl/media/logo.png', [logoBytes(bundle.logo)])
    types.push('<Override PartName="/xl/media/logo.png" ContentType="image/png"/>')
  }
  parts.set(CONTENT_TYPES, [strFromU8(files[CONTENT_TYPES]).replace('</Types>', `${types.join('')}</Types>`)])
  // The first font is the measure of every column, and ExcelJS offers no way to choose it.
  const font = `<font><sz val="10"/><name val="${FONT}"/><family val="2"/></font>`
  parts.set(STYLES, [strFromU8(files[STYLES]).replace(/<font>.*?<\/font>/, font)])
  parts.set('docProps/core.xml', [propertiesXml(bundle)])
  return archiveOf(parts)
}
