import { controlOf, hasControl, observedDimensions } from '../network/control'
import type { Network } from '../network/network'
import { planeView } from '../network/plane-view'
import { Sights } from '../network/sights'
import { construct } from './construct'
import type { Frame, Refine } from './frame'
import { Heights } from './heights'
import { fixInSpace } from './spatial'

export interface Approximations {
  network: Network
  /** Of the network's plane view. */
  frame: Frame
  heights: Map<number, number>
  /** Points that rest on the user's rough figures or on a search, so that nothing shows them to be determined. */
  unproven: number[]
}

/** A network without a known height starts from a rough one, or from zero, in its largest piece. */
function startHeights(network: Network, heights: Heights): void {
  const left = new Set(heights.missing)
  let largest: number[] = []
  for (const start of left) {
    const piece = new Set([start])
    for (const point of piece) for (const { from, to } of heights.observationsAt(point)) piece.add(from).add(to)
    for (const point of piece) left.delete(point)
    if (piece.size > largest.length) largest = [...piece]
  }
  const origin = largest.find((point) => network.points[point].height !== undefined) ?? largest.at(0)
  if (origin !== undefined) heights.of.set(origin, network.points[origin].height ?? 0)
}

/** Positions and heights in turn, since each may give the other. */
export function approximate(network: Network, refine?: Refine): Approximations {
  const control = controlOf(network)
  const hasOwn = hasControl(network)
  const heights = new Heights(network)
  for (const [point, height] of control.heights) heights.of.set(point, height)
  if (!hasOwn.height) startHeights(network, heights)
  heights.spread()

  const frame = construct(new Sights(planeView(network, heights.of)), control.positions, !hasOwn.plane, refine)
  const unproven: number[] = []
  const observed = observedDimensions(network)
  for (let hasGrown = observed.height.includes(1); hasGrown;) {
    heights.spread(frame.positions)
    const open = [...network.points.keys()].filter(
      (point) =>
        observed.height[point] && (!heights.of.has(point) || (observed.plane[point] && !frame.positions.has(point))),
    )
    const take = (point: number, [x, y, z]: readonly (number | undefined)[]): boolean => {
      const before = frame.positions.size + heights.of.size
      if (x !== undefined && y !== undefined) frame.place([[point, { x, y }]], { kind: 'search', from: [] })
      if (z !== undefined && !heights.of.has(point)) heights.of.set(point, z)
      return frame.positions.size + heights.of.size > before && unproven.push(point) > 0
    }
    const isPlaced =
      open.filter((point) =>
        take(point, fixInSpace(network, point, heights.observationsAt(point), frame.positions, heights.of) ?? []),
      ).length > 0
    hasGrown =
      isPlaced ||
      open.filter((point) =>
        take(point, [network.points[point].given?.x, network.points[point].given?.y, network.points[point].height]),
      ).length > 0
    frame.grow()
  }
  const doubtful = frame.steps.filter(({ kind }) => kind === 'rough' || kind === 'search').map(({ point }) => point)
  return { network, frame, heights: heights.of, unproven: [...new Set([...unproven, ...doubtful])] }
}
