import type { Shape, Spot } from '../drawing'

export const THIN = 0.15
export const TYPE = 2.8

export const POINT_SYMBOLS = {
  known: ([x, y]: Spot): Shape[] => [
    {
      type: 'path',
      spots: [
        [x, y - 1.8],
        [x + 1.56, y + 0.9],
        [x - 1.56, y + 0.9],
      ],
      width: 0.25,
      isClosed: true,
      fill: 'white',
    },
    { type: 'ellipse', at: [x, y], a: 0.25, b: 0.25, turn: 0, width: THIN, fill: 'black' },
  ],
  new: (at: Spot): Shape[] => [{ type: 'ellipse', at, a: 0.75, b: 0.75, turn: 0, width: 0.25, fill: 'white' }],
  sideShot: (at: Spot): Shape[] => [{ type: 'ellipse', at, a: 0.3, b: 0.3, turn: 0, width: THIN, fill: 'black' }],
}

export const LINE_STYLES = {
  side: { width: 0.35 },
  sight: { width: THIN, isDashed: true },
  boundary: { width: 0.8 },
}

export const line = (from: Spot, to: Spot, style: { width: number; isDashed?: boolean } = { width: THIN }): Shape => ({
  type: 'path',
  spots: [from, to],
  ...style,
})

export function box([left, top]: Spot, [right, bottom]: Spot, width: number, fill?: 'black' | 'white'): Shape {
  const spots: Spot[] = [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ]
  return { type: 'path', spots, width, isClosed: true, fill }
}

export function arrow([x, y]: Spot, bearing: number, length: number, style?: Parameters<typeof line>[2]): Shape[] {
  const at = (along: number, across: number): Spot => [
    x + along * Math.sin(bearing) + across * Math.cos(bearing),
    y - along * Math.cos(bearing) + across * Math.sin(bearing),
  ]
  const spots = [at(length, 0), at(length - 2.6, 0.7), at(length - 2.6, -0.7)]
  return [line([x, y], at(length - 2.6, 0), style), { type: 'path', spots, width: THIN, isClosed: true, fill: 'black' }]
}
