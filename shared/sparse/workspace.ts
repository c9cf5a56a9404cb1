import { Block, type Kernel, SPARE_ROWS } from './block'
import { type Pattern, tallestPanel, widestPanel } from './pattern'
import { plainKernel } from './plain-kernel'
import { scratchFor, simdKernel } from './simd-kernel'

/** A kernel can reach nothing but its own memory, so the values of a matrix lie there, at the start of `heap`. */
export interface Workspace {
  heap: Float64Array
  kernel: Kernel
  /** For the operands of one operation. */
  blocks: Block[]
}

interface Room {
  entries: number
  tallest: number
  widest: number
}

/** A search for blunders factorises thousands of small matrices. They are copied through one workspace of this size. */
const SMALL: Room = { entries: 100_000, tallest: 400, widest: 128 }
let common: Workspace | undefined
const homes = new WeakMap<Float64Array, Workspace>()

/** After the entries, the heap has room for two panels and a square. */
export function newWorkspace({ entries, tallest, widest }: Room): Workspace {
  const doubles = entries + (2 * tallest + widest) * widest
  const listed = tallest + SPARE_ROWS
  const scratch = 64 * Math.ceil((8 * doubles + 6 * 4 * listed) / 64)
  const simd = simdKernel(scratch + scratchFor(widest), scratch)
  const buffer = simd?.buffer ?? new ArrayBuffer(scratch)
  const heap = new Float64Array(buffer, 0, doubles)
  const list = (index: number): Int32Array => new Int32Array(buffer, 8 * doubles + 4 * index * listed, listed)
  return {
    heap,
    kernel: simd?.kernel ?? plainKernel(heap),
    blocks: [0, 2, 4].map((index) => new Block(list(index), list(index + 1))),
  }
}

/** Null for a small pattern. */
function ownWorkspace(pattern: Pattern): Workspace | null {
  const [entries, tallest, widest] = [pattern.entries, tallestPanel(pattern), widestPanel(pattern)]
  const isSmall = entries <= SMALL.entries && tallest <= SMALL.tallest && widest <= SMALL.widest
  return isSmall ? null : newWorkspace({ entries, tallest, widest })
}

/** Zeros, for a matrix with this pattern. Those of a large one lie in a workspace from the start. */
export function newValues(pattern: Pattern): Float64Array {
  const home = ownWorkspace(pattern)
  if (!home) return new Float64Array(pattern.entries)
  const values = home.heap.subarray(0, pattern.entries)
  homes.set(values, home)
  return values
}

/** Lets `work` change the values at the start of a workspace's heap. */
export function workOn(pattern: Pattern, values: Float64Array, work: (workspace: Workspace) => void): void {
  const home = homes.get(values)
  if (home) return work(home)
  const workspace = ownWorkspace(pattern) ?? (common ??= newWorkspace(SMALL))
  workspace.heap.set(values)
  work(workspace)
  values.set(workspace.heap.subarray(0, values.length))
}
