import { z } from 'zod'

export const MOST_PLANNED = 300

const name = z.string().min(1).max(200)
const metres = z.number().min(-1e8).max(1e8)

/** A survey that is yet to be made. Coordinates are metres, x north and y east. */
export const surveyPlanSchema = z.object({
  points: z.array(z.object({ name, x: metres, y: metres, isKnown: z.boolean() })).max(MOST_PLANNED),
  /** The directions from one station are one set. */
  sights: z.array(z.object({ from: name, to: name, kind: z.enum(['direction', 'distance']) })).max(20 * MOST_PLANNED),
  /** Given bearings that came with a project's own network, each with its deviation in radians. */
  bearings: z
    .array(z.object({ from: name, to: name, stdev: z.number().nonnegative() }))
    .max(20 * MOST_PLANNED)
    .optional(),
  /** Sets of two faces. They count only with an instrument. */
  sets: z.int().min(1).max(24),
})
export type SurveyPlan = z.infer<typeof surveyPlanSchema>
export type PlannedPoint = SurveyPlan['points'][number]
export type PlannedSight = SurveyPlan['sights'][number]

export const EMPTY_PLAN: SurveyPlan = { points: [], sights: [], sets: 1 }

const keyOf = ({ from, to, kind }: PlannedSight): string =>
  `${kind}\n${(kind === 'distance' ? [from, to].sort() : [from, to]).join('\n')}`

export function withSights(plan: SurveyPlan, sights: readonly PlannedSight[]): SurveyPlan {
  return { ...plan, sights: [...new Map([...plan.sights, ...sights].map((sight) => [keyOf(sight), sight])).values()] }
}

export function withPoint(plan: SurveyPlan, point: Omit<PlannedPoint, 'name'>): SurveyPlan {
  const nameOf = (number: number): string => (point.isKnown ? `K${number}` : String(number))
  let number = 1
  while (plan.points.some((other) => other.name === nameOf(number))) number++
  return plan.points.length < MOST_PLANNED
    ? { ...plan, points: [...plan.points, { ...point, name: nameOf(number) }] }
    : plan
}

/** Takes out a point with its sights, or given two names the sights between them. */
export function withoutSubject(plan: SurveyPlan, subject: readonly string[]): SurveyPlan {
  const isKept = ({ from, to }: { from: string; to: string }): boolean =>
    !subject.every((one) => one === from || one === to)
  return {
    ...plan,
    points: plan.points.filter((point) => subject.length !== 1 || point.name !== subject[0]),
    sights: plan.sights.filter(isKept),
    ...(plan.bearings && { bearings: plan.bearings.filter(isKept) }),
  }
}
