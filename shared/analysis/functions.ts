import type { Differential } from '../adjustment/differentiated'
import type { Solution } from '../adjustment/solution'
import { type FunctionKind, type FunctionRequest, functionId, hasItsPoints } from '../fieldbook/functions'
import type { Problem } from '../fieldbook/problem'
import { message } from '../language/message'
import { type Linearised, type State, linearise, positionIn, xOf, yOf, zOf } from '../network/kinds'
import { NONE, type Network } from '../network/network'
import { crossesItself, signedArea } from '../network/plane'
import { wrapTurn } from '../units/angle'
import { type Axes, fromAxes } from '../units/axes'
import { Listing } from './listing'
import type { Side } from './report'
import { sideOf } from './sides'
import type { FunctionReport } from './workings'

export function areaOf(points: readonly number[], state: State): Linearised {
  const corners = points.map((point) => positionIn(state, point))
  const area = signedArea(corners)
  const partials = corners.flatMap((_, at) => {
    const [before, after] = [corners[(at + corners.length - 1) % corners.length], corners[(at + 1) % corners.length]]
    return [after.y - before.y, before.x - after.x].map((side) => (Math.sign(area) * side) / 2)
  })
  return { value: Math.abs(area), parameters: points.flatMap((point) => [xOf(point), yOf(point)]), partials }
}

function functionOf(
  kind: FunctionKind,
  points: readonly number[],
  state: State,
  network: Network,
  axes: Axes,
): Linearised {
  if (kind === 'area') return areaOf(points, state)
  if (kind === 'z') return { value: state[zOf(points[0])], parameters: [zOf(points[0])], partials: [1] }
  if (kind === 'bearing' || kind === 'distance' || kind === 'ellipse') {
    const line = linearise(
      { kind: kind === 'bearing' ? kind : 'distance', from: points[0], to: points[1], backsight: NONE, set: NONE },
      state,
      network,
    )
    return kind === 'bearing' ? { ...line, value: wrapTurn(line.value) } : line
  }
  const along = fromAxes({ x: Number(kind === 'x'), y: Number(kind === 'y') }, axes)
  const { x, y } = positionIn(state, points[0])
  return {
    value: along.x * x + along.y * y,
    parameters: [xOf(points[0]), yOf(points[0])],
    partials: [along.x, along.y],
  }
}

interface Inputs {
  requests: readonly FunctionRequest[]
  axes: Axes
  /** Gives the values. */
  solution: Solution
  /** Gives their accuracy. */
  rigorous: Solution
  differential: Differential | null
  scale: number
}

/** The weight functions that were asked for. One that cannot be had becomes a problem. */
export function weighFunctions({ requests, axes, solution, rigorous, differential, scale }: Inputs): {
  functions: FunctionReport[]
  sides: Side[]
  problems: Problem[]
} {
  const { network, precision } = rigorous
  const result: ReturnType<typeof weighFunctions> = { functions: [], sides: [], problems: [] }
  if (!precision || requests.length === 0) return result
  const adjusted = new Set(solution.points)
  const indexOf = new Map(
    network.points.flatMap(({ id, fixed, mark }, point) =>
      (fixed || adjusted.has(point)) && !mark ? [[id, point]] : [],
    ),
  )
  // Known points that nothing is measured to are not in a solution's state.
  const state = solution.state.slice()
  network.points.forEach(({ fixed, given }, point) => fixed && given && state.set([given.x, given.y], xOf(point)))
  const levelled = new Set(rigorous.heights)
  const heightOf = new Map(
    network.points.flatMap(({ id, isHeightFixed }, point) =>
      isHeightFixed || levelled.has(point) ? [[id, point]] : [],
    ),
  )
  for (const point of heightOf.values())
    state[zOf(point)] = levelled.has(point) ? rigorous.state[zOf(point)] : (network.points[point].height ?? 0)
  const listing = new Listing(network)

  for (const request of requests) {
    const id = functionId(request)
    const usable = request.kind === 'z' ? heightOf : indexOf
    const points = request.points.flatMap((name) => usable.get(name) ?? [])
    const missing = request.points.filter((name) => !usable.has(name))
    const linear =
      missing.length === 0 && hasItsPoints(request) ? functionOf(request.kind, points, state, network, axes) : null
    const isCrossed =
      linear && request.kind === 'area' && crossesItself(points.map((point) => positionIn(state, point)))
    if (!linear?.partials.every(Number.isFinite) || isCrossed) {
      const key = missing.length > 0 ? 'function.noPoint' : isCrossed ? 'function.crossed' : 'function.degenerate'
      result.problems.push({ severity: 'warning', message: message(key, { id, points: { names: missing } }) })
      continue
    }
    if (request.kind === 'ellipse') {
      const [from, to] = points
      const varianceAlong = (x: number, y: number): number =>
        scale * precision.varianceOf({ parameters: [xOf(from), yOf(from), xOf(to), yOf(to)], partials: [-x, -y, x, y] })
      const [xx, yy, both] = [varianceAlong(1, 0), varianceAlong(0, 1), varianceAlong(1, 1)]
      result.sides.push({
        ...sideOf(
          request.points[0],
          request.points[1],
          positionIn(state, from),
          positionIn(state, to),
          xx,
          yy,
          (both - xx - yy) / 2,
        ),
        isAsked: true,
      })
      continue
    }
    const derivatives =
      differential &&
      [...differential.derivative(linear)].map(
        (value, column) => [differential.jacobian.chain.necessary[column], value] as const,
      )
    const variance = precision.varianceOf(linear)
    const varianceBefore =
      derivatives &&
      derivatives.reduce((total, [index, value]) => total + (value * network.observations[index].stdev) ** 2, 0)
    result.functions.push({
      ...request,
      id,
      value: linear.value,
      varianceBefore,
      variance,
      stdev: Math.sqrt(scale * variance),
      terms: listing.terms(derivatives ?? []),
    })
  }
  return result
}
