import { type Steps, rounded } from '../adjustment/arithmetic'
import type { Ledger } from '../adjustment/ledger'
import type { ClassLimits } from '../fieldbook/classes'
import { LIMIT_FACTOR, atMost } from '../reduction/records'
import { ARCSECOND } from '../units/angle'
import type { Check, Closure } from './report'

export function byPropagation(misclosure: number, stdev: number): Check {
  return atMost(misclosure, LIMIT_FACTOR * stdev)
}

/** Three significant digits, but never so that a failing traverse shows the figure of its limit. */
export function relativeCheck(length: number, misclosure: number, limit: number): Check {
  if (misclosure === 0) return { value: 0, limit, passed: true }
  const exact = length / misclosure
  const passed = exact >= limit * (1 - 1e-9)
  const short = Math.max(1, Math.round(Number(exact.toPrecision(3))))
  return { value: short >= limit === passed ? short : Math.floor(exact + 1e-6), limit, passed }
}

/** Judges the printed figures, so that a statement never contradicts its own verdict. */
export function closureOf(
  { angular, sections, length, sides, angles }: Ledger,
  limits: ClassLimits,
  steps: Steps,
): Closure {
  // To three decimals at least: 1:N from a misclosure in whole centimetres would be too coarse.
  const closures = sections.map(({ first, last, length: own, misclosure }) => {
    const total = rounded(
      Math.hypot(misclosure.x, misclosure.y),
      steps.length > 0.002 ? steps.length / 10 : steps.length,
    )
    return {
      first,
      last,
      length: own,
      linear: { ...misclosure, total },
      relative: relativeCheck(own, total, limits.relativeMisclosure),
    }
  })
  const worst = closures
    .toSorted((one, other) => other.linear.total / other.length - one.linear.total / one.length)
    .at(0)
  return {
    angles: angular?.count ?? angles.filter((angle) => angle !== null).length,
    angular:
      angular &&
      atMost(
        rounded(angular.misclosure, steps.angle),
        rounded(limits.angularMisclosure * ARCSECOND * Math.sqrt(angular.count), steps.angle),
      ),
    sections: closures,
    linear: worst?.linear ?? null,
    relative: worst?.relative ?? null,
    length: atMost(length, 1000 * limits.longest),
    sides: atMost(sides.length, limits.mostSides),
  }
}
