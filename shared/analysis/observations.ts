import type { Solution } from '../adjustment/solution'
import { leverOf, residualsOf } from '../network/kinds'
import { NONE, type ObservationKind } from '../network/network'
import { wrapTurn } from '../units/angle'
import type { AdjustedObservation, KindFactor } from './report'

/** Below this redundancy a residual says nothing about its observation. */
export const UNCHECKED = 1e-3
/** Baarda's δ0: a blunder of this many deviations of its estimate fails a test at 0.1% four times in five. */
export const DETECTABLE = 4.13

export interface Tested {
  observations: AdjustedObservation[]
  varianceFactor: number | null
  kinds: KindFactor[]
}

/** The residuals of a solution, with all that its precision, if it has one, says of each observation. */
export function testObservations({ network, state, precision, degreesOfFreedom }: Solution): Tested {
  const { points } = network
  const residuals = residualsOf(network, state)
  const weighted =
    precision?.weighted(residuals) ??
    residuals.map((residual, at) => residual / (network.observations[at].stdev ** 2 || Infinity))
  const { redundancies, sensitivities } = precision ?? {}
  const kinds = new Map<ObservationKind, { count: number; squares: number; redundancy: number }>()
  const observations: AdjustedObservation[] = []
  let squares = 0

  network.observations.forEach((observation, at) => {
    const { kind, from, to, backsight, value, stdev, reversed, place } = observation
    if (!place) return
    const square = stdev > 0 ? residuals[at] * weighted[at] : 0
    const redundancy = redundancies && (stdev > 0 ? redundancies[at] : 0)
    const root =
      sensitivities && stdev > 0 && sensitivities[at] * stdev ** 2 > UNCHECKED
        ? Math.sqrt(sensitivities[at])
        : undefined
    const sense = reversed ? -1 : 1
    observations.push({
      kind,
      from: points[from].id,
      backsight: backsight === NONE ? undefined : points[backsight].id,
      to: points[to].id,
      value: reversed ? wrapTurn(-value) : value,
      residual: sense * residuals[at] + 0,
      stdev,
      place,
      isSideShot: points[to].isSideShot,
      redundancy,
      standardised: root && (sense * weighted[at]) / root,
      detectable: root && DETECTABLE / root,
      effect: root && (Math.abs(1 - (redundancy ?? 0)) * DETECTABLE * leverOf(observation, state)) / root,
    })
    const own = kinds.get(kind) ?? { count: 0, squares: 0, redundancy: 0 }
    own.count++
    own.squares += square
    own.redundancy += redundancy ?? 0
    kinds.set(kind, own)
    squares += square
  })
  return {
    observations,
    varianceFactor: degreesOfFreedom > 0 ? Math.max(0, squares) / degreesOfFreedom : null,
    // With next to no redundancy of its own, a kind's factor would be noise.
    kinds: [...kinds].map(([kind, own]) => ({
      kind,
      count: own.count,
      redundancy: own.redundancy,
      varianceFactor: own.redundancy > 0.1 ? Math.max(0, own.squares) / own.redundancy : null,
    })),
  }
}
