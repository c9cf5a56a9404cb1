import { isHorizontalAngle } from './kinds'
import { NONE, type Network, type Observation, observationsByPoint } from './network'

// Any length serves: nothing else depends on how far away the mark is.
const MARK_DISTANCE = 300
const MARK_STDEV = 0.01

/**
 * A traverse is often oriented on a target without coordinates, whose bearing is given. Such a *mark* becomes an
 * ordinary new point by one made-up distance. That adds as many observations as it adds freedom, so no result changes,
 * and no method needs a special case.
 */
export function addMarks(network: Network): void {
  const mayBeMark = network.points.map(({ fixed, given }) => !fixed && !given)
  network.observations.forEach(({ kind, from, to }) => {
    if (kind !== 'bearing') mayBeMark[from] = false
    if (!isHorizontalAngle(kind)) mayBeMark[to] = false
  })
  if (!mayBeMark.includes(true)) return

  observationsByPoint(network).forEach((observations, point) => {
    if (!mayBeMark[point]) return
    const byStation = new Map<number, Observation[]>()
    for (const observation of observations) {
      const station = observation.from === point ? observation.to : observation.from
      byStation.set(station, [...(byStation.get(station) ?? []), observation])
    }
    const groups = [...byStation.values()]
    // One name, such as "mark", may serve at several stations, each with a given bearing of its own.
    const isGiven = (group: Observation[]): boolean =>
      group.some(({ kind, stdev }) => kind === 'bearing' && stdev === 0)
    const passesDirectionOn = (group: Observation[]): boolean =>
      group.length > 1 && group.some(({ kind }) => kind !== 'bearing')
    if (!groups.every(passesDirectionOn) || (groups.length > 1 && !groups.every(isGiven))) return

    for (const [order, [station, group]] of [...byStation].entries()) {
      const mark = order === 0 ? point : network.points.push({ ...network.points[point] }) - 1
      network.points[mark].mark = true
      for (const observation of group) {
        for (const end of ['from', 'to', 'backsight'] as const) if (observation[end] === point) observation[end] = mark
      }
      network.observations.push({
        kind: 'distance',
        from: station,
        to: mark,
        backsight: NONE,
        set: NONE,
        value: MARK_DISTANCE,
        stdev: MARK_STDEV,
      })
    }
  })
}
