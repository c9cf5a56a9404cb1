import type { Drawing, Shape } from '../drawing'
import { escapeMarkup } from './markup'

const mm = (value: number): string => String(Number(value.toFixed(2)))

function shapeSvg(shape: Shape): string {
  if (shape.type === 'text') {
    const { at, text, size, anchor = 'start', isStrong } = shape
    const weight = isStrong ? ' font-weight="700"' : ''
    return `<text x="${mm(at[0])}" y="${mm(at[1])}" font-size="${size}" text-anchor="${anchor}"${weight}>${escapeMarkup(text)}</text>`
  }
  const pen = `stroke="#000" stroke-width="${shape.width}" fill="${shape.fill ?? 'none'}"`
  if (shape.type === 'ellipse') {
    const { at, a, b, turn } = shape
    // An ellipse with no width at all would not be drawn.
    return `<ellipse rx="${mm(Math.max(a, 0.01))}" ry="${mm(Math.max(b, 0.01))}" transform="translate(${at.map(mm).join(' ')}) rotate(${mm(turn)})" ${pen}/>`
  }
  const way = `M${shape.spots.map((spot) => spot.map(mm).join(' ')).join('L')}${shape.isClosed ? 'Z' : ''}`
  return `<path d="${way}" ${pen}${shape.isDashed ? ' stroke-dasharray="2 1"' : ''}/>`
}

export function drawingSvg({ title, width, height, shapes }: Drawing): string {
  const [across, down] = [mm(width), mm(height)]
  return `<svg role="img" aria-label="${escapeMarkup(title)}" width="${across}mm" height="${down}mm" viewBox="0 0 ${across} ${down}">${shapes.map(shapeSvg).join('')}</svg>`
}
