import type { Supernode } from './pattern'

/** The SIMD kernel reads rows in fours, so the last is listed this many times more. */
export const SPARE_ROWS = 3

/** A matrix inside a workspace: entry (i, j) lies at `rows[i] + columns[j]`. It is set again for each operation. */
export class Block {
  height = 0
  width = 0
  /** Where the two lists start in the workspace's memory, in bytes. */
  readonly rowsAt: number
  readonly columnsAt: number

  constructor(
    readonly rows: Int32Array,
    readonly columns: Int32Array,
  ) {
    this.rowsAt = rows.byteOffset
    this.columnsAt = columns.byteOffset
  }

  /** A matrix that is stored row by row. */
  setDense(at: number, height: number, width: number): this {
    return this.setEven(at, height, width, width, 1)
  }

  /** The transpose of that. */
  setDenseTransposed(at: number, height: number, width: number): this {
    return this.setEven(at, width, 1, height, width)
  }

  /** Of a panel, the rows that `picks` lists from `top` up to `bottom`, and the columns from `left` up to `right`. */
  setPicked(panel: Supernode, picks: Int32Array, top: number, bottom: number, left: number, right: number): this {
    pick(this.rows, picks, top, bottom, panel.offset, panel.width)
    pick(this.columns, picks, left, right, 0, 1)
    return this.setSize(bottom - top, right - left)
  }

  /** The transpose of that. */
  setPickedTransposed(
    panel: Supernode,
    picks: Int32Array,
    top: number,
    bottom: number,
    left: number,
    right: number,
  ): this {
    pick(this.rows, picks, left, right, 0, 1)
    pick(this.columns, picks, top, bottom, panel.offset, panel.width)
    return this.setSize(right - left, bottom - top)
  }

  private setEven(at: number, height: number, down: number, width: number, across: number): this {
    const { rows, columns } = this
    for (let row = 0; row < height; row++) rows[row] = at + row * down
    for (let column = 0; column < width; column++) columns[column] = column * across
    return this.setSize(height, width)
  }

  private setSize(height: number, width: number): this {
    for (let row = height; row < height + SPARE_ROWS; row++) this.rows[row] = this.rows[height - 1]
    this.height = height
    this.width = width
    return this
  }
}

function pick(list: Int32Array, picks: Int32Array, begin: number, end: number, at: number, step: number): void {
  for (let own = begin; own < end; own++) list[own - begin] = at + picks[own] * step
}

/** The dense arithmetic of a factorisation, on blocks that are not empty. */
export interface Kernel {
  /** C += factor·A·Bᵀ. With `lower`, what C has above its diagonal is left with no meaning. */
  addProduct(c: Block, factor: number, a: Block, b: Block, part?: 'lower'): void
  /** X becomes X·T⁻ᵀ, for the lower triangle T of the square that is stored row by row from `triangle`. */
  substitute(x: Block, triangle: number): void
}
