import { expect, test } from 'vitest'
import { compute } from '../../../shared/analysis/compute'
import { diagnose } from '../../../shared/blunders/diagnose'
import { applyEdits } from '../../../shared/fieldbook/edits'
import { bookOf } from '../../support/books'
import { randomOf, randomTraverse, seeds } from '../../support/simulate'
import { haveSameFigures, slippedTraverse } from '../../support/slips'

const TRAVERSES = 300

// docs/blunders.md quotes the figures that this prints.
test('of traverses that one slip puts over their limits, the first suggestion restores nine in ten', () => {
  const counts = { traverses: 0, restored: 0, rightCell: 0, amongListed: 0 }
  const misses = []
  for (let seed = 0; counts.traverses < TRAVERSES; seed++) {
    const { kind, clean, book, place, column } = slippedTraverse(randomOf(seed))
    const report = compute({ ...book, settings: { ...book.settings, method: 'compass' } })
    if (report.problems.length > 0 || report.verdict.level !== 'failed') continue
    const suspects = diagnose(book).blunders.at(0) ?? []
    const isThere = (suspect) =>
      suspect?.cells.some((cell) => cell.sheet === place.sheet && cell.row === place.row && cell.column === column) ??
      false
    const isRestored = haveSameFigures(applyEdits(book, suspects.at(0)?.slip?.edits ?? []).book, clean)
    counts.traverses++
    counts.restored += Number(isRestored)
    counts.rightCell += Number(isThere(suspects.at(0)))
    counts.amongListed += Number(suspects.some(isThere))
    if (!isRestored) misses.push(`${seed}: ${kind}`)
  }
  console.info(counts)
  expect(counts.restored / TRAVERSES, misses.join('\n')).toBeGreaterThanOrEqual(0.9)
})

test('sound traverses raise next to no false alarms', () => {
  const alarms = seeds(100).filter((seed) => {
    const { sheets } = randomTraverse(randomOf(seed), seed % 2 ? 'closed' : 'connecting')
    return diagnose(bookOf(sheets, { classId: 'rank-2' })).blunders.length > 0
  })
  expect(alarms.length).toBeLessThanOrEqual(2)
})
