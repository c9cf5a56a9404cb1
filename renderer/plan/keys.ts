import { select } from 'd3-selection'
import { type ZoomBehavior, zoomIdentity, zoomTransform } from 'd3-zoom'
import type { KeyboardEvent } from 'react'
import { type Subject, isSameSubject } from '../../shared/fieldbook/subjects'
import type { Scene } from './scene'

const PANS: Partial<Record<string, [number, number]>> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
}
const ZOOMS: Partial<Record<string, number>> = { '+': 1.5, '=': 1.5, '-': 1 / 1.5 }
/** Pixels. */
const [STEP, FINE_STEP] = [60, 8]

/** The arrows pan, finely with Shift; plus and minus zoom, and zero shows everything. */
export function steer<Frame extends Element>(
  { key, shiftKey, ctrlKey, altKey, metaKey, currentTarget }: KeyboardEvent<Frame>,
  zooming: ZoomBehavior<Frame, unknown>,
): void {
  if (ctrlKey || altKey || metaKey) return
  const [frame, pan, factor] = [select(currentTarget), PANS[key], ZOOMS[key]]
  const step = (shiftKey ? FINE_STEP : STEP) / zoomTransform(currentTarget).k
  if (pan) zooming.translateBy(frame, pan[0] * step, pan[1] * step)
  else if (factor) zooming.scaleBy(frame, factor)
  else if (key === '0') zooming.transform(frame, zoomIdentity)
}

/** The lines at a point, each once and with that point first. */
function linesAt({ points, lines }: Scene, id: string | undefined): Subject[] {
  const others = [lines.measured, lines.sighted].flatMap((ends) =>
    ends.flatMap((end, at) => (points[end].id === id ? points[ends[at ^ 1]].id : [])),
  )
  return id === undefined ? [] : [...new Set(others)].map((other) => [id, other])
}

/** Page Down and Page Up go through the points, and with Shift through the lines at the picked one. */
export function subjectAfter({ key, shiftKey }: KeyboardEvent, scene: Scene, subject: Subject): Subject | undefined {
  if (key === 'Escape') return []
  const step = { PageDown: 1, PageUp: -1 }[key]
  if (!step) return undefined
  const all = shiftKey ? linesAt(scene, subject.at(0)) : scene.points.map(({ id }) => [id])
  const at = all.findIndex((one) => isSameSubject(one, shiftKey ? subject : subject.slice(0, 1)))
  return all.at(at < 0 ? Math.min(0, step) : (at + step) % all.length)
}
