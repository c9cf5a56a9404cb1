import { expect, test } from 'vitest'
import { newInstrument } from '../../../shared/fieldbook/instruments'
import { DEFAULT_SETTINGS } from '../../../shared/fieldbook/settings'
import { withSights } from '../../../shared/fieldbook/survey-plan'
import { forecastSurvey } from '../../../shared/planning/forecast'
import { hansenPlan, planOfProject } from '../../../shared/planning/starts'
import { SECOND } from '../../support/books'
import { exampleReport } from '../../support/methods'

const settingsOf = (figures = {}) => ({
  ...DEFAULT_SETTINGS,
  classId: 'rank-1',
  instrument: '1',
  instruments: [{ ...newInstrument([]), direction: 3, distance: 4, ppm: 0, centring: 0, ...figures }],
})
const planOf = (points, sights, sets = 1) => ({
  sets,
  points: Object.entries(points).map(([name, [x, y]]) => ({ name, x, y, isKnown: /[A-D]/.test(name) })),
  sights: sights.split(' ').map(([from, mark, to]) => ({ from, to, kind: mark === '>' ? 'direction' : 'distance' })),
})
const POLAR = [{ A: [0, 0], B: [-500, 0], P: [0, 1000] }, 'A>B A>P A-P']

test('a polar point has the ellipse of its angle and its distance, and four sets halve the first', () => {
  for (const sets of [1, 4]) {
    const { accuracies, alta, relative, redundancies } = forecastSurvey(planOf(...POLAR, sets), settingsOf())
    const across = (1000 * 3 * Math.SQRT2 * SECOND) / Math.sqrt(sets)
    expect(accuracies[2].ellipse).toMatchObject({ a: expect.closeTo(across, 9), b: expect.closeTo(0.004, 9) })
    expect(alta).toMatchObject({
      from: 'A',
      to: 'P',
      value: expect.closeTo(2.4477 * across, 5),
      limit: expect.closeTo(0.07),
      passed: true,
    })
    expect(relative.value).toBe(Math.floor(1000 / (2 * Math.hypot(across, 0.004))))
    expect(redundancies).toEqual([0, 0, 0].map((zero) => expect.closeTo(zero, 6)))
  }
})

test('a rough instrument misses the class and the ALTA limit', () => {
  const { angle, alta, relative } = forecastSurvey(planOf(...POLAR), settingsOf({ direction: 10 }))
  expect([angle.passed, alta.passed, relative.passed]).toEqual([false, false, false])
})

test('the suggestion is the best of all single additions, as trying each in full shows', () => {
  const plan = planOf(
    { A: [0, 0], B: [-400, 50], C: [700, 900], 1: [200, 300], 2: [250, 650], 3: [500, 500] },
    'A>B A>1 A-1 1>A 1>2 1-2 2>1 2>3 2-3',
  )
  const { weakest, suggestions } = forecastSurvey(plan, settingsOf())
  const names = plan.points.map(({ name }) => name)
  const errors = names.flatMap((from) =>
    names.flatMap((to) =>
      ['direction', 'distance'].map((kind) => {
        const { sx, sy } = forecastSurvey(withSights(plan, [{ from, to, kind }]), settingsOf()).accuracies[
          names.indexOf('3')
        ]
        return { to, from, error: Math.hypot(sx, sy) }
      }),
    ),
  )
  const lengthOf = ({ from, to }) =>
    Math.hypot(
      ...['x', 'y'].map((axis) => plan.points[names.indexOf(from)][axis] - plan.points[names.indexOf(to)][axis]),
    )
  const reachable = errors.filter((one) => lengthOf(one) <= 2 * Math.hypot(400, 50))
  expect(weakest.name).toBe('3')
  expect(suggestions[0].error).toBeCloseTo(Math.min(...reachable.map(({ error }) => error)), 8)
})

test('points that the sights do not fix are named, and the rest is forecast', () => {
  const forecast = forecastSurvey(planOf({ ...POLAR[0], Q: [300, 300], R: [9, 9] }, `${POLAR[1]} A>Q`), settingsOf())
  expect([forecast.undetermined, forecast.weakest.name]).toEqual([['Q', 'R'], 'P'])
})

test('a free figure has ellipses, and no verdict on its class', () => {
  const forecast = forecastSurvey(planOf({ P: [0, 0], Q: [0, 300], R: [300, 0] }, 'P-Q Q-R R-P'), settingsOf())
  expect([forecast.isFree, forecast.relative, forecast.undetermined]).toEqual([true, null, []])
  expect(forecast.alta.value).toBeGreaterThan(2.44 * 0.004)
})

test('the Hansen figure is a plan like any other', () => {
  expect(forecastSurvey(hansenPlan(), settingsOf())).toMatchObject({ undetermined: [], degreesOfFreedom: 0 })
})

test.each(['closed-traverse', 'connecting-traverse', 'quadrangle-chain'])(
  'a plan from %s keeps its given bearings, so every point is fixed',
  (id) => {
    const { known, adjustment, settings } = exampleReport(id)
    const forecast = forecastSurvey(planOfProject(known, adjustment), settings)
    expect(forecast).toMatchObject({ undetermined: [], isFree: false })
  },
)
