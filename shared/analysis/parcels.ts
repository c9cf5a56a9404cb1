import type { Parcel } from '../fieldbook/parcels'
import { type Message, message } from '../language/message'
import { crossesItself, distanceOf, signedArea, sum } from '../network/plane'
import type { AdjustedPoint } from './report'

export interface ParcelReport {
  name: string
  corners: AdjustedPoint[]
  /** From the printed coordinates, which is how a reader will check it. */
  area: number
  /** Zero where nothing is known of the corners' accuracy. */
  stdev: number
}

/** `adjustedStdev` is what the covariance of the adjusted corners gives the area. */
export function measureParcels(
  parcels: readonly Parcel[],
  points: readonly AdjustedPoint[],
  adjustedStdev: (corners: string[]) => number,
): { measured: ParcelReport[]; faults: Message[] } {
  const byName = new Map(parcels.length > 0 ? points.map((point) => [point.id, point]) : [])
  const [measured, faults]: [ParcelReport[], Message[]] = [[], []]
  for (const { name, corners: names, knownError } of parcels) {
    const id = name ? message('parcel.named', { name }) : names.join(' – ')
    const corners = names.flatMap((corner) => byName.get(corner) ?? [])
    const outline = corners.map(({ printed }) => printed)
    const missing = names.filter((corner) => !byName.has(corner))
    if (missing.length > 0) faults.push(message('function.noPoint', { id, points: { names: missing } }))
    else if (crossesItself(outline)) faults.push(message('function.crossed', { id }))
    else {
      const across = (at: number): number =>
        distanceOf(outline[(at + corners.length - 1) % corners.length], outline[(at + 1) % corners.length])
      const fromKnown = sum(corners.map(({ fixed }, at) => (fixed ? (knownError * across(at)) ** 2 / 8 : 0)))
      const stdev = Math.sqrt(fromKnown + adjustedStdev(names) ** 2)
      measured.push({ name, corners, area: Math.abs(signedArea(outline)), stdev })
    }
  }
  return { measured, faults }
}
