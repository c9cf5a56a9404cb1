import { NONE, type Network, type Observation } from './network'

function numberIn(numbers: Map<number, number>, old: number): number {
  if (old === NONE) return NONE
  const known = numbers.get(old)
  if (known === undefined) numbers.set(old, numbers.size)
  return known ?? numbers.size - 1
}

/** A small network of these observations alone, numbered afresh: `first` come first, and all other points are fixed. */
export function subnetwork(
  whole: Network,
  first: readonly number[],
  observations: readonly Observation[],
): { network: Network; points: number[] } {
  const numbers = new Map(first.map((point, at) => [point, at]))
  const sets = new Map<number, number>()
  const own = observations.map(({ kind, from, to, backsight, set, value, stdev, lift, axis }) => ({
    kind,
    from: numberIn(numbers, from),
    to: numberIn(numbers, to),
    backsight: numberIn(numbers, backsight),
    set: numberIn(sets, set),
    value,
    stdev,
    lift,
    axis,
  }))
  const points = [...numbers.keys()]
  return {
    points,
    network: {
      points: points.map((point, at) => ({ id: whole.points[point].id, fixed: at >= first.length })),
      observations: own,
      setCount: sets.size,
      routes: [],
    },
  }
}
