import { readName } from '../../shared/fieldbook/columns'
import { type Row, type Sheet, isFormHead } from '../../shared/fieldbook/fieldbook'
import { isClosed, ringRows } from '../../shared/fieldbook/rings'
import { hansenCorners } from '../../shared/network/shapes/hansen'
import { polarPoint } from '../../shared/network/plane'
import type { XY } from '../../shared/units/axes'

/** A point of a sketch, x up and y to the right, with the cell that names it. */
export interface Corner extends XY {
  label: string
  cell?: [row: number, column: string]
  /** Clicking it writes this into its cell. */
  choice?: string
}

/** What one cell measures. An angle runs clockwise at the first corner, from the second to the third. */
export interface Measure {
  kind: 'angle' | 'side' | 'bearing'
  corners: Corner[]
  label: string
  cell: [row: number, column: string]
}

export interface Figure {
  corners: Corner[]
  lines: [Corner, Corner][]
  measures: Measure[]
}

export function cornerOf(
  rows: readonly Row[],
  row: number,
  column: string,
  x: number,
  y: number,
  fallback = '?',
): Corner {
  return { x, y, label: readName(rows.at(row)?.[column]) || fallback, cell: [row, column] }
}

export const measure = (
  kind: Measure['kind'],
  label: string,
  row: number,
  column: string,
  ...corners: Corner[]
): Measure => ({ kind, corners, label, cell: [row, column] })
const chain = (corners: readonly Corner[]): [Corner, Corner][] =>
  corners.slice(1).map((corner, at) => [corners[at], corner])
const rowsAround = (row: number): number[] => [0, 1, 2, 3].map((at) => Math.max(0, row - 2) + at)

function ladder({ head, rows }: Sheet, row: number): Figure {
  const isLeft = !isFormHead(head) || head.side === 'left'
  const shown = rowsAround(row)
  const upper = shown.map((at) => cornerOf(rows, at, 'name', isLeft ? 1 : -1, 1.7 * at + 0.15))
  const lower = shown.map((at) => cornerOf(rows, at, 'opposite', 0, 1.7 * at, ''))
  const at = Math.max(1, shown.indexOf(row))
  const corners = [upper[at - 1], upper[at], lower[at], lower[at - 1]]
  const own = shown[at]
  const angles = corners.map((corner, index) => {
    const [before, after] = [corners[(index + 3) % 4], corners[(index + 1) % 4]]
    return measure(
      'angle',
      `β${index + 1}`,
      own,
      `angle${index + 1}`,
      corner,
      ...(isLeft ? [after, before] : [before, after]),
    )
  })
  const measures =
    head.kind === 'quadrangle-bearings'
      ? [
          measure('bearing', 'α1', own, 'along', corners[0], corners[1]),
          measure('bearing', 'α2', own, 'across', corners[2], corners[1]),
        ]
      : [
          ...angles,
          measure('side', 'a', own, 'alongSide', corners[0], corners[1]),
          measure('side', 'b', own, 'acrossSide', corners[2], corners[1]),
          measure('side', 'c', own, 'oppositeSide', corners[3], corners[2]),
        ]
  // Slanted, so that a bearing across the row is seen to differ from north.
  if (head.kind === 'quadrangle-bearings') for (const corner of upper) corner.y += 0.55
  return {
    corners: [...upper, ...lower],
    lines: [
      ...chain(upper),
      ...chain(lower),
      ...upper.map((corner, index): [Corner, Corner] => [corner, lower[index]]),
    ],
    measures,
  }
}

function ring({ rows }: Sheet, row: number): Figure {
  const last = ringRows(rows).findLast(([{ index }]) => index <= row) ?? []
  const triangles = isClosed(last) && row > last[last.length - 1].index ? [] : last
  const found = triangles.findIndex(({ index }) => index === row)
  const own = found < 0 ? triangles.length : found
  const count = isClosed(triangles) ? triangles.length : Math.max(4, own + 1, triangles.length + 1)
  const centre: Corner = { x: 0, y: 0, label: triangles.at(0)?.centre || '?', cell: [row, 'centre'] }
  const points = Array.from({ length: count }, (_, at): Corner => {
    const { x, y } = polarPoint(centre, (2 * Math.PI * (at - 0.5)) / count, 1)
    const cell: Corner['cell'] = at === own ? [row, 'first'] : at === (own + 1) % count ? [row, 'second'] : undefined
    return { x, y: 1.9 * y, label: (at === 0 ? triangles.at(0)?.first : triangles.at(at - 1)?.second) || '?', cell }
  })
  const [first, second] = [points[own], points[(own + 1) % count]]
  return {
    corners: [centre, ...points],
    lines: [...chain([...points, points[0]]), ...points.map((point): [Corner, Corner] => [centre, point])],
    measures: [
      measure('angle', 'α', row, 'alpha', first, second, centre),
      measure('angle', 'β', row, 'beta', second, centre, first),
      measure('angle', 'γ', row, 'gamma', centre, first, second),
    ],
  }
}

function hansen({ rows }: Sheet, row: number): Figure {
  const corners = (
    [
      ['a', 1, 0],
      ['b', 1, 2.4],
      ['p', 0, 0.3],
      ['q', 0, 2.1],
    ] as const
  ).map(([column, x, y]) => cornerOf(rows, row, column, x, y, column.toUpperCase()))
  const [a, b, p, q] = corners
  return {
    corners,
    lines: [...chain([a, b, p, a, q, b]), [p, q]],
    measures: hansenCorners(a, b, p, q).map((angle, at) =>
      measure('angle', `β${at + 1}`, row, `angle${at + 1}`, ...angle),
    ),
  }
}

function traverse({ head, rows }: Sheet, row: number): Figure {
  const shown = [...rowsAround(row), Math.max(0, row - 2) + 4]
  const corners = shown.map((at) => cornerOf(rows, at, 'name', 0.3 * (at % 2), at))
  const at = shown.indexOf(row)
  const [back, station, fore] = [at > 0 ? corners[at - 1] : undefined, corners[at], corners[at + 1]]
  const isLeft = head.kind === 'traverse' && head.hand === 'left'
  const angle = back ? [measure('angle', 'β', row, 'angle', station, ...(isLeft ? [back, fore] : [fore, back]))] : []
  return {
    corners,
    lines: chain(corners),
    measures: [
      ...angle,
      measure('side', 'S', row, 'distance', station, fore),
      measure('bearing', 'α', row, 'bearing', station, fore),
    ],
  }
}

function sight({ head, rows }: Sheet, row: number): Figure {
  const station = cornerOf(
    rows,
    row,
    'station',
    0,
    0,
    readName(rows.slice(0, row).findLast((cells) => cells.station)?.station) || '?',
  )
  const isReversed = head.kind === 'observations' && head.counterclockwise
  const [back, target] = [
    cornerOf(rows, row, 'backsight', 1, isReversed ? 1.6 : -1.2, '0°'),
    cornerOf(rows, row, 'target', 1, isReversed ? -1.2 : 1.6),
  ]
  return {
    corners: [station, back, target],
    lines: chain([back, station, target]),
    measures: [
      measure('angle', 'β', row, 'angle', station, ...(isReversed ? [target, back] : [back, target])),
      measure('side', 'S', row, 'distance', station, target),
    ],
  }
}

/** Schematic, so that it can explain a cell before any figure has been typed. */
export const FIGURES = {
  'quadrangle-bearings': ladder,
  'quadrangle-angles': ladder,
  'central-systems': ring,
  hansen,
  traverse,
  observations: sight,
}
