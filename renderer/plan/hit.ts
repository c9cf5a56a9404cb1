import type { Subject } from '../../shared/fieldbook/subjects'
import { distanceOf } from '../../shared/network/plane'
import type { XY } from '../../shared/units/axes'
import type { View } from './draw'
import type { Scene } from './scene'

/** Pixels. */
const [POINT_REACH, LINE_REACH] = [10, 6]

function fromSegment(at: XY, from: XY, to: XY): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y]
  const share = Math.max(0, Math.min(1, ((at.x - from.x) * dx + (at.y - from.y) * dy) / (dx * dx + dy * dy || 1)))
  return distanceOf(at, { x: from.x + share * dx, y: from.y + share * dy })
}

/** The point under a click, or else the line. */
export function subjectUnder({ points, lines }: Scene, view: View, left: number, top: number): Subject {
  const { centre, pixelsPerMetre, width, height } = view
  const at = { x: centre.x - (top - height / 2) / pixelsPerMetre, y: centre.y + (left - width / 2) / pixelsPerMetre }
  let [subject, nearest]: [Subject, number] = [[], POINT_REACH / pixelsPerMetre]
  for (const point of points)
    if (distanceOf(at, point) < nearest) [subject, nearest] = [[point.id], distanceOf(at, point)]
  if (subject.length > 0) return subject
  nearest = LINE_REACH / pixelsPerMetre
  for (const ends of [lines.measured, lines.sighted]) {
    for (let end = 0; end < ends.length; end += 2) {
      const [from, to] = [points[ends[end]], points[ends[end + 1]]]
      const distance = fromSegment(at, from, to)
      if (distance < nearest) [subject, nearest] = [[from.id, to.id], distance]
    }
  }
  return subject
}
