import { readInstrumentFile } from '../../../../shared/formats/instruments/read'

export const read = (lines, options = {}) => readInstrumentFile(`${lines.join('\r\n')}\r\n`, options)
export const sheetOf = (imported, kind) => imported.sheets.find(({ head }) => head.kind === kind)
/** The named cells of each row, with a bar between them. */
export const table = (imported, kind, columns) =>
  sheetOf(imported, kind).rows.map((row) =>
    columns
      .split(' ')
      .map((column) => row[column] ?? '')
      .join('|'),
  )
export const journal = (imported, columns) => table(imported, 'journal', columns)
export const points = (imported) => table(imported, 'points', 'name x y h')
export const passed = ({ passedOver }) =>
  passedOver.map(({ line, reason }) => `${line} ${reason.key.split('.').at(-1)}`)
export const notes = (imported) =>
  Object.fromEntries(imported.notes.map(({ key, values }) => [key.split('.').at(-1), values?.list.names ?? []]))

/** Each word is its six first characters and its data. */
export const gsi = (words, width = 8) =>
  (width === 16 ? '*' : '') +
  words
    .map(([head, data]) => `${head}${data < 0 ? '-' : '+'}${String(data < 0 ? -data : data).padStart(width, '0')} `)
    .join('')
export const gsiStation = (name, height, width?) =>
  gsi(
    [
      ['410001', 21],
      ['42....', name],
      ['43....', height],
    ],
    width,
  )
export const gsiSight = (name, circle, zenith, slope, more = [], width?) =>
  gsi([['110002', name], ['21.322', circle], ['22.322', zenith], ['31..00', slope], ...more], width)

export const sdrHeader = (flags = '111111', version = 'SDR33 V04-04.02') =>
  `00NM${version.padEnd(16)}000001-Jan-20 10:00 ${flags}`
export const sdr = (type, names, ...fields) =>
  type + names.map((name) => name.padStart(16)).join('') + fields.map((field) => field.padEnd(16)).join('')

export const nikonHeader = (settings = {}) => [
  'CO,Nikon RAW data format V2.00',
  ...Object.entries({
    'Dist Units': 'Metres',
    'Angle Units': 'DDDMMSS',
    'Zero VA': 'Zenith',
    'Coord Order': 'NEZ',
    'HA Raw data': 'Azimuth',
    ...settings,
  }).map(([key, value]) => `CO,${key}: ${value}`),
]

/** Each value is its type, number and unit, with blanks between. */
export function m5(kind, text, ...values) {
  const fields = [0, 1, 2].map((index) => {
    const [type = '', number = '', unit = ''] = (values[index] ?? '').split(' ')
    return `${type.padEnd(2)} ${number.padStart(14)} ${unit.padEnd(4)}`
  })
  return `For M5|Adr 00001|${kind.padEnd(3)} ${text.padEnd(27)}|${fields.join('|')}| `
}
export const m5Point = (code, name, ...values) =>
  m5('PI1', ' '.repeat(10) + code.padEnd(5) + name.padStart(12), ...values)
export const m5Staff = (name, ...values) => m5('KD1', `${name.padStart(8)}      10:00:001   1`, ...values)

export const gts = (keyword, values) => keyword.padEnd(8) + values
