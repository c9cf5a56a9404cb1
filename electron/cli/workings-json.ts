import { weakestOf } from '../../shared/analysis/weakest'
import type { Adjustment } from '../../shared/analysis/report'
import type { Term, Workings } from '../../shared/analysis/workings'
import { KINDS } from '../../shared/network/kinds'
import { ARCSECOND, DEGREE } from '../../shared/units/angle'
import { type Axes, toAxes } from '../../shared/units/axes'

const unitOf = (isAngular: boolean): number => (isAngular ? ARCSECOND : 1)

/** The JSON fields of the published methods. Coefficients are by a metre or by an arcsecond of their observation. */
export function workingsJson(
  { conditions, functions, crossCheck, hansen, counter }: Workings,
  adjustment: Adjustment,
  axes: Axes,
): object {
  const coefficients = (terms: readonly Term[], unit: number): object[] =>
    terms.map(([index, value]) => {
      const { kind, from, backsight, to } = adjustment.observations[index]
      return { kind, from, backsight, to, value: (value * unitOf(KINDS[kind].angular)) / unit }
    })
  const { point, side } = weakestOf(adjustment)
  return {
    conditions: (adjustment.method === 'conditions' ? (conditions?.conditions ?? []) : []).map(
      ({ kind, points, axis, angular, terms, misclosure, correlate }) => {
        const unit = unitOf(angular)
        return {
          kind,
          points,
          axis,
          misclosure: misclosure.value / unit,
          limit: misclosure.limit / unit,
          correlate: correlate * unit,
          coefficients: coefficients(terms, unit),
        }
      },
    ),
    functions: functions.map(({ id, kind, value, stdev, variance, terms }) => {
      const unit = unitOf(kind === 'bearing')
      return {
        id,
        value: kind === 'bearing' ? value / DEGREE : value,
        stdev: stdev / unit,
        inverseWeight: variance / unit ** 2,
        coefficients: coefficients(terms, unit),
      }
    }),
    routesApart: typeof crossCheck === 'string' ? null : (crossCheck?.distance ?? null),
    ferreroStdev: conditions?.ferrero ? conditions.ferrero.stdev / ARCSECOND : null,
    weakestPoint: point?.id ?? null,
    weakestSide: side ? { from: side.from, to: side.to, length: side.length, stdev: side.lengthStdev } : null,
    hansen: hansen.map(({ names, scales, estimates }) => ({ points: names, scales, paperEstimates: estimates })),
    counterTraverses: counter && {
      meet: counter.meeting,
      halves: counter.arms.map(({ stations, along, across, isStretched }) => ({
        points: stations,
        stretched: isStretched,
        longitudinal: along.value,
        longitudinalLimit: along.limit,
        transverse: across.value,
        transverseLimit: across.limit,
      })),
      fromLeastSquares: counter.differences.map(({ id, difference }) => ({ id, ...toAxes(difference, axes) })),
    },
  }
}
