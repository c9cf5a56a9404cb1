import { readFileSync } from 'node:fs'
import { strToU8, zipSync } from 'fflate'
import { COLUMNS, figureTypeOf } from '../../../../shared/fieldbook/columns'
import { readFigure } from '../../../../shared/fieldbook/figures'
import { readFile } from '../../../../shared/formats/read-file'
import { english } from '../../../support/books'

export const sample = (name) => readFileSync(`resources/samples/${name}`)
export const read = (content, options = {}) => readFile('table', Buffer.from(content), options)
export const notesOf = (content, options = {}) =>
  read(content, options)
    .notes.map((note) => english.say(note))
    .join('\n')

/** Each sheet's kind, then its rows as “column=text”, in the order of the sheet's columns. */
export const shown = (content, options = {}) =>
  read(content, options).sheets.flatMap(({ head, rows }) => [
    head.kind,
    ...rows.map((row) => COLUMNS[head.kind].flatMap(({ id }) => (row[id] ? `${id}=${row[id]}` : [])).join('; ')),
  ])

/** The sheets with their figures in metres and radians, however they were written. */
export const figuresOf = (content) =>
  read(content).sheets.map(({ head, rows }) => ({
    head: { ...head, name: '' },
    rows: rows.map((row) =>
      COLUMNS[head.kind].map((column) => {
        const [type, text] = [figureTypeOf(column, row, head), row[column.id]]
        return type && text ? readFigure(type, text, { bareAngles: 'packed', lengthUnit: 'm' }).value.toFixed(10) : text
      }),
    ),
  }))

export function inCodePage(encoding, text) {
  const letters = new TextDecoder(encoding).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte))
  return [...text].map((letter) => (letter < '\u0080' ? letter.charCodeAt(0) : letters.indexOf(letter)))
}

/** A number, a text, or the XML of a cell. */
function cellXml(cell) {
  if (typeof cell === 'number') return `<c><v>${cell}</v></c>`
  return cell.startsWith('<') ? cell : `<c t="inlineStr"><is><t>${cell}</t></is></c>`
}
export const rowsXml = (rows) => rows.map((cells) => `<row>${cells.map(cellXml).join('')}</row>`).join('')

/** The parts of a workbook. Style n has the n-th of `formats`; a worksheet whose name starts with a dot is hidden. */
export function partsOf(sheets, { strings = '', formats = [] } = {}) {
  const names = Object.keys(sheets)
  const relation = (id, type, target) => `<Relationship Id="${id}" Type="relationships/${type}" Target="${target}"/>`
  const each = (list, write) => list.map(write).join('')
  return {
    'xl/workbook.xml': `<workbook><sheets>${each(names, (name, at) => `<sheet name="${name}" r:id="s${at}" state="${name[0] === '.' ? 'hidden' : 'visible'}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each(names, (_, at) => relation(`s${at}`, 'worksheet', `${at}.xml`))}${relation('t', 'sharedStrings', '/xl/strings.xml')}${relation('f', 'styles', 'styles.xml')}</Relationships>`,
    'xl/strings.xml': `<sst>${strings}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${each(formats, (code, at) => `<numFmt numFmtId="${200 + at}" formatCode="${code}"/>`)}</numFmts><cellXfs><xf numFmtId="0"/>${each(formats, (_, at) => `<xf numFmtId="${200 + at}"/>`)}</cellXfs></styleSheet>`,
    ...Object.fromEntries(
      Object.values(sheets).map((rows, at) => [
        `xl/${at}.xml`,
        `<worksheet><sheetData>${typeof rows === 'string' ? rows : rowsXml(rows)}</sheetData></worksheet>`,
      ]),
    ),
  }
}

export const zipOf = (parts) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])))
export const workbook = (sheets, extras = {}) => zipOf(partsOf(sheets, extras))
