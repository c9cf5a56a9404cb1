import { multiplyBySimd } from './simd'

/** Below this many products, copying to the kernel costs more than it saves. */
const WORTH_COPYING = 1000

/**
 * C = A·Bᵀ, for A of m rows and B of n rows, both `depth` long and stored row by row from the given offsets.
 * Nearly all arithmetic of a large adjustment happens here, so it keeps a block of eight sums in registers.
 */
export function multiply(
  a: Float64Array,
  aAt: number,
  m: number,
  b: Float64Array,
  bAt: number,
  n: number,
  depth: number,
  c: Float64Array,
): void {
  if (m * n * depth >= WORTH_COPYING && multiplyBySimd(a, aAt, m, b, bAt, n, depth, c)) return
  for (let i = 0; i < m; i += 4) {
    // Past the edge the last row is used again, which spares a loop for the remainder.
    const i1 = Math.min(i + 1, m - 1)
    const i2 = Math.min(i + 2, m - 1)
    const i3 = Math.min(i + 3, m - 1)
    const a0 = aAt + i * depth, a1 = aAt + i1 * depth, a2 = aAt + i2 * depth, a3 = aAt + i3 * depth // prettier-ignore
    for (let j = 0; j < n; j += 2) {
      const j1 = Math.min(j + 1, n - 1)
      const b0 = bAt + j * depth
      const b1 = bAt + j1 * depth
      let s00 = 0, s01 = 0, s10 = 0, s11 = 0, s20 = 0, s21 = 0, s30 = 0, s31 = 0 // prettier-ignore
      for (let k = 0; k < depth; k++) {
        const left = b[b0 + k]
        const right = b[b1 + k]
        s00 += a[a0 + k] * left
        s01 += a[a0 + k] * right
        s10 += a[a1 + k] * left
        s11 += a[a1 + k] * right
        s20 += a[a2 + k] * left
        s21 += a[a2 + k] * right
        s30 += a[a3 + k] * left
        s31 += a[a3 + k] * right
      }
      c[i * n + j] = s00
      c[i * n + j1] = s01
      c[i1 * n + j] = s10
      c[i1 * n + j1] = s11
      c[i2 * n + j] = s20
      c[i2 * n + j1] = s21
      c[i3 * n + j] = s30
      c[i3 * n + j1] = s31
    }
  }
}
