export interface Edge {
  from: number
  to: number
}

/** An edge, with +1 if it is passed from `from` to `to`. */
export type Pass<Of> = [edge: Of, sense: number]

export class Paths<Of extends Edge> {
  private readonly at = new Map<number, Of[]>()

  constructor(readonly edges: readonly Of[]) {
    for (const edge of edges)
      for (const node of new Set([edge.from, edge.to])) if (!this.at.get(node)?.push(edge)) this.at.set(node, [edge])
  }

  /** The way with the fewest edges, among those that `admits` lets through. */
  shortest(start: number, end: number, admits: (edge: Of) => boolean = () => true): Pass<Of>[] | null {
    const reachedBy = new Map<number, Of | null>([[start, null]])
    for (const node of reachedBy.keys()) {
      if (reachedBy.has(end)) break
      for (const edge of this.at.get(node) ?? []) {
        const other = edge.from === node ? edge.to : edge.from
        if (!reachedBy.has(other) && admits(edge)) reachedBy.set(other, edge)
      }
    }
    if (!reachedBy.has(end)) return null
    const way: Pass<Of>[] = []
    for (let node = end, edge = reachedBy.get(end); edge; edge = reachedBy.get(node)) {
      way.push([edge, edge.to === node ? 1 : -1])
      node = edge.to === node ? edge.from : edge.to
    }
    return way.reverse()
  }

  cycleThrough(edge: Of, admits: (edge: Of) => boolean = () => true): Pass<Of>[] | null {
    const back = this.shortest(edge.to, edge.from, (other) => other !== edge && admits(other))
    return back && [[edge, 1], ...back]
  }
}
