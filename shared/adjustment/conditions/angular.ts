import { NONE, type Network } from '../../network/network'
import { sum } from '../../network/plane'
import { Sights } from '../../network/sights'
import { type ConditionKind, type GeometricCondition, addTerms } from './condition'
import { type LineGraph, NORTH, type Turn, termsOf } from './line-graph'
import type { Pass } from './paths'

const isMeasuredTurn = ({ from }: Turn): boolean => from !== NORTH

function* triangles(network: Network, graph: LineGraph): Generator<Pass<Turn>[]> {
  const { neighbours, bundlesAt } = new Sights(network)
  const stationsAfter = neighbours.map((others, point) =>
    others.filter((other) => other > point && bundlesAt[other].length > 0),
  )
  const corner = (station: number, back: number, fore: number): Pass<Turn>[] | null =>
    graph.shortest(
      graph.line(station, back),
      graph.line(station, fore),
      (turn) => turn.station === station && isMeasuredTurn(turn),
    )
  for (const [a, others] of stationsAfter.entries()) {
    for (const b of others) {
      for (const c of stationsAfter[b].filter((point) => others.includes(point))) {
        const [first, second, third] = [corner(a, b, c), corner(c, a, b), corner(b, c, a)]
        if (first && second && third) yield [...first, ...second, ...third]
      }
    }
  }
}

function conditionOf(cycle: readonly Pass<Turn>[], network: Network): GeometricCondition {
  const points = [...new Set(cycle.map(([{ station }]) => station))].filter((point) => point !== NONE)
  const viaNorth = cycle.some(([turn]) => !isMeasuredTurn(turn))
  const hasBearing = cycle.some(([{ observation }]) => network.observations[observation]?.kind === 'bearing')
  let kind: ConditionKind = viaNorth ? 'bearing' : points.length > 2 ? 'figure' : 'horizon'
  if (viaNorth && points.length === 1 && !hasBearing) kind = 'angle-sum'
  const found = termsOf(cycle)
  const terms = sum([...found.values()]) < 0 ? addTerms(new Map(), found, -1) : found
  return { kind, points, angular: true, termsAt: () => terms }
}

/** Small figures first, as a computer by hand would take them; then what lies at one station; then the long ways round. */
function precedence({ kind, points }: GeometricCondition): number {
  if (kind === 'figure' && points.length <= 4) return points.length - 10
  return kind === 'angle-sum' ? -2 : kind === 'horizon' ? -1 : points.length
}

/** The conditions among angles, directions and bearings alone. Many depend on each other. */
export function angularConditions(network: Network, graph: LineGraph): GeometricCondition[] {
  const cycles = [...triangles(network, graph)]
  for (const turn of graph.edges.filter(({ observation }) => observation !== NONE)) {
    const ways = [
      graph.cycleThrough(turn, ({ station }) => station === turn.station || station === NONE),
      graph.cycleThrough(turn, (other) => isMeasuredTurn(turn) && isMeasuredTurn(other)),
      graph.cycleThrough(turn),
    ]
    for (const way of ways) if (way) cycles.push(way)
  }
  const distinct = new Map(
    cycles.map((cycle) => [[...termsOf(cycle).keys()].sort().join(), cycle] as const).toReversed(),
  )
  return [...distinct.values()]
    .toReversed()
    .map((cycle) => conditionOf(cycle, network))
    .sort((one, other) => precedence(one) - precedence(other))
}
