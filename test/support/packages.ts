import { posix } from 'node:path'
import { strFromU8, unzipSync } from 'fflate'
import { SaxesParser } from 'saxes'

/** A tree of elements. It throws on anything that is not well-formed, an undeclared prefix included. */
function treeOf(bytes) {
  const open = [{ children: [] }]
  const parser = new SaxesParser({ xmlns: true })
  parser.on('opentag', ({ local, attributes }) => {
    const element = { name: local, children: [], text: '' }
    for (const { local: key, value } of Object.values(attributes)) element[`$${key}`] = value
    open.at(-1).children.push(element)
    open.push(element)
  })
  parser.on('text', (text) => (open.at(-1).text += text))
  parser.on('closetag', () => open.pop())
  parser.write(strFromU8(bytes)).close()
  return open[0].children[0]
}

export const all = (element, name) =>
  element.children.flatMap((child) => (child.name === name ? [child] : all(child, name)))
export const one = (element, name) => all(element, name)[0]

/** The parts of an XLSX or DOCX file: XML as trees, the rest as bytes. It throws if a part that is named is missing. */
export function partsOf(bytes) {
  const parts = Object.fromEntries(
    Object.entries(unzipSync(bytes)).map(([path, content]) => [
      path,
      /\.(xml|rels)$/.test(path) ? treeOf(content) : content,
    ]),
  )
  const named = [
    ...all(parts['[Content_Types].xml'], 'Override').map(({ $PartName }) => $PartName.slice(1)),
    ...Object.keys(parts)
      .filter((path) => path.endsWith('.rels'))
      .flatMap((path) => parts[path].children.map(({ $Target }) => posix.join(path, '../..', $Target))),
  ]
  for (const path of named) if (!parts[path]) throw new Error(`${path} is missing`)
  return parts
}

/** Every text that a bundle's statement holds in its blocks. */
export function textsOf({ blocks }) {
  const ofCells = (cells) => cells.flatMap((cell) => (typeof cell === 'string' ? [cell] : [cell.text, cell.above]))
  const ofTable = ({ title, columns, rowCount, row, total }) => [
    title,
    ...columns.flatMap((column) => [column.title, column.group]),
    ...Array.from({ length: rowCount }, (_, at) => ofCells(row(at).cells)).flat(),
    ...ofCells(total?.cells ?? []),
  ]
  return blocks
    .flatMap((block) => (block.type === 'table' ? ofTable(block) : ofCells(block.lines ?? block.lists?.flat() ?? [])))
    .filter(Boolean)
}

/** Place and size of each shape of a DrawingML group, in millimetres. */
export const boxesOf = (shapes) =>
  shapes.map((shape) => {
    const [{ $x, $y }, { $cx, $cy }] = one(shape, 'xfrm').children
    return [$x, $y, $cx, $cy].map((length) => length / 36_000)
  })

/** What a number shows in a format of digits, escaped signs and quoted text, with a second section for negatives. */
function shownIn(format, value) {
  const section = format.split(';')[value < 0 ? 1 : 0]
  return section.replace(
    /\\(.)|"([^"]*)"|0(?:\.(0+))?/g,
    (_, sign, unit, decimals = '') => sign ?? unit ?? Math.abs(value).toFixed(decimals.length),
  )
}

/** The worksheets of an XLSX file, with each cell's value and look. */
export function workbookOf(bytes) {
  const parts = partsOf(bytes)
  const decoded = (text) => text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16)))
  const strings = all(parts['xl/sharedStrings.xml'], 't').map(({ text }) => decoded(text))
  const styles = parts['xl/styles.xml']
  const formats = {
    49: '@',
    ...Object.fromEntries(all(styles, 'numFmt').map((code) => [code.$numFmtId, code.$formatCode])),
  }
  const looks = one(styles, 'cellXfs').children.map(({ $numFmtId, $fontId, $borderId }) => ({
    format: formats[$numFmtId],
    font: one(styles, 'fonts').children[$fontId],
    border: one(styles, 'borders').children[$borderId],
  }))
  const cellOf = ({ $s = 0, $t, children: [content] }) => {
    const value = !content ? '' : $t === 's' ? strings[content.text] : Number(content.text)
    return { ...looks[$s], value, shown: typeof value === 'string' ? value : shownIn(looks[$s].format, value) }
  }
  const sheets = all(parts['xl/workbook.xml'], 'sheet').map(({ $name, $sheetId }) => {
    const xml = parts[`xl/worksheets/sheet${$sheetId}.xml`]
    const rows = all(xml, 'row').map(({ $ht, children }) => ({ height: Number($ht), cells: children.map(cellOf) }))
    return { name: $name, xml, rows }
  })
  return { parts, sheets }
}
