import { fitSimilarity } from '../construction/similarity'
import type { Network } from '../network/network'
import { distanceOf, polarPoint, sum } from '../network/plane'
import type { HansenFigure } from '../network/shapes/hansen'
import { wrapTurn } from '../units/angle'
import type { XY } from '../units/axes'
import type { HansenReport } from './workings'

/**
 * The Hansen problem by the conditional base PQ = 1 (Sokolov, Gurskiy, Strus' and Pshidatok, eqs. 1 to 8). With clockwise
 * angles the sines change sign together, so the same formulas hold on either side of AB and astride it.
 */
export function solveHansen(
  a: XY,
  b: XY,
  angles: readonly number[],
  angleStdev: number,
): Omit<HansenReport, 'names'> | null {
  const [first, second, third, fourth] = angles
  const gammas = [Math.PI - first - second - third, Math.PI - second - third - fourth]
  const [sinA, sinB] = gammas.map(Math.sin)
  const conditional = [
    Math.sin(third) / sinA,
    Math.sin(third + fourth) / sinB,
    Math.sin(first + second) / sinA,
    Math.sin(second) / sinB,
  ]
  const opposite = (one: number, other: number, angle: number): number =>
    Math.sqrt(one ** 2 + other ** 2 - 2 * one * other * Math.cos(angle))
  const conditionalBases = [
    opposite(conditional[0], conditional[1], first),
    opposite(conditional[2], conditional[3], fourth),
  ]
  const base = distanceOf(a, b)
  const scales = conditionalBases.map((length) => base / length)

  const [p, q] = [
    { x: 0, y: 0 },
    { x: 1, y: 0 },
  ]
  const fit = fitSimilarity(
    [
      [polarPoint(p, -first - second, conditional[0]), a],
      [polarPoint(p, -second, conditional[1]), b],
    ],
    {},
  )
  if (!fit || !conditional.every((side) => side > 0 && side < 1e6)) return null

  // Eqs. 21 and 26. They take the scale for exact and the sides for independent, and so overstate the errors.
  const [s1, s2, s3, s4] = conditional.map((side) => (side * sum(scales)) / 2)
  const [cosA, cosB] = gammas.map(Math.cos)
  const estimates = [
    Math.sqrt((s3 ** 2 + 2 * (s1 * cosA) ** 2) / sinA ** 2 + (2 * s4 ** 2 + (s2 * cosB) ** 2) / sinB ** 2) /
      Math.sin(first),
    Math.sqrt((2 * s1 ** 2 + (s3 * cosA) ** 2) / sinA ** 2 + (s2 ** 2 + 2 * (s4 * cosB) ** 2) / sinB ** 2) /
      Math.sin(fourth),
  ].map((factor) => (Math.abs(factor * angleStdev) < base ? Math.abs(factor * angleStdev) : null))
  return {
    angles: [...angles],
    gammas: gammas.map(wrapTurn),
    conditional,
    base,
    conditionalBases,
    scales,
    positions: [p, q].map(fit.transform),
    angleStdev,
    estimates,
  }
}

export function describeHansen({ a, b, p, q, angles }: HansenFigure, { points }: Network): HansenReport[] {
  const [start, end] = [points[a].given, points[b].given]
  const stdev = Math.sqrt(sum(angles.map((angle) => angle.stdev ** 2)) / 4)
  const solved =
    start &&
    end &&
    solveHansen(
      start,
      end,
      angles.map(({ value }) => value),
      stdev,
    )
  return solved ? [{ names: [a, b, p, q].map((point) => points[point].id), ...solved }] : []
}
