import { z } from 'zod'

/** In the units of a maker's data sheet, since the user edits them. */
export const instrumentSchema = z.object({
  id: z.string().min(1).max(64),
  name: z.string().max(200),
  /** Arcseconds, of a direction and of a zenith angle, each read once in both faces. */
  direction: z.number().positive(),
  zenith: z.number().positive(),
  /** Millimetres, plus parts per million of the length. */
  distance: z.number().positive(),
  ppm: z.number().nonnegative(),
  /** Millimetres, of the instrument and of the target alike. */
  centring: z.number().nonnegative(),
  height: z.number().nonnegative(),
  /** Millimetres to add to every distance of a journal: only what the instrument has not added itself. */
  prismConstant: z.number().min(-1000).max(1000),
})
export type Instrument = z.infer<typeof instrumentSchema>

/** A common construction total station. */
export function newInstrument(others: readonly Instrument[]): Instrument {
  const id = String(1 + Math.max(0, ...others.map((other) => Number(other.id) || 0)))
  return { id, name: '', direction: 5, zenith: 5, distance: 2, ppm: 2, centring: 1, height: 2, prismConstant: 0 }
}
