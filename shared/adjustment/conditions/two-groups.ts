import { type Equation, type Terms, addTerms } from './condition'
import { Correlates } from './correlates'

export interface TwoGroups {
  /** Indices of the triangles' conditions, which make the first group. */
  first: number[]
  second: { condition: number; terms: Terms; misclosure: number; correlate: number }[]
  primary: number[]
  secondary: number[]
}

export const isTriangle = ({ kind, points }: Pick<Equation, 'kind' | 'points'>): boolean =>
  kind === 'figure' && points.length === 3

/**
 * The Krüger–Urmaev solution. Each triangle's misclosure is spread over its own angles; the other conditions are then
 * solved with their coefficients reduced by their mean in each triangle. Null if there are no triangles.
 */
export function solveInTwoGroups(equations: readonly Equation[], variances: Float64Array): TwoGroups | null {
  const taken = new Set<number>()
  const first = [...equations.keys()].filter((at) => {
    const own = [...equations[at].terms.keys()]
    // Triangles that share an observation could not be adjusted each by itself.
    if (!isTriangle(equations[at]) || own.some((index) => taken.has(index))) return false
    for (const index of own) taken.add(index)
    return true
  })
  if (first.length === 0) return null

  const product = (one: Terms, other: Terms): number =>
    [...one].reduce((total, [index, value]) => total + variances[index] * value * (other.get(index) ?? 0), 0)
  const triangles = first.map((at) => equations[at])
  const primary = new Correlates(triangles, variances).corrections
  const reduced = equations.flatMap(({ terms, misclosure }, condition) => {
    if (first.includes(condition)) return []
    const left = new Map(terms)
    for (const triangle of triangles)
      addTerms(left, triangle.terms, -product(triangle.terms, terms) / product(triangle.terms, triangle.terms))
    return [
      {
        condition,
        terms: left,
        misclosure: [...terms].reduce((total, [index, value]) => total + value * primary[index], misclosure),
      },
    ]
  })
  const { correlates, corrections } = new Correlates(reduced, variances)
  return {
    first,
    second: reduced.map((equation, at) => ({ ...equation, correlate: correlates[at] })),
    primary: [...primary],
    secondary: [...corrections],
  }
}
