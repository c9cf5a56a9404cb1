import { bearingOf, sum } from '../network/plane'
import type { Traverse } from '../network/traverse'
import { wrapHalfTurn, wrapTurn } from '../units/angle'
import type { XY } from '../units/axes'
import { type Steps, rounded } from './arithmetic'
import {
  type Ledger,
  closeAngles,
  closeIncrements,
  linesOf,
  roundedPosition,
  turnOf,
  uncorrectedSides,
  writtenAngles,
} from './ledger'

/**
 * The ledger of a traverse whose stations were adjusted rigorously. Bearings and coordinates are the adjusted ones,
 * rounded; each correction is what leads from the printed measurement to them, so the statement still adds up.
 */
export function adjustedLedger(traverse: Traverse, positionOf: (point: number) => XY, steps: Steps): Ledger {
  const { hand, polygon } = traverse
  const angles = writtenAngles(traverse, steps)
  const bearings = linesOf(traverse).map(
    (line) => line && wrapTurn(rounded(bearingOf(positionOf(line[0]), positionOf(line[1])), steps.angle)),
  )
  const corrections = angles.map((angle, at) => {
    if (angle === null) return null
    const missing = wrapHalfTurn((bearings[at + 1] ?? 0) - (bearings[at] ?? 0) - turnOf(angle, hand))
    return rounded(hand === 'left' ? missing : -missing, steps.angle)
  })
  const first = polygon ? 1 : angles.findIndex((angle) => angle !== null)
  const last = angles.findLastIndex((angle) => angle !== null)
  const ends = polygon ? [0, 0] : [bearings[first] ?? 0, bearings[last + 1] ?? 0]
  const isUnbroken = first >= 0 && !angles.slice(first, last + 1).includes(null)

  const positions = traverse.stations.map((station) => roundedPosition(positionOf(station), steps))
  const sides = uncorrectedSides(traverse, bearings, steps)
  sides.forEach((side, at) => {
    const [from, to] = [positions[at], positions[at + 1]]
    side.correction = roundedPosition(
      { x: to.x - from.x - side.increment.x, y: to.y - from.y - side.increment.y },
      steps,
    )
  })
  return {
    angles,
    corrections,
    bearings,
    sides,
    positions,
    length: sum(sides.map(({ length }) => length)),
    sections: [],
    angular: isUnbroken ? closeAngles(angles, first, last, ends, hand) : null,
    linear: closeIncrements(sides, positions[0], positions[positions.length - 1], steps),
  }
}
