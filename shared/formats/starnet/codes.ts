export type Quantity = 'angle' | 'bearing' | 'distance' | 'vertical'

/** What a line of observations holds. */
export interface Layout {
  stations: number
  /** Null for a line that exists only in 3D. */
  plane: readonly Quantity[] | null
  spatial: readonly Quantity[]
}

const alike = (stations: number, quantity: Quantity): Layout => ({ stations, plane: [quantity], spatial: [quantity] })
const polar = (stations: number, first: Quantity): Layout => ({
  stations,
  plane: [first, 'distance'],
  spatial: [first, 'distance', 'vertical'],
})

export const SINGLE_ANGLE = alike(1, 'angle')

export const LAYOUTS = new Map<string, Layout>([
  ['A', alike(3, 'angle')],
  ['D', alike(2, 'distance')],
  ['B', alike(2, 'bearing')],
  ['V', { stations: 2, plane: null, spatial: ['vertical'] }],
  ['DV', { stations: 2, plane: null, spatial: ['distance', 'vertical'] }],
  ['M', polar(3, 'angle')],
  ['SS', polar(3, 'angle')],
  ['BM', polar(2, 'bearing')],
  ['T', polar(1, 'angle')],
  ['DN', SINGLE_ANGLE],
  ['DM', polar(1, 'angle')],
])

export const isPosition = (code: string): boolean => code === 'C' || code === 'CH'
export const isElevation = (code: string): boolean => code === 'E' || code === 'EH'
export const isGeodetic = (code: string): boolean => code === 'P' || code === 'PH'
export const isVector = (code: string): boolean => /^G[0-4]$/.test(code)
