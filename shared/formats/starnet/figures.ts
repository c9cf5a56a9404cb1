import { type FigureType, readFigure } from '../../fieldbook/figures'
import { message, refuse } from '../../language/message'
import { type LengthUnit, METRES_IN } from '../../units/length'
import type { BareAngle } from '../../units/parse-angle'
import { type ReadOptions, excerpt, refuseLine } from '../imported'
import { type Angle, type Figure, readAngle, readBearing } from './angles'
import { type Line, NUMBER } from './lines'
import type { Mode } from './mode'
import type { Remarks } from './remarks'

/** The text of a cell of standard deviation, where '0' holds the value; or no weight at all; or the default one. */
export type Stdev = { cell: string } | 'free' | 'default'

/** Fifteen digits drop the noise of a product, and keep a micrometre in any coordinate. */
const decimalText = (value: number): string => String(Number(value.toPrecision(15)))

/** Reads fields in the units and orders that are in force, and notes those which had to be assumed. */
export class Figures {
  /** That of the file's first length. Bare cells are in it. */
  lengthUnit: LengthUnit | undefined
  readonly angleCounts = { gon: 0, degrees: 0 }

  constructor(
    readonly mode: Mode,
    readonly remarks: Remarks,
    private readonly options: ReadOptions,
  ) {}

  get bareAngles(): BareAngle {
    const { angleUnit } = this.mode
    return angleUnit ? (angleUnit === 'gon' ? 'gon' : 'packed') : (this.options.bareAngles ?? 'packed')
  }

  /** Three names come back as station, backsight, target. */
  stations(line: Line, count: number): string[] {
    const { separator, stationOrder } = this.mode
    const text = line.fields.at(0) ?? ''
    const names = count === 1 ? [text] : text.split(separator)
    if (names.length !== count || !names.every(Boolean)) {
      const example = `${line.code} ${['A', 'B', 'C'].slice(0, count).join(separator)}`
      refuseLine(line.number, 'starnet.badStations', { text: excerpt(line.text), example })
    }
    if (count < 3) return names
    if (!stationOrder) this.remarks.note('starnet.assumedStationOrder')
    return stationOrder === 'from-first' ? [names[1], names[0], names[2]] : names
  }

  angle(line: Line, text: string, isBearing = false): Angle {
    const bare = this.bareAngles
    const angle = (isBearing ? readBearing : readAngle)(text, bare)
    const isOpen = !this.mode.angleUnit && !/\d-/.test(text)
    if (!angle) {
      const key = isOpen && NUMBER.test(text) ? 'starnet.perhapsGons' : 'starnet.notAngle'
      const size = bare === 'gon' ? '54.4093' : '48-58-06.2'
      refuseLine(line.number, key, { text: excerpt(text), example: isBearing ? `${size}, N${size}E` : size })
    }
    if (isOpen) {
      this.remarks.note(`starnet.assumedAngles.${bare}`, { line: line.number, text: excerpt(text) })
      this.remarks.open.add('bareAngles')
    }
    this.angleCounts[angle.isGon ? 'gon' : 'degrees']++
    return angle
  }

  length(line: Line, text: string, type: 'distance' | 'coordinate'): Figure {
    const unit = this.unit()
    const { multiplier } = this.mode
    const size = this.number(line, text) * multiplier
    const figure = multiplier === 1 ? text : decimalText(size)
    const cell = unit === this.lengthUnit ? figure : `${figure} ${unit}`
    return { value: this.checked(line, type, cell), cell }
  }

  /** The cell for a length that had to be worked out. */
  lengthCell(metres: number): string {
    return String(Number((metres / METRES_IN[this.lengthUnit ?? 'm']).toFixed(7)))
  }

  /** Of an angle if one is given, and otherwise of a length. */
  stdev(line: Line, text: string | undefined, angle?: Angle): Stdev {
    if (text === undefined || text === '&') return 'default'
    if (text === '*') return 'free'
    if (text === '!') return { cell: '0' }
    if (!NUMBER.test(text) || Number(text) < 0) refuseLine(line.number, 'starnet.notStdev', { text: excerpt(text) })
    const { gonStdev, multiplier } = this.mode
    if (angle?.isGon && !gonStdev) this.remarks.note('starnet.assumedMilligons')
    const unit = angle ? (angle.isGon ? (gonStdev ?? 10) : 1) : 1000 * multiplier * METRES_IN[this.unit()]
    const cell = String(Number((Number(text) * unit).toPrecision(10))) + (angle?.isGon ? 'cc' : '')
    this.checked(line, angle ? 'angleStdev' : 'distanceStdev', cell)
    return { cell }
  }

  number(line: Line, text: string): number {
    if (!NUMBER.test(text)) refuseLine(line.number, 'starnet.notNumber', { text: excerpt(text) })
    return Number(text)
  }

  /** What the field book would mark red is refused here, where its line is known. */
  checked(line: Line, type: FigureType, cell: string): number {
    const { value, fault } = readFigure(type, cell, { bareAngles: 'packed', lengthUnit: this.lengthUnit ?? 'm' })
    if (fault) refuse('file.atLine', { line: line.number, reason: fault })
    return value
  }

  private unit(): LengthUnit {
    const stated = this.mode.lengthUnit
    const chosen = this.options.lengthUnit
    const unit = stated === 'feet' ? (chosen === 'ft' ? 'ft' : 'us-ft') : (stated ?? chosen ?? 'm')
    if (unit !== stated) {
      this.remarks.note(stated ? 'starnet.assumedFoot' : 'starnet.assumedUnit', { unit: message(`unit.${unit}`) })
      this.remarks.open.add('lengthUnit')
    }
    this.lengthUnit ??= unit
    return unit
  }
}
