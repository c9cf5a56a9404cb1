import binary from './multiply.wat'

interface Kernel {
  memory: WebAssembly.Memory
  multiply: (a: number, m: number, b: number, n: number, length: number, c: number) => void
}

const PAGE = 65536
let kernel: Kernel | null | undefined
let heap = new Float64Array(0)

function load(): Kernel | null {
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(binary)).exports as unknown as Kernel
  } catch {
    // An old processor has no SIMD, and the window's policy forbids WebAssembly: the plain product then serves.
    return null
  }
}

/** As `multiply`, on copies in the kernel's memory. False, with nothing done, where the kernel cannot run. */
export function multiplyBySimd(
  a: Float64Array,
  aAt: number,
  m: number,
  b: Float64Array,
  bAt: number,
  n: number,
  depth: number,
  c: Float64Array,
): boolean {
  if (kernel === undefined) kernel = load()
  if (!kernel || depth < 2) return false
  const ownB = (m + 3) * depth
  const ownC = ownB + (n + 1) * depth
  const needed = ownC + (m + 3) * n
  if (needed > heap.length) {
    kernel.memory.grow(Math.ceil((8 * (needed - heap.length)) / PAGE))
    heap = new Float64Array(kernel.memory.buffer)
  }
  heap.set(a.subarray(aAt, aAt + m * depth))
  heap.set(b.subarray(bAt, bAt + n * depth), ownB)
  kernel.multiply(0, m, 8 * ownB, n, 8 * depth, 8 * ownC)
  c.set(heap.subarray(ownC, ownC + m * n))
  return true
}
