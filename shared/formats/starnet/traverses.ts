import { excerpt, refuseLine } from '../imported'
import type { Angle } from './angles'
import { SINGLE_ANGLE } from './codes'
import type { Figures } from './figures'
import type { Line } from './lines'
import { type Measurement, readMeasurement } from './measurement'
import { type Sights, refuseOutside, refuseUnclosed } from './sights'

/** What an end of a traverse is oriented on: a station, or a mark along a fixed bearing from that end. */
interface Orientation {
  line: Line
  name: string
  bearing?: Angle
}

interface Leg {
  station: string
  backsight?: string
  measurement: Measurement
}

const BEARING = /^(\d+-\d+-\d+(\.\d*)?|[NS]\d+[-.][\d.-]+[EW])$/i
const PLAIN_AZIMUTH = /^\d{1,3}\.\d{3,}$/

/** Turns TB, T and TE lines into sights. A T line measures to the station of the next, so it waits for that. */
export class Traverses {
  private open: { line: Line; start?: Orientation; leg?: Leg } | undefined
  private names: Set<string> | undefined

  constructor(
    private readonly figures: Figures,
    private readonly sights: Sights,
    private readonly lines: readonly Line[],
  ) {}

  begin(line: Line): void {
    this.finish()
    // A name followed by a description without its quote is harmless; a second figure is not understood.
    if (/^[\d!*&]/.test(line.fields.at(1) ?? '') || (line.fields.length > 1 && BEARING.test(line.fields[0])))
      refuseLine(line.number, 'starnet.badLine', { text: excerpt(line.text), example: 'TB A, TB N48-58-06E' })
    this.open = { line, start: line.fields.length > 0 ? this.orientation(line, line.fields[0]) : undefined }
  }

  add(station: string, measurement: Measurement): void {
    const open = this.open ?? refuseOutside(measurement.line, 'TB')
    if (!open.leg && !open.start && measurement.angle)
      refuseLine(open.line.number, 'starnet.badLine', { text: excerpt(open.line.text), example: 'TB A, TB N48-58-06E' })
    const backsight = open.leg ? this.reach(open.leg, station) : open.start && this.orient(station, open.start)
    open.leg = { station, backsight, measurement }
  }

  end(line: Line): void {
    const leg = this.open?.leg ?? refuseOutside(line, this.open ? 'T' : 'TB')
    const [station] = this.figures.stations(line, 1)
    const backsight = this.reach(leg, station)
    this.open = undefined
    if (line.fields.length === 1) return
    if (line.fields.length < 3 || line.fields.length > 4)
      refuseLine(line.number, 'starnet.badLine', { text: excerpt(line.text), example: 'TE A, TE A 48-58-06 B' })
    const [, angle, target, ...stdev] = line.fields
    const closing = readMeasurement({ ...line, fields: [station, angle, ...stdev] }, SINGLE_ANGLE, this.figures, '2D')
    this.sights.add({ station, backsight, target: this.orient(station, this.orientation(line, target)) }, closing)
  }

  finish(): void {
    if (this.open) refuseUnclosed(this.open.line, 'TE')
  }

  /** Gives the backsight of the next leg. */
  private reach({ station, backsight, measurement }: Leg, target: string): string {
    this.sights.add({ station, backsight, target }, measurement)
    return station
  }

  private orientation(line: Line, text: string): Orientation {
    if (!(BEARING.test(text) || PLAIN_AZIMUTH.test(text)) || this.isStation(text)) return { line, name: text }
    // No station's name can hold the sign of a comment.
    return { line, name: `${line.code}#${line.number}`, bearing: this.figures.angle(line, text, true) }
  }

  /** A name may look like a bearing, as 101.250 does. */
  private isStation(text: string): boolean {
    this.names ??= new Set(
      this.lines.flatMap(({ code, fields: [stations = ''] }) =>
        code === 'TB' || code.startsWith('.') ? [] : [stations, ...stations.split(this.figures.mode.separator)],
      ),
    )
    return this.names.has(text)
  }

  private orient(station: string, { line, name, bearing }: Orientation): string {
    if (bearing) this.sights.add({ station, target: name }, { line, bearing: { ...bearing, stdev: { cell: '0' } } })
    return name
  }
}
