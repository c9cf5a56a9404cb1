import { z } from 'zod'
import type { Adjustment } from '../analysis/report'
import type { Parcel } from '../fieldbook/parcels'
import type { FigureType } from '../fieldbook/figures'
import type { Message, TextKey } from '../language/message'
import type { XY } from '../units/axes'

export const TOOL_IDS = [
  'forward',
  'inverse',
  'angular-intersection',
  'linear-intersection',
  'resection',
  'area',
] as const
export type ToolId = (typeof TOOL_IDS)[number]

interface ToolFields {
  /** Each has the fields `Ax` and `Ay`, after its letter. */
  points: string[]
  figures: { id: string; type: FigureType; title: TextKey }[]
  /** Asks on which side of AB the point lies. */
  hasSide?: boolean
}

export const TOOL_FIELDS: Record<ToolId, ToolFields> = {
  forward: {
    points: ['A'],
    figures: [
      { id: 'first', type: 'angle', title: 'tool.bearing' },
      { id: 'second', type: 'distance', title: 'tool.distanceA' },
    ],
  },
  inverse: { points: ['A', 'B'], figures: [] },
  'angular-intersection': {
    points: ['A', 'B'],
    figures: [
      { id: 'first', type: 'angle', title: 'tool.angleA' },
      { id: 'second', type: 'angle', title: 'tool.angleB' },
    ],
    hasSide: true,
  },
  'linear-intersection': {
    points: ['A', 'B'],
    figures: [
      { id: 'first', type: 'distance', title: 'tool.distanceA' },
      { id: 'second', type: 'distance', title: 'tool.distanceB' },
    ],
    hasSide: true,
  },
  resection: {
    points: ['A', 'B', 'C'],
    figures: [
      { id: 'first', type: 'angle', title: 'tool.angleAB' },
      { id: 'second', type: 'angle', title: 'tool.angleBC' },
    ],
  },
  area: { points: [], figures: [{ id: 'knownError', type: 'distanceStdev', title: 'tool.knownError' }] },
}

/** The fields as they were typed. */
export const toolRequestSchema = z.object({
  tool: z.enum(TOOL_IDS),
  fields: z.record(z.string().max(40), z.string().max(100_000)),
})
export type ToolRequest = z.infer<typeof toolRequestSchema>

export interface ToolResult {
  lines: Message[]
  warnings: Message[]
  /** By field. */
  faults: Partial<Record<string, Message>>
  /** The new point, in the project's axes. */
  position: XY | null
  /** The parcel that was measured, which can be kept for the statement of areas. */
  parcel?: Parcel
  plan: Pick<Adjustment, 'points' | 'lines' | 'marks'> | null
}
