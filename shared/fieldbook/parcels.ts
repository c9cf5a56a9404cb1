import { z } from 'zod'

/** A piece of land whose area is to be stated. */
export const parcelSchema = z.object({
  name: z.string().max(2000),
  corners: z.array(z.string().max(2000)).min(3).max(10_000),
  /** The position error of a known corner, which has no accuracy of its own. Metres. */
  knownError: z.number().nonnegative(),
})
export type Parcel = z.infer<typeof parcelSchema>
