/** An undirected graph: the neighbours of vertex v are `neighbours[start[v]]` up to `neighbours[start[v + 1]]`. */
export interface Graph {
  size: number
  start: Int32Array
  neighbours: Int32Array
}

/** `edges` holds the two ends of each edge in turn. Repeated edges and loops are dropped. */
export function graphOf(size: number, edges: ArrayLike<number>): Graph {
  const start = new Int32Array(size + 1)
  for (let at = 0; at < edges.length; at++) start[edges[at] + 1]++
  for (let vertex = 0; vertex < size; vertex++) start[vertex + 1] += start[vertex]
  const next = start.slice()
  const neighbours = new Int32Array(edges.length)
  for (let at = 0; at < edges.length; at++) neighbours[next[edges[at]]++] = edges[at ^ 1]

  const seenFrom = new Int32Array(size).fill(-1)
  let kept = 0
  for (let vertex = 0; vertex < size; vertex++) {
    const first = start[vertex]
    start[vertex] = kept
    seenFrom[vertex] = vertex
    for (let at = first; at < next[vertex]; at++) {
      if (seenFrom[neighbours[at]] === vertex) continue
      seenFrom[neighbours[at]] = vertex
      neighbours[kept++] = neighbours[at]
    }
  }
  start[size] = kept
  return { size, start, neighbours: neighbours.slice(0, kept) }
}
