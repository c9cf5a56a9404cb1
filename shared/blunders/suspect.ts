import type { Edit } from '../fieldbook/edits'
import type { Place } from '../fieldbook/fieldbook'
import type { Message } from '../language/message'
import type { Named } from '../network/describe'
import type { ObservationKind } from '../network/network'
import type { SlipKind } from './slips'

// Plain data in metres and radians. Edits are for the state of the field book that was searched.

/** A slip that would make the data fit, and how to undo it. */
export interface Slip {
  kind: SlipKind
  place: Place
  /** What to write, instead of what. */
  proposal: Message
  /** What it does for the misclosures. */
  effect: Message
  meant?: string
  edits: Edit[]
}

export interface Suspect {
  /** Beside observations: a known point's position or height, the sense of a sheet's angles, the order of all coordinates. */
  kind: ObservationKind | 'position' | 'known-height' | 'sense' | 'axes'
  from: string
  backsight?: string
  to: string
  /** Observed less expected; for a position, how far it lies from where the observations put it. */
  size: number | null
  /** The size over its own standard deviation. */
  test: number | null
  finding: Message
  place: Place
  slip: Slip | null
  /** The cells to switch off, to do without it. */
  cells: Place[]
}

/** Two names whose points fall together. */
export interface Twins {
  from: string
  into: string
  distance: number
  place?: Place
}

export interface Diagnosis {
  conclusion: Message
  /** A list for each blunder, the surest first. A list of several holds those that the data cannot tell apart, likeliest first. */
  blunders: Suspect[][]
  twins: Twins[]
  /** The observations that nothing checks, side shots apart. */
  unchecked: (Named & { place: Place })[]
  sideShots: number
}
