import { expect, test } from 'vitest'
import { NONE } from '../../../shared/network/network'
import { Sights } from '../../../shared/network/sights'

const distance = (from, to, value, stdev) => ({ kind: 'distance', from, to, backsight: NONE, set: NONE, value, stdev })
const sightsOf = (...observations) => new Sights({ points: [{}, {}, {}], observations, setCount: 0, routes: [] })

test('a side is the weighted mean of its distances, from either end', () => {
  const sights = sightsOf(distance(0, 1, 100, 0.003), distance(1, 0, 100.025, 0.004))
  // The weights are as 16 to 9.
  const mean = { value: expect.closeTo(100.009, 10), stdev: expect.closeTo(0.0024, 10) }
  expect(sights.distance(0, 1)).toMatchObject(mean)
  expect(sights.distance(1, 0)).toMatchObject(mean)
  expect(sights.distance(0, 2)).toBeNull()
})

test('a held distance is the side, whatever else was measured', () => {
  const held = distance(1, 0, 100.025, 0)
  expect(sightsOf(distance(0, 1, 100, 0.003), held).distance(0, 1)).toEqual({
    value: 100.025,
    stdev: 0,
    observations: [held],
  })
})
