import { compute } from '../analysis/compute'
import type { FieldBook } from '../fieldbook/fieldbook'
import { functionId, hasItsPoints, typedNames } from '../fieldbook/functions'
import { pointNames } from '../fieldbook/names'
import { message } from '../language/message'
import { crossesItself, distanceOf, signedArea, sum } from '../network/plane'
import type { XY } from '../units/axes'
import type { ToolResult } from './fields'

type Corner = XY & { id: string }

export function outline(corners: readonly (Corner & { fixed?: boolean })[]): ToolResult['plan'] {
  return {
    points: corners.map(({ id, x, y, fixed = true }) => ({ id, x, y, fixed, printed: { x, y } })),
    lines: { measured: corners.flatMap((_, at) => [at, (at + 1) % corners.length]), sighted: [] },
    marks: [],
  }
}

/**
 * The area inside points of the project. Adjusted corners bring their full covariance; known ones have none, so they get
 * `knownError`, a position error, each by itself.
 */
export function measureParcel(book: FieldBook, list: string, knownError: number): Partial<ToolResult> {
  const names = typedNames(list, new Set(pointNames(book)))
  if (names.length > 3 && names[0] === names[names.length - 1]) names.pop()
  if (names.length < 3) return {}
  const request = { kind: 'area' as const, points: names }
  const id = functionId(request)
  if (!hasItsPoints(request)) return { faults: { corners: message('tool.cornerTwice') } }

  const report = compute({ ...book, settings: { ...book.settings, functions: [request] } })
  const points = new Map<string, Corner & { fixed: boolean }>(
    (report.adjustment?.points ?? report.known.map((point) => ({ ...point, fixed: true }))).map((point) => [
      point.id,
      point,
    ]),
  )
  const corners = names.flatMap((name) => points.get(name) ?? [])
  if (corners.length < names.length)
    return {
      faults: {
        corners: message('function.noPoint', { id, points: { names: names.filter((name) => !points.has(name)) } }),
      },
    }
  const plan = outline(corners)
  if (crossesItself(corners)) return { plan, faults: { corners: message('function.crossed', { id }) } }

  const around = (at: number): Corner => corners[(at + corners.length) % corners.length]
  const fromKnown = sum(
    corners.map(({ fixed }, at) => (fixed ? (knownError * distanceOf(around(at - 1), around(at + 1))) ** 2 / 8 : 0)),
  )
  const stdev = Math.sqrt(fromKnown + (report.workings.functions.at(0)?.stdev ?? 0) ** 2)
  const area = Math.abs(signedArea(corners))
  const lines = [
    message('tool.areaIs', { area: { area }, hectares: { number: area / 10_000, decimals: 4 } }),
    stdev > 0 ? message('tool.areaError', { stdev: { area: stdev } }) : message('tool.areaExact'),
    message('tool.perimeter', {
      length: { length: sum(corners.map((corner, at) => distanceOf(corner, around(at + 1)))) },
    }),
  ]
  return { lines, plan, warnings: report.adjustment && report.verdict.faulty ? [report.verdict.headline] : [] }
}
