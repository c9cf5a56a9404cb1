import type { Solution } from '../adjustment/solution'
import type { Frame } from '../construction/frame'
import { type Lack, lacksOf } from '../construction/lacks'
import type { Method } from '../fieldbook/settings'
import { message } from '../language/message'

export function undeterminedOf(
  frame: Frame,
  solution: Solution | null,
  rigorous: Solution | null,
  method: Method,
): Lack[] {
  const { sights } = frame
  const { points } = sights.network
  const [adjusted, determined] = [new Set(solution?.points), new Set(rigorous?.points)]
  // A mark with a given bearing was never meant to get coordinates; any other was, and has none.
  const isMissing = (point: number): boolean =>
    points[point].mark
      ? !sights.bearing(sights.neighbours[point][0], point)
      : !points[point].fixed && !adjusted.has(point)
  const missing = [...points.keys()].filter(isMissing)
  const isOffTraverse = (point: number): boolean => determined.has(point) && !points[point].mark
  const lacks = lacksOf(
    missing.filter((point) => !isOffTraverse(point)),
    frame,
  )
  const names = missing.filter(isOffTraverse).map((point) => points[point].id)
  const key = method === 'compass' ? 'lack.traverse' : 'lack.counterTraverse'
  return names.length > 0 && solution
    ? [...lacks, { points: names, message: message(key, { points: { names } }), mirrors: [] }]
    : lacks
}
