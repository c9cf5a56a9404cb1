import { wrapTurn } from '../units/angle'
import type { XY } from '../units/axes'

/** Clockwise from north, with x north and y east. */
export function bearingOf(from: XY, to: XY): number {
  return wrapTurn(Math.atan2(to.y - from.y, to.x - from.x))
}

export function distanceOf(from: XY, to: XY): number {
  return Math.sqrt((to.x - from.x) ** 2 + (to.y - from.y) ** 2)
}

export function polarPoint(from: XY, bearing: number, distance: number): XY {
  return { x: from.x + distance * Math.cos(bearing), y: from.y + distance * Math.sin(bearing) }
}

export function centroid(points: readonly XY[]): XY {
  return { x: sum(points.map(({ x }) => x)) / points.length, y: sum(points.map(({ y }) => y)) / points.length }
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0)
}
