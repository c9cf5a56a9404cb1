import { expect, test } from 'vitest'
import { KINDS, linearise, newState } from '../../../shared/network/kinds'
import { randomOf, seeds } from '../../support/simulate'

test.each(Object.keys(KINDS))('the partials of a %s equal finite differences', (kind) => {
  const network = { points: [{}, {}, {}], setCount: 1 }
  const sight = { kind, from: 0, to: 1, backsight: 2, set: 0, value: 0 }
  for (const random of seeds(30).map(randomOf)) {
    const state = newState(network).map(() => random.uniform(-500, 500))
    const { parameters, partials } = linearise(sight, state, network)
    state.forEach((value, parameter) => {
      const [ahead, behind] = [1e-4, -1e-4].map(
        (by) => linearise(sight, state.with(parameter, value + by), network).value,
      )
      expect(partials[parameters.indexOf(parameter)] ?? 0).toBeCloseTo((ahead - behind) / 2e-4, 7)
    })
  }
})
