/** Where a project's x and y point: `ne` is x north and y east. Inside the program they always do. */
export const AXES = ['ne', 'en', 'sw', 'ws', 'es', 'se', 'wn', 'nw'] as const
export type Axes = (typeof AXES)[number]
export type Compass = 'n' | 'e' | 's' | 'w'

export interface XY {
  x: number
  y: number
}

export function compassOf(axes: Axes): [Compass, Compass] {
  return [axes[0] as Compass, axes[1] as Compass]
}

export function toAxes({ x, y }: XY, axes: Axes): XY {
  const along = { n: x, e: y, s: 0 - x, w: 0 - y }
  const [first, second] = compassOf(axes)
  return { x: along[first], y: along[second] }
}

export function fromAxes({ x, y }: XY, axes: Axes): XY {
  const along = { n: 0, e: 0, s: 0, w: 0 }
  const [first, second] = compassOf(axes)
  along[first] = x
  along[second] = y
  return { x: along.n - along.s, y: along.e - along.w }
}

/** Standard deviations have no sign, so only the order of the axes matters to them. */
export function sizesToAxes(sizes: XY, axes: Axes): XY {
  const { x, y } = toAxes(sizes, axes)
  return { x: Math.abs(x), y: Math.abs(y) }
}
