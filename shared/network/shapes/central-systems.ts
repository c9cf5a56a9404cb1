import { type State, positionIn } from '../kinds'
import type { Observation } from '../network'
import { bearingOf } from '../plane'
import type { Measured, Sights } from '../sights'

export interface RingTriangle {
  first: number
  second: number
  /** Inner angles: α at the first ring point, β at the second, γ at the centre. */
  angles: Measured[]
}

/** A new point inside a ring of known points, with every angle of every triangle measured. */
export interface CentralSystem {
  centre: number
  triangles: RingTriangle[]
}

export function findCentralSystems(sights: Sights, state: State, adjusted: readonly number[]): CentralSystem[] {
  const { points, observations } = sights.network
  return adjusted.flatMap((centre) => {
    const bearingTo = (point: number): number => bearingOf(positionIn(state, centre), positionIn(state, point))
    const ring = sights.neighbours[centre]
      .filter((point) => points[point].fixed)
      .sort((one, other) => bearingTo(one) - bearingTo(other))
    if (ring.length < 3) return []
    let triangles = ring.map((first, at): RingTriangle => {
      const second = ring[(at + 1) % ring.length]
      return {
        first,
        second,
        angles: [
          sights.angle(first, second, centre),
          sights.angle(second, centre, first),
          sights.angle(centre, first, second),
        ].filter((angle) => angle !== null),
      }
    })
    if (triangles.some(({ angles }) => angles.length < 3 || angles[2].value > Math.PI)) return []

    // The ring starts, and runs, as it was written down: α1 is its earliest angle at a known point.
    const written = (angle: Measured): number =>
      Math.max(...angle.observations.map((one: Observation) => observations.indexOf(one)))
    const earliest = (corner: number): number => Math.min(...triangles.map(({ angles }) => written(angles[corner])))
    if (earliest(1) < earliest(0))
      triangles = triangles.toReversed().map(({ first, second, angles: [alpha, beta, gamma] }) => ({
        first: second,
        second: first,
        angles: [beta, alpha, gamma],
      }))
    const start = triangles.findIndex(({ angles }) => written(angles[0]) === earliest(0))
    return [{ centre, triangles: [...triangles.slice(start), ...triangles.slice(0, start)] }]
  })
}
