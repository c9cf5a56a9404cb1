import { compute } from '../analysis/compute'
import { knownPoints } from '../analysis/known-only'
import { measureParcels } from '../analysis/parcels'
import type { FieldBook } from '../fieldbook/fieldbook'
import { typedNames } from '../fieldbook/functions'
import { pointNames } from '../fieldbook/names'
import { message } from '../language/message'
import { distanceOf, sum } from '../network/plane'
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

/** The area inside points of the project. `knownError` is the position error of a known corner. */
export function measureParcel(book: FieldBook, list: string, knownError: number): Partial<ToolResult> {
  const names = typedNames(list, new Set(pointNames(book)))
  if (names.length > 3 && names[0] === names[names.length - 1]) names.pop()
  if (names.length < 3) return {}
  if (new Set(names).size < names.length) return { faults: { corners: message('tool.cornerTwice') } }

  const parcel = { name: '', corners: names, knownError }
  const report = compute({ ...book, settings: { ...book.settings, functions: [], parcels: [parcel] } })
  const points = report.adjustment?.points ?? knownPoints(report.known)
  const corners = names.flatMap((name) => points.find(({ id }) => id === name) ?? [])
  const plan = corners.length === names.length ? outline(corners) : null
  if (report.parcels.length === 0)
    return { plan, faults: { corners: measureParcels([parcel], points, () => 0).faults[0] } }

  const [{ area, stdev }] = report.parcels
  const lines = [
    message('tool.areaIs', { area: { area }, hectares: { number: area / 10_000, decimals: 4 } }),
    stdev > 0 ? message('tool.areaError', { stdev: { area: stdev } }) : message('tool.areaExact'),
    message('tool.perimeter', {
      length: { length: sum(corners.map((corner, at) => distanceOf(corner, corners[(at + 1) % corners.length]))) },
    }),
  ]
  return { lines, plan, parcel, warnings: report.adjustment && report.verdict.faulty ? [report.verdict.headline] : [] }
}
