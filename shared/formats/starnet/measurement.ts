import { DEFAULT_REDUCTIONS } from '../../fieldbook/reductions'
import { DEGREE } from '../../units/angle'
import { excerpt, refuseLine } from '../imported'
import { type Angle, type Figure, angleOf } from './angles'
import type { Layout, Quantity } from './codes'
import type { Figures, Stdev } from './figures'
import { type Line, NUMBER, itemsOf } from './lines'
import type { Format } from './mode'

export type Weighted<Value extends Figure = Figure> = Value & { stdev: Stdev }

/** All that one line measured to its target. */
export interface Measurement {
  line: Line
  angle?: Weighted<Angle>
  bearing?: Weighted<Angle>
  distance?: Weighted
  slope?: Weighted
  zenith?: Weighted<Angle>
  /** From mark to mark. */
  difference?: Weighted
  heights?: [instrument: Figure, target: Figure]
  /** The zenith angle was read in the second face. */
  isFaceRight?: boolean
}

const EARTH_RADIUS = 6_371_000
const EXAMPLES: Record<Quantity, string> = {
  angle: '48-58-06',
  bearing: 'N48-58-06E',
  distance: '147.020',
  vertical: '89-10-30',
}

function readHeights(line: Line, text: string, figures: Figures): [Figure, Figure] {
  const parts = text.split('/')
  if (parts.length !== 2 || !parts.every((part) => NUMBER.test(part)))
    refuseLine(line.number, 'starnet.badHeights', { text: excerpt(text) })
  return [figures.length(line, parts[0], 'coordinate'), figures.length(line, parts[1], 'coordinate')]
}

/** Without `.DELTA`, a plain number may as well be a height difference, or the one standard error of a 2D line. */
function readZenith(line: Line, text: string, figures: Figures, hasBareAngle: boolean): Angle {
  const refuseDoubt = (): never => refuseLine(line.number, 'starnet.zenithOrDifference', { text: excerpt(text) })
  const isDoubtful = figures.mode.isDelta === undefined && NUMBER.test(text)
  if (isDoubtful && !hasBareAngle && figures.bareAngles !== 'gon') refuseDoubt()
  if (text.startsWith('-')) refuseDoubt()
  const zenith = figures.angle(line, text)
  if (isDoubtful && Math.abs(Math.sin(zenith.value)) < Math.sin(45 * DEGREE)) refuseDoubt()
  figures.checked(line, 'zenith', zenith.cell)
  return zenith
}

function reduceToHorizontal(measurement: Measurement, figures: Figures): void {
  const { line, slope, zenith } = measurement
  if (slope && !zenith) refuseLine(line.number, 'starnet.noZenith', { text: excerpt(line.text) })
  if (zenith ?? measurement.difference) figures.remarks.count('starnet.reduced')
  if (slope && zenith) {
    const angle = Math.acos(Math.cos(zenith.value))
    const curvature = ((1 - DEFAULT_REDUCTIONS.refraction) * slope.value * Math.sin(angle)) / (2 * EARTH_RADIUS)
    const value = slope.value * Math.sin(angle - curvature)
    measurement.distance = { value, cell: figures.lengthCell(value), stdev: slope.stdev }
  }
  measurement.slope = measurement.zenith = measurement.difference = undefined
}

/** A scale factor stretches the plane, and leaves the heights as they are. */
function applyScale(measurement: Measurement, figures: Figures): void {
  const { line, distance, slope, zenith } = measurement
  const { scale } = figures.mode
  const stretched = (length: Weighted, factor: number): Weighted => {
    const value = length.value * factor
    return { ...length, value, cell: figures.lengthCell(value) }
  }
  if (slope && !zenith) refuseLine(line.number, 'starnet.noZenith', { text: excerpt(line.text) })
  if (distance ?? zenith) figures.remarks.count('starnet.scaled')
  if (distance) measurement.distance = stretched(distance, scale)
  if (!zenith) return
  const [level, rise] = [scale * Math.sin(zenith.value), Math.cos(zenith.value)]
  measurement.zenith = { ...zenith, ...angleOf(Math.atan2(level, rise), zenith.isGon) }
  if (slope) measurement.slope = stretched(slope, Math.hypot(level, rise))
}

/** The values of a line, its standard errors and its HI/HT, by the options in force. */
export function readMeasurement(line: Line, layout: Layout, figures: Figures, format: Format): Measurement {
  const isSpatial = format !== '2D'
  const { items, heights } = itemsOf(line)
  const quantities = isSpatial ? layout.spatial : layout.plane
  if (!quantities || (heights && !isSpatial)) refuseLine(line.number, 'starnet.only3D', { text: excerpt(line.text) })
  const count = quantities.length
  if (items.length !== count && items.length !== 2 * count)
    refuseLine(line.number, 'starnet.badCount', {
      text: excerpt(line.text),
      format: isSpatial ? '3D' : '2D',
      example: quantities.map((quantity) => EXAMPLES[quantity]).join(' '),
    })

  const { isDelta, scale } = figures.mode
  const measurement: Measurement = { line, heights: heights ? readHeights(line, heights, figures) : undefined }
  quantities.forEach((quantity, at) => {
    const text = items[at]
    const stdevOf = (angle?: Angle): Stdev => figures.stdev(line, items.at(count + at), angle)
    if (text === '?') return
    if (quantity === 'angle' || quantity === 'bearing') {
      const angle = figures.angle(line, text, quantity === 'bearing')
      measurement[quantity] = { ...angle, stdev: stdevOf(angle) }
    } else if (quantity === 'distance') {
      const length = figures.length(line, text, 'distance')
      measurement[isSpatial && !isDelta ? 'slope' : 'distance'] = { ...length, stdev: stdevOf() }
    } else if (isDelta) {
      const written = figures.length(line, text, 'coordinate')
      const [instrument, target] = measurement.heights?.map(({ value }) => value) ?? [0, 0]
      const value = written.value + instrument - target
      const cell = instrument === target ? written.cell : figures.lengthCell(value)
      measurement.difference = { value, cell, stdev: stdevOf() }
    } else {
      const zenith = readZenith(line, text, figures, at === 2 && NUMBER.test(items[0]))
      measurement.zenith = { ...zenith, stdev: stdevOf(zenith) }
      measurement.isFaceRight = zenith.value > Math.PI
    }
  })
  if (isDelta === undefined && (measurement.slope ?? measurement.zenith)) figures.remarks.note('starnet.assumedSlope')
  if (format === 'reduced') reduceToHorizontal(measurement, figures)
  if (scale !== 1) applyScale(measurement, figures)
  return measurement
}
