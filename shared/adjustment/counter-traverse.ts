import { Matrix, inverse } from 'ml-matrix'
import { Jacobian } from '../construction/jacobian'
import { chooseNecessary } from '../construction/necessary'
import { stateOf, xOf, yOf } from '../network/kinds'
import { NONE, type Network, type Observation } from '../network/network'
import { bearingOf, centroid, distanceOf, polarPoint, sum } from '../network/plane'
import type { Meeting } from '../network/shapes/counter-arms'
import type { Sights } from '../network/sights'
import type { Traverse } from '../network/traverse'
import { DEGREE, wrapHalfTurn } from '../units/angle'
import type { XY } from '../units/axes'
import { EXACT } from './arithmetic'
import { CompassRule } from './compass'

/** The customary test of a stretched traverse: no side turns further from the closing line, and no station lies further off it. */
const STRETCHED = { turn: 24 * DEGREE, offset: 1 / 8 }
/** The short formulas are kept only if they then close the half this well. */
const CLOSED = 0.0005

/** One half, as measured: for each side the left angle at its start (the first as a bearing), then its length. */
class Arm {
  readonly values: number[]
  readonly variances: Matrix
  readonly hanging: XY[]

  constructor(
    readonly traverse: Traverse,
    sights: Sights,
  ) {
    const { positions, bearings } = new CompassRule(sights, EXACT).compute({
      ...traverse,
      foresight: NONE,
      angles: traverse.angles.with(-1, null),
    })
    const given = sights.bearing(traverse.stations[0], traverse.stations[1])
    const measured = traverse.lengths.flatMap((length, side) => [
      (side === 0 ? given : null) ?? traverse.angles[side] ?? length,
      length,
    ])
    this.values = measured.map(({ value }) => value).with(0, bearings[1] ?? 0)
    this.variances = Matrix.diag(measured.map(({ stdev }) => stdev ** 2))
    this.hanging = positions
  }

  positionsWith(corrections: readonly number[]): XY[] {
    const positions = [this.hanging[0]]
    for (let at = 0, bearing = Math.PI; at < this.values.length; at += 2) {
      bearing += this.values[at] + corrections[at] - Math.PI
      positions.push(polarPoint(positions[at / 2], bearing, this.values[at + 1] + corrections[at + 1]))
    }
    return positions
  }

  /** For each station after the first, the derivatives of its x and y by the measurements. */
  derivatives(positions: readonly XY[]): Matrix[] {
    const observations = this.values.map((value, at): Observation => {
      const from = at >> 1
      const kind = at % 2 === 1 ? 'distance' : at === 0 ? 'bearing' : 'angle'
      return { kind, from, to: from + 1, backsight: kind === 'angle' ? from - 1 : NONE, set: NONE, value, stdev: 1 }
    })
    const network: Network = {
      points: positions.map((_, at) => ({ id: '', fixed: at === 0 })),
      observations,
      setCount: 0,
      routes: [],
    }
    const state = stateOf(network, new Map(positions.entries()))
    const steps = positions.slice(1).map((_, from) => ({ kind: 'polar' as const, point: from + 1, from: [from] }))
    const jacobian = new Jacobian(network, chooseNecessary(network, state, steps), state)
    const byObservation = (parameter: number): number[] => {
      const row = jacobian.derivative({ parameters: [parameter], partials: [1] })
      const ordered = this.values.map(() => 0)
      jacobian.chain.necessary.forEach((index, column) => (ordered[index] = row[column]))
      return ordered
    }
    return steps.map(({ point }) => new Matrix([byObservation(xOf(point)), byObservation(yOf(point))]))
  }
}

export interface AdjustedArm {
  traverse: Traverse
  hanging: XY[]
  positions: XY[]
  /** Its own end less the mean of all: in x and y, and along and across its closing line, with their deviations. */
  misclosure: XY
  along: { value: number; stdev: number }
  across: { value: number; stdev: number }
  isStretched: boolean
  /** For each side: of the left angle at its start, then of its length. */
  corrections: number[]
  /** What the corrections leave of the misclosure. */
  remainder: number
  /** By station after the first. */
  covariances: Matrix[]
}

const column = ({ x, y }: XY): Matrix => Matrix.columnVector([x, y])
const spread = (derivatives: Matrix, variances: Matrix): Matrix =>
  derivatives.mmul(variances).mmul(derivatives.transpose())

/** The corrections for a unit misclosure in x and in y, under these two conditions. */
function gainOf(conditions: Matrix, variances: Matrix): Matrix {
  const normal = spread(conditions, variances)
  // A single side on a given bearing can take no correction across itself.
  return variances
    .mmul(conditions.transpose())
    .mmul(inverse(normal.add(Matrix.eye(2).mul(1e-12 * normal.trace()))))
    .neg()
}

function adjustArm(arm: Arm, mean: XY, othersSpread: Matrix, count: number): AdjustedArm {
  const { hanging, variances, values } = arm
  const [start, end] = [hanging[0], hanging[hanging.length - 1]]
  const heading = bearingOf(start, end)
  const turn = new Matrix([
    [Math.cos(heading), Math.sin(heading)],
    [-Math.sin(heading), Math.cos(heading)],
  ])
  const lengths = values.filter((_, at) => at % 2 === 1)
  const misclosure = { x: end.x - mean.x, y: end.y - mean.y }
  const derivatives = arm.derivatives(hanging)
  const atEnd = derivatives[derivatives.length - 1]
  const remainderOf = (corrections: readonly number[]): number =>
    distanceOf(arm.positionsWith(corrections)[lengths.length], mean)

  // Stretched: the sides take the longitudinal misclosure, and each angle the transverse one by its distance from the end.
  const stretched = new Matrix([
    values.map((_, at) => at % 2),
    values.map((_, at) => (at % 2 === 1 ? 0 : sum(lengths.slice(at / 2)))),
  ])
  let gain = gainOf(stretched, variances).mmul(turn)
  let corrections = gain.mmul(column(misclosure)).to1DArray()
  const liesStraight = hanging.slice(1).every((point, side) => {
    const offset = distanceOf(start, point) * Math.sin(bearingOf(start, point) - heading)
    return (
      Math.abs(wrapHalfTurn(bearingOf(hanging[side], point) - heading)) < STRETCHED.turn &&
      Math.abs(offset) < STRETCHED.offset * distanceOf(start, end)
    )
  })
  const isStretched = liesStraight && remainderOf(corrections) < CLOSED
  if (!isStretched) {
    gain = gainOf(atEnd, variances)
    corrections = values.map(() => 0)
    for (let round = 0; round < 4; round++) {
      const left = column(arm.positionsWith(corrections)[lengths.length]).sub(column(mean))
      corrections = Matrix.columnVector(corrections).add(gain.mmul(left)).to1DArray()
    }
  }

  // The mean depends on this half too, so only part of its own end's error comes back as a correction.
  const ownShare = 1 - 1 / count
  const meanSpread = Matrix.div(othersSpread, count ** 2)
  const covariances = derivatives.map((own) => {
    const response = own.mmul(gain)
    return spread(response.mmul(atEnd).mul(ownShare).add(own), variances).add(spread(response, meanSpread))
  })
  const turned = spread(
    turn,
    spread(atEnd, variances)
      .mul(ownShare ** 2)
      .add(meanSpread),
  )
  const [along, across] = turn
    .mmul(column(misclosure))
    .to1DArray()
    .map((value, axis) => ({ value, stdev: Math.sqrt(turned.get(axis, axis)) }))
  const positions = arm.positionsWith(corrections).with(-1, mean)
  return {
    traverse: arm.traverse,
    hanging,
    positions,
    misclosure,
    along,
    across,
    isStretched,
    corrections,
    remainder: remainderOf(corrections),
    covariances,
  }
}

/** Kriachok's method: the meeting point is the mean of the halves' ends, and each half is adjusted to it by itself. */
export function adjustCounterTraverses(meeting: Meeting, sights: Sights): AdjustedArm[] {
  const arms = meeting.arms.map((traverse) => new Arm(traverse, sights))
  const mean = centroid(arms.map(({ hanging }) => hanging[hanging.length - 1]))
  const spreads = arms.map((arm) => spread(arm.derivatives(arm.hanging)[arm.hanging.length - 2], arm.variances))
  return arms.map((arm, own) =>
    adjustArm(
      arm,
      mean,
      spreads.reduce((total, other, at) => (at === own ? total : total.add(other)), Matrix.zeros(2, 2)),
      arms.length,
    ),
  )
}
