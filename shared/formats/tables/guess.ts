import { parseAngle } from '../../units/parse-angle'
import type { Mapping, TableKind } from '../imported'
import { type Clue, cluesOf, is, isSexagesimal, most } from './clues'
import type { Table } from './find-tables'
import { isFigure } from './grid'
import { isAngleTarget, targetsOf } from './targets'
import type { Qualifier, Quantity } from './vocabulary'

function kindOf(clues: Clue[]): TableKind | 'none' {
  const find = (...quantities: Clue['quantity'][]): Clue | undefined =>
    clues.find(({ quantity }) => quantity && quantities.includes(quantity))
  const has = (...quantities: Clue['quantity'][]): boolean => find(...quantities) !== undefined
  const sights = clues.filter((clue) => ['reading', 'name', 'station', 'target'].includes(clue.quantity ?? ''))
  const hasBack = sights.some((clue) => is(clue, 'back')) || (has('station') && has('from') && has('to'))
  const names = clues.filter(({ quantity }) => quantity === 'name' || quantity === 'station').length
  const hasEnds =
    has('to', 'target', 'ends') ||
    sights.some((clue) => is(clue, 'fore')) ||
    (names > 1 && (has('station') || sights.some((clue) => is(clue, 'second'))))
  const hasAngles = has('angle', 'circle', 'bearing', 'vertical', 'zenith', 'slope')

  if (has('kind')) return 'observations'
  if (
    !hasAngles &&
    clues.some((clue) => clue.quantity === 'reading' && is(clue, 'back') && most(clue.cells, isFigure)) &&
    !has('from', 'to')
  )
    return 'levelling'
  if (!hasAngles && clues.filter((clue) => clue.quantity === 'reading').length > 1) return 'levelling'
  const isCoordinates = has('x', 'north') && has('y', 'east')
  if (!hasAngles && (has('difference') || (hasEnds && has('height') && !isCoordinates))) return 'height-differences'
  if (isCoordinates && !has('angle', 'circle', 'slope')) {
    // A catalogue lists bearings and sides to the neighbours, worked out from its coordinates.
    const isListed = (find('x', 'north')?.cells.length ?? 0) >= (find('distance')?.cells.length ?? 0)
    if (isListed || hasEnds || !has('bearing')) return 'points'
  }
  const hasFaces = has('face') || clues.some((clue) => clue.quantity === 'circle' && is(clue, 'left', 'right'))
  if (hasFaces || (has('vertical', 'zenith', 'slope') && !hasBack)) return 'journal'
  if (hasAngles || has('distance')) {
    if (hasBack || has('circle')) return 'observations'
    if (has('ends') && names > 0) return 'traverse'
    if (!hasEnds)
      return hasAngles ? 'traverse' : has('height') && find('distance')?.unit === 'km' ? 'height-differences' : 'none'
    // Directions come several to a station; a traverse moves on with every row.
    const [from, to] = [find('from', 'station', 'name')?.cells ?? [], find('to', 'target')?.cells ?? []]
    const isChain = from.length > 1 && from.length - to.length < 2 && from.slice(1).every((name, at) => name === to[at])
    return isChain && has('angle') ? 'traverse' : 'observations'
  }
  // Beside a height, figures under unknown headings are likely to be coordinates.
  const isStrange = (clue: Clue, at: number): boolean =>
    at > 0 &&
    (clue.quantity === undefined || / (lat|lon|широт|долгот|довгот)/.test(clue.words)) &&
    most(clue.cells, isFigure)
  return has('height') && !has('x', 'y', 'north', 'east', 'from') && !hasEnds && !clues.some(isStrange)
    ? 'points'
    : 'none'
}

/** For each target that names a point, the columns that may hold it, the likeliest first. */
const NAMES: Record<TableKind, Record<string, string[]>> = {
  points: { name: ['name', 'station', 'from', 'number'] },
  traverse: { name: ['from', 'name', 'station', 'number'], to: ['to', 'target'] },
  observations: {
    station: ['station', 'from', 'name'],
    backsight: ['back', 'from'],
    target: ['fore', 'target', 'to', 'name'],
  },
  journal: { station: ['station', 'from', 'name'], target: ['target', 'to', 'name', 'fore'] },
  'height-differences': { from: ['from', 'back', 'station', 'name'], to: ['to', 'fore', 'target', 'name'] },
  levelling: { backPoint: ['back', 'from'], forePoint: ['fore', 'to'], name: ['name', 'target', 'station', 'number'] },
}

function mapNames(kind: TableKind, clues: Clue[], columns: string[]): void {
  const labelOf = (clue: Clue): string | undefined => {
    const isName =
      ['name', 'station', 'target', 'number'].includes(clue.quantity ?? '') ||
      (clue.quantity === 'reading' && kind !== 'levelling')
    return (isName ? (['back', 'fore'] as const).find((one) => is(clue, one)) : undefined) ?? clue.quantity
  }
  const labels = clues.map(labelOf)
  for (const [id, wanted] of Object.entries(NAMES[kind])) {
    if (id === 'name' && columns.includes('backPoint')) continue
    const at = wanted
      .map((one) => labels.findIndex((label, index) => label === one && !columns[index]))
      .find((index) => index >= 0)
    if (at !== undefined) columns[at] = id
  }
  const ends = labels.indexOf('ends')
  const rename = (id: string, into: string): void =>
    columns.forEach((one, at) => (columns[at] = one === id ? into : one))
  if (kind === 'height-differences' && !columns.includes('to')) rename('from', ends < 0 ? 'name' : '')
  if (kind === 'levelling' && ends >= 0 && labels[columns.indexOf('name')] !== 'name') rename('name', '')
  if (!['name', 'to', 'target', 'backPoint'].some((id) => columns.includes(id))) {
    const unknown = clues.findIndex((clue, at) => !clue.quantity && !columns[at] && clue.cells.length > 0)
    if (ends >= 0 && kind !== 'points') columns[ends] = 'ends'
    else if (unknown >= 0 && (kind === 'points' || (kind === 'traverse' && unknown === 0))) columns[unknown] = 'name'
  }
}

function stdevTarget(kind: TableKind, { words, unit }: Clue, before: string, clues: Clue[]): string {
  if (kind !== 'observations') return kind === 'height-differences' ? 'stdev' : ''
  if (clues.some(({ quantity }) => quantity === 'value')) return 'stdev'
  if (/ (bear|azim|дир |дирекц|азим|α)/.test(words)) return 'bearingStdev'
  if (/ (zen|зен)/.test(words)) return 'zenithStdev'
  const isAngular =
    /β| (ang|dir|уг|кут|напр)/.test(words) || ['seconds', 'minutes', 'cc', 'mgon', 'gon'].includes(unit ?? '')
  if (isAngular) return /^(bearing|zenith)/.test(before) ? `${before.split('.')[0]}Stdev` : 'angleStdev'
  if (unit ?? / (m?[sd] |dist|len|рас|длин|лин|відс|довж|лін|стор)/.test(words))
    return before === 'slope' ? 'slopeStdev' : 'distanceStdev'
  // One bare σ serves whatever a row measures; each of several follows its own column.
  if (clues.filter(({ quantity }) => quantity === 'stdev').length === 1) return 'stdev'
  return `${before.split('.')[0].replace('direction', 'angle')}Stdev`
}

function figureTarget(kind: TableKind, clue: Clue, clues: Clue[]): string {
  const { quantity = '' } = clue
  const has = (wanted: Quantity, ...qualifiers: Qualifier[]): boolean =>
    clues.some(
      (one) => one.quantity === wanted && !is(one, 'adjusted') && (qualifiers.length === 0 || is(one, ...qualifiers)),
    )
  const side = (['back', 'fore', 'intermediate'] as const).find((one) => is(clue, one))
  const face = is(clue, 'left') === is(clue, 'right') ? '' : is(clue, 'left') ? '.left' : '.right'
  if (is(clue, 'adjusted') && !['x', 'y', 'north', 'east', 'height'].includes(quantity)) return ''
  if (kind === 'levelling') {
    if (quantity === 'reading') return side ? side + (is(clue, 'second') && side !== 'intermediate' ? '2' : '') : ''
    if (quantity === 'distance') return side ? `${side}Length` : ''
  }
  if (kind === 'height-differences') {
    if (quantity === 'distance') return 'length'
    if (quantity === 'difference' || (quantity === 'height' && !has('difference') && / [hн] /.test(clue.words))) {
      const hasMean = has(quantity, 'mean')
      return hasMean && !is(clue, 'mean') ? '' : side === 'back' ? 'difference.back' : 'difference'
    }
  }
  if (kind === 'journal') {
    if (quantity === 'circle' || (quantity === 'angle' && !has('circle'))) {
      const isDerived = is(clue, 'mean') || (!face && has('circle', 'left', 'right'))
      return isDerived ? '' : `circle${face}`
    }
    if (quantity === 'vertical' || quantity === 'zenith')
      return !face && has(quantity, 'left', 'right') ? '' : `vertical${face}`
    if (quantity === 'distance' && !is(clue, 'measured') && !/ hd |пролож|проклад/.test(clue.words))
      return !has('slope') && (has('vertical') || has('zenith')) ? 'slope' : 'distance'
  }
  // A form may have a column for each hand, and only one of them filled.
  if (quantity === 'angle' && face && clue.cells.length === 0) return ''
  if (quantity === 'angle') return face === '.right' ? 'angle.right' : 'angle'
  if (quantity === 'circle') return has('angle') ? 'direction' : 'angle'
  if (quantity === 'vertical')
    return most(clue.cells, (cell) => Math.abs(Math.sin(parseAngle(cell, 'degrees').value ?? 0)) > 0.7) ? 'zenith' : ''
  if (quantity === 'distance' && (kind === 'traverse' || kind === 'observations') && side === 'back')
    return 'distance.back'
  return quantity === 'height' ? 'h' : quantity === 'ends' || quantity === 'reading' ? '' : quantity
}

function mapColumns(kind: TableKind, clues: Clue[]): string[] {
  const targets = new Map(targetsOf(kind).map((target) => [target.id, target]))
  const columns = clues.map(() => '')
  mapNames(kind, clues, columns)
  clues.forEach((clue, at) => {
    if (columns[at]) return
    const before = at > 0 ? columns[at - 1] : ''
    let id: string
    if (clue.quantity === 'minutes') id = `${before}.minutes`
    else if (clue.quantity === 'seconds') id = before.replace(/minutes$/, 'seconds')
    else id = clue.quantity === 'stdev' ? stdevTarget(kind, clue, before, clues) : figureTarget(kind, clue, clues)
    if (columns.includes(id) && kind === 'levelling') id += '2'
    const target = targets.get(id)
    if (!target || target.type === 'name') return
    // A second column of one measurement is kept, so that the table is refused and nobody's figures are dropped.
    const isMeasured = kind !== 'journal' && (isAngleTarget(target) || ['distance', 'coordinate'].includes(target.type))
    if (!columns.includes(id) || (isMeasured && clue.cells.length > 0 && id !== 'h')) columns[at] = id
  })
  return columns
}

/** Without headings only two layouts are plain: name, X, Y, H; and name, angle, distance. */
function guessBare(table: Table): Mapping {
  const rows = table.body.slice(0, 300).filter(({ cells }) => cells.length > 2 && cells.filter(isFigure).length > 1)
  if (rows.length === 0) return { kind: 'none', columns: [] }
  const cellsOf = (at: number): string[] => rows.map(({ cells }) => cells.at(at) ?? '').filter(Boolean)
  if (most(cellsOf(1), isSexagesimal) && cellsOf(3).length === 0)
    return { kind: 'traverse', columns: ['name', 'angle', 'distance'] }
  if ([1, 2].some((at) => most(cellsOf(at), (cell) => isSexagesimal(cell) || !/\d/.test(cell))))
    return { kind: 'none', columns: [] }
  const hasHeights = cellsOf(3).some((cell) => /^[-+−]?[\d.,]/.test(cell))
  return { kind: 'points', columns: ['name', 'x', 'y', ...(hasHeights ? ['h'] : []), 'note'] }
}

/** `kind` is the user's word, where the user named the kind of table but not its columns. */
export function guessMapping(table: Table, kind?: TableKind): Mapping {
  if (table.headingRows.length === 0) {
    const bare = guessBare(table)
    return kind && kind !== bare.kind ? { kind, columns: [] } : bare
  }
  const clues = cluesOf(table)
  const chosen = kind ?? kindOf(clues)
  return { kind: chosen, columns: chosen === 'none' ? [] : mapColumns(chosen, clues) }
}
