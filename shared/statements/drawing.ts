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
