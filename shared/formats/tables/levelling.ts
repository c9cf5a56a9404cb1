import { COLUMNS } from '../../fieldbook/columns'
import type { HeadOf, Sheet } from '../../fieldbook/fieldbook'
import { readFigure } from '../../fieldbook/figures'
import { message } from '../../language/message'
import { parseNumber } from '../../units/number'
import { refuseLine } from '../imported'
import { type Mapped, PLAIN, columnOf } from './columns'
import { type Entry, endsOf, entriesOf, lineOf, rowOf } from './entries'
import type { TableRow } from './grid'
import { pointsSheet } from './points'

type Head = HeadOf<'levelling'>

const CELLS = COLUMNS.levelling.map(({ id }) => id)
const SIGHTS = ['back', 'fore'] as const
/** In millimetres: the red side of a staff starts at about 4700, and no second horizon is so far from the first. */
const LEAST_HEEL = 3000
const HEEL_SPREAD = 40
/** No staff is as long in metres or feet. */
const LEAST_MILLIMETRES = 30

function staffUnitOf({ columns }: Mapped, rows: readonly TableRow[]): Head['staffUnit'] {
  const staffs = columns.filter(({ type }) => type === 'staff')
  const stated = staffs.map(({ heading }) => heading.unit).filter(Boolean)
  if (stated.length > 0) return stated.every((unit) => unit === 'mm') ? 'millimetres' : 'length'
  const sizes = rows.flatMap(({ cells }) => staffs.flatMap(({ at }) => parseNumber(cells.at(at) ?? '').value ?? []))
  return sizes.filter((size) => Math.abs(size) > LEAST_MILLIMETRES).length > sizes.length / 2 ? 'millimetres' : 'length'
}

/** How far the second reading lies above the first, in millimetres. */
function offsetOf(first: string | undefined, second: string | undefined, unit: Head['staffUnit']): number {
  const [one, other] = [first, second].map(
    (text) => readFigure(unit === 'length' ? 'staff' : 'staffMillimetres', text ?? '', PLAIN).value ?? NaN,
  )
  return Math.round((other - one) * 1000)
}

/** On paper the red readings stand under the black, on a row that has no name or has the name of the fore point. */
function liftRedRows(entries: readonly Entry[], unit: Head['staffUnit']): Entry[] {
  const lifted: Entry[] = []
  for (const entry of entries) {
    const above = lifted.at(-1)
    const isRed =
      above &&
      SIGHTS.some((id) => entry[id]) &&
      SIGHTS.every(
        (id) =>
          !entry[id] === !above[id] &&
          !above[`${id}2`] &&
          !entry[`${id}2`] &&
          (!entry[id] || Math.abs(offsetOf(above[id], entry[id], unit) - 4740) < 100),
      ) &&
      !(entry.ends ?? entry.backPoint ?? entry.forePoint) &&
      !(entry.intermediate && above.intermediate)
    const isPair = Boolean(entry.name && entry.back && entry.fore && above?.name && entry.name !== above.name)
    if (!isRed || (entry.name && !isPair && entry.name !== above.name)) {
      lifted.push({ ...entry })
      continue
    }
    const points = isPair ? { backPoint: above.name, forePoint: entry.name, name: undefined } : {}
    lifted[lifted.length - 1] = { ...entry, ...above, ...points, back2: entry.back, fore2: entry.fore }
  }
  return lifted
}

/** A row for a whole set-up is two positions of the staff, with any intermediate sight between them. */
function positionsOf(entry: Entry): Entry[] {
  const [backPoint, forePoint] = endsOf(entry) ?? [entry.backPoint, entry.forePoint]
  if (!backPoint && !forePoint) return [rowOf(entry, CELLS)]
  return [
    rowOf({ ...entry, name: backPoint }, ['name', 'back', 'back2', 'backLength', 'page']),
    rowOf({ ...entry, name: entry.name ?? (entry.fore ? undefined : forePoint) }, ['name', 'intermediate']),
    rowOf({ ...entry, name: forePoint }, ['name', 'fore', 'fore2', 'foreLength', 'note']),
  ].filter(({ back, back2, intermediate, fore, fore2 }) => back ?? back2 ?? intermediate ?? fore ?? fore2)
}

/** The heels that the readings show: one for staffs that are alike, else two, that of the first back staff first. */
function heelsOf(offsets: readonly number[]): number[] {
  const median = (values: number[]): number => values.sort((one, other) => one - other)[values.length >> 1]
  const isFirst = (offset: number): boolean => Math.abs(offset - offsets[0]) < HEEL_SPREAD
  const [first, second] = [offsets.filter(isFirst), offsets.filter((offset) => !isFirst(offset))]
  // A single slip of the pen makes no second staff.
  if (Math.min(first.length, second.length) < offsets.length / 4) return [median([...offsets])]
  return [median(first), median(second)]
}

export function readLevelling(mapped: Mapped, rows: readonly TableRow[]): Sheet[] {
  const staffUnit = staffUnitOf(mapped, rows)
  const entries = entriesOf(mapped, rows, (type) =>
    type === 'staff' && staffUnit === 'millimetres' ? 'staffMillimetres' : type,
  )
  const positions = liftRedRows(entries, staffUnit).flatMap(positionsOf)
  const first = positions.find(({ back, fore }) => back ?? fore)
  if (first?.fore) refuseLine(lineOf(first), 'table.foreFirst')

  const offsets = positions
    .flatMap((row) => (['fore', 'back'] as const).map((id) => offsetOf(row[id], row[`${id}2`], staffUnit)))
    .filter(Number.isFinite)
  const reds = offsets.filter((offset) => offset > LEAST_HEEL)
  const readings = offsets.length === 0 ? 'once' : reds.length > offsets.length / 2 ? 'two-sided' : 'twice'
  const heels = readings === 'two-sided' ? heelsOf(reds) : []
  const { notes } = mapped.file
  if (staffUnit === 'millimetres' && !columnOf(mapped, 'back')?.heading.unit) notes.push(message('table.asMillimetres'))
  if (heels.length > 0) notes.push(message('table.heels', { heels: heels.join(', ') }))

  // A level book that is worked out has a height on every row, and only the first was given.
  const levelled = entries.filter(({ name, h }) => name && h)
  const isWorkedOut = levelled.length > 2 && levelled.length > entries.filter(({ name }) => name).length * 0.75
  const benchmarks = (isWorkedOut ? levelled.slice(0, 1) : levelled).map((entry) => rowOf(entry, ['name', 'h']))
  const names = benchmarks.map(({ name = '' }) => name)
  if (names.length > 0) notes.push(message(isWorkedOut ? 'table.finished' : 'table.control', { points: { names } }))
  else if (entries.some(({ h }) => h))
    notes.push(message('table.unused', { column: columnOf(mapped, 'h')?.heading.text ?? 'H' }))
  return [
    pointsSheet(benchmarks),
    { head: { id: '1', name: '', kind: 'levelling', readings, staffUnit, heels }, rows: positions },
  ]
}
