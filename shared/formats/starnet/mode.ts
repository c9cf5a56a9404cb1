import type { LengthUnit } from '../../units/length'

/** `reduced` is written as 3D, and taken as horizontal. */
export type Format = '2D' | '3D' | 'reduced'

/** What the inline options have stated so far. STAR*NET takes the rest from its project file, which we do not see. */
export interface Mode {
  /** `feet` does not say which foot. */
  lengthUnit?: LengthUnit | 'feet'
  angleUnit?: 'dms' | 'gon'
  /** Centesimal seconds in one unit of a standard error in gons. */
  gonStdev?: number
  axes?: 'ne' | 'en'
  stationOrder?: 'at-first' | 'from-first'
  format?: Format
  /** Horizontal distances and height differences stand for slope distances and zenith angles. */
  isDelta?: boolean
  isEllipsoidal?: boolean
  separator: string
  scale: number
  multiplier: number
}

export const openingMode = (): Mode => ({ separator: '-', scale: 1, multiplier: 1 })
