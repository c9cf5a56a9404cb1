import type { XY } from '../units/axes'
import { KINDS } from './kinds'
import type { Network } from './network'

/** Whether something holds in the plane, and whether it does in height. */
export interface ByDimension<Value = boolean> {
  plane: Value
  height: Value
}

/** The positions and heights that tie a network down: fixed, or observed as weighted control. */
export function controlOf({ points, observations }: Network): {
  positions: Map<number, XY>
  heights: Map<number, number>
} {
  const [positions, heights] = [new Map<number, XY>(), new Map<number, number>()]
  const firstAxis = new Map<number, XY>()
  observations.forEach(({ kind, from, value, axis }) => {
    if (kind === 'z') heights.set(from, value)
    else if (kind === 'x' && axis) firstAxis.set(from, { x: value * axis.x, y: value * axis.y })
  })
  for (const { kind, from, value, axis } of firstAxis.size > 0 ? observations : []) {
    const first = kind === 'y' ? firstAxis.get(from) : undefined
    if (first && axis) positions.set(from, { x: first.x + value * axis.x, y: first.y + value * axis.y })
  }
  points.forEach(({ fixed, given, isHeightFixed, height }, point) => {
    if (fixed && given) positions.set(point, given)
    if (isHeightFixed && height !== undefined) heights.set(point, height)
  })
  return { positions, heights }
}

export function hasControl({ points, observations }: Network): ByDimension {
  return {
    plane: observations.some(
      ({ kind, from, to, backsight }) =>
        KINDS[kind].plane && (from === to || points[from].fixed || points[to].fixed || points[backsight]?.fixed),
    ),
    height: observations.some(
      ({ kind, from, to }) =>
        KINDS[kind].height && (from === to || points[from].isHeightFixed || points[to].isHeightFixed),
    ),
  }
}

/** Without control, or with datum points, whatever is left open is settled by the datum and is no fault. */
export function mayBeFree(network: Network): ByDimension {
  const { plane, height } = hasControl(network)
  return {
    plane: !plane || network.points.some(({ datum }) => datum),
    height: !height || network.points.some(({ isHeightDatum }) => isHeightDatum),
  }
}

/** For each point, whether any observation depends on its position, and on its height. */
export function observedDimensions({ points, observations }: Network): ByDimension<Uint8Array> {
  const observed = { plane: new Uint8Array(points.length), height: new Uint8Array(points.length) }
  observations.forEach(({ kind, from, to, backsight }) => {
    const { plane, height } = KINDS[kind]
    if (plane) observed.plane[from] = observed.plane[to] = observed.plane[backsight < 0 ? to : backsight] = 1
    if (height) observed.height[from] = observed.height[to] = 1
  })
  return observed
}
