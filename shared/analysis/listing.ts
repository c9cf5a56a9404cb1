import { NONE, type Network } from '../network/network'
import type { Term } from './workings'

/** Maps a network's observations to those of a report, which leaves out made-up ones and keeps each one's written sense. */
export class Listing {
  private readonly indices: number[]

  constructor(private readonly network: Network) {
    let count = 0
    this.indices = network.observations.map(({ place }) => (place ? count++ : NONE))
  }

  indexOf(observation: number): number {
    return this.indices[observation]
  }

  terms(terms: Iterable<readonly [number, number]>): Term[] {
    return [...terms]
      .filter(([index]) => this.indices[index] !== NONE)
      .map(([index, value]): Term => [
        this.indices[index],
        this.network.observations[index].reversed ? 0 - value : value,
      ])
      .sort(([one], [other]) => one - other)
  }

  values(values: ArrayLike<number>): number[] {
    return this.terms(Array.from(values).entries()).map(([, value]) => value)
  }
}
