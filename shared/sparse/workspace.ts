import { Block, type Kernel, SPARE_ROWS } from './block'
import { type Pattern, tallestPanel, widestPanel } from './pattern'
import { plainKernel } from './plain-kernel'
import { scratchFor, simdKernel } from './simd-kernel'

/** A kernel can reach nothing but its own memory, so a matrix is worked on there, at the start of `heap`. */
export interface Workspace {
  heap: Float64Array
  kernel: Kernel
  /** For the operands of one operation. */
  blocks: Block[]
  room: Room
}

interface Room {
  entries: number
  tallest: number
  widest: number
}

const LEAST: Room = { entries: 100_000, tallest: 400, widest: 128 }
/** Weak, so that the room for a huge network is given back once it is adjusted. */
let latest: WeakRef<Workspace> | undefined

/** After the entries, the heap has room for two panels and a square. */
export function newWorkspace(room: Room): Workspace {
  const { entries, tallest, widest } = room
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
    room,
  }
}

/** With half as much again, so that matrices that keep growing seldom need another workspace. */
const enough = (held: number, needed: number): number =>
  needed <= held ? held : Math.max(needed, Math.ceil(1.5 * held))

/**
 * All matrices pass through one workspace, for V8 may let dead WebAssembly memories pile up by the gigabyte. The next
 * call may overwrite the heap.
 */
export function workspaceFor(pattern: Pattern): Workspace {
  const workspace = latest?.deref()
  const held = workspace?.room ?? LEAST
  const room: Room = {
    entries: enough(held.entries, pattern.entries),
    tallest: enough(held.tallest, tallestPanel(pattern)),
    widest: enough(held.widest, widestPanel(pattern)),
  }
  if (workspace && room.entries === held.entries && room.tallest === held.tallest && room.widest === held.widest)
    return workspace
  const larger = newWorkspace(room)
  latest = new WeakRef(larger)
  return larger
}
