import { adjustCounterTraverses } from '../adjustment/counter-traverse'
import { traverseSolution } from '../adjustment/traverse-solution'
import type { Solution } from '../adjustment/solution'
import { readName } from '../fieldbook/columns'
import type { Settings } from '../fieldbook/settings'
import { positionIn } from '../network/kinds'
import { NONE, type Observation } from '../network/network'
import { sum } from '../network/plane'
import { findMeeting } from '../network/shapes/counter-arms'
import type { Sights } from '../network/sights'
import { wrapTurn } from '../units/angle'
import { byPropagation, relativeCheck } from './closure'
import type { ArmReport, CounterReport } from './workings'

export interface Counter {
  solution: Solution
  report: CounterReport
  /** The angles at the meeting point, which only check the angular misclosure. */
  checks: Observation[]
}

export function solveCounterTraverses(sights: Sights, settings: Settings, rigorous: Solution | null): Counter {
  const { points, observations } = sights.network
  const meeting = findMeeting(sights, readName(settings.meet))
  const arms = adjustCounterTraverses(meeting, sights)
  const positions = new Map(
    arms.flatMap(({ traverse, positions: own }) =>
      own.map((position, at) => [traverse.stations[at], position] as const),
    ),
  )
  const isCheck = ({ from, kind }: Observation): boolean =>
    from === meeting.point && (kind === 'angle' || kind === 'direction')
  const used = arms.map(({ traverse }) => ({
    ...traverse,
    foresight: NONE,
    observations: traverse.observations.filter((one) => !isCheck(one)),
  }))
  const solution = traverseSolution(sights, used, positions)
  solution.covariances = new Map(
    arms.flatMap(({ traverse, covariances }) =>
      covariances.map(
        (matrix, at) => [traverse.stations[at + 1], [matrix.get(0, 0), matrix.get(1, 1), matrix.get(0, 1)]] as const,
      ),
    ),
  )

  const reports = arms.map(
    ({
      traverse: { stations, hand, lengths, angles, route },
      corrections,
      along,
      across,
      hanging,
      misclosure,
      isStretched,
      remainder,
    }): ArmReport => {
      const sense = hand === 'left' ? 1 : -1
      const sides = lengths.map(({ value }) => value)
      return {
        stations: stations.map((station) => points[station].id),
        hand,
        sides: sides.map((length, at) => {
          const angle = angles[at]
          return {
            angle: angle && wrapTurn(sense * angle.value),
            angleCorrection: sense * corrections[2 * at],
            length,
            lengthCorrection: corrections[2 * at + 1],
            toEnd: sum(sides.slice(at)),
          }
        }),
        hanging,
        misclosure,
        along: byPropagation(along.value, along.stdev),
        across: byPropagation(across.value, across.stdev),
        relative: relativeCheck(
          sum(sides),
          Number(Math.hypot(misclosure.x, misclosure.y).toFixed(4)),
          settings.classes[route?.classId ?? settings.classId].relativeMisclosure,
        ),
        isStretched,
        remainder,
      }
    },
  )
  const differences = [...positions].flatMap(([point, { x, y }]) => {
    const joint = rigorous?.points.includes(point) && positionIn(rigorous.state, point)
    return joint ? [{ id: points[point].id, difference: { x: x - joint.x, y: y - joint.y } }] : []
  })
  return {
    solution,
    report: {
      meeting: points[meeting.point].id,
      isMeetingChosen: !readName(settings.meet),
      arms: reports,
      differences,
    },
    checks: observations.filter(isCheck),
  }
}
