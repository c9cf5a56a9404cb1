/** Millimetres from the drawing's top left corner. */
export type Spot = [x: number, y: number]

/** All in black and white. Widths and sizes are millimetres. */
export type Shape =
  | { type: 'path'; spots: Spot[]; width: number; isClosed?: boolean; isDashed?: boolean; fill?: 'black' | 'white' }
  /** `turn` is that of the axis `a`, in degrees clockwise from the page's x. */
  | { type: 'ellipse'; at: Spot; a: number; b: number; turn: number; width: number; fill?: 'black' | 'white' }
  /** `at` is on the baseline. */
  | { type: 'text'; at: Spot; text: string; size: number; anchor?: 'middle' | 'end'; isStrong?: boolean }

/** It is to scale, so every output must keep its size. */
export interface Drawing {
  type: 'drawing'
  title: string
  width: number
  height: number
  shapes: Shape[]
}

/** Spots about half a millimetre apart along every line and ellipse. */
export function* inkOf(shapes: readonly Shape[]): Generator<Spot> {
  for (const shape of shapes) {
    if (shape.type === 'ellipse') {
      const { at, a, b } = shape
      const [cos, sin] = [Math.cos, Math.sin].map((along) => along((shape.turn * Math.PI) / 180))
      for (let angle = 0; angle < 2 * Math.PI; angle += 0.5 / Math.max(a, 0.5)) {
        const [u, v] = [a * Math.cos(angle), b * Math.sin(angle)]
        yield [at[0] + u * cos - v * sin, at[1] + u * sin + v * cos]
      }
    } else if (shape.type === 'path')
      for (let at = 1; at < shape.spots.length; at++) {
        const [[x, y], [toX, toY]] = [shape.spots[at - 1], shape.spots[at]]
        const step = 0.5 / Math.hypot(toX - x, toY - y)
        for (let share = 0; share <= 1; share += step) yield [x + share * (toX - x), y + share * (toY - y)]
      }
  }
}
