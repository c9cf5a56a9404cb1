import type { Graph } from './graph'
import { nestedDissection } from './ordering'

const WIDEST = 128
const ALWAYS_MERGED = 8
const TOLERATED_ZEROS = 0.12

/** A run of columns of the factor that share their rows, stored as one dense panel, row by row. */
export interface Supernode {
  first: number
  width: number
  /** Ascending; the first `width` are its own columns. */
  rows: Int32Array
  /** Where the panel starts among the values. */
  offset: number
}

/** Where the Cholesky factor has entries. Worked out once, for any number of factorisations. */
export interface Pattern {
  size: number
  /** Unknowns are numbered in the order of elimination; those of one vertex follow each other from here. */
  firstUnknown: Int32Array
  supernodes: Supernode[]
  supernodeOf: Int32Array
  entries: number
}

function ranks(order: Int32Array): Int32Array {
  const rank = new Int32Array(order.length)
  order.forEach((vertex, at) => (rank[vertex] = at))
  return rank
}

/** Liu's algorithm, with path compression. Works on ranks. */
function eliminationTree({ size, start, neighbours }: Graph, order: Int32Array): Int32Array {
  const rank = ranks(order)
  const parent = new Int32Array(size).fill(-1)
  const ancestor = new Int32Array(size).fill(-1)
  for (let row = 0; row < size; row++) {
    for (let at = start[order[row]]; at < start[order[row] + 1]; at++) {
      for (let node = rank[neighbours[at]]; node !== -1 && node < row;) {
        const next = ancestor[node]
        ancestor[node] = row
        if (next === -1) parent[node] = row
        node = next
      }
    }
  }
  return parent
}

/** The same elimination with each subtree in one run, so that supernodes are runs too. */
function postordered(order: Int32Array, parent: Int32Array): Int32Array {
  const subtree = new Int32Array(order.length).fill(1)
  parent.forEach((above, node) => above !== -1 && (subtree[above] += subtree[node]))
  const end = new Int32Array(order.length)
  const result = new Int32Array(order.length)
  let free = order.length
  for (let node = order.length - 1; node >= 0; node--) {
    const above = parent[node]
    const place = (above === -1 ? free : end[above]) - 1
    if (above === -1) free -= subtree[node]
    else end[above] -= subtree[node]
    end[node] = place
    result[place] = order[node]
  }
  return result
}

/** For each rank, the number of unknowns in the factor below its own. */
function heights(
  { size, start, neighbours }: Graph,
  order: Int32Array,
  parent: Int32Array,
  widths: ArrayLike<number>,
): Int32Array {
  const rank = ranks(order)
  const below = new Int32Array(size)
  const seenBy = new Int32Array(size).fill(-1)
  for (let row = 0; row < size; row++) {
    for (let at = start[order[row]]; at < start[order[row] + 1]; at++) {
      for (let node = rank[neighbours[at]]; node < row && seenBy[node] !== row; node = parent[node]) {
        seenBy[node] = row
        below[node] += widths[order[row]]
      }
    }
  }
  return below
}

/** `widths` gives the number of unknowns that each vertex stands for, at least one. */
export function analysePattern(graph: Graph, widths: ArrayLike<number>): Pattern {
  const dissected = nestedDissection(graph)
  const order = postordered(dissected, eliminationTree(graph, dissected))
  const parent = eliminationTree(graph, order)
  const below = heights(graph, order, parent, widths)
  const firstUnknown = new Int32Array(graph.size)
  let size = 0
  for (const vertex of order) {
    firstUnknown[vertex] = size
    size += widths[vertex]
  }

  const pattern: Pattern = { size, firstUnknown, supernodes: [], supernodeOf: new Int32Array(size), entries: 0 }
  const inherited = new Map<number, Int32Array[]>()
  const seenBy = new Int32Array(size).fill(-1)
  for (let begin = 0, end = 1; begin < graph.size; begin = end++) {
    let width = widths[order[begin]]
    // A few stored zeros cost less than a panel too narrow to multiply quickly.
    for (let zeros = 0; end < graph.size && parent[end - 1] === end; width += widths[order[end++]]) {
      const wider = width + widths[order[end]]
      zeros += width * (widths[order[end]] + below[end] - below[end - 1])
      if (wider > WIDEST || (wider > ALWAYS_MERGED && zeros > TOLERATED_ZEROS * wider * (wider + below[end]))) break
    }

    const first = firstUnknown[order[begin]]
    const rows = new Int32Array(width + below[end - 1])
    let count = 0
    const add = (row: number): void => {
      if (row < first || seenBy[row] === first) return
      seenBy[row] = first
      rows[count++] = row
    }
    for (let row = first; row < first + width; row++) add(row)
    for (let node = begin; node < end; node++) {
      for (let at = graph.start[order[node]]; at < graph.start[order[node] + 1]; at++) {
        const other = graph.neighbours[at]
        for (let row = 0; row < widths[other]; row++) add(firstUnknown[other] + row)
      }
      for (const childRows of inherited.get(node) ?? []) childRows.forEach(add)
      inherited.delete(node)
    }
    rows.sort()
    const above = parent[end - 1]
    if (above !== -1 && !inherited.get(above)?.push(rows)) inherited.set(above, [rows])
    pattern.supernodeOf.fill(pattern.supernodes.length, first, first + width)
    pattern.supernodes.push({ first, width, rows, offset: pattern.entries })
    pattern.entries += width * rows.length
  }
  return pattern
}

/** Where entry (i, j) of a symmetric matrix lies among the values, or −1 outside the pattern. */
export function entryAt(pattern: Pattern, i: number, j: number): number {
  const row = i > j ? i : j
  const column = i > j ? j : i
  const { first, width, rows, offset } = pattern.supernodes[pattern.supernodeOf[column]]
  let low = row - first
  if (low >= width) {
    low = width
    for (let high = rows.length; low < high;) {
      const middle = (low + high) >> 1
      if (rows[middle] < row) low = middle + 1
      else high = middle
    }
    if (low === rows.length || rows[low] !== row) return -1
  }
  return offset + low * width + column - first
}

/**
 * Calls `visit` for each later supernode that the rows of `source` reach. Rows `begin` up to `end` of the source are
 * columns of that target, and `targetRows[r]` is the row of the target's panel that matches the source's row r.
 */
export function forEachTarget(
  pattern: Pattern,
  source: Supernode,
  targetRows: Int32Array,
  visit: (target: Supernode, begin: number, end: number) => void,
): void {
  const { rows } = source
  for (let begin = source.width, end = begin; begin < rows.length; begin = end) {
    const target = pattern.supernodes[pattern.supernodeOf[rows[begin]]]
    while (end < rows.length && rows[end] < target.first + target.width) end++
    for (let row = begin, match = 0; row < rows.length; row++) {
      while (target.rows[match] !== rows[row]) match++
      targetRows[row] = match
    }
    visit(target, begin, end)
  }
}

export function tallestPanel({ supernodes }: Pattern): number {
  return supernodes.reduce((tallest, { rows }) => Math.max(tallest, rows.length), 0)
}

export function widestPanel({ supernodes }: Pattern): number {
  return supernodes.reduce((widest, { width }) => Math.max(widest, width), 0)
}
