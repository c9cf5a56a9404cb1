import { type Network, type Observation, observationsByPoint } from './network'

/**
 * Flags the points that one set-up fixes with nothing to spare, and that fix nothing in turn. They stay among the
 * equations, where they move no other point and come out as polar points of the adjusted station, with their accuracy.
 */
export function flagSideShots(network: Network): void {
  if (!network.observations.some(({ readings }) => readings)) return
  observationsByPoint(network).forEach((observations, index) => {
    const point = network.points[index]
    if (point.fixed || point.isHeightFixed || point.datum || point.mark || observations.length === 0) return
    const isShot = ({ from, readings, levelled }: Observation): boolean =>
      readings !== undefined && !levelled && from !== index && from === observations[0].from
    if (observations.every(isShot) && new Set(observations.map(({ kind }) => kind)).size === observations.length)
      point.isSideShot = true
  })
}
