import type { Kernel } from './block'
import binary from './kernel.wat'

/** kernel.wat names the parameters. */
type Exports = Record<keyof Kernel, (...parameters: number[]) => void>

const PAGE = 65536
/** A longer product is made in slices, so that what the kernel packs stays in the processor's cache. */
const SLICE = 256
let compiled: WebAssembly.Module | null | undefined

/** The bytes that the kernel needs for itself, when no product and no triangle is wider than this. */
export const scratchFor = (widest: number): number => 8 * (widest + 8) * (SLICE + 4)

function compile(): WebAssembly.Module | null {
  try {
    return new WebAssembly.Module(binary)
  } catch {
    // An old processor has no SIMD, and the window's policy forbids WebAssembly.
    return null
  }
}

function newMemory(bytes: number): WebAssembly.Memory | null {
  try {
    return new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE) })
  } catch {
    // WebAssembly addresses 4 GB at most.
    return null
  }
}

/** A kernel with a memory of this many bytes, of which it uses those from `scratch` on. Null where it cannot run. */
export function simdKernel(bytes: number, scratch: number): { kernel: Kernel; buffer: ArrayBuffer } | null {
  if (compiled === undefined) compiled = compile()
  const memory = compiled && newMemory(bytes)
  if (!compiled || !memory) return null
  const { addProduct, substitute } = new WebAssembly.Instance(compiled, { workspace: { memory } }).exports as Exports
  const kernel: Kernel = {
    addProduct(c, factor, a, b, part) {
      for (let done = 0; done < a.width; done += SLICE) {
        // prettier-ignore
        addProduct(
          c.rowsAt, c.columnsAt, a.rowsAt, a.columnsAt + 4 * done, b.rowsAt, b.columnsAt + 4 * done,
          c.height, c.width, Math.min(SLICE, a.width - done), part ? 1 : c.width, factor, scratch,
        )
      }
    },
    substitute: (x, triangle) => substitute(x.rowsAt, x.columnsAt, x.height, 8 * triangle, x.width, scratch),
  }
  return { kernel, buffer: memory.buffer }
}
