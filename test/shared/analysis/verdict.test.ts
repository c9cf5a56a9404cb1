import { expect, test } from 'vitest'
import { adjustDetermined } from '../../../shared/adjustment/determined'
import { takeSecondRoute } from '../../../shared/analysis/routes'
import { verdictOf } from '../../../shared/analysis/verdict'
import { approximate } from '../../../shared/construction/approximate'
import { xOf } from '../../../shared/network/kinds'
import { reduceFieldBook } from '../../../shared/reduction/reduce'
import { said } from '../../support/books'
import { exampleOf, exampleReport } from '../../support/methods'

test.each([
  [0.00009, 'passed'],
  [0.00011, 'failed'],
])('routes that are %f m apart make the verdict %s', (apart, level) => {
  const book = exampleOf('plane-network')
  const approximations = approximate(reduceFieldBook(book).network)
  const first = adjustDetermined(approximations)
  first.state[xOf(first.points[0])] += apart
  const { crossCheck } = takeSecondRoute(approximations.frame, first, book.settings, null)
  const report = exampleReport('plane-network')
  const verdict = verdictOf(
    { ...report, workings: { ...report.workings, crossCheck } },
    { refusal: null, isEmpty: false, conditions: 0, cautions: [] },
  )
  expect(verdict.level).toBe(level)
  expect(said({ verdict }).includes('disagree by 0.11 mm')).toBe(level === 'failed')
})
