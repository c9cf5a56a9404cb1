import { NONE, type Network } from '../../network/network'
import { type Terms, addTerms } from './condition'
import { type Edge, type Pass, Paths } from './paths'

export const NORTH = -1

/** An observation that turns the bearing of one line into that of another. NONE ties a known line to north. */
export interface Turn extends Edge {
  observation: number
  station: number
}

/** Lines, sets and north as nodes, with angles, directions and bearings between them. Each cycle is a linear condition. */
export class LineGraph extends Paths<Turn> {
  constructor(private readonly network: Network) {
    const turns: Turn[] = []
    const known = new Set<number>()
    const line = (one: number, other: number): number => {
      const node = lineNode(network, one, other)
      if (network.points[one].fixed && network.points[other].fixed) known.add(node)
      return node
    }
    network.observations.forEach(({ kind, from, to, backsight, set }, observation) => {
      if (kind === 'distance') return
      const start = kind === 'angle' ? line(from, backsight) : kind === 'direction' ? NORTH - 1 - set : NORTH
      turns.push({ from: start, to: line(from, to), observation, station: from })
    })
    super([...turns, ...[...known].map((to) => ({ from: NORTH, to, observation: NONE, station: NONE }))])
  }

  line(one: number, other: number): number {
    return lineNode(this.network, one, other)
  }
}

function lineNode({ points }: Network, one: number, other: number): number {
  return Math.min(one, other) * points.length + Math.max(one, other)
}

export function termsOf(way: readonly Pass<Turn>[]): Terms {
  const terms: Terms = new Map()
  for (const [{ observation }, sense] of way)
    if (observation !== NONE) addTerms(terms, new Map([[observation, sense]]), 1)
  return terms
}
