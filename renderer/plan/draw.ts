import type { AdjustedPoint } from '../../shared/analysis/report'
import { type Label, placeLabels } from '../../shared/statements/labels'
import type { XY } from '../../shared/units/axes'
import { roundDown } from '../../shared/units/round-figures'
import type { Ink } from '../app/ink'
import type { LineColours } from './colours'
import type { Scene } from './scene'

/** The part of the ground in view. On screen east is right and north is up. */
export interface View {
  width: number
  height: number
  centre: XY
  pixelsPerMetre: number
  /** How many times larger than the ground ellipses are drawn; zero hides them. */
  magnification: number
}

const MARK_LENGTH = 46
const MOST_SYMBOLS = 500
const MOST_WITH_LINES = 2500

export function toScreen({ x, y }: XY, { width, height, centre, pixelsPerMetre }: View): [number, number] {
  return [width / 2 + (y - centre.y) * pixelsPerMetre, height / 2 - (x - centre.x) * pixelsPerMetre]
}

function stroke(
  context: CanvasRenderingContext2D,
  colour: string,
  width: number,
  dashes: number[],
  trace: () => void,
): void {
  Object.assign(context, { strokeStyle: colour, lineWidth: width })
  context.setLineDash(dashes)
  context.beginPath()
  trace()
  context.stroke()
}

function drawGrid(context: CanvasRenderingContext2D, ink: Ink, view: View): void {
  const { width, height, centre, pixelsPerMetre } = view
  const step = roundDown(160 / pixelsPerMetre)
  const [left, top] = toScreen({ x: step * Math.round(centre.x / step), y: step * Math.round(centre.y / step) }, view)
  const gap = step * pixelsPerMetre
  stroke(context, ink.grid, 1, [], () => {
    for (let x = left % gap; x < width; x += gap) context.rect(Math.round(x) + 0.5, -1, 0, height + 2)
    for (let y = top % gap; y < height; y += gap) context.rect(-1, Math.round(y) + 0.5, width + 2, 0)
  })
}

function drawLines(
  context: CanvasRenderingContext2D,
  ink: Ink,
  { lines }: Scene,
  screen: Float64Array,
  { width, height }: View,
  isCrowded: boolean,
  colours: LineColours | null,
): void {
  for (const ends of [lines.sighted, lines.measured]) {
    const isMeasured = ends === lines.measured
    const first = isMeasured ? 0 : lines.measured.length / 2
    const plain = { colour: isMeasured ? 'line' : 'sight', width: isMeasured && !isCrowded ? 1.4 : 1 } as const
    for (const [band, { colour, width: thickness }] of (colours?.bands ?? [plain]).entries()) {
      stroke(context, ink[colour], thickness, isMeasured || isCrowded ? [] : [6, 4], () => {
        for (let at = 0; at < ends.length; at += 2) {
          if (colours && colours.ofLine[first + at / 2] !== band) continue
          const [x1, y1, x2, y2] = [
            screen[2 * ends[at]],
            screen[2 * ends[at] + 1],
            screen[2 * ends[at + 1]],
            screen[2 * ends[at + 1] + 1],
          ]
          if (Math.max(x1, x2) < 0 || Math.min(x1, x2) > width || Math.max(y1, y2) < 0 || Math.min(y1, y2) > height)
            continue
          context.moveTo(x1, y1)
          context.lineTo(x2, y2)
        }
      })
    }
  }
}

/** A halo round a point, or along a line. */
function drawPicked(context: CanvasRenderingContext2D, ink: Ink, picked: readonly XY[], view: View): void {
  context.lineCap = 'round'
  stroke(context, ink.picked, picked.length === 1 ? 28 : 12, [], () => {
    for (const point of [...picked.slice(0, 1), ...picked]) context.lineTo(...toScreen(point, view))
  })
  context.lineCap = 'butt'
}

/** So many points that lines and symbols would only blacken the plan: a dot each, set straight into the pixels. */
function drawDots(
  context: CanvasRenderingContext2D,
  ink: Ink,
  { points }: Scene,
  screen: Float64Array,
  inView: readonly number[],
  view: View,
): void {
  const { width, height } = context.canvas
  const image = context.createImageData(width, height)
  const ratio = width / view.width
  for (const at of inView) {
    const [x, y] = [Math.floor(screen[2 * at] * ratio), Math.floor(screen[2 * at + 1] * ratio)]
    if (x >= 0 && x < width && y >= 0 && y < height) image.data[4 * (y * width + x) + 3] = 160
  }
  context.putImageData(image, 0, 0)
  // The dots are only a stencil so far.
  Object.assign(context, { globalCompositeOperation: 'source-in', fillStyle: ink.point })
  context.fillRect(0, 0, view.width, view.height)
  context.globalCompositeOperation = 'source-over'
  context.fillStyle = ink.known
  for (const at of inView) if (points[at].fixed) context.fillRect(screen[2 * at] - 1, screen[2 * at + 1] - 1, 3, 3)
}

/** Returns where each mark's label goes. */
function drawMarks(context: CanvasRenderingContext2D, ink: Ink, scene: Scene, view: View): Label[] {
  return scene.marks.map(({ id, from, bearing }) => {
    const [x, y] = toScreen(from, view)
    const towards = (length: number, turn = 0): [number, number] => [
      x + length * Math.sin(bearing + turn),
      y - length * Math.cos(bearing + turn),
    ]
    stroke(context, ink.sight, 1.2, [], () => {
      for (const start of [[x, y], towards(MARK_LENGTH - 9, 0.1), towards(MARK_LENGTH - 9, -0.1)]) {
        context.moveTo(start[0], start[1])
        context.lineTo(...towards(MARK_LENGTH))
      }
    })
    return { id, at: towards(MARK_LENGTH) }
  })
}

/** A triangle for a known point and a circle for a new one, each with a dot at its centre. A side shot is the dot alone. */
function drawSymbol(
  context: CanvasRenderingContext2D,
  ink: Ink,
  [x, y]: [number, number],
  { fixed: isKnown, isSideShot }: AdjustedPoint,
): void {
  if (!isSideShot)
    stroke(context, isKnown ? ink.known : ink.point, 1.5, [], () => {
      if (isKnown)
        for (const turn of [0, 1, 2])
          context.lineTo(x + 9 * Math.sin((turn * 2 * Math.PI) / 3), y - 9 * Math.cos((turn * 2 * Math.PI) / 3))
      else context.arc(x, y, 4.5, 0, 2 * Math.PI)
      context.closePath()
      context.fillStyle = ink.paper
      context.fill()
    })
  context.fillStyle = isKnown ? ink.known : ink.point
  context.fillRect(x - 1.5, y - 1.5, 3, 3)
}

function drawLabels(context: CanvasRenderingContext2D, ink: Ink, labels: readonly Label[], view: View): void {
  Object.assign(context, {
    font: '500 12px Roboto, sans-serif',
    fillStyle: ink.point,
    strokeStyle: ink.paper,
    lineWidth: 3,
    lineJoin: 'round',
  })
  context.setLineDash([])
  for (const { id, at } of placeLabels(labels, {
    ...view,
    size: 12,
    widthOf: (text) => context.measureText(text).width,
  })) {
    context.strokeText(id, ...at)
    context.fillText(id, ...at)
  }
}

export function drawPlan(
  context: CanvasRenderingContext2D,
  ink: Ink,
  scene: Scene,
  view: View,
  picked: readonly AdjustedPoint[],
  colours: LineColours | null,
): void {
  const screen = new Float64Array(2 * scene.points.length)
  const visible: number[] = []
  scene.points.forEach((point, at) => {
    const [x, y] = toScreen(point, view)
    screen[2 * at] = x
    screen[2 * at + 1] = y
    if (x > -40 && y > -40 && x < view.width + 40 && y < view.height + 40) visible.push(at)
  })
  const named = picked.map((point) => ({ id: point.id, at: toScreen(point, view) }))
  if (visible.length > MOST_WITH_LINES) {
    drawDots(context, ink, scene, screen, visible, view)
    drawPicked(context, ink, picked, view)
    return drawLabels(context, ink, named, view)
  }
  drawGrid(context, ink, view)
  drawPicked(context, ink, picked, view)
  drawLines(context, ink, scene, screen, view, visible.length > MOST_SYMBOLS, colours)
  const marks = drawMarks(context, ink, scene, view)
  const inView = visible
    .filter((at) => visible.length <= MOST_SYMBOLS || scene.points[at].fixed)
    .slice(0, MOST_SYMBOLS)
    .map((at) => ({ point: scene.points[at], id: scene.points[at].id, at: toScreen(scene.points[at], view) }))
  const scale = view.pixelsPerMetre * view.magnification
  for (const { point, at } of scale > 0 ? inView : []) {
    const ellipse = !point.isSideShot && point.accuracy?.ellipse
    if (!ellipse) continue
    stroke(context, ink.ellipse, 1.2, [], () => {
      context.ellipse(at[0], at[1], ellipse.a * scale, ellipse.b * scale, ellipse.bearing - Math.PI / 2, 0, 2 * Math.PI)
      context.fillStyle = ink.ellipseFill
      context.fill()
    })
  }
  for (const { point, at } of inView) drawSymbol(context, ink, at, point)
  const rank = ({ fixed, isSideShot }: AdjustedPoint): number => (fixed ? 0 : isSideShot ? 2 : 1)
  const others = inView
    .filter(({ point }) => !picked.includes(point))
    .sort((one, other) => rank(one.point) - rank(other.point))
  drawLabels(context, ink, [...named, ...others, ...marks], view)
}
