import type { Hand, TraverseShape } from '../fieldbook/fieldbook'
import { NONE, type Observation, type Route } from './network'
import { type Measured, type Sights } from './sights'

/** A chain of sides with the angles between them, as found among the observations. */
export interface Traverse {
  shape: TraverseShape
  /** From start to end. A closed traverse ends with its start. */
  stations: number[]
  /** The points sighted behind the start and beyond the end, or NONE. */
  backsight: number
  foresight: number
  /** Its angles close on its own first side; the angle to the backsight then only ties it. */
  polygon: boolean
  /** The left angle at each station, where there is one. */
  angles: (Measured | null)[]
  lengths: Measured[]
  hand: Hand
  /** False when it hangs in the air: its misclosures are known, but not its coordinates. */
  located: boolean
  /** False when only the coordinates of its known points turn it. */
  isOriented: boolean
  /** The sheet that lists it. */
  route: Route | null
  observations: Observation[]
}

/** The point that orients a traverse at one of its ends: the one that its sheet names, else one with an angle measured to it. */
function orientingPoint(
  sights: Sights,
  station: number,
  next: number,
  isPlaced: (point: number) => boolean,
  listed: readonly number[],
): number {
  const rank = (target: number): number =>
    sights.network.points[target].isSideShot
      ? -1
      : (sights.directAngle(station, target, next) ? 2 : 0) + (listed.includes(target) ? 1 : 0)
  const targets = sights
    .sightedWith(station, next)
    .filter((target) => target !== next && (isPlaced(target) || sights.bearing(station, target)))
  return targets.reduce((best, target) => (best === NONE || rank(target) > rank(best) ? target : best), NONE)
}

function handOf(stations: readonly number[], angles: readonly (Measured | null)[]): Hand {
  let rightAhead = 0
  angles.forEach((angle, index) => {
    for (const { kind, backsight, to, reversed } of angle?.observations ?? []) {
      const isRight = backsight === stations[index + 1] || to === stations[index - 1]
      if (kind === 'angle') rightAhead += isRight === Boolean(reversed) ? -1 : 1
    }
  })
  return rightAhead > 0 ? 'right' : 'left'
}

export function measureTraverse(
  sights: Sights,
  stations: number[],
  isPlaced: (point: number) => boolean,
  route: Route | null,
): Traverse {
  const last = stations.length - 1
  const [start, end] = [stations[0], stations[last]]
  const isClosed = start === end
  const isGiven = (side: number): boolean => sights.bearing(stations[side], stations[side + 1]) !== null
  const isFixed = (at: number): boolean => sights.network.points[stations[at]].fixed
  const listed = route?.points ?? []
  const isOutside = (point: number): boolean => isPlaced(point) && point !== start

  let backsight = isPlaced(start) ? orientingPoint(sights, start, stations[1], isOutside, listed) : NONE
  if (isClosed && backsight === stations[last - 1]) backsight = NONE
  let foresight = orientingPoint(sights, end, stations[last - 1], (point) => isPlaced(end) && isPlaced(point), listed)
  const closing = isClosed ? sights.angle(end, stations[last - 1], stations[1]) : null
  const polygon =
    closing !== null &&
    (backsight === NONE || foresight === NONE || sights.directAngle(end, stations[last - 1], stations[1]) !== null)
  if (polygon) foresight = stations[1]

  const line = [backsight, ...stations, foresight]
  const angles = stations.map((station, at) =>
    line[at] === NONE || line[at + 2] === NONE ? null : sights.angle(station, line[at], line[at + 2]),
  )
  const lengths = stations.slice(1).flatMap((to, side) => sights.distance(stations[side], to) ?? [])
  const bearings = line
    .slice(1)
    .flatMap((to, at) => (to === NONE || line[at] === NONE ? [] : (sights.bearing(line[at], to) ?? [])))
  const isOriented =
    backsight !== NONE ||
    (foresight !== NONE && !polygon) ||
    lengths.some((_, side) => isGiven(side) || (isFixed(side) && isFixed(side + 1) && last > 1))

  let shape: TraverseShape = 'hanging'
  if (isClosed) shape = 'closed'
  else if (isPlaced(end)) shape = isOriented ? 'connecting' : 'coordinates-only'
  const observations = [...new Set([...angles, ...lengths, ...bearings].flatMap((one) => one?.observations ?? []))]
  const located = isPlaced(start) && (isOriented || stations.some((station) => station !== start && isPlaced(station)))
  return {
    shape,
    stations,
    backsight,
    foresight,
    polygon,
    angles,
    lengths,
    hand: route?.hand ?? handOf(stations, angles),
    located,
    isOriented,
    route,
    observations,
  }
}
