import type { Differential } from '../adjustment/differentiated'
import type { Solution } from '../adjustment/solution'
import { type FunctionKind, type FunctionRequest, functionId, hasItsPoints } from '../fieldbook/functions'
import type { Problem } from '../fieldbook/problem'
import { message } from '../language/message'
import { type Linearised, type State, linearise, positionIn, xOf, yOf } from '../network/kinds'
import { NONE, type Network } from '../network/network'
import { crossesItself, signedArea } from '../network/plane'
import { wrapTurn } from '../units/angle'
import { type Axes, fromAxes } from '../units/axes'
import { Listing } from './listing'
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
  if (kind === 'bearing' || kind === 'distance') {
    const line = linearise({ kind, from: points[0], to: points[1], backsight: NONE, set: NONE }, state, network)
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
  problems: Problem[]
} {
  const { network, precision } = rigorous
  const result: ReturnType<typeof weighFunctions> = { functions: [], problems: [] }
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
  const listing = new Listing(network)

  for (const request of requests) {
    const id = functionId(request)
    const points = request.points.flatMap((name) => indexOf.get(name) ?? [])
    const missing = request.points.filter((name) => !indexOf.has(name))
    const linear =
      missing.length === 0 && hasItsPoints(request) ? functionOf(request.kind, points, state, network, axes) : null
    const isCrossed =
      linear && request.kind === 'area' && crossesItself(points.map((point) => positionIn(state, point)))
    if (!linear?.partials.every(Number.isFinite) || isCrossed) {
      const key = missing.length > 0 ? 'function.noPoint' : isCrossed ? 'function.crossed' : 'function.degenerate'
      result.problems.push({ severity: 'warning', message: message(key, { id, points: { names: missing } }) })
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
