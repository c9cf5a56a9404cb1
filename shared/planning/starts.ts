import type { Adjustment } from '../analysis/report'
import { EMPTY_PLAN, MOST_PLANNED, type PlannedSight, type SurveyPlan, withSights } from '../fieldbook/survey-plan'
import { refuse } from '../language/message'
import { polarPoint } from '../network/plane'
import { symmetricFigure } from '../tools/hansen-figure'
import type { XY } from '../units/axes'

// Plans to start from.

const TO_MARK = 500

/** The project's own points and sights, to be added to. An angle becomes two directions. */
export function planOfProject(known: readonly (XY & { id: string })[], adjustment: Adjustment | null): SurveyPlan {
  const listed: (XY & { id: string; fixed: boolean })[] =
    adjustment?.points.filter(({ isSideShot }) => !isSideShot) ?? known.map((point) => ({ ...point, fixed: true }))
  // A mark that orients a known station stands in as a known point along its bearing.
  for (const { id, station, bearing } of adjustment?.marks ?? []) {
    const from = listed.find((point) => point.id === station && point.fixed)
    if (from && listed.every((point) => point.id !== id))
      listed.push({ id, fixed: true, ...polarPoint(from, bearing, TO_MARK) })
  }
  if (listed.length > MOST_PLANNED) refuse('planning.tooMany', { limit: MOST_PLANNED })
  const points = listed
    .filter(({ id }) => id.length <= 200)
    .map(({ id, x, y, fixed }) => ({ name: id, x, y, isKnown: fixed }))
  const names = new Set(points.map(({ name }) => name))
  const sights = (adjustment?.observations ?? []).flatMap(({ kind, from, backsight, to }): PlannedSight[] => {
    if (kind === 'distance' || kind === 'slope-distance') return [{ from, to, kind: 'distance' }]
    const targets = kind === 'angle' || kind === 'direction' ? [backsight ?? to, to] : []
    return targets.map((target) => ({ from, to: target, kind: 'direction' }))
  })
  const bearings = (adjustment?.observations ?? []).flatMap(({ kind, from, to, stdev }) =>
    kind === 'bearing' && names.has(from) && names.has(to) ? [{ from, to, stdev }] : [],
  )
  return withSights(
    { ...EMPTY_PLAN, points, bearings },
    sights.filter(({ from, to }) => names.has(from) && names.has(to)),
  )
}

export function hansenPlan(): SurveyPlan {
  const known = [
    { x: 0, y: 0 },
    { x: 0, y: 1000 },
  ]
  const points = [...known, ...symmetricFigure(known[0], known[1], 0.8, 0.4)].map((position, at) => ({
    ...position,
    name: 'ABPQ'[at],
    isKnown: at < 2,
  }))
  const sights = ['PA', 'PB', 'PQ', 'QA', 'QB', 'QP'].map(([from, to]): PlannedSight => ({
    from,
    to,
    kind: 'direction',
  }))
  return { ...EMPTY_PLAN, points, sights }
}
