import { z } from 'zod'

export const PAPERS = ['A4', 'A3', 'Letter'] as const
export type Paper = (typeof PAPERS)[number]

/** What is absent follows the project's paper and the statement's own layout. */
export const sheetLayoutSchema = z.object({ paper: z.enum(PAPERS).optional(), landscape: z.boolean().optional() })
export type SheetLayout = z.infer<typeof sheetLayoutSchema>

/** A PNG picture, with its size in pixels. */
export const logoSchema = z.object({
  base64: z
    .string()
    .max(1_200_000)
    .regex(/^iVBORw0KGgo[A-Za-z0-9+/]+=*$/),
  width: z.int().positive(),
  height: z.int().positive(),
})
export type Logo = z.infer<typeof logoSchema>
