import { byName } from '../fieldbook/names'
import { type Message, type TextKey, message } from '../language/message'
import { type Observation, linkedPoints, observationsByPoint } from '../network/network'
import type { XY } from '../units/axes'
import { fixByLoci } from './fix'
import { Frame } from './frame'

/** Points that the observations do not fix, with what they lack. */
export interface Lack {
  points: string[]
  message: Message
  /** Where the trouble is a mirror image: the two positions that the user can pick from. */
  mirrors: { id: string; positions: XY[] }[]
}

type Reason = [key: TextKey, other?: string]

/** What a whole piece of the network lacks, if that is the trouble. */
function pieceReason(
  piece: readonly number[],
  frame: Frame,
  byPoint: readonly Observation[][],
  loose: ReadonlySet<number>,
): Reason | null {
  const { network } = frame.sights
  const has = (kind: Observation['kind']): boolean =>
    piece.some((point) => byPoint[point].some((one) => one.kind === kind && one.place))
  const anchors = piece.filter((point) => !loose.has(point) && !network.points[point].mark)
  if (anchors.length === 0) return frame.positions.size > 0 ? ['lack.tie'] : null
  if (anchors.length > 1 || piece.length < 3) return null
  if (!has('bearing')) return ['lack.orientation', network.points[anchors[0]].id]
  return has('distance') ? null : ['lack.scale']
}

function pointReason(point: number, frame: Frame): Reason {
  const loci = frame.lociOf(point)
  if (loci.length === 0) return ['lack.neighbours']
  const { outcome } = fixByLoci(loci)
  const from = frame.sights.network.points[loci[0].from.point].id
  if (outcome === 'too-few')
    return [({ ray: 'lack.distance', circle: 'lack.direction', arc: 'lack.thirdSight' } as const)[loci[0].kind], from]
  if (outcome === 'mirror') return ['lack.mirror']
  if (loci.every(({ kind }) => kind === 'arc')) return ['lack.dangerCircle']
  return [outcome === 'no-crossing' ? 'lack.crossing' : 'lack.strength']
}

/** Says of each undetermined point what it lacks. Points that lack the same share one message. */
export function lacksOf(undetermined: readonly number[], frame: Frame): Lack[] {
  if (undetermined.length === 0) return []
  const { network } = frame.sights
  const byPoint = observationsByPoint(network)
  const loose = new Set(undetermined)
  // Rough coordinates may have oriented stations that in truth are not.
  const firm = new Frame(frame.sights, frame.trust)
  firm.place([...frame.positions].filter(([point]) => !loose.has(point)))
  const reasonsOfPieces = new Map<number, Reason | null>()
  const groups = new Map<string, { reason: Reason; points: string[]; mirrors: Lack['mirrors'] }>()

  for (const point of undetermined) {
    if (!reasonsOfPieces.has(point)) {
      const piece = linkedPoints(point, byPoint, () => true)
      const reason = pieceReason(piece, frame, byPoint, loose)
      for (const member of piece) reasonsOfPieces.set(member, reason)
    }
    let reason: Reason = ['lack.observations']
    if (network.points[point].mark) reason = ['lack.distance', network.points[frame.sights.neighbours[point][0]].id]
    else if (byPoint[point].length > 0) reason = reasonsOfPieces.get(point) ?? pointReason(point, firm)
    const group = groups.get(reason.join(' ')) ?? { reason, points: [], mirrors: [] }
    group.points.push(network.points[point].id)
    const fix = reason[0] === 'lack.mirror' ? fixByLoci(firm.lociOf(point)) : null
    if (fix?.outcome === 'mirror') group.mirrors.push({ id: network.points[point].id, positions: fix.positions })
    groups.set(reason.join(' '), group)
  }
  // Points that merely hang on others come last: mending the others mends them.
  return [...groups.values()]
    .sort((one, other) => Number(one.reason[0] === 'lack.neighbours') - Number(other.reason[0] === 'lack.neighbours'))
    .map(({ reason: [key, other = ''], points, mirrors }) => ({
      mirrors,
      points,
      message: message(key, { points: { names: points.toSorted(byName) }, other }),
    }))
}
