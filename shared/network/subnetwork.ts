import { NONE, type Network, type Observation, pointsOf } from './network'

/** A small network of these observations alone, numbered afresh: `first` come first, and all other points are fixed. */
export function subnetwork(
  whole: Network,
  first: readonly number[],
  observations: readonly Observation[],
): { network: Network; points: number[] } {
  const points = [...new Set([...first, ...observations.flatMap(pointsOf)])]
  const numberOf = new Map(points.map((point, at) => [point, at]))
  const sets = new Map(
    [...new Set(observations.map(({ set }) => set).filter((set) => set !== NONE))].map((set, at) => [set, at]),
  )
  const renumbered = (point: number): number => numberOf.get(point) ?? NONE
  return {
    points,
    network: {
      points: points.map((point, at) => ({ id: whole.points[point].id, fixed: at >= first.length })),
      observations: observations.map((one) => ({
        ...one,
        from: renumbered(one.from),
        to: renumbered(one.to),
        backsight: renumbered(one.backsight),
        set: sets.get(one.set) ?? NONE,
      })),
      setCount: sets.size,
      routes: [],
    },
  }
}
