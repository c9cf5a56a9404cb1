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

/** Positive when the corners run clockwise. Taken about the first corner, so that large coordinates lose no digits. */
export function signedArea(corners: readonly XY[]): number {
  return sum(corners.slice(2).map((corner, at) => turnOf(corners[0], corners[at + 1], corner))) / 2
}

/** Positive when `point` lies to the right of the line from `from` to `to`. */
export function turnOf(from: XY, to: XY, point: XY): number {
  return (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x)
}

export function crossesItself(corners: readonly XY[]): boolean {
  const sides = corners.map((corner, at) => [corner, corners[(at + 1) % corners.length]])
  const parts = ([from, to]: XY[], [one, other]: XY[]): boolean => turnOf(from, to, one) * turnOf(from, to, other) < 0
  return sides.some((side, at) => sides.slice(at + 2).some((other) => parts(side, other) && parts(other, side)))
}
