import { ARCSECOND, GON, TURN, wrapTurn } from '../../units/angle'
import { type BareAngle, parseAngle } from '../../units/parse-angle'
import { DASHED_ANGLE, NUMBER } from './lines'

/** A figure in radians or metres, and the text of its cell. */
export interface Figure {
  value: number
  cell: string
}

export interface Angle extends Figure {
  isGon: boolean
}

const PARTS_OF_SECOND = 1e6

/** An angle that had to be worked out, brought into the circle and written far finer than it was measured. */
export function angleOf(radians: number, isGon: boolean): Angle {
  const value = wrapTurn(radians)
  if (isGon) return { value, isGon, cell: `${(value / GON).toFixed(10).replace(/\.?0{1,10}$/, '')}g` }
  const parts = Math.round((value / ARCSECOND) * PARTS_OF_SECOND)
  const minutes = Math.floor(parts / (60 * PARTS_OF_SECOND))
  const seconds = ((parts % (60 * PARTS_OF_SECOND)) / PARTS_OF_SECOND).toFixed(6).padStart(9, '0')
  const cell = `${Math.floor(minutes / 60)} ${String(minutes % 60).padStart(2, '0')} ${seconds.replace(/\.?0{1,6}$/, '')}`
  return { value, isGon, cell }
}

/** Null for what is no angle within one turn. A negative angle is counterclockwise. */
export function readAngle(text: string, bare: BareAngle): Angle | null {
  const isGon = bare === 'gon'
  const isDashed = DASHED_ANGLE.test(text)
  if (isDashed ? isGon : !NUMBER.test(text)) return null
  const { value } = parseAngle(text.replace(/^([+-]?)\./, '$10.'), bare)
  if (value === undefined || Math.abs(value) > TURN + 1e-12) return null
  if (!/^\d/.test(text) || !(isDashed || isGon)) return angleOf(value, isGon)
  return { value, isGon, cell: isGon ? `${text}g` : text.replaceAll('-', ' ') }
}

/** An azimuth, or a quadrant bearing such as S30-42-15W. */
export function readBearing(text: string, bare: BareAngle): Angle | null {
  const parts = /^([NS])(\d.*)([EW])$/.exec(text.toUpperCase())
  if (!parts) return readAngle(text, bare)
  const [, pole, size, side] = parts
  const angle = readAngle(size, bare)
  if (!angle || angle.value > TURN / 4 + 1e-12) return null
  if (pole === 'N') return side === 'E' ? angle : angleOf(-angle.value, angle.isGon)
  return angleOf(TURN / 2 + (side === 'E' ? -angle.value : angle.value), angle.isGon)
}
