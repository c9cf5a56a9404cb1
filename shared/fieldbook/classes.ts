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
  /** Arcseconds: 2C; the index error; between half-sets, and in closing the horizon; between sets. */
  collimation: z.number().positive(),
  indexError: z.number().positive(),
  halfSets: z.number().positive(),
  sets: z.number().positive(),
  /** Millimetres between two measures of a height difference, for each 100 m of a longer side. */
  heights: z.number().positive(),
})
export type ClassLimits = z.infer<typeof classLimitsSchema>

function polygonometry(
  angleStdev: number,
  angularMisclosure: number,
  relativeMisclosure: number,
  longest: number,
  [collimation, spread]: [number, number],
): ClassLimits {
  return {
    angleStdev,
    distanceStdev: 10,
    distancePpm: 5,
    angularMisclosure,
    relativeMisclosure,
    longest,
    mostSides: 15,
    collimation,
    indexError: collimation,
    halfSets: spread,
    sets: spread,
    heights: 20,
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
    collimation: 120,
    indexError: 120,
    halfSets: 60,
    sets: 60,
    heights: 40,
  }
}

/** Customary values. A project keeps its own copy, so that a change here never alters a signed job. */
export const CLASS_PRESETS: Record<ClassId, ClassLimits> = {
  'class-4': polygonometry(3, 5, 25_000, 15, [30, 8]),
  'rank-1': polygonometry(5, 10, 10_000, 5, [40, 12]),
  'rank-2': polygonometry(10, 20, 5000, 3, [60, 20]),
  'theodolite-3000': theodolite(3000),
  'theodolite-2000': theodolite(2000),
  'theodolite-1000': theodolite(1000),
}

export const LEVELLING_CLASS_IDS = ['II', 'III', 'IV', 'technical'] as const
export type LevellingClassId = (typeof LEVELLING_CLASS_IDS)[number]

export const levellingLimitsSchema = z.object({
  /** Millimetres, times the root of the kilometres, or of the set-ups. */
  perKilometre: z.number().positive(),
  perSetUp: z.number().positive(),
  /** Millimetres between the two height differences of a set-up. */
  setUp: z.number().positive(),
  /** Metres: the longest sight; back less fore at a set-up; and their running sum along a section. */
  longestSight: z.number().positive(),
  imbalance: z.number().positive(),
  runningImbalance: z.number().positive(),
})
export type LevellingLimits = z.infer<typeof levellingLimitsSchema>

export const LEVELLING_PRESETS: Record<LevellingClassId, LevellingLimits> = {
  II: { perKilometre: 5, perSetUp: 1.2, setUp: 0.7, longestSight: 75, imbalance: 1, runningImbalance: 2 },
  III: { perKilometre: 10, perSetUp: 2.5, setUp: 3, longestSight: 100, imbalance: 2, runningImbalance: 5 },
  IV: { perKilometre: 20, perSetUp: 5, setUp: 5, longestSight: 150, imbalance: 5, runningImbalance: 10 },
  technical: { perKilometre: 50, perSetUp: 10, setUp: 5, longestSight: 200, imbalance: 10, runningImbalance: 50 },
}
