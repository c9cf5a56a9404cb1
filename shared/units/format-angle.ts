import { ARCMINUTE, ARCSECOND, CC, TURN, wrapTurn } from './angle'
import { formatNumber, roundHalfAway, signOf } from './number'

export const ANGLE_FORMATS = ['dms', 'dm', 'gon'] as const
export type AngleFormat = (typeof ANGLE_FORMATS)[number]

/** The unit of each format's last field, and the decimals that it carries by default. */
const LAST_FIELD = {
  dms: { size: ARCSECOND, decimals: 0, sign: '″' },
  dm: { size: ARCMINUTE, decimals: 1, sign: '′' },
  gon: { size: CC, decimals: 0, sign: 'cc' },
}

/** The value of the last printed digit, in radians. */
export function angleStep(format: AngleFormat, extra: number): number {
  return LAST_FIELD[format].size / 10 ** (LAST_FIELD[format].decimals + extra)
}

/** The extra decimals that print these angles exactly; one, if two would not do it either. */
export function extraDecimals(angles: readonly number[], format: AngleFormat): number {
  const isExact = (extra: number): boolean =>
    angles.every((angle) => {
      const steps = angle / angleStep(format, extra)
      return Math.abs(steps - Math.round(steps)) < 1e-4
    })
  return [0, 1, 2].find(isExact) ?? 1
}

/** Rounds first and splits afterwards, so that 59.9″ carries into the minutes and never prints as 60″. */
export function formatAngle(radians: number, format: AngleFormat, { extra = 0, wrap = true } = {}): string {
  if (!Number.isFinite(radians)) return '—'
  const step = angleStep(format, extra)
  const rounded = roundHalfAway((wrap ? wrapTurn(radians) : radians) / step)
  const steps = wrap ? rounded % Math.round(TURN / step) : Math.abs(rounded)
  const sign = signOf(rounded, false)
  if (format === 'gon') return `${sign}${(steps / 10 ** (4 + extra)).toFixed(4 + extra)}g`

  const decimals = LAST_FIELD[format].decimals + extra
  const sixty = 60 * 10 ** decimals
  const last = ((steps % sixty) / 10 ** decimals).toFixed(decimals).padStart(decimals > 0 ? decimals + 3 : 2, '0')
  const above = Math.floor(steps / sixty)
  if (format === 'dm') return `${sign}${above}°${last}′`
  return `${sign}${Math.floor(above / 60)}°${String(above % 60).padStart(2, '0')}′${last}″`
}

export function formatCorrection(radians: number, format: AngleFormat, extra: number, signed: boolean): string {
  const { size, decimals, sign } = LAST_FIELD[format]
  return formatNumber(radians / size, decimals + extra, signed) + sign
}
