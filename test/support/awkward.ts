import { exampleBook } from '../../electron/office/examples'
import { applyEdits } from '../../shared/fieldbook/edits'
import { pointNames, renamePoint } from '../../shared/fieldbook/names'
import { logoOf } from './bundles'

export const LETTERHEAD = {
  organisation: 'ТОВ «Західгеодезкартографія», відділ інженерних вишукувань',
  customer: 'Міська рада',
  coordinateSystem: 'УСК-2000, зона 5',
  heightSystem: 'Балтійська 1977',
  computedBy: 'Computing desk',
  checkedBy: 'Checking desk',
  approvedBy: 'Head of survey',
  logo: logoOf(96, 32),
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
