import { expect, test } from 'vitest'
import { compute } from '../../../shared/analysis/compute'
import { applyEdits } from '../../../shared/fieldbook/edits'
import { mergeImport } from '../../../shared/formats/merge'
import { AXES } from '../../../shared/units/axes'
import { bookOf, pointOf, points, refusalOf } from '../../support/books'
import { randomOf } from '../../support/simulate'
import { denseInSpace, spatialSurvey } from '../../support/spatial'

const projectIn = (axes) => bookOf([points('Other | 1 | 2')], { axes })

test.each(AXES)('points and vectors keep their place on the ground in a project with axes %s', (axes) => {
  const survey = spatialSurvey(randomOf(5))
  const { edits } = mergeImport(
    projectIn(axes),
    { settings: { axes: 'ne' }, sheets: bookOf(survey.sheets).sheets, notes: [] },
    '',
  )
  const report = compute(applyEdits(projectIn(axes), edits).book)
  for (const { id, figures } of denseInSpace(survey).points) {
    const { x, y, height } = pointOf(report, id)
    expect([x, y, height]).toEqual(figures.slice(0, 3).map((value) => expect.closeTo(value, 6)))
  }
})

test('correlated components in other axes are refused', () => {
  const { sheets } = bookOf([{ head: { kind: 'correlated' }, rows: [{ kind: 'dx', from: 'A', to: 'B', value: '1' }] }])
  const imported = { settings: { axes: 'en' }, sheets, notes: [] }
  expect(refusalOf(() => mergeImport(projectIn('ne'), imported, ''))).toContain('new project')
})
