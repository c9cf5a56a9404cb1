import { refuse } from '../../language/message'
import { NONE } from '../network'
import { sum } from '../plane'
import { Sides } from '../sides'
import type { Sights } from '../sights'
import { type Traverse, measureTraverse } from '../traverse'

/** The point where counter traverses meet, and each of them as a hanging traverse from its known point to there. */
export interface Meeting {
  point: number
  arms: Traverse[]
}

/** `name` is the meeting point. Without one, it is the one node, or the station nearest the middle of the one traverse. */
export function findMeeting(sights: Sights, name: string): Meeting {
  const { points, routes } = sights.network
  const isFixed = (point: number): boolean => points[point].fixed
  const sides = new Sides(sights)
  const deadEnds = sides.deadEnds(isFixed)
  const onward = (point: number): number[] => [...sides.from(point)].filter((other) => !deadEnds.has(other))

  function armsAt(meeting: number): Traverse[] {
    return onward(meeting).map((next) => {
      const stations = [next, meeting]
      while (!isFixed(stations[0])) {
        const behind = onward(stations[0]).filter((other) => other !== stations[1])
        if (behind.length !== 1 || behind[0] === meeting) refuse('counter.branches', { point: points[stations[0]].id })
        if (!sights.angle(stations[0], behind[0], stations[1]))
          refuse('counter.noAngle', { point: points[stations[0]].id })
        stations.unshift(behind[0])
      }
      // Measured without its sheet: a half that runs against the sheet has right angles for its left ones.
      const route = routes.find((listed) => stations.every((station) => listed.points.includes(station))) ?? null
      const arm = { ...measureTraverse(sights, stations, isFixed, null), route }
      if (arm.backsight === NONE && !sights.bearing(stations[0], stations[1]))
        refuse('counter.noOrientation', { point: points[stations[0]].id })
      return arm
    })
  }

  const stations = [...points.keys()].filter(
    (point) => !isFixed(point) && !deadEnds.has(point) && onward(point).length > 1,
  )
  if (stations.length === 0) refuse('counter.noTraverse')
  let point = name
    ? stations.find((station) => points[station].id === name)
    : stations.find((station) => onward(station).length > 2)
  if (name && point === undefined)
    refuse('counter.badMeeting', { point: name, points: { names: stations.map((station) => points[station].id) } })
  if (point === undefined) {
    const [one, other] = armsAt(stations[0])
    const line = [...one.stations, ...other.stations.toReversed().slice(1)]
    const lengths = [...one.lengths, ...other.lengths.toReversed()].map(({ value }) => value)
    const offMiddle = (station: number): number =>
      Math.abs(sum(lengths.slice(0, line.indexOf(station))) - sum(lengths) / 2)
    point = line.slice(1, -1).reduce((best, station) => (offMiddle(station) < offMiddle(best) ? station : best))
  }
  return { point, arms: armsAt(point) }
}
