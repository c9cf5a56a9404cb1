import type { AdjustedPoint, Adjustment, PointAccuracy, Side } from './report'

export const positionError = ({ sx, sy }: PointAccuracy): number => Math.hypot(sx, sy)

function greatest<Item>(items: readonly Item[], size: (item: Item) => number): Item | undefined {
  return items.reduce<Item | undefined>((best, item) => (size(item) > (best ? size(best) : 0) ? item : best), undefined)
}

/** The point with the greatest position error, and the side with the greatest relative error of length. */
export function weakestOf({ points, sides }: Adjustment): { point?: AdjustedPoint; side?: Side } {
  return {
    point: greatest(points, ({ accuracy, isSideShot }) => (accuracy && !isSideShot ? positionError(accuracy) : 0)),
    side: greatest(sides, ({ length, lengthStdev, isAsked }) => (isAsked ? 0 : lengthStdev / length)),
  }
}
