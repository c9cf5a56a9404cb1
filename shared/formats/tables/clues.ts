import { parseNumber } from '../../units/number'
import { parseAngle } from '../../units/parse-angle'
import { type Table, sampleOf } from './find-tables'
import { isFigure, isWhole } from './grid'
import { type Heading, type Qualifier, type Quantity, measuredIn, roleOf } from './vocabulary'

/** A column, with what its heading leaves open settled by its cells and its neighbours. */
export interface Clue extends Omit<Heading, 'quantity'> {
  quantity?: Quantity | 'minutes' | 'seconds' | 'kind'
  cells: string[]
}

export const is = (clue: Clue, ...qualifiers: Qualifier[]): boolean =>
  qualifiers.some((one) => clue.qualifiers.includes(one))
export const isSexagesimal = (cell: string): boolean =>
  Boolean(parseNumber(cell).fault) && !parseAngle(cell, 'packed').fault
export const most = (cells: string[], test: (cell: string) => boolean): boolean =>
  cells.filter(test).length > cells.length / 2
const ANGLES: Clue['quantity'][] = ['angle', 'circle', 'bearing', 'vertical', 'zenith', 'reading', 'v', 'z', undefined]

/** Minutes and seconds follow their degrees: marked so, lettered D M S, or under a merged heading with none of their own. */
function markParts(clues: Clue[]): void {
  clues.forEach((clue, at) => {
    const [before, after] = [at > 0 ? clues[at - 1] : undefined, clues.at(at + 1)]
    if (!before || clue.quantity === 'stdev' || clue.quantity === 'computed') return
    if (
      / (m+|м+) $/.test(clue.words) &&
      after &&
      / (s+|с+) $/.test(after.words) &&
      / (d+|г|deg|°) $/.test(before.words)
    ) {
      Object.assign(before, { quantity: /^ \S+ $/.test(before.words) ? 'angle' : before.quantity, unit: 'degrees' })
      clue.unit = 'minutes'
      after.unit = 'seconds'
    }
    const isBare = (!clue.text || clue.text === before.text) && clue.cells.length > 0 && most(clue.cells, isFigure)
    const isDegrees =
      Boolean(before.text) &&
      ANGLES.includes(before.quantity) &&
      most(before.cells, (cell) => isWhole(cell.replace('°', '')))
    if (clue.unit === 'minutes' || (isBare && isDegrees && (before.quantity ?? is(before, 'left', 'right'))))
      clue.quantity = 'minutes'
    else if (before.quantity === 'minutes' && (clue.unit === 'seconds' || isBare)) clue.quantity = 'seconds'
  })
}

export function cluesOf(table: Table): Clue[] {
  const clues = table.headings.map((heading, at): Clue => ({ ...heading, cells: sampleOf(table, at) }))
  markParts(clues)
  const has = (...quantities: Quantity[]): boolean =>
    clues.some((clue) => quantities.some((one) => one === clue.quantity))
  const hasCircle = has('circle', 'face', 'slope')
  const north = has('east') && !has('north') ? clues.findLast(({ quantity }) => quantity === 'n') : undefined
  for (const clue of clues) {
    const { quantity, cells, unit } = clue
    const isAngle = most(cells, isSexagesimal) || ['degrees', 'gon', 'packed'].includes(unit ?? '')
    if (quantity === 'face' && isAngle) clue.quantity = 'circle'
    else if (quantity === 'circle' && most(cells, (cell) => /^([FКK]?[LRЛП]|I{1,2})$/i.test(cell)))
      clue.quantity = 'face'
    else if (quantity === 'n') clue.quantity = clue === north ? 'north' : clue === clues[0] ? 'number' : 'setUps'
    else if (quantity === 'z') clue.quantity = hasCircle || isAngle ? 'zenith' : 'height'
    else if (quantity === 'v' && hasCircle) {
      const isTall = cells.some((cell) => Math.abs(parseNumber(cell).value ?? 0) > 15)
      clue.quantity = isAngle || isTall ? 'vertical' : 'targetHeight'
    } else if (quantity === 'role' && has('value'))
      clue.quantity = most(cells, (cell) => Boolean(measuredIn(cell))) ? 'kind' : 'note'
    else if (quantity === 'role' && !cells.some(roleOf)) clue.quantity = 'note'
    else if (quantity === 'ends' && most(cells, (cell) => isFigure(cell) && /^[^-]*[.,][^-]*$/.test(cell)))
      clue.quantity = 'distance'
    else if (quantity === 'ends' && !most(cells, (cell) => /.[-–—]./.test(cell))) clue.quantity = 'route'
    else if (
      is(clue, 'left', 'right') &&
      / ([кk][лп]|f[lr]|f \d|face|круг|коло) /.test(clue.words) &&
      ['reading', undefined].includes(quantity)
    )
      clue.quantity = 'circle'
    else if (quantity === 'reading' && (isAngle || has('face'))) clue.quantity = 'circle'
    else if (!quantity && isAngle && unit && !is(clue, 'adjusted', 'mean')) clue.quantity = 'angle'
    else if (!quantity && is(clue, 'back', 'fore', 'intermediate'))
      clue.quantity = most(cells, (cell) => !isFigure(cell)) ? 'name' : 'reading'
  }
  return clues
}
