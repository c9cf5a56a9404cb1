import type { Drawing, Shape, Spot } from '../drawing'
import { POINT, widthOf } from './metrics'
import { oneLine } from './text'

export const DRAWING_ML = 'http://schemas.openxmlformats.org/drawingml/2006/main'
/** From the top of a line of Arial to its baseline, and to its bottom, in type sizes. */
const [ASCENT, LINE] = [0.92, 1.2]

export interface Label {
  text: string
  /** In points. */
  size: number
  isBold: boolean
  align: 'left' | 'center' | 'right'
}

/** A shape in DrawingML, which Word and Excel share. Each has its own wrapping for it, and its own markup for text. */
export interface Outline {
  properties: string
  label?: Label
}

export const emu = (millimetres: number): number => Math.round(millimetres * 36_000)

export const extent = (width: number, height: number): string => `cx="${emu(width)}" cy="${emu(height)}"`

function placed([x, y]: Spot, width: number, height: number, turn = 0): string {
  const rotation = Math.round((((turn % 360) + 360) % 360) * 60_000) % 21_600_000
  return `<a:xfrm${rotation ? ` rot="${rotation}"` : ''}><a:off x="${emu(x)}" y="${emu(y)}"/><a:ext ${extent(width, height)}/></a:xfrm>`
}

export const preset = (name: string): string => `<a:prstGeom prst="${name}"><a:avLst/></a:prstGeom>`

export function paint(colour?: 'black' | 'white'): string {
  return colour
    ? `<a:solidFill><a:srgbClr val="${colour === 'black' ? '000000' : 'FFFFFF'}"/></a:solidFill>`
    : '<a:noFill/>'
}

function stroke(width: number, isDashed = false): string {
  return width > 0
    ? `<a:ln w="${emu(width)}">${paint('black')}<a:prstDash val="${isDashed ? 'dash' : 'solid'}"/><a:round/></a:ln>`
    : '<a:ln><a:noFill/></a:ln>'
}

const unseenBox = (at: Spot, width: number, height: number): string =>
  placed(at, width, height) + preset('rect') + paint() + stroke(0)

function pathOutline({ spots, width, isClosed, isDashed, fill }: Extract<Shape, { type: 'path' }>): Outline {
  const [[left, across], [top, down]] = [0, 1].map((axis) => {
    const least = spots.reduce((found, spot) => Math.min(found, spot[axis]), Infinity)
    // A path is scaled by its box, so the box of a level or upright line must not be flat.
    return [least, spots.reduce((size, spot) => Math.max(size, spot[axis] - least), 0.01)]
  })
  const steps = spots.map(([x, y], at) => {
    const step = at === 0 ? 'a:moveTo' : 'a:lnTo'
    return `<${step}><a:pt x="${emu(x - left)}" y="${emu(y - top)}"/></${step}>`
  })
  const geometry =
    '<a:custGeom><a:avLst/><a:gdLst/><a:ahLst/><a:cxnLst/><a:rect l="0" t="0" r="r" b="b"/><a:pathLst>' +
    `<a:path w="${emu(across)}" h="${emu(down)}"${fill ? '' : ' fill="none"'}>${steps.join('')}${isClosed ? '<a:close/>' : ''}</a:path>` +
    '</a:pathLst></a:custGeom>'
  return { properties: placed([left, top], across, down) + geometry + paint(fill) + stroke(width, isDashed) }
}

function textOutline({ at: [x, y], text, size, anchor, isStrong = false }: Extract<Shape, { type: 'text' }>): Outline {
  const align = anchor === 'middle' ? 'center' : anchor === 'end' ? 'right' : 'left'
  // Word knows only whole and half points.
  const points = Math.max(1, Math.round((2 * size) / POINT) / 2)
  const label: Label = { text: oneLine(text), size: points, isBold: isStrong, align }
  const width = widthOf(label.text, label) + size / 2
  const left = x - width * { left: 0, center: 0.5, right: 1 }[align]
  return { properties: unseenBox([left, y - ASCENT * points * POINT], width, LINE * points * POINT), label }
}

function outlineOf(shape: Shape): Outline {
  if (shape.type === 'path') return pathOutline(shape)
  if (shape.type === 'text') return textOutline(shape)
  const { at, a, b, turn, width, fill } = shape
  return {
    properties: placed([at[0] - a, at[1] - b], 2 * a, 2 * b, turn) + preset('ellipse') + paint(fill) + stroke(width),
  }
}

/** The first is an unseen box of the whole drawing: a group is sized by what it holds, and would lose its scale. */
export function* outlinesOf({ width, height, shapes }: Drawing): Generator<Outline> {
  yield { properties: unseenBox([0, 0], width, height) }
  for (const shape of shapes) if (shape.type !== 'path' || shape.spots.length > 1) yield outlineOf(shape)
}

/** The group's own size is that of its children's space, so nothing in it is scaled. */
export function groupTransform({ width, height }: Drawing): string {
  const size = extent(width, height)
  return `<a:xfrm><a:off x="0" y="0"/><a:ext ${size}/><a:chOff x="0" y="0"/><a:chExt ${size}/></a:xfrm>`
}

export const TEXT_BODY = 'wrap="square" lIns="0" tIns="0" rIns="0" bIns="0" anchor="t"'
