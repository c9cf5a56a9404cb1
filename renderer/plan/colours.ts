import type { TextKey } from '../../shared/language/message'
import type { Ink } from '../app/ink'

export const COLOURINGS = ['none', 'tests', 'redundancies'] as const
export type Colouring = (typeof COLOURINGS)[number]

export interface Band {
  colour: keyof Ink
  /** The worse a line, the wider, so that colour is not the only sign. */
  width: number
  title: TextKey
}

const [GOOD, FAIR, BAD] = [
  { colour: 'good', width: 1.6 },
  { colour: 'fair', width: 3 },
  { colour: 'bad', width: 4.5 },
] as const

export const BANDS: Record<Exclude<Colouring, 'none'>, { bands: Band[]; of: (value: number | null) => number }> = {
  tests: {
    bands: [
      { colour: 'unchecked', width: 1, title: 'closure.unchecked' },
      { ...GOOD, title: 'band.small' },
      { ...FAIR, title: 'band.large' },
      { ...BAD, title: 'band.gross' },
    ],
    of: (test) => (test === null ? 0 : test < 2 ? 1 : test < 3.3 ? 2 : 3),
  },
  redundancies: {
    bands: [
      { ...GOOD, title: 'band.checked' },
      { ...FAIR, title: 'band.weak' },
      { ...BAD, title: 'band.unchecked' },
    ],
    of: (redundancy) => ((redundancy ?? 0) >= 0.3 ? 0 : (redundancy ?? 0) >= 0.05 ? 1 : 2),
  },
}

/** The band of each line of a scene, the measured ones first. */
export interface LineColours {
  bands: Band[]
  ofLine: number[]
}
