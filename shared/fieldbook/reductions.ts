import { z } from 'zod'

export const PROJECTIONS = ['none', 'gauss-kruger', 'utm', 'utm-south'] as const
export type Projection = (typeof PROJECTIONS)[number]

export const GEODETIC_DATUMS = ['unknown', 'sk-42', 'sk-95', 'gsk-2011', 'ucs-2000', 'wgs-84'] as const
export type GeodeticDatum = (typeof GEODETIC_DATUMS)[number]

export const REDUCTION_SWITCHES = ['slope', 'prism', 'curvature', 'height', 'scale', 'arcToChord'] as const

const metres = z.number().min(-1e8).max(1e8)

export const reductionsSchema = z.object({
  slope: z.boolean(),
  prism: z.boolean(),
  /** With refraction. */
  curvature: z.boolean(),
  refraction: z.number().min(-5).max(5),
  height: z.boolean(),
  /** Of the surface that lengths are reduced to, in the project's heights. For the ellipsoid, minus the geoid's height. */
  surfaceHeight: metres,
  /** Stands for the heights that are not known. Null takes the mean of those that are. */
  meanHeight: metres.nullable(),
  /** The last two switches act only with a projection. */
  projection: z.enum(PROJECTIONS),
  scale: z.boolean(),
  arcToChord: z.boolean(),
  /** A local system moves the origin of its zone. */
  falseEasting: metres,
  falseNorthing: metres,
  /** Degrees east. This and the datum only place the grid on the Earth: no reduction depends on them. */
  centralMeridian: z.number().min(-180).max(360).nullable().default(null),
  geodeticDatum: z.enum(GEODETIC_DATUMS).default('unknown'),
})
export type Reductions = z.infer<typeof reductionsSchema>

export const DEFAULT_REDUCTIONS: Reductions = {
  slope: true,
  prism: true,
  curvature: true,
  refraction: 0.13,
  height: false,
  surfaceHeight: 0,
  meanHeight: null,
  projection: 'none',
  scale: true,
  arcToChord: true,
  falseEasting: 500_000,
  falseNorthing: 0,
  centralMeridian: null,
  geodeticDatum: 'unknown',
}
