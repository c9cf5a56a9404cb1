import type { TextKey } from '../../shared/language/message'

export const COLOURINGS = ['none', 'tests', 'redundancies'] as const
export type Colouring = (typeof COLOURINGS)[number]

export interface Band {
  colour: string
  /** The worse a line, the wider, so that colour is not the only sign. */
  width: number
  title: TextKey
}

const [GOOD, FAIR, BAD] = [
  { colour: '#1a7f64', width: 1.6 },
  { colour: '#d98a00', width: 3 },
  { colour: '#d1242f', width: 4.5 },
]

export const BANDS: Record<Exclude<Colouring, 'none'>, { bands: Band[]; of: (value: number | null) => number }> = {
  tests: {
    bands: [
      { colour: '#98a2ae', width: 1, title: 'closure.unchecked' },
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
