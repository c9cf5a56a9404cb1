import { crc32, deflateSync } from 'node:zlib'
import { Writer } from '../../shared/language/writer'
import { bundleOf } from '../../shared/statements/bundle'
import { STATEMENTS, STATEMENT_IDS } from '../../shared/statements/kinds'
import { left, right, tableOf } from '../../shared/statements/model'

/** Every statement that a result has. */
export function wholeBundle(report, language) {
  const ids = STATEMENT_IDS.filter((id) => STATEMENTS[id].applies(report))
  return bundleOf(report, ids, language, new Date(2030, 0, 2))
}

export const statementOf = (blocks, more = {}) => ({
  title: 'Catalogue',
  landscape: false,
  paper: 'A4',
  particulars: [],
  blocks,
  ...more,
})

export const bundleWith = (statements, more = {}) => ({
  writer: new Writer('en'),
  title: 'Ring road',
  organisation: 'Northern Surveys',
  logo: null,
  signatories: [
    ['Computed by', 'A. Koval'],
    ['Checked by', ''],
  ],
  date: 'Date: 2030-01-02',
  footer: { job: 'Ring road', stamp: 'Correlata 1.0 · 3f9a' },
  statements,
  ...more,
})

export const tableWith = (columns, rows, more = {}) => ({
  ...tableOf(columns, rows, (row) => (Array.isArray(row) ? { cells: row } : row)),
  ...more,
})

/** Rows are made on demand, so the table may be of any length. */
export const longTable = (rowCount, more = {}) => ({
  type: 'table',
  columns: [left('Point'), right('X'), right('Y')],
  rowCount,
  row: (at) => ({ cells: [`P${at}`, `${12_345_678 + at}.123`, `−${87_654_321 - at}.456`] }),
  ...more,
})

export const STAGGERED = tableWith(
  [left('Point'), right('Angle', 'Measured'), { ...right('ΔX', 'Measured'), between: true }, right('X')],
  [
    [{ text: 'A', tone: 'strong' }, { text: '103°02′48″', above: '+7″' }, '', '1000.00'],
    { between: true, cells: ['', '', { text: '+103.96', above: '−0.02' }, ''] },
    ['2', { text: '117°27′24″', above: '+8″' }, '', { text: '1103.94', tone: 'failed' }],
  ],
  { total: { cells: ['Σ', '220°30′12″', '+103.96', ''] } },
)

export const NAMES = ['=1+1', '<b>', '007', '1-2', '_x0041_', '_x0041_x0042_', '&P', `"it's"`, '$&', '__proto__', '𝛼']

export const SCHEME = {
  type: 'drawing',
  title: 'Scheme <1:1000>',
  width: 160,
  height: 100,
  shapes: [
    {
      type: 'path',
      spots: [
        [20, 80],
        [120, 80],
        [70, 10],
      ],
      width: 0.35,
      isClosed: true,
    },
    {
      type: 'path',
      spots: [
        [20, 90],
        [120, 90],
      ],
      width: 0.2,
      isDashed: true,
    },
    { type: 'ellipse', at: [70, 10], a: 8, b: 3, turn: -30, width: 0.2, fill: 'white' },
    { type: 'text', at: [120, 90], text: 'Пп <7> & _x0041_', size: 3.5, anchor: 'end', isStrong: true },
  ],
}

/** A grey chequered PNG. */
export function logoOf(width, height) {
  const word = (value) => Buffer.from([24, 16, 8, 0].map((shift) => value >>> shift))
  const chunk = (type, data) => {
    const body = Buffer.concat([Buffer.from(type), data])
    return Buffer.concat([word(data.length), body, word(crc32(body))])
  }
  const rows = Array.from({ length: height }, (_, y) => [
    0,
    ...Array.from({ length: width }, (_, x) => (((x >> 3) + (y >> 3)) % 2) * 200),
  ])
  const png = Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', Buffer.concat([word(width), word(height), Buffer.from([8, 0, 0, 0, 0])])),
    chunk('IDAT', deflateSync(Buffer.from(rows.flat()))),
    chunk('IEND', Buffer.alloc(0)),
  ])
  return { base64: png.toString('base64'), width, height }
}
