import { excerpt, refuseLine } from '../imported'
import { LAYOUTS, isPosition } from './codes'
import { DASHED_ANGLE, type Line, NUMBER, itemsOf } from './lines'
import { optionsFor } from './options'

/** Standard errors come for every value of a line or for none, so the number of its figures tells its format. */
function formatOf(line: Line): '2D' | '3D' | undefined {
  const layout = LAYOUTS.get(line.code)
  if (!layout) return undefined
  const { items, heights } = itemsOf(line)
  if (heights || !layout.plane) return '3D'
  if (layout.plane.length === layout.spatial.length) return undefined
  if (items.length === 3 || items.length === 6 || DASHED_ANGLE.test(items.at(2) ?? '')) return '3D'
  return items.length === 2 || items.length === 4 ? '2D' : undefined
}

function hasHeight(line: Line): boolean {
  const { items } = itemsOf(line)
  return isPosition(line.code) && items.length % 3 === 0 && NUMBER.test(items.at(2) ?? '')
}

/** The format of the lines before the first `.2D` or `.3D`, which STAR*NET has from its project file. */
export function openingFormat(lines: readonly Line[]): '2D' | '3D' {
  const end = lines.findIndex((line) => /^[23]/.test(optionsFor(line).join()))
  const opening = end < 0 ? lines : lines.slice(0, end)
  const [plane, spatial] = ['2D', '3D'].map((format) => opening.find((line) => formatOf(line) === format))
  if (plane && spatial) {
    const [first, second] = plane.number < spatial.number ? [plane, spatial] : [spatial, plane]
    const values = { text: excerpt(second.text), other: first.number, format: first === plane ? '2D' : '3D' }
    refuseLine(second.number, 'starnet.mixedFormats', values)
  }
  if (spatial) return '3D'
  // Heights speak for a 3D project, in which a D line is a slope distance; nothing else does.
  const distance = plane ? undefined : opening.find(({ code }) => code === 'D')
  if (distance && opening.some(hasHeight))
    refuseLine(distance.number, 'starnet.slopeOrLevel', { text: excerpt(distance.text) })
  return '2D'
}
