import type { Row, Sheet } from '../../fieldbook/fieldbook'
import { excerpt, refuseLine } from '../imported'
import { isElevation } from './codes'
import type { Figures } from './figures'
import { type Line, MARKS, itemsOf } from './lines'
import type { Format } from './mode'

interface Coordinate {
  cell: string
  /** Millimetres. Absent for a rough value. */
  stdev?: string
}

interface Entry {
  line: Line
  name: string
  plane?: Coordinate[]
  height?: Coordinate
}

const isHeld = (plane?: Coordinate[]): boolean => plane?.some(({ stdev }) => stdev !== undefined) ?? false

/** The points of C and E lines. */
export class Control {
  /** The order of the file's first position, which the project takes on. */
  axes: 'ne' | 'en' | undefined
  private readonly entries: Entry[] = []
  private firstHeldHeight: { line: number; isEllipsoidal: boolean } | undefined

  constructor(private readonly figures: Figures) {}

  add(line: Line, format: Format): void {
    const { mode, remarks } = this.figures
    const [name] = this.figures.stations(line, 1)
    const coordinates = this.coordinatesOf(line, format)
    const height = coordinates.length === 2 ? undefined : coordinates.pop()
    if (height?.stdev) this.checkHeightSystem(line)
    if (coordinates.length > 0) {
      if (!mode.axes) remarks.note('starnet.assumedAxes')
      this.axes ??= mode.axes ?? 'ne'
      if (this.axes !== (mode.axes ?? 'ne')) coordinates.reverse()
    }
    this.entries.push({ line, name, height, plane: coordinates.length > 0 ? coordinates : undefined })
  }

  /** A position whose two coordinates differ in weight is a rough point, with an observation of each held one. */
  sheets(pointsId: string, correlatedId: string): [points: Sheet, correlated: Sheet] {
    const [points, correlated]: Row[][] = [[], []]
    const placed = new Set(this.entries.filter(({ plane }) => isHeld(plane)).map(({ name }) => name))
    for (const { line, name, height, plane: written } of this.entries) {
      const plane = isHeld(written) || !placed.has(name) ? written : undefined
      if (plane) placed.add(name)
      if (!plane && !height) {
        this.figures.remarks.passOver(line, 'starnet.roughAgain')
        continue
      }
      const row: Record<string, string> = { name, line: String(line.number) }
      const heightRole = height?.stdev ? 'fixed' : 'rough'
      let role = heightRole
      if (plane) {
        const [x, y] = plane
        role = x.stdev && x.stdev === y.stdev ? 'fixed' : 'rough'
        Object.assign(row, { x: x.cell, y: y.cell })
        if (role === 'fixed' && x.stdev && x.stdev !== '0') row.planeStdev = x.stdev
        for (const [at, { cell, stdev }] of role === 'rough' ? plane.entries() : [])
          if (stdev) correlated.push({ kind: 'xy'[at], from: name, value: cell, stdev, line: row.line })
      }
      if (role !== 'fixed') row.role = role
      if (height) row.h = height.cell
      if (height && heightRole !== role) row.heightRole = heightRole
      if (height?.stdev && height.stdev !== '0') row.heightStdev = height.stdev
      if (line.description) row.note = line.description
      points.push(row)
    }
    return [
      { head: { id: pointsId, name: '', kind: 'points' }, rows: points },
      {
        head: { id: correlatedId, name: '', kind: 'correlated', counterclockwise: false, axes: this.axes ?? 'ne' },
        rows: correlated,
      },
    ]
  }

  private coordinatesOf(line: Line, format: Format): Coordinate[] {
    const { figures } = this
    const { items, heights } = itemsOf(line)
    const count = isElevation(line.code) ? 1 : items.length % 3 === 0 && !MARKS.test(items.at(2) ?? '') ? 3 : 2
    // A height with too few marks after it, as in "C A 1000 2000 102.35 !", must not pass for a standard error.
    const hidesHeight =
      items.length === 4 && !MARKS.test(items[2]) && (format !== '2D' || (Number(items[2]) > 1 && MARKS.test(items[3])))
    if (heights || hidesHeight || (items.length !== count && items.length !== 2 * count)) {
      const example = count === 1 ? 'E A 102.35 !' : 'C A 1000 2000 ! !, C A 1000 2000 102.35 ! ! !'
      refuseLine(line.number, 'starnet.badLine', { text: excerpt(line.text), example })
    }
    return items.slice(0, count).map((text, at) => {
      const { value, cell } = figures.length(line, text, 'coordinate')
      const stdev = figures.stdev(line, items.at(count + at))
      // Only bare coordinates can be turned to a project's axes.
      return {
        cell: cell.includes(' ') ? figures.lengthCell(value) : cell,
        stdev: typeof stdev === 'string' ? undefined : stdev.cell,
      }
    })
  }

  /** Heights above the ellipsoid and above the geoid cannot be held together without a model of the geoid. */
  private checkHeightSystem(line: Line): void {
    const isEllipsoidal = line.code.endsWith('H') || this.figures.mode.isEllipsoidal === true
    const first = (this.firstHeldHeight ??= { line: line.number, isEllipsoidal })
    if (first.isEllipsoidal !== isEllipsoidal) refuseLine(line.number, 'starnet.mixedHeights', { other: first.line })
    if (isEllipsoidal) this.figures.remarks.note('starnet.ellipsoidal')
  }
}
