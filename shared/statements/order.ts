import { z } from 'zod'
import { PAPERS, sheetLayoutSchema } from '../fieldbook/printing'
import { LANGUAGES } from '../language/message'
import { STATEMENT_IDS, type StatementId } from './kinds'

/** What a bundle can be saved as, by extension. */
export const DOCUMENT_FORMATS = ['pdf', 'docx', 'xlsx', 'html'] as const
export type DocumentFormat = (typeof DOCUMENT_FORMATS)[number]

const id = z.enum(STATEMENT_IDS)
const layouts = z.partialRecord(id, sheetLayoutSchema)

/** One bundle: its statements in order, and how they are set. */
export const orderSchema = z.object({
  statements: z.array(id),
  language: z.enum(LANGUAGES),
  paper: z.enum(PAPERS).optional(),
  layouts: layouts.optional(),
})
export type Order = z.infer<typeof orderSchema>

/** How this office makes up its bundles. It holds from one project to the next. */
export const habitsSchema = z.object({
  sequence: z.array(id),
  /** A statement that is not named is ticked where it is usual. */
  ticks: z.partialRecord(id, z.boolean()),
  /** Null follows the interface. */
  language: z.enum(LANGUAGES).nullable(),
  paper: z.enum(PAPERS),
  layouts,
})
export type Habits = z.infer<typeof habitsSchema>

export const NO_HABITS: Habits = { sequence: [], ticks: {}, language: null, paper: 'A4', layouts: {} }

export function sequenceOf({ sequence }: Habits): StatementId[] {
  return [...new Set([...sequence, ...STATEMENT_IDS])]
}

/** Puts one statement in the place of another. */
export function moved(habits: Habits, what: StatementId, to: StatementId): Habits {
  const sequence = sequenceOf(habits)
  return { ...habits, sequence: sequence.filter((one) => one !== what).toSpliced(sequence.indexOf(to), 0, what) }
}
