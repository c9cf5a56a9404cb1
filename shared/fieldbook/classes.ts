import { z } from 'zod'

export const CLASS_IDS = [
  'class-4',
  'rank-1',
  'rank-2',
  'theodolite-3000',
  'theodolite-2000',
  'theodolite-1000',
] as const
export type ClassId = (typeof CLASS_IDS)[number]

/** In the units that an instruction states them in, since the user edits them. */
export const classLimitsSchema = z.object({
  /** Arcseconds. */
  angleStdev: z.number().positive(),
  /** Millimetres, plus parts per million of the length. */
  distanceStdev: z.number().positive(),
  distancePpm: z.number().nonnegative(),
  /** Arcseconds, times the root of the number of angles. */
  angularMisclosure: z.number().positive(),
  /** The N of 1:N. */
  relativeMisclosure: z.number().positive(),
  /** Kilometres; zero for no limit. */
  longest: z.number().nonnegative(),
  /** Zero for no limit. */
  mostSides: z.number().nonnegative(),
})
export type ClassLimits = z.infer<typeof classLimitsSchema>

function polygonometry(
  angleStdev: number,
  angularMisclosure: number,
  relativeMisclosure: number,
  longest: number,
): ClassLimits {
  return {
    angleStdev,
    distanceStdev: 10,
    distancePpm: 5,
    angularMisclosure,
    relativeMisclosure,
    longest,
    mostSides: 15,
  }
}

// Sides may be taped, so their deviation grows with length: half of the relative limit.
function theodolite(relativeMisclosure: number): ClassLimits {
  const distancePpm = Math.round(0.5e6 / relativeMisclosure)
  return {
    angleStdev: 30,
    distanceStdev: 10,
    distancePpm,
    angularMisclosure: 60,
    relativeMisclosure,
    longest: 0,
    mostSides: 0,
  }
}

/** Customary values. A project keeps its own copy, so that a change here never alters a signed job. */
export const CLASS_PRESETS: Record<ClassId, ClassLimits> = {
  'class-4': polygonometry(3, 5, 25_000, 15),
  'rank-1': polygonometry(5, 10, 10_000, 5),
  'rank-2': polygonometry(10, 20, 5000, 3),
  'theodolite-3000': theodolite(3000),
  'theodolite-2000': theodolite(2000),
  'theodolite-1000': theodolite(1000),
}
