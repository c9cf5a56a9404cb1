import { type XY, fromAxes, toAxes } from '../../units/axes'
import type { Shape, Spot } from '../drawing'
import type { Source } from '../model'
import { widthOf } from '../type-widths'
import { roundDown, roundUp } from '../../units/round-figures'
import { TYPE, arrow, box, line } from './symbols'

/** Kept free inside the frame, for names and ellipses. */
const SURROUND = 14
const LARGEST_SCALE = 50
const SMALL_TYPE = 2.2

/** The part of the ground that is shown, north up, at a round scale. */
export class Frame {
  /** The N of 1:N. */
  readonly denominator: number
  private readonly centre: XY

  constructor(
    points: readonly XY[],
    readonly width: number,
    readonly height: number,
  ) {
    const [least, most] = [Math.min, Math.max].map((pick) =>
      points.reduce((one, other) => ({ x: pick(one.x, other.x), y: pick(one.y, other.y) })),
    )
    this.centre = { x: (least.x + most.x) / 2, y: (least.y + most.y) / 2 }
    const metresInMillimetre = Math.max(
      (most.y - least.y) / (width - 2 * SURROUND),
      (most.x - least.x) / (height - 2 * SURROUND),
    )
    this.denominator = roundUp(Math.max(LARGEST_SCALE, 1000 * metresInMillimetre))
  }

  onPaper(metres: number): number {
    return (1000 * metres) / this.denominator
  }

  spotOf({ x, y }: XY): Spot {
    return [this.width / 2 + this.onPaper(y - this.centre.y), this.height / 2 - this.onPaper(x - this.centre.x)]
  }

  /** The border, the crosses of the grid with their coordinates, and north. */
  furniture({ report, writer }: Source): Shape[] {
    const { width, height, centre } = this
    const step = writer.unitLength * roundDown(this.denominator / 12 / writer.unitLength)
    const ticks = (middle: number, size: number): number[] => {
      const reach = (size / 2 - 6) / this.onPaper(1)
      const first = Math.ceil((middle - reach) / step)
      return Array.from({ length: Math.floor((middle + reach) / step) - first + 1 }, (_, at) => (first + at) * step)
    }
    const [norths, easts] = [ticks(centre.x, height), ticks(centre.y, width)]
    const { axes } = report.settings
    const caption = (position: XY, isNorth: boolean): string => {
      const axis = (fromAxes({ x: 1, y: 0 }, axes).x !== 0) === isNorth ? 'x' : 'y'
      return `${axis.toUpperCase()} ${writer.length(toAxes(position, axes)[axis], false, 0)}`
    }
    const label = (at: Spot, text: string): Shape[] =>
      at[0] + SMALL_TYPE * widthOf(text) < width ? [{ type: 'text', at, text, size: SMALL_TYPE }] : []
    return [
      box([0.2, 0.2], [width - 0.2, height], 0.4),
      ...norths.flatMap((north) => {
        const [, y] = this.spotOf({ ...centre, x: north })
        const crosses = easts.flatMap((east) => {
          const [x] = this.spotOf({ ...centre, y: east })
          return [line([x - 1.5, y], [x + 1.5, y]), line([x, y - 1.5], [x, y + 1.5])]
        })
        return [...crosses, line([0.2, y], [3, y]), ...label([1, y - 2], caption({ x: north, y: 0 }, true))]
      }),
      ...easts.flatMap((east) => {
        const [x] = this.spotOf({ ...centre, y: east })
        return [line([x, height - 3], [x, height]), ...label([x + 0.8, height - 1], caption({ x: 0, y: east }, false))]
      }),
      ...arrow([width - 5, 18], 0, 12, { width: 0.3 }),
      { type: 'text', at: [width - 5, 5], text: writer.text('plan.northLetter'), size: TYPE, anchor: 'middle' },
    ]
  }
}
