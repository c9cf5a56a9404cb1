import { type Observation, linkedPoints, observationsByPoint } from '../network/network'
import type { Sights } from '../network/sights'
import type { XY } from '../units/axes'
import { Frame, type Refine } from './frame'
import { localFigures, tieOf } from './local-figure'
import { searchPositions } from './search'
import type { Transform } from './similarity'

function adopt(main: Frame, figure: Frame, transform: Transform): void {
  const from = [...figure.positions.keys()].filter((point) => main.positions.has(point))
  const moved = [...figure.positions].map(([point, position]) => [point, transform(position)] as const)
  main.place(moved, { kind: 'local-figure', from: from.slice(0, 2) })
  main.grow()
}

function tieFigures(main: Frame, points: readonly number[], targetOf: (point: number) => XY | undefined): boolean {
  const before = main.positions.size
  for (const figure of localFigures(main, points)) {
    // A figure that nothing was grown in says no more than the rough coordinates that it would be fitted to.
    const transform = figure.positions.size > 2 ? tieOf(figure, main, targetOf) : null
    if (transform) adopt(main, figure, transform)
  }
  return main.positions.size > before
}

/** A free network without any coordinates starts at the origin, with its first side to the north unless a bearing says otherwise. */
function startAnywhere(main: Frame, points: readonly number[]): void {
  let largest: Frame | undefined
  for (const figure of localFigures(main, points)) {
    const hasDistances = main.sights.network.observations.some(({ kind }) => kind === 'distance')
    if (figure.trust.distances === hasDistances && figure.positions.size > (largest?.positions.size ?? 0))
      largest = figure
    if (largest?.positions.size === points.length) break
  }
  if (!largest) return
  main.mayBeMirrored = !largest.trust.angles
  const [origin] = largest.positions.keys()
  adopt(
    main,
    largest,
    tieOf(largest, main, (point) => (point === origin ? { x: 0, y: 0 } : undefined)) ?? ((position) => position),
  )
}

function largestPiece(points: readonly number[], byPoint: readonly Observation[][]): number[] {
  const left = new Set(points)
  let largest: number[] = []
  for (const point of left) {
    const piece = linkedPoints(point, byPoint, () => true)
    for (const member of piece) left.delete(member)
    if (piece.length > largest.length) largest = piece
  }
  return largest
}

/** Finds approximate coordinates for every point that it can, and records the order in which it did. */
export function construct(sights: Sights, control: ReadonlyMap<number, XY>, isFree: boolean, refine?: Refine): Frame {
  const { network } = sights
  const isObserved = (point: number): boolean => sights.raysFrom[point].length > 0
  let byPoint: Observation[][] | undefined
  const main = new Frame(sights, { bearings: true, distances: true, angles: true }, refine)
  const given = (point: number): XY | undefined => network.points[point].given
  const withGiven = (points: readonly number[]): [number, XY][] =>
    points.flatMap((point) => {
      const position = given(point)
      return position ? [[point, position]] : []
    })

  let points = [...network.points.keys()].filter(isObserved)
  if (isFree) points = largestPiece(points, (byPoint = observationsByPoint(network)))
  main.place(control)
  if (isFree && withGiven(points).length < 2) startAnywhere(main, points)
  main.grow()

  const placedCount = (): number => [...main.positions.keys()].filter(isObserved).length

  for (;;) {
    points = points.filter((point) => !main.positions.has(point))
    if (points.length === 0) return main
    if (tieFigures(main, points, (point) => main.positions.get(point))) continue
    const rough = withGiven(points)
    if (
      rough.length > 0 &&
      placedCount() < 2 &&
      tieFigures(main, points, (point) => main.positions.get(point) ?? given(point))
    ) {
      // Rough coordinates prove nothing about whether the observations hold the figure in place.
      for (const step of main.steps) step.kind = 'rough'
      continue
    }
    const found =
      rough.length > 0 ? rough : [...searchPositions(main, points, (byPoint ??= observationsByPoint(network)))]
    if (found.length === 0) return main
    main.place(found, { kind: rough.length > 0 ? 'rough' : 'search', from: [] })
    main.grow()
  }
}
