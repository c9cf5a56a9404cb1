import { distanceOf, polarPoint, sum } from '../network/plane'
import type { XY } from '../units/axes'
import { type Locus, anchorsOf, crossingError, intersect, misfitOf } from './loci'

export type FixKind = 'polar' | 'angular-intersection' | 'linear-intersection' | 'resection' | 'combined-intersection'

/** What the loci of one point make of it. */
export type Fix =
  | { outcome: 'fixed'; kind: FixKind; position: XY; from: number[]; weakness: number }
  | { outcome: 'mirror'; positions: XY[] }
  | { outcome: 'too-weak' | 'no-crossing' | 'too-few' }

const MOST_LOCI = 7
/** An error of this share of the sights' length: beyond it a position means nothing. */
const TOO_WEAK = 0.1

function kindOf(one: Locus, other: Locus): FixKind {
  if (one.kind !== other.kind) return 'combined-intersection'
  return ({ ray: 'angular-intersection', circle: 'linear-intersection', arc: 'resection' } as const)[one.kind]
}

function polarFix(loci: readonly Locus[]): Fix | undefined {
  for (const ray of loci) {
    const circle =
      ray.kind === 'ray' && loci.find(({ kind, from }) => kind === 'circle' && from.point === ray.from.point)
    if (circle)
      return {
        outcome: 'fixed',
        kind: 'polar',
        position: polarPoint(ray.from, ray.value, circle.value),
        from: [ray.from.point],
        weakness: 0,
      }
  }
  return undefined
}

/** Of two mirror images, the one that the other loci clearly prefer. The anchors are approximate, hence the wide margin. */
function betterFitting(positions: readonly XY[], loci: readonly Locus[]): XY | undefined {
  const [first, second] = positions.map((at) => sum(loci.map((locus) => misfitOf(locus, at).off ** 2)))
  if (Math.max(first, second) < 400 + 16 * Math.min(first, second)) return undefined
  return positions[first < second ? 0 : 1]
}

function nearer(positions: readonly XY[], rough: XY | undefined): XY | undefined {
  if (!rough) return undefined
  const [first, second] = positions.map((at) => distanceOf(at, rough))
  return Math.abs(first - second) < 1e-6 ? undefined : positions[first < second ? 0 : 1]
}

/** Fixes a point by the polar method if it can, else by the two loci that cross best. Never picks a mirror image blindly. */
export function fixByLoci(loci: readonly Locus[], rough?: XY): Fix {
  if (loci.length < 2) return { outcome: 'too-few' }
  let result: Fix = polarFix(loci) ?? { outcome: 'no-crossing' }
  if (result.outcome === 'fixed') return result

  const tried = loci.slice(0, MOST_LOCI)
  for (const [index, one] of tried.entries()) {
    for (const other of tried.slice(index + 1)) {
      const positions = intersect(one, other)
      if (positions.length === 0) continue
      const position =
        positions.length === 1 ? positions[0] : (betterFitting(positions, loci) ?? nearer(positions, rough))
      const at = position ?? positions[0]
      const anchors = [...anchorsOf(one), ...anchorsOf(other)]
      const weakness = crossingError(one, other, at) / Math.max(...anchors.map((anchor) => distanceOf(anchor, at)))
      if (!(weakness < TOO_WEAK)) {
        if (result.outcome === 'no-crossing') result = { outcome: 'too-weak' }
      } else if (!position) {
        if (result.outcome !== 'fixed') result = { outcome: 'mirror', positions }
      } else if (result.outcome !== 'fixed' || weakness < result.weakness) {
        result = {
          outcome: 'fixed',
          kind: kindOf(one, other),
          position,
          from: [...new Set(anchors.map(({ point }) => point))],
          weakness,
        }
      }
    }
  }
  return result
}
