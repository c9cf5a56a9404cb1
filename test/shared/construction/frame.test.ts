import { expect, test } from 'vitest'
import { Frame } from '../../../shared/construction/frame'
import { NONE } from '../../../shared/network/network'
import { Sights } from '../../../shared/network/sights'

test('a frame with every point placed still knows its bearings', () => {
  const sights = new Sights({
    points: ['A', 'B', 'C'].map((id) => ({ id, fixed: false })),
    observations: [{ kind: 'angle', from: 0, backsight: 1, to: 2, set: NONE, value: 0.5, stdev: 1e-5 }],
    setCount: 0,
    routes: [],
  })
  const frame = new Frame(sights, { bearings: true, distances: true, angles: true })
  const positions = [
    { x: 0, y: 0 },
    { x: 0, y: 200 },
    { x: -50, y: 90 },
  ]
  frame.place(positions.entries())
  expect(frame.bearing(sights.ray(0, 2)).value).toBeCloseTo(Math.PI / 2 + 0.5, 12)
})
