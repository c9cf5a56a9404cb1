import { bearingOf } from '../network/plane'
import type { XY } from '../units/axes'
import { Frame, type Trust } from './frame'
import { type Transform, fitSimilarity, turnAbout } from './similarity'

const CONDITIONAL_BASE = 1000

/** In the order of trying: a figure to scale, one of angles alone on a conditional base, one of distances alone. */
const TRUSTS: Trust[] = [
  { bearings: false, distances: true, angles: true },
  { bearings: false, distances: false, angles: true },
  { bearings: false, distances: true, angles: false },
]

function growFrom({ sights, refine }: Frame, trust: Trust, first: number, second: number): Frame | null {
  const length = trust.distances ? sights.distance(first, second)?.value : CONDITIONAL_BASE
  if (length === undefined) return null
  const frame = new Frame(sights, trust, refine)
  frame.place(
    [
      [first, { x: 0, y: 0 }],
      [second, { x: length, y: 0 }],
    ],
    { kind: 'origin', from: [] },
  )
  // Distances alone cannot tell a figure from its mirror image, so its third point may go on either side.
  for (const third of trust.angles ? [] : sights.neighbours[first]) {
    const fix = third === second ? undefined : frame.fix(third)
    if (fix?.outcome !== 'mirror') continue
    frame.place([[third, fix.positions[0]]], { kind: 'origin', from: [first, second] })
    break
  }
  frame.grow()
  return frame
}

/** Figures grown in frames of their own, from each line that leads to a point which `main` lacks. */
export function* localFigures(main: Frame, points: readonly number[]): Generator<Frame> {
  const { sights } = main
  for (const trust of TRUSTS) {
    // Any line inside a figure would only grow that figure again.
    const figuresOf = new Map<number, Frame[]>()
    for (const first of points) {
      for (const second of sights.neighbours[first]) {
        if (main.positions.has(first)) break
        if (figuresOf.get(first)?.some(({ positions }) => positions.has(second))) continue
        const figure = growFrom(main, trust, first, second)
        if (!figure) continue
        for (const point of figure.positions.keys())
          if (!figuresOf.get(point)?.push(figure)) figuresOf.set(point, [figure])
        yield figure
      }
    }
  }
}

/** One common point is enough where the bearing of some line of the figure is known. */
function tieByBearing(figure: Frame, main: Frame, [source, target]: readonly [XY, XY]): Transform | null {
  if (!figure.trust.distances || !figure.trust.angles) return null
  for (const from of figure.positions.values()) {
    for (const ray of main.sights.raysFrom[from.point]) {
      const to = figure.positions.get(ray.to)
      const bearing = to && main.bearing(ray)
      if (!bearing) continue
      const turn = bearing.value - bearingOf(from, to)
      return turnAbout(source, target, Math.cos(turn), Math.sin(turn))
    }
  }
  return null
}

/** What takes a figure onto those of its points that `targetOf` has a position for, if they settle that. */
export function tieOf(figure: Frame, main: Frame, targetOf: (point: number) => XY | undefined): Transform | null {
  const pairs = [...figure.positions].flatMap(([point, source]) => {
    const target = targetOf(point)
    return target ? [[source, target] as const] : []
  })
  if (pairs.length < 2) return pairs.length === 1 ? tieByBearing(figure, main, pairs[0]) : null
  const keepScale = figure.trust.distances
  const direct = fitSimilarity(pairs, { keepScale })
  if (figure.trust.angles || !direct) return direct?.transform ?? null
  const mirrored = fitSimilarity(pairs, { keepScale, mirror: true }) ?? direct
  const [better, worse] = direct.misfit < mirrored.misfit ? [direct, mirrored] : [mirrored, direct]
  return worse.misfit > 0.5 + 5 * better.misfit ? better.transform : null
}
