import type { ConditionSolution } from '../adjustment/conditions/adjust'
import { addTerms } from '../adjustment/conditions/condition'
import { isTriangle, solveInTwoGroups } from '../adjustment/conditions/two-groups'
import type { Chain } from '../construction/necessary'
import { positionIn } from '../network/kinds'
import { NONE } from '../network/network'
import { sum } from '../network/plane'
import { type Axes, toAxes } from '../units/axes'
import { byPropagation } from './closure'
import { Listing } from './listing'
import type { ConditionsReport, LinkReport, TwoGroupsReport } from './workings'

/** Beyond this many conditions nobody follows the normal equations on paper. */
export const MOST_PRINTED_NORMALS = 44
const MOST_IN_TWO_GROUPS = 300

function linksOf({ network, state, preliminary }: ConditionSolution, chain: Chain, listing: Listing): LinkReport[] {
  return chain.links.flatMap(({ steps, observations }) => {
    const points = steps
      .filter(({ point }) => !network.points[point].mark)
      .map(({ point }) => {
        const [from, to] = [positionIn(preliminary, point), positionIn(state, point)]
        return { id: network.points[point].id, preliminary: from, shift: { x: to.x - from.x, y: to.y - from.y } }
      })
    const listed = observations.map((index) => listing.indexOf(index)).filter((index) => index !== NONE)
    return points.length > 0
      ? [
          {
            kind: points.length > 1 ? 'local-figure' : steps[steps.length - 1].kind,
            points,
            observations: listed.sort((one, other) => one - other),
          },
        ]
      : []
  })
}

export function describeConditions(solution: ConditionSolution, chain: Chain, axes: Axes): ConditionsReport {
  const { network, correlates } = solution
  const listing = new Listing(network)
  // A coordinate condition is stated along the project's own axis, which may point the other way.
  const axisOf = (axis: number): ['x' | 'y', number] => {
    const { x, y } = toAxes({ x: 1 - axis, y: axis }, axes)
    return x === 0 ? ['y', y] : ['x', x]
  }
  const senses = solution.equations.map(({ axis, terms }) =>
    axis === undefined
      ? [...terms.keys()].every((index) => network.observations[index].reversed)
        ? -1
        : 1
      : axisOf(axis)[1],
  )
  const equations = solution.equations.map((equation, at) => ({
    ...equation,
    terms: addTerms(new Map(), equation.terms, senses[at]),
    misclosure: senses[at] * equation.misclosure,
  }))

  const conditions = equations.map(({ kind, points, angular, axis, observation, terms, misclosure }, at) => {
    const row = correlates.normal[at]
    return {
      kind,
      points: points.map((point) => network.points[point].id),
      angular,
      axis: axis === undefined ? undefined : axisOf(axis)[0],
      observation: observation === undefined ? undefined : listing.indexOf(observation),
      terms: listing.terms(terms),
      misclosure: byPropagation(misclosure, Math.sqrt(row[at])),
      correlate: senses[at] * correlates.correlates[at],
      normal:
        equations.length > MOST_PRINTED_NORMALS
          ? [row[at]]
          : [...row].map((entry, other) => entry * senses[at] * senses[other]),
    }
  })

  const triangles = equations.filter(isTriangle)
  const groups = equations.length > MOST_IN_TWO_GROUPS ? null : solveInTwoGroups(equations, correlates.variances)
  const twoGroups: TwoGroupsReport | null = groups && {
    first: groups.first,
    second: groups.second.map((equation) => ({ ...equation, terms: listing.terms(equation.terms) })),
    primary: listing.values(groups.primary),
    secondary: listing.values(groups.secondary),
  }
  return {
    links: linksOf(solution, chain, listing),
    conditions,
    corrections: listing.values(correlates.corrections),
    pvv: sum(
      [...correlates.corrections].map(
        (correction, index) => correction ** 2 / (correlates.variances[index] || Infinity),
      ),
    ),
    kw: sum(conditions.map(({ correlate, misclosure }) => correlate * misclosure.value)),
    ferrero:
      triangles.length > 0
        ? {
            stdev: Math.sqrt(sum(triangles.map(({ misclosure }) => misclosure ** 2)) / (3 * triangles.length)),
            triangles: triangles.length,
          }
        : null,
    twoGroups,
  }
}
