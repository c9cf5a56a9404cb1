import { type State, positionIn } from '../../network/kinds'
import type { Network } from '../../network/network'
import { distanceOf } from '../../network/plane'
import { type GeometricCondition, type Terms, addTerms } from './condition'
import { type LineGraph, NORTH, termsOf } from './line-graph'
import { type Edge, type Pass, Paths } from './paths'

/** All known points are one node, so a traverse between two of them is a cycle too. */
const KNOWN = -1

interface Side extends Edge {
  observation: number
}

interface Leg {
  observation: number
  from: number
  to: number
  /** How its bearing depends on the angular observations. */
  bearing: Terms
}

function legsOf(cycle: readonly Pass<Side>[], network: Network, graph: LineGraph): Leg[] | null {
  const start = Math.max(
    0,
    cycle.findIndex(([side, sense]) => (sense > 0 ? side.from : side.to) === KNOWN),
  )
  const ends = [...cycle.slice(start), ...cycle.slice(0, start)].map(([{ observation }, sense]) => {
    const { from, to } = network.observations[observation]
    return sense > 0 ? { observation, from, to } : { observation, from: to, to: from }
  })
  const legs: Leg[] = []
  // A loop closes whichever way it is turned.
  let behind = ends[0].from === ends[ends.length - 1].to ? graph.line(ends[0].from, ends[0].to) : NORTH
  for (const leg of ends) {
    const line = graph.line(leg.from, leg.to)
    const turn = graph.shortest(behind, line)
    if (!turn) return null
    legs.push({ ...leg, bearing: addTerms(new Map(legs.at(-1)?.bearing), termsOf(turn), 1) })
    behind = line
  }
  return legs
}

function incrementTerms(legs: readonly Leg[], axis: number, state: State): Terms {
  const terms: Terms = new Map()
  for (const { observation, from, to, bearing } of legs) {
    const [start, end] = [positionIn(state, from), positionIn(state, to)]
    const [along, across] = axis === 0 ? [end.x - start.x, start.y - end.y] : [end.y - start.y, end.x - start.x]
    terms.set(observation, along / distanceOf(start, end))
    addTerms(terms, bearing, across)
  }
  return terms
}

/** The increments of a traverse must add up to those between its known ends, and those of a loop to nothing. */
export function coordinateConditions(network: Network, graph: LineGraph): GeometricCondition[] {
  const nodeOf = (point: number): number => (network.points[point].fixed ? KNOWN : point)
  const sides = new Paths(
    network.observations.flatMap(({ kind, from, to }, observation) =>
      kind === 'distance' ? [{ from: nodeOf(from), to: nodeOf(to), observation }] : [],
    ),
  )
  const lineOf = ({ observation }: Side): number =>
    graph.line(network.observations[observation].from, network.observations[observation].to)
  const covered = new Set<Side>()
  const conditions: GeometricCondition[] = []
  for (const side of sides.edges) {
    const cycle =
      covered.has(side) || side.from === side.to
        ? null
        : sides.cycleThrough(side, (other) => lineOf(other) !== lineOf(side))
    if (!cycle) continue
    for (const [passed] of cycle) covered.add(passed)
    const legs = legsOf(cycle, network, graph)
    if (!legs) continue
    const points = [legs[0].from, ...legs.map(({ to }) => to)]
    for (const axis of [0, 1])
      conditions.push({
        kind: 'coordinate',
        points,
        angular: false,
        axis,
        termsAt: (state) => incrementTerms(legs, axis, state),
      })
  }
  return conditions
}
