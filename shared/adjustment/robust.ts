import { addScaled } from '../construction/jacobian'
import { type State, leverOf } from '../network/kinds'
import type { Network } from '../network/network'
import { factorise, solve } from '../sparse/cholesky'
import { entryAt } from '../sparse/pattern'
import { Design } from './design'
import { byParameter, numberUnknowns } from './unknowns'
import { weightsOf } from './weights'

/** Residuals within this many deviations keep their weight. */
const KNEE = 2.5
const MOST_ITERATIONS = 60
/** Keeps the equations of a free or weak network regular, and moves no solution. */
const DAMPING = 1e-11
const SHORTEST_LEVER = 1e-6

/** A loss, and the share of its weight that reweighting leaves an observation; both of a residual in deviations. */
interface Estimator {
  loss: (size: number) => number
  share: (size: number) => number
}

const HUBER: Estimator = {
  loss: (size) => (size < KNEE ? size * size : KNEE * (2 * size - KNEE)),
  share: (size) => Math.min(1, KNEE / size),
}
const CAUCHY: Estimator = {
  loss: (size) => KNEE ** 2 * Math.log1p((size / KNEE) ** 2),
  share: (size) => 1 / (1 + (size / KNEE) ** 2),
}

/**
 * Reweighted least squares. Huber's estimator, which is L1 for large residuals, finds its way from poor approximations;
 * Cauchy's then lets go of the blunders altogether. Correlations are ignored: the tests that follow allow for them.
 */
export function adjustRobustly(network: Network, start: State): { state: State; sizes: Float64Array; loss: number } {
  const { diagonal } = weightsOf({ ...network, covariances: [] }, start)
  const unknowns = numberUnknowns(network, [])
  const { pattern } = unknowns
  const design = new Design(network, unknowns)
  const values = new Float64Array(pattern.entries)
  const sizesAt = (at: State): Float64Array =>
    design.lineariseAt(at).residuals.map((residual, index) => Math.abs(residual) * Math.sqrt(diagonal[index]))
  let state = start
  let sizes = sizesAt(state)
  let loss = Infinity
  if (network.observations.some((one) => !(leverOf(one, start) > SHORTEST_LEVER))) return { state, sizes, loss }

  for (const estimator of [HUBER, CAUCHY]) {
    const lossOf = (all: Float64Array): number => all.reduce((total, size) => total + estimator.loss(size), 0)
    loss = lossOf(sizes)
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      const weights = diagonal.map((weight, index) => weight * estimator.share(sizes[index]))
      design.addNormals(values.fill(0), { diagonal: weights, blocks: [] })
      for (let unknown = 0; unknown < pattern.size; unknown++) values[entryAt(pattern, unknown, unknown)] *= 1 + DAMPING
      const right = design.transposedTimes(weights.map((weight, index) => -weight * design.residuals[index]))
      const step = byParameter(solve(factorise(pattern, values, 0), right), unknowns)

      const [before, lossBefore] = [state, loss]
      loss = Infinity
      for (let share = 1; share > 1e-3 && !(loss <= lossBefore); share /= 2) {
        state = before.slice()
        addScaled(state, step, share)
        sizes = sizesAt(state)
        loss = lossOf(sizes)
      }
      if (!(loss <= lossBefore)) [state, sizes, loss] = [before, sizesAt(before), lossBefore]
      if (lossBefore - loss < 1 + 1e-5 * loss) break
    }
  }
  return { state, sizes, loss }
}
