import { addScaled, dot } from '../construction/jacobian'
import { refuse } from '../language/message'
import type { ByDimension } from '../network/control'
import { PER_POINT, type State, leverOf } from '../network/kinds'
import type { Network } from '../network/network'
import { type Factor, factorise, solve } from '../sparse/cholesky'
import { FreeDatum, datumChoice, stopMotions } from './datum'
import { Design } from './design'
import { freeMotions, stoppingParameters } from './motions'
import { precisionOf } from './precision'
import type { Solution } from './solution'
import { byParameter, coordinatesOf, numberUnknowns } from './unknowns'
import { weighted, weightsOf } from './weights'

const SETTLED = 1e-6
/** The factor that gives the statistics was formed no further than this from the final coordinates. */
const FRESH = 1e-3
/** What a step of this size leaves over is of the second order: too little to matter in approximations. */
const ROUGH = 0.2
const MOST_ITERATIONS = 80
const VANISHED_PIVOT = 1e-15

/** The equations did not settle, or were singular at these points. */
export class Unsettled extends Error {
  constructor(readonly points: number[]) {
    super('The normal equations did not settle')
  }
}

export interface Options {
  /** Where whatever the control leaves open is settled by the datum points. */
  free: ByDimension
  /** For mere approximations: no statistics, and centimetres will do. */
  isRough?: boolean
  onPhase?: (phase: 'iteration' | 'statistics') => void
}

/**
 * Gauss–Newton on the observation equations, from the approximations in `start`. A factor serves again for as long as
 * the steps shrink quickly, so a large network is usually factorised twice.
 */
export function adjustByLeastSquares(
  network: Network,
  start: State,
  { free, isRough = false, onPhase }: Options,
): Solution {
  const weights = weightsOf(network, start)
  const unknowns = numberUnknowns(network, weights.blocks)
  const { of, pattern, points, heights } = unknowns
  const coordinates = coordinatesOf(unknowns)
  const design = new Design(network, unknowns).lineariseAt(start)
  const values = new Float64Array(pattern.entries)
  const held: number[] = []
  network.observations.forEach(({ stdev }, index) => stdev === 0 && held.push(index))
  // Added to the residuals of held observations: the method of multipliers.
  const offsets = new Float64Array(network.observations.length)
  const misfits = (): Float64Array =>
    held.length > 0 ? design.residuals.map((residual, at) => residual + offsets[at]) : design.residuals
  const costOf = (misfit: Float64Array): number => dot(misfit, weighted(weights, misfit))

  const defect = freeMotions(network, start, free).length
  const choice = defect > 0 ? datumChoice(network, unknowns, start) : null
  const factoriseAt = (at: State): { factor: Factor; datum: FreeDatum | null } => {
    const motions = choice ? freeMotions(network, at, free) : []
    if (choice && stoppingParameters(motions, choice.parameters).length < motions.length) refuse('refusal.datumPoints')
    stopMotions(design.addNormals(values.fill(0), weights), unknowns, stoppingParameters(motions, coordinates))
    const factor = factorise(pattern, values, VANISHED_PIVOT)
    const pinned = new Set(factor.pinned)
    if (pinned.size > 0)
      throw new Unsettled(
        coordinates
          .filter((parameter) => pinned.has(of[parameter]))
          .map((parameter) => Math.floor(parameter / PER_POINT)),
      )
    return { factor, datum: choice && motions.length > 0 ? new FreeDatum(motions, choice.parameters) : null }
  }

  let state = start
  let current: ReturnType<typeof factoriseAt> | null = null
  let [moved, previous] = [0, Infinity]
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    onPhase?.('iteration')
    const isFresh = current === null
    const { factor, datum } = (current ??= factoriseAt(state))
    const step = byParameter(
      solve(
        factor,
        design.transposedTimes(weighted(weights, misfits())).map((value) => -value),
      ),
      unknowns,
    )
    if (choice) datum?.settle(step, state, choice.target)
    const largest = coordinates.reduce((most, parameter) => Math.max(most, Math.abs(step[parameter])), 0)
    if (!Number.isFinite(largest)) break
    if (!isFresh && largest > previous / 4 && largest > SETTLED) {
      current = null
      continue
    }

    const solution = { network, points, heights, degreesOfFreedom: offsets.length - pattern.size + defect, defect }
    if (isRough && largest < ROUGH)
      return { ...solution, state: state.map((value, at) => value + step[at]), precision: null }

    moved = (isFresh ? 0 : moved) + largest
    const isSettled = largest < SETTLED && moved < FRESH
    const isLast = isSettled && held.length === 0
    // A gross error can make the full step overshoot. Small steps are taken as they are: rounding blurs their cost.
    const [before, cost] = [state, largest < 1 ? 0 : costOf(misfits())]
    for (let share = 1; share > 1e-3; share /= 2) {
      state = before.slice()
      addScaled(state, step, share)
      // A step that has settled changes the equations by nothing that the statistics could show.
      if (!isLast) design.lineariseAt(state)
      if (share * largest < 1 || costOf(misfits()) <= cost) break
    }
    let slack = 0
    for (const index of largest < 1 ? held : []) {
      offsets[index] += design.residuals[index]
      slack = Math.max(slack, Math.abs(design.residuals[index]) * leverOf(network.observations[index], state))
    }
    previous = largest

    // Held values that contradict each other stay slack for ever; the analysis names them.
    if (isSettled && (slack < SETTLED || iteration > 20)) {
      onPhase?.('statistics')
      return { ...solution, state, precision: precisionOf(design, unknowns, weights, factor, datum) }
    }
    if (largest < FRESH / 2 && moved >= FRESH) current = null
  }
  throw new Unsettled([])
}
