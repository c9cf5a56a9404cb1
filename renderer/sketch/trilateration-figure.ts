import { readName } from '../../shared/fieldbook/columns'
import { type BareUnits, readFigure } from '../../shared/fieldbook/figures'
import type { Sheet } from '../../shared/fieldbook/fieldbook'
import { bearingOf, distanceOf, polarPoint } from '../../shared/network/plane'
import type { XY } from '../../shared/units/axes'
import { type Corner, type Figure, measure } from './figures'

const USUAL_SIDE = 1000

/** Drawn to the typed lengths where they make a triangle, so that the user can tell the two sides apart. */
export function trilaterationFigure(
  { rows }: Sheet,
  active: number,
  known: readonly (XY & { id: string })[],
  bare: BareUnits,
): Figure {
  const placed = new Map<string, Corner>()
  const figure: Figure = { corners: [], lines: [], measures: [] }
  const place = (name: string, position: XY): Corner => {
    const corner = placed.get(name) ?? { ...position, label: name || '?' }
    if (name) placed.set(name, corner)
    return corner
  }

  for (let row = 0; row <= active; row++) {
    const cells = rows.at(row) ?? {}
    const [name, firstName, secondName] = [cells.name, cells.first, cells.second].map(readName)
    const figureIn = (column: string, type: 'angle' | 'distance'): number | undefined =>
      readFigure(type, cells[column] ?? '', bare).value
    const recent = [...placed.values()].slice(-2)
    const anchor = (id: string, fallback: XY): Corner => place(id, known.find((point) => point.id === id) ?? fallback)
    const first = anchor(firstName, recent.at(0) ?? { x: 0, y: 0 })
    const isPolar = !secondName && (row === 0 || cells.firstSide !== undefined)
    const second = isPolar
      ? null
      : anchor(
          secondName,
          recent.findLast((corner) => distanceOf(corner, first) > 0) ?? polarPoint(first, 0.4, USUAL_SIDE),
        )

    const base = (second && distanceOf(first, second)) || USUAL_SIDE
    const [near, far] = [figureIn('firstSide', 'distance') ?? base, figureIn('secondSide', 'distance') ?? base]
    const cosine = (base ** 2 + near ** 2 - far ** 2) / (2 * base * near)
    const apex = (sense: number): XY =>
      second
        ? polarPoint(first, bearingOf(first, second) + sense * Math.acos(Math.abs(cosine) < 1 ? cosine : 0.5), near)
        : polarPoint(first, figureIn('bearing', 'angle') ?? 0.8, near)
    const point = place(name, apex(cells.side === 'left' ? -1 : 1))
    if (row < active - 2) continue

    figure.lines.push(...[first, second].flatMap((end): [Corner, Corner][] => (end ? [[end, point]] : [])))
    figure.corners.push(first, ...(second ? [second] : []), point)
    if (row < active) continue
    point.cell = [row, 'name']
    first.cell = [row, 'first']
    figure.measures.push(
      measure('side', 'S1', row, 'firstSide', first, point),
      second
        ? measure('side', 'S2', row, 'secondSide', second, point)
        : measure('bearing', 'α', row, 'bearing', first, point),
    )
    if (!second) continue
    second.cell = [row, 'second']
    const open = (
      [
        ['left', -1],
        ['right', 1],
      ] as const
    ).filter(([choice]) => choice !== cells.side)
    figure.lines.push([first, second])
    figure.corners.push(
      ...open.map(([choice, sense]): Corner => ({ ...apex(sense), label: name, choice, cell: [row, 'side'] })),
    )
  }
  return { ...figure, corners: [...new Set(figure.corners)] }
}
