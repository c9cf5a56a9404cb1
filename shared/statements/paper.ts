import type { Logo, Paper } from '../fieldbook/printing'

/** In millimetres, as the sheet is held. */
export interface Page {
  width: number
  height: number
  top: number
  right: number
  bottom: number
  left: number
}

const SIZES: Record<Paper, [short: number, long: number]> = { A4: [210, 297], A3: [297, 420], Letter: [215.9, 279.4] }

/** The wide margin is at the edge that is bound. */
export function pageOf({ paper, landscape }: { paper: Paper; landscape: boolean }): Page {
  const [short, long] = SIZES[paper]
  return landscape
    ? { width: long, height: short, top: 16, right: 12, bottom: 14, left: 12 }
    : { width: short, height: long, top: 12, right: 10, bottom: 15, left: 20 }
}

export const textWidth = ({ width, left, right }: Page): number => width - left - right
export const textHeight = ({ height, top, bottom }: Page): number => height - top - bottom

export function logoSize({ width, height }: Logo): { width: number; height: number } {
  const scale = Math.min(45 / width, 12 / height)
  return { width: width * scale, height: height * scale }
}
