import { Refusal, message, refuse } from '../../language/message'
import { excerpt } from '../imported'
import { type Element, type XmlVisitor, readXml } from '../xml'
import {
  type Grid,
  MOST_CELLS,
  MOST_COLUMNS,
  MOST_ROWS,
  MOST_TABLES,
  type TableRow,
  cleanCell,
  refuseSize,
} from './grid'
import { type Shown, asDate, builtInFormat, formatterOf } from './number-formats'
import { openZip } from './zip'

/** Streams a part of the workbook through a visitor; false if there is no such part. */
type ReadPart = (path: string | undefined, visitor: Partial<XmlVisitor>) => boolean

interface Shared {
  strings: string[]
  formatters: ((value: number) => Shown)[]
  /** Counted over all worksheets, with the empty cells to the left of a filled one. */
  cells: number
  rows: number
}

function partsOf(bytes: Uint8Array): ReadPart {
  const unpack = openZip(bytes)
  const ignore = (): void => undefined
  return (path, { open = ignore, close = ignore }) => {
    const content = path === undefined ? undefined : unpack(path)
    if (!content) return false
    const encoding = content[0] === 0xff ? 'utf-16le' : content[0] === 0xfe ? 'utf-16be' : 'utf-8'
    try {
      readXml(new TextDecoder(encoding).decode(content), { open, close })
    } catch (error) {
      // A line of the XML inside means nothing to the user.
      if (error instanceof Refusal && error.reason.key === 'file.atLine') refuse('table.damaged')
      throw error
    }
    return true
  }
}

/** The parts that the part at `path` refers to. */
function relationsOf(read: ReadPart, path: string): { id: string; type: string; path: string }[] {
  const folder = path.slice(0, path.lastIndexOf('/') + 1)
  const relations: ReturnType<typeof relationsOf> = []
  read(`${folder}_rels/${path.slice(folder.length)}.rels`, {
    open({ name, attributes: { Id = '', Type = '', Target = '' } }) {
      if (name !== 'Relationship') return
      const type = Type.slice(Type.lastIndexOf('/') + 1)
      relations.push({ id: Id, type, path: Target.startsWith('/') ? Target.slice(1) : folder + Target })
      if (relations.length > 10 * MOST_TABLES) refuseSize()
    },
  })
  return relations
}

/** Runs of rich text count; the phonetic guides beside them do not. */
const isText = ({ name, parent }: Element): boolean => name === 't' && parent?.name !== 'rPh'
const unescape = (text: string): string =>
  cleanCell(text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16))))

function stringsOf(read: ReadPart, path: string | undefined): string[] {
  const strings: string[] = []
  let runs = ''
  read(path, {
    close(element, text) {
      if (isText(element)) runs += text
      if (element.name !== 'si') return
      if (strings.push(unescape(runs)) > MOST_CELLS) refuseSize()
      runs = ''
    },
  })
  return strings
}

function formattersOf(read: ReadPart, path: string | undefined): Shared['formatters'] {
  const codes = new Map<number, string>()
  const known = new Map<number, Shared['formatters'][number]>()
  const formatters: Shared['formatters'] = []
  const isThere = read(path, {
    open({ name, parent, attributes }) {
      const id = Number(attributes.numFmtId)
      if (name === 'numFmt' && parent?.name === 'numFmts') codes.set(id, attributes.formatCode ?? '')
      if (name !== 'xf' || parent?.name !== 'cellXfs') return
      const formatter = known.get(id) ?? formatterOf(codes.get(id) ?? builtInFormat(id))
      known.set(id, formatter)
      formatters.push(formatter)
    },
  })
  // Without its format a date would pass for a number.
  if (path !== undefined && !isThere) refuse('table.damaged')
  return formatters
}

const GENERAL = formatterOf('')

function cellOf(
  { attributes: { t, s } }: Element,
  value: string | undefined,
  hasFormula: boolean,
  shared: Shared,
): Shown {
  if (!value?.trim())
    return hasFormula && (value === undefined || t !== 'str')
      ? { text: '#', fault: message('table.noResult') }
      : { text: '' }
  if (t === 's')
    return { text: shared.strings.at(Number(/^\d+$/.test(value) ? value : Infinity)) ?? refuse('table.damaged') }
  if (t === 'e') return { text: value, fault: message('table.errorValue', { text: excerpt(value) }) }
  if (t === 'b') return { text: value === '1' ? 'TRUE' : 'FALSE' }
  if (t === 'd') return asDate(value.slice(0, 10))
  if (t === 'str' || t === 'inlineStr') return { text: unescape(value) }
  if (!Number.isFinite(Number(value))) refuse('table.damaged')
  return (shared.formatters.at(Number(s ?? 0)) ?? GENERAL)(Number(value))
}

function columnOf(reference: string): number {
  const letters = /^[A-Z]{1,3}(?![A-Z])/.exec(reference.toUpperCase())?.[0] ?? refuse('table.damaged')
  let column = 0
  for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64
  return column - 1
}

function worksheetOf(read: ReadPart, path: string, shared: Shared): Pick<Grid, 'rows' | 'hiddenRows'> {
  const rows: TableRow[] = []
  let row: TableRow = { line: 0, cells: [] }
  let [column, hiddenRows, hasFormula] = [-1, 0, false]
  let value: string | undefined
  const isThere = read(path, {
    open({ name, attributes: { r } }) {
      if (name === 'row') {
        row = { line: r && /^\d{1,9}$/.test(r) ? Number(r) : row.line + 1, cells: [] }
        column = -1
      } else if (name === 'c') {
        column = r ? columnOf(r) : column + 1
        value = undefined
        hasFormula = false
      }
    },
    close(element, content) {
      if (element.name === 'f') hasFormula = true
      else if (element.name === 'v' || isText(element)) value = (value ?? '') + content
      else if (element.name === 'c') {
        const { text, fault } = cellOf(element, value, hasFormula, shared)
        if (!text) return
        shared.cells += Math.max(1, column + 1 - row.cells.length)
        if (column >= MOST_COLUMNS || shared.cells > MOST_CELLS) refuseSize()
        while (row.cells.length < column) row.cells.push('')
        row.cells[column] = text
        if (fault) (row.faults ??= {})[column] = fault
      } else if (element.name === 'row' && row.cells.length > 0) {
        rows.push(row)
        if (++shared.rows > MOST_ROWS) refuseSize()
        if (/^(1|true)$/.test(element.attributes.hidden ?? '')) hiddenRows++
      }
    },
  })
  if (!isThere) refuse('table.damaged')
  return { rows, hiddenRows }
}

export function gridsOfWorkbook(bytes: Uint8Array): Grid[] {
  if (bytes[0] !== 0x50) refuse('table.notXlsx')
  const read = partsOf(bytes)
  const main = relationsOf(read, '').find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml'
  if (!main.endsWith('.xml')) refuse('table.notXlsx')
  const listed: { name: string; id?: string; isHidden: boolean }[] = []
  read(main, {
    open({ name, attributes }) {
      if (name !== 'sheet') return
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]
      const isHidden = (attributes.state ?? 'visible') !== 'visible'
      if (listed.push({ name: excerpt(attributes.name ?? ''), id, isHidden }) > MOST_TABLES) refuseSize()
    },
  })
  if (listed.length === 0) refuse('table.notXlsx')

  const relations = relationsOf(read, main)
  const pathOf = (wanted: string): string | undefined => relations.find(({ type }) => type === wanted)?.path
  const strings = stringsOf(read, pathOf('sharedStrings'))
  const shared = { strings, formatters: formattersOf(read, pathOf('styles')), cells: 0, rows: 0 }
  return listed.flatMap(({ name, id, isHidden }) => {
    const { type, path } = relations.find((one) => one.id === id) ?? refuse('table.damaged')
    return type === 'worksheet' ? [{ name, delimiter: '', isHidden, ...worksheetOf(read, path, shared) }] : []
  })
}
