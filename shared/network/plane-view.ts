import { wrapTurn } from '../units/angle'
import { isClassical } from './kinds'
import { NONE, type Network, type Observation } from './network'

/** Steeper than this, a zenith angle and a height difference give a usable distance. */
const STEEP = 0.05

function derived(
  kind: 'distance' | 'bearing',
  value: number,
  stdev: number,
  sources: Observation[],
  isMeasured = false,
): Observation {
  const [{ from, to, place }] = sources
  return { kind, from, to, backsight: NONE, set: NONE, value, stdev, sources, place: isMeasured ? place : undefined }
}

function grouped(network: Network, kind: Observation['kind']): (from: number, to: number) => Observation[] {
  const byLine = new Map<number, Observation[]>()
  const keyOf = (from: number, to: number): number => from * network.points.length + to
  for (const one of network.observations)
    if (one.kind === kind && !byLine.get(keyOf(one.from, one.to))?.push(one)) byLine.set(keyOf(one.from, one.to), [one])
  return (from, to) => byLine.get(keyOf(from, to)) ?? []
}

/**
 * The network as seen from above: its classical observations, and the distances and bearings that the others imply.
 * Approximate coordinates and traverses are found in this view. `heights` are those known without any plane position.
 */
export function planeView(network: Network, heights: ReadonlyMap<number, number>): Network {
  if (network.observations.every(isClassical)) return network
  const [zeniths, secondComponents] = [grouped(network, 'zenith'), grouped(network, 'dy')]
  const observations = network.observations.flatMap((one): Observation[] => {
    const { kind, from, to, value, stdev, lift = 0, axis } = one
    if (isClassical(one)) return [one]
    const rise = (heights.get(to) ?? NaN) - (heights.get(from) ?? NaN) + lift
    if (kind === 'slope-distance') {
      const own = zeniths(from, to).find((zenith) => Math.abs((zenith.lift ?? 0) - lift) < 1e-6)
      const zenith = own ?? zeniths(from, to).at(0) ?? zeniths(to, from).at(0)
      // Only an angle along the very same line of sight makes it a measured horizontal distance.
      if (zenith && (own || Number.isNaN(rise))) {
        return [
          derived(
            'distance',
            value * Math.sin(zenith.value),
            Math.hypot(stdev, value * Math.cos(zenith.value) * zenith.stdev),
            [one, zenith],
            Boolean(own),
          ),
        ]
      }
      return value > Math.abs(rise) ? [derived('distance', Math.sqrt(value ** 2 - rise ** 2), stdev, [one])] : []
    }
    if (kind === 'zenith' && Math.abs(Math.cos(value)) > STEEP && rise * Math.tan(value) > 0) {
      return [derived('distance', rise * Math.tan(value), (Math.abs(rise) * stdev) / Math.cos(value) ** 2 + 0.1, [one])]
    }
    const other = kind === 'dx' ? secondComponents(from, to).at(0) : undefined
    if (!axis || !other?.axis) return []
    const [x, y] = [value * axis.x + other.value * other.axis.x, value * axis.y + other.value * other.axis.y]
    const length = Math.hypot(x, y) || 1e-9
    return [
      derived('distance', length, stdev, [one, other]),
      derived('bearing', wrapTurn(Math.atan2(y, x)), stdev / length, [one, other]),
    ]
  })
  return { ...network, observations, covariances: [] }
}
