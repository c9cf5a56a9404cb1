import type { Graph } from './graph'

const SMALLEST_PART = 6
const DONE = -1

/** Splits a graph again and again at a narrow level of a breadth-first search (George and Liu, 1978). */
class Dissection {
  readonly order: Int32Array
  private readonly part: Int32Array
  private readonly level: Int32Array
  private readonly visit: Int32Array
  private visits = 0
  private parts = 0
  private front = 0
  private back: number

  constructor(private readonly graph: Graph) {
    this.order = new Int32Array(graph.size)
    this.part = new Int32Array(graph.size)
    this.level = new Int32Array(graph.size)
    this.visit = new Int32Array(graph.size)
    this.back = graph.size
    this.peelDeadEnds()
    // A point seen from everywhere would make every level of the search a wide one.
    const crowded = 20 + 4 * Math.sqrt(graph.size)
    const rest: number[] = []
    for (let vertex = 0; vertex < graph.size; vertex++) {
      if (this.part[vertex] === DONE) continue
      if (this.degree(vertex) > crowded) this.putLast(vertex)
      else rest.push(vertex)
    }
    const waiting = [rest]
    for (let vertices = waiting.pop(); vertices; vertices = waiting.pop()) {
      for (const piece of this.pieces(vertices)) waiting.push(this.split(piece))
    }
  }

  private degree(vertex: number): number {
    const { start, neighbours } = this.graph
    let degree = 0
    for (let at = start[vertex]; at < start[vertex + 1]; at++) if (this.part[neighbours[at]] !== DONE) degree++
    return degree
  }

  /** Side shots and hanging traverses cause no fill when they go first. */
  private peelDeadEnds(): void {
    const { size, start, neighbours } = this.graph
    const degrees = Int32Array.from({ length: size }, (_, vertex) => start[vertex + 1] - start[vertex])
    const ends = [...degrees.keys()].filter((vertex) => degrees[vertex] <= 1)
    for (const vertex of ends) {
      this.part[vertex] = DONE
      this.order[this.front++] = vertex
      for (let at = start[vertex]; at < start[vertex + 1]; at++)
        if (--degrees[neighbours[at]] === 1) ends.push(neighbours[at])
    }
  }

  private putLast(vertex: number): void {
    this.part[vertex] = DONE
    this.order[--this.back] = vertex
  }

  /** The vertices of the root's part, by their distance from it. */
  private search(root: number): number[] {
    const { start, neighbours } = this.graph
    const { part, level, visit } = this
    const mark = ++this.visits
    const found = [root]
    visit[root] = mark
    level[root] = 0
    for (const vertex of found) {
      for (let at = start[vertex]; at < start[vertex + 1]; at++) {
        const other = neighbours[at]
        if (visit[other] === mark || part[other] !== part[root]) continue
        visit[other] = mark
        level[other] = level[vertex] + 1
        found.push(other)
      }
    }
    return found
  }

  private pieces(vertices: readonly number[]): number[][] {
    const newest = this.parts
    const pieces: number[][] = []
    for (const vertex of vertices) {
      if (this.part[vertex] > newest) continue
      const piece = this.search(vertex)
      this.parts++
      for (const member of piece) this.part[member] = this.parts
      pieces.push(piece)
    }
    return pieces
  }

  /** The best level to cut at, when searching from `root`: short, and with much on both sides. */
  private cutFrom(root: number): { cost: number; cut: number[]; found: number[] } {
    const found = this.search(root)
    const { start, neighbours } = this.graph
    let best = { cost: Infinity, first: 0, end: 0 }
    for (let first = 0, end = 0; first < found.length; first = end) {
      while (end < found.length && this.level[found[end]] === this.level[found[first]]) end++
      const cost = (end - first) / (first * (found.length - end))
      if (cost < best.cost) best = { cost, first, end }
    }
    const leadsOn = (vertex: number): boolean => {
      for (let at = start[vertex]; at < start[vertex + 1]; at++) {
        const other = neighbours[at]
        if (this.part[other] === this.part[vertex] && this.level[other] > this.level[vertex]) return true
      }
      return false
    }
    return { cost: best.cost, cut: found.slice(best.first, best.end).filter(leadsOn), found }
  }

  /** Orders a separator of a connected piece, and returns what is left of the piece. */
  private split(piece: number[]): number[] {
    let cut = piece
    if (piece.length > SMALLEST_PART) {
      const first = this.cutFrom(piece[piece.length - 1])
      const trials = [first, this.cutFrom(first.found[piece.length - 1])]
      // The end of one cut lies on the rim, half-way round: searching from there cuts across the first.
      if (first.cut.length > 2) trials.push(this.cutFrom(first.cut[0]), this.cutFrom(first.cut[first.cut.length - 1]))
      const best = trials.reduce((one, other) => (other.cost < one.cost ? other : one))
      if (best.cut.length > 0) cut = best.cut
    }
    for (const vertex of cut) this.putLast(vertex)
    return piece.filter((vertex) => this.part[vertex] !== DONE)
  }
}

/** An order of elimination that keeps the factor sparse. */
export function nestedDissection(graph: Graph): Int32Array {
  return new Dissection(graph).order
}
