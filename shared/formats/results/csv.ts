import Papa from 'papaparse'
import type { AdjustedPoint } from '../../analysis/report'
import { type Message, message } from '../../language/message'
import { compassOf, sizesToAxes, toAxes } from '../../units/axes'
import { guardName } from '../tables/guard'
import { ANY_TEXT, fitNames } from './names'
import {
  type Result,
  type Written,
  hasReversedAxis,
  heightsWithoutPosition,
  plainLength,
  plainMillimetres,
} from './result'

type Entry = Pick<AdjustedPoint, 'id' | 'fixed'> & Partial<AdjustedPoint>
type Column = [heading: string, cellOf: (entry: Entry) => string]

/** Without it Excel reads the file in the code page of the machine. */
const BYTE_ORDER_MARK = '\ufeff'

function columnsOf({ adjustment, settings, writer }: Result, entries: readonly Entry[]): Column[] {
  const { axes, lengthUnit } = settings
  const figure = (metres: number | undefined, write: (metres: number) => string): string =>
    metres === undefined ? '' : write(metres).replace('.', writer.decimalMark)
  const length = (metres?: number): string => figure(metres, (one) => plainLength(one, settings))
  const deviation = (metres?: number): string => figure(metres, plainMillimetres)
  const role = (isKnown: boolean): string => (isKnown ? known : adjusted)
  const [known, adjusted] = [writer.text('role.fixed'), writer.text('export.csv.new')]

  // A bare “ft” would leave the reader to choose between two feet.
  const unit = writer.text(lengthUnit === 'ft' ? 'export.internationalFeet' : `unit.${lengthUnit}`)
  const headingOf = (axis: string, at: number): string =>
    hasReversedAxis(settings)
      ? `${axis}, ${unit}`
      : `${axis} (${writer.text(compassOf(axes)[at] === 'n' ? 'export.csv.north' : 'export.csv.east')}), ${unit}`
  const plane = ['x', 'y'] as const

  const isHeightKnown = new Map(adjustment.heights.map(({ id, fixed }) => [id, fixed]))
  const heightRole = ({ id, height }: Entry): string =>
    height === undefined ? '' : role(isHeightKnown.get(id) ?? false)
  const rolesDiffer = entries.some((entry) => entry.height !== undefined && heightRole(entry) !== role(entry.fixed))
  const columns: Column[] = [
    ...plane.map((axis, at): Column => [
      headingOf(axis.toUpperCase(), at),
      ({ printed }) => length(printed && toAxes(printed, axes)[axis]),
    ]),
    [`H, ${unit}`, ({ height }) => length(height)],
    [writer.text('column.role'), ({ fixed }) => role(fixed)],
    [writer.text('column.heightRole'), rolesDiffer ? heightRole : () => ''],
    ...plane.map((axis): Column => [
      writer.text('export.csv.stdev', { axis: axis.toUpperCase() }),
      ({ accuracy }) => deviation(accuracy && sizesToAxes({ x: accuracy.sx, y: accuracy.sy }, axes)[axis]),
    ]),
    [writer.text('export.csv.stdev', { axis: 'H' }), ({ heightStdev }) => deviation(heightStdev)],
  ]
  return columns.filter(([, cellOf]) => entries.some(cellOf))
}

function guardNotes(names: readonly string[], cells: readonly string[]): Message[] {
  return (
    [
      ['export.csv.apostrophe', "'"],
      ['export.csv.asText', '='],
    ] as const
  ).flatMap(([key, sign]) => {
    const guarded = names.filter((name, at) => cells[at] !== name && cells[at].startsWith(sign))
    return guarded.length > 0 ? message(key, { points: { names: guarded } }) : []
  })
}

export function writeCsv(result: Result): Written {
  const { adjustment, settings, writer } = result
  const entries: Entry[] = [
    ...adjustment.points,
    ...heightsWithoutPosition(adjustment).map(({ id, fixed, height, stdev }) => ({
      id,
      fixed,
      height,
      heightStdev: stdev,
    })),
  ]
  const { names, notes } = fitNames(entries, ANY_TEXT)
  const cells = names.map(guardName)
  const columns = columnsOf(result, entries)
  const rows = [
    [writer.text('column.point'), ...columns.map(([heading]) => heading)],
    ...entries.map((entry, at) => [cells[at], ...columns.map(([, cellOf]) => cellOf(entry))]),
  ]
  const table = Papa.unparse(rows, {
    delimiter: writer.decimalMark === ',' ? ';' : ',',
    newline: '\r\n',
    // A spreadsheet of another language splits at the other mark, which must not open a cell in the middle of a name.
    quotes: (cell: string, column) => column === 0 && /[,;]/.test(cell),
  })
  const [x, y] = compassOf(settings.axes).map((compass) => message(`compass.${compass}`))
  const axes = hasReversedAxis(settings) ? [message('export.csv.axes', { x, y })] : []
  return { content: `${BYTE_ORDER_MARK}${table}\r\n`, notes: [...axes, ...guardNotes(names, cells), ...notes] }
}
