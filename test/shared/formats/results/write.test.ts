import { expect, test } from 'vitest'
import { RESULT_FORMATS } from '../../../../shared/formats/results/formats'
import { LANGUAGES } from '../../../../shared/language/message'
import { TEXTS } from '../../../../shared/language/texts'
import { PUBLISHED, refusalOf, reportOf } from '../../../support/books'
import { at, levelled, readBack, reportWith, written } from './reports'

const GRID = { reductions: { projection: 'utm', geodeticDatum: 'wgs-84', centralMeridian: 33 } }
const ON_GRID = [at('A', 5_590_000, 324_000)]

test.each(['csv', 'gsi', 'sdr'])('%s holds the coordinates that are printed with a published exercise', (format) => {
  const report = reportOf(PUBLISHED.sheets, { method: 'compass', lengthDecimals: 2 })
  const { points } = readBack(written(format, report))
  expect(Object.fromEntries(points.map(([name, x, y]) => [name, [x, y]]))).toEqual({
    A: [1000, 2000],
    ...PUBLISHED.coordinates,
  })
})

test.each(RESULT_FORMATS)('%s takes the printed coordinates, not the exact ones', (format) => {
  const point = { ...at('A', 5_590_000.111, 324_000.222), x: 5_590_000.777, y: 324_000.888 }
  const { text } = written(format, reportWith([point], GRID))
  expect(text).toMatch(/5590000\.?111/)
  expect(text).not.toMatch(/5590000\.?777|324000\.?888/)
})

test.each(RESULT_FORMATS)('%s has a name, and tells first of a verdict that is not passed', (format) => {
  const verdict = { level: 'failed', headline: { key: 'verdict.failed' } }
  expect(written(format, { ...reportWith(ON_GRID, GRID), verdict }).notes[0]).toBe(
    'The measurements do not meet the limits.',
  )
  for (const language of LANGUAGES)
    expect(Object.keys(TEXTS[language])).toEqual(
      expect.arrayContaining([`export.format.${format}`, `export.about.${format}`]),
    )
})

test('a sound result needs no notes; a free network and reversed axes have theirs', () => {
  expect(written('dxf', reportWith(ON_GRID)).notes).toEqual([])
  expect(written('dxf', reportWith(ON_GRID, {}, { defect: 3 })).notes).toEqual([expect.stringMatching(/free network/)])
  expect(written('sdr', reportWith(ON_GRID, { axes: 'sw' })).notes).toEqual([expect.stringMatching(/sign changed/)])
})

test('nothing is written without an adjustment', () => {
  expect(refusalOf(() => written('csv', reportOf([])))).toMatch(/no adjusted result.*nothing to adjust/)
})

test.each(['csv', 'gsi'])('%s lists the named heights of a levelling line', (format) => {
  expect(readBack(written(format, levelled())).points).toEqual([
    ['Rp1', undefined, undefined, 100],
    ['Rp2', undefined, undefined, 101],
    ['P', undefined, undefined, 100.3],
  ])
})

test.each(['dxf', 'landxml', 'geojson', 'sdr'])('%s refuses a levelling line, and names what will do', (format) => {
  expect(refusalOf(() => written(format, levelled()))).toMatch(/Only heights.*CSV or Leica GSI-16/)
})

test.each(['dxf', 'landxml', 'geojson', 'gsi', 'sdr'])('%s names a benchmark that it leaves out', (format) => {
  const { text, notes } = written(
    format,
    reportWith(ON_GRID, GRID, { heights: [{ id: 'Rp9', fixed: true, height: 5 }] }),
  )
  expect(text).not.toContain('Rp9')
  expect(notes.join()).toContain('left out: Rp9')
})
