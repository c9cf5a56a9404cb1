import { expect, test } from 'vitest'
import { runTool } from '../../../shared/tools/everyday'
import { bookOf, english, observations, points } from '../../support/books'

const BASE = { Ax: '0', Ay: '0', Bx: '600', By: '0' }
const run = (tool, fields, book = bookOf([])) => {
  const { lines, warnings, faults, position } = runTool({ tool, fields }, book)
  return {
    position,
    text: [...lines, ...warnings, ...Object.values(faults)].map((line) => english.say(line)).join('\n'),
  }
}

test.each([
  ['forward', { first: '30', second: '200' }, [100 * Math.sqrt(3), 100]],
  ['angular-intersection', { first: '45', second: '45', side: 'left' }, [300, -300]],
  ['angular-intersection', { first: '90', second: '45', side: 'right' }, [0, 600]],
  ['linear-intersection', { first: '500', second: '500', side: 'left' }, [300, -400]],
  ['linear-intersection', { first: '800', second: '1000', side: 'right' }, [0, 800]],
  ['resection', { Cx: '600', Cy: '600', first: '90', second: '90' }, [300, 300]],
])('%s %j', (tool, fields, [x, y]) => {
  const { position, text } = run(tool, { ...BASE, ...fields })
  expect(position).toEqual({ x: expect.closeTo(x, 6), y: expect.closeTo(y, 6) })
  expect(text).not.toContain('poorly')
})

test('the inverse problem, in the axes of the project', () => {
  expect(run('inverse', { Ax: '0', Ay: '0', Bx: '-100', By: '100' }, bookOf([], { axes: 'en' })).text).toMatch(
    /315°00′00″\nDistance: 141.421 m\nΔX = −100.000 m/,
  )
})

test.each([
  ['resection', { Cx: '600', Cy: '600', first: '46', second: '46' }, /from the danger circle/],
  ['resection', { Cx: '600', Cy: '600', first: '45', second: '45' }, /Not determined: P.*danger circle/],
  ['angular-intersection', { first: '5', second: '5' }, /cross at 170°00′00″/],
  ['linear-intersection', { first: '100', second: '100' }, /do not meet/],
  ['forward', { first: '10 61', second: '1' }, /Minutes must be less than 60/],
])('%s warns of %j', (tool, fields, words) => expect(run(tool, { ...BASE, ...fields }).text).toMatch(words))

test('a square of 100 m has the area and the error of the closed form, m·√P', () => {
  const book = bookOf([points('пп 1 | 5e6 | 7e6', '2 | 5000100 | 7e6', '3 | 5000100 | 7000100', '4 | 5e6 | 7000100')])
  expect(run('area', { corners: 'пп 1, 2 3 4', knownError: '50' }, book).text).toMatch(
    /10000.00 m² \(1.0000 ha\)\nStandard deviation: 5.00 m²\nPerimeter: 400.000/,
  )
  expect(run('area', { corners: 'пп 1, 3, 2, 4' }, book).text).toContain('crosses itself')
})

test('an adjusted corner brings its own error to the area', () => {
  const shot = { station: 'A', backsight: 'B', target: 'P', angle: '90', distance: '50', distanceStdev: '20' }
  expect(
    run('area', { corners: 'A B P' }, bookOf([points('A | 0 | 0', 'B | 100 | 0'), observations(shot)])).text,
  ).toMatch(/2500.00 m².*\nStandard deviation: 1.00 m²/)
})
