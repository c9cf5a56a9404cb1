import type { Sheet } from '../../fieldbook/fieldbook'
import { message } from '../../language/message'
import { parseNumber } from '../../units/number'
import { excerpt, refuseLine } from '../imported'
import type { Mapped } from './columns'
import { type Entry, entriesOf, lineOf, rowOf } from './entries'
import type { TableRow } from './grid'
import { roleOf } from './vocabulary'

const HIGHEST_GROUND = 9000
const CELLS = ['name', 'x', 'y', 'h', 'role', 'heightRole', 'planeStdev', 'heightStdev', 'note']

export const pointsSheet = (rows: Entry[]): Sheet => ({ head: { id: '1', name: '', kind: 'points' }, rows })

/** A point as the sheet holds it, with north and east put on the file's axes. */
export function pointOf({ file }: Mapped, entry: Entry): Entry {
  const [x, y] = file.axes === 'en' ? [entry.east, entry.north] : [entry.north, entry.east]
  const point = rowOf((x ?? y) ? { ...entry, x, y } : entry, CELLS)
  if (!point.name) refuseLine(lineOf(entry), 'row.noName')
  if (!point.x !== !point.y) refuseLine(lineOf(entry), 'row.noCoordinate', { point: point.name })
  return point
}

/** Without headings, figures that do not look like X, Y and H mean that the columns are not the ones assumed. */
function checkLayout({ table }: Mapped, points: readonly Entry[]): void {
  const hasDecimals = (text = ''): boolean => /[.,]/.test(text)
  const isShifted =
    points.length > 0 && points.every(({ x, y, h }) => !hasDecimals(x) && hasDecimals(y) && hasDecimals(h))
  if (table.grid.delimiter === ' ') {
    // A gap inside a name or a figure leaves a whole number or a piece such as 000.50 among the coordinates.
    const torn = isShifted
      ? points[0]
      : points.find(({ x, y, h }) => [x, y, h].some((text) => /^0\d\d([.,]|$)/.test(text ?? '')))
    if (torn) refuseLine(lineOf(torn), 'table.splitDoubt')
  }
  const high = points.find(({ h }) => Math.abs(parseNumber(h ?? '').value ?? 0) > HIGHEST_GROUND)
  if (high) refuseLine(lineOf(high), 'table.columnsDoubt')
  if (points.length > 2 && points.every(({ x, y }) => !hasDecimals(x) && hasDecimals(y)))
    refuseLine(lineOf(points[0]), 'table.noHeadings')
}

function settleRoles({ file }: Mapped, points: Entry[]): void {
  for (const point of points)
    for (const column of ['role', 'heightRole']) {
      const text = point[column]
      if (text) point[column] = roleOf(text) ?? refuseLine(lineOf(point), 'table.badRole', { text: excerpt(text) })
    }
  // Where only the known points are marked, the others are not known.
  const unmarked = points.filter(({ role }) => !role)
  if (unmarked.length === 0 || !points.some(({ role }) => role === 'fixed')) return
  for (const point of unmarked) point.role = 'rough'
  file.notes.push(message('table.unmarked', { count: unmarked.length }))
}

export function readPoints(mapped: Mapped, rows: readonly TableRow[]): Sheet[] {
  const points = entriesOf(mapped, rows).map((entry) => pointOf(mapped, entry))
  if (mapped.table.headingRows.length === 0 && !mapped.isChosen) checkLayout(mapped, points)
  settleRoles(mapped, points)
  return [pointsSheet(points)]
}
