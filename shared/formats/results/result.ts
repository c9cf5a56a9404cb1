import type { ParcelReport } from '../../analysis/parcels'
import type { AdjustedHeight, AdjustedPoint, Adjustment } from '../../analysis/report'
import type { Settings } from '../../fieldbook/settings'
import { type Message, message, refuse } from '../../language/message'
import type { Writer } from '../../language/writer'
import { hasPositions } from '../../statements/catalogue'
import { METRES_IN } from '../../units/length'
import { MINUS, formatNumber } from '../../units/number'

/** What every format is written from. */
export interface Result {
  adjustment: Adjustment
  settings: Settings
  parcels: readonly ParcelReport[]
  writer: Writer
  now: Date
}

export interface Written {
  /** A text is saved as UTF-8. */
  content: string | Uint8Array
  notes: Message[]
}

export const joinLines = (lines: readonly string[]): string => `${lines.join('\r\n')}\r\n`

export const twoDigits = (value: number): string => String(value).padStart(2, '0')

/** Rounded as the statements round, with the point and the hyphen that programs read. */
export const plainFigure = (value: number, decimals: number): string =>
  formatNumber(value, decimals).replace(MINUS, '-')

/** The digits that the statements print, in the project's unit. */
export const plainLength = (metres: number, { lengthUnit, lengthDecimals }: Settings): string =>
  plainFigure(metres / METRES_IN[lengthUnit], lengthDecimals)

export const plainMillimetres = (metres: number): string => plainFigure(1000 * metres, 1)

export const hasReversedAxis = ({ axes }: Settings): boolean => /[sw]/.test(axes)

export const kindOf = ({ fixed, isSideShot }: AdjustedPoint): 'known' | 'new' | 'side-shot' =>
  fixed ? 'known' : isSideShot ? 'side-shot' : 'new'

/** A turning point that was given no name cannot be found again. */
export const namedHeights = ({ heights }: Adjustment): AdjustedHeight[] => heights.filter(({ isUnnamed }) => !isUnnamed)

export function heightsWithoutPosition(adjustment: Adjustment): AdjustedHeight[] {
  const placed = new Set(adjustment.points.map(({ id }) => id))
  return namedHeights(adjustment).filter(({ id }) => !placed.has(id))
}

/** For a format in which every point has a position. */
export function placedPoints(adjustment: Adjustment): { points: AdjustedPoint[]; notes: Message[] } {
  if (!hasPositions(adjustment)) refuse('export.heightsOnly')
  const names = heightsWithoutPosition(adjustment).map(({ id }) => id)
  return {
    points: adjustment.points,
    notes: names.length > 0 ? [message('export.leftOut', { points: { names } })] : [],
  }
}

/** The lines of the network, with their ends as indices into its points. */
export function linesOf({ lines }: Adjustment): { kind: 'measured' | 'sighted'; from: number; to: number }[] {
  return (['measured', 'sighted'] as const).flatMap((kind) =>
    Array.from({ length: lines[kind].length / 2 }, (_, at) => ({
      kind,
      from: lines[kind][2 * at],
      to: lines[kind][2 * at + 1],
    })),
  )
}
