import type { Solution } from '../adjustment/solution'
import type { Approximations } from '../construction/approximate'
import { type Lack, lacksOf } from '../construction/lacks'
import { byName } from '../fieldbook/names'
import type { Method } from '../fieldbook/settings'
import { type TextKey, message } from '../language/message'
import { observedDimensions } from '../network/control'

export function undeterminedOf(
  { network, frame }: Approximations,
  solution: Solution | null,
  rigorous: Solution | null,
  method: Method,
): Lack[] {
  const { sights } = frame
  const { points } = network
  const observed = observedDimensions(network)
  const [adjusted, determined, levelled] = [
    new Set(solution?.points),
    new Set(rigorous?.points),
    new Set(rigorous?.heights),
  ]
  const lackOf = (key: TextKey, lacking: readonly number[]): Lack[] => {
    const names = lacking.map((point) => points[point].id).sort(byName)
    return names.length > 0 ? [{ points: names, message: message(key, { points: { names } }), mirrors: [] }] : []
  }
  const isMissing = (point: number): boolean => {
    const { mark, fixed, isHeightFixed } = points[point]
    // A mark with a given bearing was never meant to get coordinates; any other was, and has none. Nor was a benchmark.
    if (mark) return !sights.bearing(sights.neighbours[point][0], point)
    return !fixed && !adjusted.has(point) && (observed.plane[point] === 1 || !(observed.height[point] || isHeightFixed))
  }
  const missing = [...points.keys()].filter(isMissing)
  const isOffTraverse = (point: number): boolean => determined.has(point) && !points[point].mark
  // The plane view has no observation that could explain these.
  const isInSpace = (point: number): boolean =>
    observed.plane[point] === 1 && observed.height[point] === 1 && sights.neighbours[point].length === 0
  const inPlane = missing.filter((point) => !isOffTraverse(point) && !isInSpace(point))
  return [
    ...lacksOf(inPlane, frame),
    ...lackOf(
      'lack.space',
      missing.filter((point) => !isOffTraverse(point) && isInSpace(point)),
    ),
    ...lackOf(
      method === 'compass' ? 'lack.traverse' : 'lack.counterTraverse',
      solution ? missing.filter(isOffTraverse) : [],
    ),
    ...lackOf(
      'lack.height',
      [...points.keys()].filter(
        (point) => observed.height[point] && !points[point].isHeightFixed && !levelled.has(point) && !isMissing(point),
      ),
    ),
  ]
}
