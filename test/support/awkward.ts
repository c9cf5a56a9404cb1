import { crc32, deflateSync } from 'node:zlib'
import { exampleBook } from '../../electron/office/examples'
import { applyEdits } from '../../shared/fieldbook/edits'
import { pointNames, renamePoint } from '../../shared/fieldbook/names'

/** A chequered PNG. */
export function logoOf(width = 96, height = 32) {
  const chunk = (type, data) => {
    const body = Buffer.concat([Buffer.from(type), data])
    const word = (value) => Buffer.from(Uint32Array.of(value).buffer).reverse()
    return Buffer.concat([word(data.length), body, word(crc32(body))])
  }
  const header = Buffer.from([0, 0, 0, width, 0, 0, 0, height, 8, 0, 0, 0, 0])
  const pixels = Buffer.alloc((width + 1) * height).map((_, at) => {
    const [column, row] = [at % (width + 1), Math.floor(at / (width + 1))]
    return column > 0 && (((column - 1) >> 3) + (row >> 3)) % 2 ? 255 : 0
  })
  const chunks = [chunk('IHDR', header), chunk('IDAT', deflateSync(pixels)), chunk('IEND', Buffer.alloc(0))]
  return { base64: Buffer.concat([Buffer.from('iVBORw0KGgo=', 'base64'), ...chunks]).toString('base64'), width, height }
}

export const LETTERHEAD = {
  organisation: 'ТОВ «Західгеодезкартографія», відділ інженерних вишукувань',
  customer: 'Міська рада',
  coordinateSystem: 'УСК-2000, зона 5',
  heightSystem: 'Балтійська 1977',
  computedBy: 'Computing desk',
  checkedBy: 'Checking desk',
  approvedBy: 'Head of survey',
  logo: logoOf(),
}

export function renamed(book, nameOf) {
  const names = new Map(pointNames(book).map((name, at) => [name, nameOf(name, at)]))
  const staged = [...names].reduce((one, [from], at) => applyEdits(one, renamePoint(one, from, `~${at}`)).book, book)
  return [...names].reduce((one, [, to], at) => applyEdits(one, renamePoint(one, `~${at}`, to)).book, staged)
}

/** An example as it is hardest to set: long names, eight-digit coordinates, four decimals and a full letterhead. */
export function awkwardBook(example) {
  const book = renamed(
    exampleBook(example, 'Топографічне знімання '.repeat(6)),
    (name) => `Пункт_полігонометрії_${name}`,
  )
  const shifted = (text, by) => text && String(Number(text.replace(',', '.')) + by)
  const sheets = book.sheets.map(({ head, rows }) => ({
    head,
    rows: rows.map((row) =>
      head.kind === 'points' && row.x ? { ...row, x: shifted(row.x, -15e6), y: shifted(row.y, 28e6) } : row,
    ),
  }))
  return { settings: { ...book.settings, ...LETTERHEAD, lengthDecimals: 4 }, sheets }
}
