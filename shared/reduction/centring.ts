import { NONE, type Observation } from '../network/network'
import { distanceOf } from '../network/plane'
import type { XY } from '../units/axes'

/** An error of centring at the station and at each target, each the same in every direction. */
export function addCentring(observation: Observation, centring: number, at: (point: number) => XY | undefined): void {
  const station = at(observation.from)
  if (!station) return
  const pull = (point: number): XY => {
    const target = point === NONE ? undefined : at(point)
    const square = target ? distanceOf(station, target) ** 2 : 0
    return target && square > 0
      ? { x: (target.x - station.x) / square, y: (target.y - station.y) / square }
      : { x: 0, y: 0 }
  }
  const [fore, back] = [pull(observation.to), pull(observation.backsight)]
  const lever = Math.hypot(fore.x, fore.y, back.x, back.y, distanceOf(fore, back))
  observation.stdev = Math.hypot(observation.stdev, centring * lever)
}
