import { CholeskyDecomposition, Matrix } from 'ml-matrix'
import {
  KINDS,
  type State,
  linearise,
  orientationOf,
  positionIn,
  residualOf,
  stateOf,
  xOf,
  yOf,
} from '../network/kinds'
import { NONE, type Network, type Observation, linkedPoints, pointsOf } from '../network/network'
import { centroid, distanceOf, sum } from '../network/plane'
import { subnetwork } from '../network/subnetwork'
import type { XY } from '../units/axes'
import type { Frame } from './frame'

const MOST_POINTS = 8
const MOST_STARTS = 240
/** So many starts must end in the best fit. Two equally good solutions then both show, all but surely. */
const AGREEING = 14

/** A small network of its own: the points sought come first, then the placed points that they are tied to. */
interface Knot {
  network: Network
  sought: number[]
  anchors: XY[]
  span: number
}

function knotAround(start: number, frame: Frame, byPoint: readonly Observation[][]): Knot | null {
  const isLoose = (point: number): boolean => !frame.positions.has(point) && byPoint[point].length >= 2
  const sought = linkedPoints(start, byPoint, isLoose).slice(0, MOST_POINTS)
  const isInside = (one: Observation): boolean =>
    pointsOf(one).every((point) => sought.includes(point) || frame.positions.has(point))
  const own = [...new Set(sought.flatMap((point) => byPoint[point]))].filter(isInside)
  const sets = [...new Set(own.map(({ set }) => set))].filter((set) => set !== NONE)
  const orienting = own.flatMap(({ from, set }) =>
    byPoint[from].filter((one) => set !== NONE && one.set === set && isInside(one)),
  )
  const observations = [...new Set([...own, ...orienting])]
  const { network, points } = subnetwork(frame.sights.network, sought, observations)
  const anchors = points.flatMap((point) => frame.positions.get(point) ?? [])
  if (anchors.length === 0 || observations.length < 2 * sought.length + sets.length) return null

  const lengths = observations.filter(({ kind }) => kind === 'distance').map(({ value }) => value)
  const span = Math.max(...anchors.map((anchor) => distanceOf(anchor, anchors[0])), ...lengths)
  return span > 0 ? { network, sought, anchors, span } : null
}

/** Levenberg–Marquardt, with every misfit in metres. Returns their sum of squares, and leaves the state at its minimum. */
function descend({ network, sought, span }: Knot, state: State): number {
  const sets = Array.from({ length: network.setCount }, (_, set) => orientationOf(set, network))
  const unknowns = [...sought.flatMap((_, point) => [xOf(point), yOf(point)]), ...sets]
  const scaleOf = ({ kind }: Observation): number => (KINDS[kind].angular ? span : 1)
  const costOf = (at: State): number =>
    sum(network.observations.map((one) => (scaleOf(one) * residualOf(one, linearise(one, at, network).value)) ** 2))

  let cost = costOf(state)
  for (let round = 0, damping = 0.1; round < 60 && damping < 1e6; round++) {
    const normal = Matrix.zeros(unknowns.length, unknowns.length)
    const right = Matrix.zeros(unknowns.length, 1)
    for (const one of network.observations) {
      const { value, parameters, partials } = linearise(one, state, network)
      const columns = parameters.map((parameter) => unknowns.indexOf(parameter))
      const weight = scaleOf(one) ** 2
      columns.forEach((row, i) => {
        if (row < 0) return
        right.set(row, 0, right.get(row, 0) - weight * partials[i] * residualOf(one, value))
        columns.forEach(
          (column, j) =>
            column >= 0 && normal.set(row, column, normal.get(row, column) + weight * (partials[i] * partials[j])),
        )
      })
    }
    unknowns.forEach((_, at) => normal.set(at, at, normal.get(at, at) * (1 + 1e-12) + damping))
    const cholesky = normal.isSymmetric() ? new CholeskyDecomposition(normal) : null
    if (!cholesky?.isPositiveDefinite()) return Infinity
    const step = cholesky.solve(right).to1DArray()
    const trial = state.slice()
    unknowns.forEach((parameter, at) => (trial[parameter] += step[at]))
    const trialCost = costOf(trial)
    if (trialCost <= cost) {
      state.set(trial)
      if (cost - trialCost < 1e-6 * cost + 1e-12) return trialCost
      cost = trialCost
    }
    damping *= trialCost <= cost ? 0.2 : 10
  }
  return cost
}

function solveKnot(knot: Knot): Map<number, XY> {
  const { network, sought, anchors, span } = knot
  let seed = 1
  const scatter = (): number => 3 * span * ((seed = (seed * 48271) % 2147483647) / 2147483647 - 0.5)
  const centre = centroid(anchors)
  const noise = sum(
    network.observations.map(({ kind, stdev }) => (10 * stdev * (KINDS[kind].angular ? span : 1) + 1e-5 * span) ** 2),
  )
  const best: State[] = []
  for (let start = 0; start < MOST_STARTS && (start < MOST_STARTS / 4 || best.length < AGREEING); start++) {
    const guesses = sought.map(() => ({ x: centre.x + scatter(), y: centre.y + scatter() }))
    const state = stateOf(network, new Map([...guesses, ...anchors].entries()))
    const cost = descend(knot, state)
    // Any angle fits at a station that has fallen onto its target.
    const hasCollapsed = network.observations.some((one) =>
      pointsOf(one)
        .slice(1)
        .some((to) => distanceOf(positionIn(state, one.from), positionIn(state, to)) < 1e-3 * span),
    )
    if (!hasCollapsed && cost < noise) best.push(state)
  }
  const agreed = sought.map((point, at) => [point, best.map((state) => positionIn(state, at))] as const)
  return new Map(
    agreed
      .filter(
        ([, found]) =>
          found.length >= AGREEING && found.every((position) => distanceOf(position, found[0]) < 1e-3 * span),
      )
      .map(([point, found]) => [point, found[0]]),
  )
}

/**
 * The last resort, for a few points that fix each other only all together: solves for them from many scattered starts,
 * and keeps those on which every fitting solution agrees.
 */
export function searchPositions(
  frame: Frame,
  points: readonly number[],
  byPoint: readonly Observation[][],
): Map<number, XY> {
  const tried = new Set<number>()
  for (const point of points) {
    if (tried.has(point) || frame.positions.has(point) || byPoint[point].length < 2) continue
    if (!frame.sights.neighbours[point].some((other) => frame.positions.has(other))) continue
    const knot = knotAround(point, frame, byPoint)
    if (!knot) continue
    for (const member of knot.sought) tried.add(member)
    const found = knot.sought.length > 1 ? solveKnot(knot) : null
    if (found?.size) return found
  }
  return new Map()
}
