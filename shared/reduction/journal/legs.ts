import type { Place } from '../../fieldbook/fieldbook'
import type { Reductions } from '../../fieldbook/reductions'
import { EARTH_RADIUS } from '../earth'
import { type Sight, hasDistance } from './sights'

/** One distance as it was read, or one sight without any, brought to the horizontal. */
export interface Leg {
  sight: Sight
  measured?: number
  prism: number
  /** At the mean height of its ends. */
  distance?: number
  /** From the instrument's axis to the target, before curvature. */
  rise?: number
  curvature: number
  /** From mark to mark. */
  difference?: number
  place: Place
}

/** Steeper than this, a horizontal distance says nothing of the height. */
const PLUMB = 1e-3

/** The Earth's curvature less refraction, as an angle for each metre of the sight. */
export function bendOf({ curvature, refraction }: Reductions): number {
  return curvature ? (1 - refraction) / (2 * EARTH_RADIUS) : 0
}

/** Adds the height difference to a leg whose horizontal distance, or a stand-in for it, is known. */
export function withHeight(leg: Leg, level: number, reductions: Reductions): Leg {
  const { zenith, pointings, head } = leg.sight
  const [{ heights }] = pointings
  const bend = head.isReduced ? 0 : bendOf(reductions) * level
  if (zenith === undefined || Math.sin(zenith) < PLUMB) return leg
  const [rise, whole] = [level / Math.tan(zenith), level / Math.tan(zenith - bend)]
  return { ...leg, rise, curvature: whole - rise, difference: heights === null ? undefined : whole + heights }
}

export function legsOf(sight: Sight, reductions: Reductions): Leg[] {
  const { pointings, zenith, weighting, head } = sight
  const prism = reductions.prism && !head.isReduced ? (weighting.instrument?.prismConstant ?? 0) / 1000 : 0
  const ranged = pointings.filter(hasDistance)
  if (ranged.length === 0)
    return zenith === undefined ? [] : [{ sight, prism: 0, curvature: 0, place: pointings[0].at('vertical') }]

  return ranged.map(({ at, slope, distance = 0, rise, heights }): Leg => {
    const measured = slope ?? distance
    const leg = { sight, measured, prism, curvature: 0, place: at(slope === undefined ? 'distance' : 'slope') }
    const length = measured + prism
    const withMarks = (whole: number): number | undefined => (heights === null ? undefined : whole + heights)
    if (zenith === undefined) {
      // An instrument that gives a vertical distance has allowed for curvature itself.
      const level = slope === undefined || !reductions.slope ? length : Math.sqrt(length ** 2 - (rise ?? NaN) ** 2)
      const difference = rise === undefined ? undefined : withMarks(rise)
      return { ...leg, distance: Number.isNaN(level) ? undefined : level, rise, difference }
    }
    if (slope === undefined) return withHeight({ ...leg, distance: length }, length, reductions)
    // The chord's zenith angle at the middle of the line, which is the same from either end.
    const midway = zenith - (head.isReduced ? 0 : bendOf(reductions) * length * Math.sin(zenith))
    const whole = length * Math.cos(midway)
    return {
      ...leg,
      distance: reductions.slope ? length * Math.sin(midway) : length,
      rise: length * Math.cos(zenith),
      curvature: whole - length * Math.cos(zenith),
      difference: withMarks(whole),
    }
  })
}
