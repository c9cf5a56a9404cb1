import type { Sheet } from '../../fieldbook/fieldbook'
import { excerpt, refuseLine } from '../imported'
import type { Figure } from './angles'
import type { Figures } from './figures'
import { type Line, MARKS, itemsOf } from './lines'
import type { Weighted } from './measurement'

/** No line of levels between benchmarks is this short, in metres or in feet. */
const MOST_TURNS = 30

const kilometres = ({ value }: Figure): string => String(Number((value / 1000).toPrecision(10)))

/** The rows of the sheet of height differences. */
export class Levels {
  private readonly rows: Record<string, string>[] = []
  /** The rows of L lines, each with the figure that is either its length or its number of turns. */
  private readonly runs: { row: Record<string, string>; size: number }[] = []

  constructor(private readonly figures: Figures) {}

  addRun(line: Line): void {
    const { figures } = this
    const ends = figures.stations(line, 2)
    const { items, heights } = itemsOf(line)
    if (MARKS.test(items.at(1) ?? '')) items.splice(1, 0, '?')
    if (heights || items.length < 1 || items.length > 3)
      refuseLine(line.number, 'starnet.badLine', { text: excerpt(line.text), example: 'L A-B -1.234 850' })
    const [value, size = '?'] = items
    if (value === '?') return figures.remarks.passOver(line, 'starnet.nothingMeasured')
    const difference = { ...figures.length(line, value, 'coordinate'), stdev: figures.stdev(line, items.at(2)) }
    const length = size === '?' ? undefined : figures.length(line, size, 'distance')
    const row = this.add(line, ends, difference, length)
    if (length) this.runs.push({ row, size: Number(size) })
    if (line.description) row.note = line.description
  }

  sheet(id: string): Sheet {
    const { runs, figures } = this
    const areTurns = runs.every(({ size }) => Number.isInteger(size) && size <= MOST_TURNS)
    if (runs.length > 0) figures.remarks.note(areTurns ? 'starnet.assumedTurns' : 'starnet.assumedLengths')
    for (const { row, size } of areTurns ? runs : []) {
      delete row.length
      row.setUps = String(size)
    }
    return { head: { id, name: '', kind: 'height-differences' }, rows: this.rows }
  }

  add(line: Line, [from, to]: string[], { cell, stdev }: Weighted, length?: Figure): Record<string, string> {
    const row: Record<string, string> = { from, to, difference: cell, line: String(line.number) }
    if (length) row.length = kilometres(length)
    if (stdev === 'free') row.off = 'difference'
    if (typeof stdev !== 'string') row.stdev = stdev.cell
    else this.figures.remarks.count(stdev === 'free' ? 'starnet.free' : 'starnet.levellingStdev')
    this.rows.push(row)
    return row
  }
}
