import type { Row, Sheet } from '../../fieldbook/fieldbook'
import { excerpt, refuseLine } from '../imported'
import { angleOf } from './angles'
import type { Levels } from './levels'
import type { Line } from './lines'
import type { Measurement } from './measurement'
import type { Remarks } from './remarks'

export interface Ends {
  station: string
  target: string
  backsight?: string
}

const COLUMNS = ['angle', 'bearing', 'distance', 'slope', 'zenith'] as const

/** The rows of the sheet of observations. */
export class Sights {
  private readonly rows: Row[] = []
  private readonly setsAt = new Map<string, number>()
  /** Its rows wait for DE, since a line from another station among them would cut the set in two. */
  private set: { line: Line; station: string; name: string; rows: Row[] } | undefined

  constructor(
    private readonly levels: Levels,
    private readonly remarks: Remarks,
  ) {}

  add(ends: Ends, measurement: Measurement): void {
    const row = this.rowOf(ends, measurement)
    if (row) this.rows.push(row)
  }

  openSet(line: Line, station: string): void {
    this.finish()
    const count = (this.setsAt.get(station) ?? 0) + 1
    this.setsAt.set(station, count)
    this.set = { line, station, name: String(count), rows: [] }
  }

  addDirection(target: string, measurement: Measurement): void {
    const { line, angle, isFaceRight } = measurement
    const { station, name, rows } = this.set ?? refuseOutside(line, 'DB')
    if (angle && isFaceRight) this.remarks.count('starnet.faceRight')
    const turned = angle && isFaceRight ? { ...angle, ...angleOf(angle.value + Math.PI, angle.isGon) } : angle
    const row = this.rowOf({ station, target }, { ...measurement, angle: turned })
    if (row) rows.push({ ...row, set: name })
  }

  closeSet(line: Line): void {
    for (const row of (this.set ?? refuseOutside(line, 'DB')).rows) this.rows.push(row)
    this.set = undefined
  }

  finish(): void {
    if (this.set) refuseUnclosed(this.set.line, 'DE')
  }

  sheet(id: string): Sheet {
    const kind = this.rows.some(({ slope, zenith }) => slope ?? zenith) ? 'spatial' : 'observations'
    return { head: { id, name: '', kind, counterclockwise: false }, rows: this.rows }
  }

  private rowOf({ station, target, backsight }: Ends, measurement: Measurement): Row | undefined {
    const { line, difference, distance, heights } = measurement
    if (difference) this.levels.add(line, [station, target], difference, distance)
    const row: Record<string, string> = { station, target, line: String(line.number) }
    const off: string[] = []
    for (const column of COLUMNS) {
      const figure = measurement[column]
      if (!figure) continue
      row[column] = figure.cell
      if (figure.stdev === 'free') off.push(column)
      else if (figure.stdev !== 'default') row[`${column}Stdev`] = figure.stdev.cell
      if (typeof figure.stdev === 'string')
        this.remarks.count(figure.stdev === 'free' ? 'starnet.free' : 'note.classStdev')
    }
    if (!COLUMNS.some((column) => column in row)) {
      if (!difference) this.remarks.passOver(line, 'starnet.nothingMeasured')
      return undefined
    }
    if (backsight && measurement.angle) row.backsight = backsight
    if (off.length > 0) row.off = off.join(' ')
    // An empty height would repeat the one above, where STAR*NET takes zero.
    if (measurement.slope ?? measurement.zenith)
      [row.instrumentHeight, row.targetHeight] = heights?.map(({ cell }) => cell) ?? ['0', '0']
    return row
  }
}

export function refuseOutside({ number, text }: Line, code: string): never {
  refuseLine(number, 'starnet.notOpened', { text: excerpt(text), code })
}

export function refuseUnclosed({ number, text }: Line, code: string): never {
  refuseLine(number, 'starnet.notClosed', { text: excerpt(text), code })
}
