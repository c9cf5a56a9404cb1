import { compute } from '../analysis/compute'
import { positionError } from '../analysis/weakest'
import { readFigure } from '../fieldbook/figures'
import type { FieldBook, Row, Sheet } from '../fieldbook/fieldbook'
import { newFormHead } from '../fieldbook/jobs'
import type { Settings } from '../fieldbook/settings'
import { type Message, message } from '../language/message'
import { bearingOf, distanceOf, turnOf } from '../network/plane'
import { DEGREE, wrapHalfTurn } from '../units/angle'
import { type XY, fromAxes, toAxes } from '../units/axes'
import { TOOL_FIELDS, type ToolId, type ToolRequest, type ToolResult } from './fields'
import { measureParcel, outline } from './parcel'

/** Nearer to the danger circle than this share of its radius, a resection is weak. */
const DANGER_BAND = 0.2
const FLATTEST_CUT = 30 * DEGREE

type Fields = Partial<Record<string, string>>

/** Each tool is a tiny field book, and goes the same way as any other. */
function sheetOf(tool: ToolId, { first, second, side = 'left' }: Fields): Sheet {
  const observations = (...rows: Row[]): Sheet => ({
    head: { id: '2', name: '', kind: 'observations', counterclockwise: false },
    rows,
  })
  const angle = (station: string, [backsight, target]: string[], value?: string): Row => ({
    station,
    backsight,
    target,
    angle: value,
  })
  if (tool === 'forward') return observations({ station: 'A', target: 'P', bearing: first, distance: second })
  if (tool === 'resection') return observations(angle('P', ['A', 'B'], first), angle('P', ['B', 'C'], second))
  if (tool === 'linear-intersection')
    return {
      head: newFormHead('trilateration', '2'),
      rows: [{ name: 'P', first: 'A', firstSide: first, second: 'B', secondSide: second, side }],
    }
  return side === 'left'
    ? observations(angle('A', ['P', 'B'], first), angle('B', ['A', 'P'], second))
    : observations(angle('A', ['B', 'P'], first), angle('B', ['P', 'A'], second))
}

function warningsOf([a, b, c]: readonly (XY | undefined)[], point: XY): Message[] {
  if (!a || !b) return []
  if (!c) {
    const cut = Math.abs(wrapHalfTurn(bearingOf(point, a) - bearingOf(point, b)))
    return Math.min(cut, Math.PI - cut) < FLATTEST_CUT ? [message('tool.flatCut', { angle: { angle: cut } })] : []
  }
  const [toB, toC, divisor] = [distanceOf(a, b) ** 2, distanceOf(a, c) ** 2, 2 * turnOf(a, b, c)]
  const centre = {
    x: a.x + (toB * (c.y - a.y) - toC * (b.y - a.y)) / divisor,
    y: a.y + (toC * (b.x - a.x) - toB * (c.x - a.x)) / divisor,
  }
  const off = Math.abs(distanceOf(centre, point) - distanceOf(centre, a))
  // Three points nearly in line have a vast circle, and then it is the sights that give the measure.
  const reach = Math.min(distanceOf(centre, a), Math.max(...[a, b, c].map((target) => distanceOf(point, target))))
  return off < DANGER_BAND * reach ? [message('tool.nearDanger', { distance: { number: off, decimals: 1 } })] : []
}

function inverseProblem([a, b]: readonly XY[], { axes }: Settings): Partial<ToolResult> {
  if (distanceOf(a, b) === 0) return { warnings: [message('row.samePosition', { from: 'A', to: 'B' })] }
  const { x, y } = toAxes({ x: b.x - a.x, y: b.y - a.y }, axes)
  const lines = [
    message('tool.bearingIs', { bearing: { angle: bearingOf(a, b) } }),
    message('tool.distanceIs', { distance: { length: distanceOf(a, b) } }),
    message('tool.increments', { x: { length: x }, y: { length: y } }),
  ]
  return {
    lines,
    plan: outline([
      { id: 'A', ...a },
      { id: 'B', ...b },
    ]),
  }
}

export function runTool(
  { tool, fields }: Omit<ToolRequest, 'fields'> & { fields: Fields },
  book: FieldBook,
): ToolResult {
  const { settings } = book
  const { points, figures } = TOOL_FIELDS[tool]
  const result: ToolResult = { lines: [], warnings: [], faults: {}, position: null, plan: null }
  const wanted = [
    ...points.flatMap((point) => ['x', 'y'].map((axis) => ({ id: point + axis, type: 'coordinate' as const }))),
    ...figures,
  ]
  const values = wanted.map(({ id, type }) => {
    const reading = fields[id]?.trim() ? readFigure(type, fields[id], settings) : undefined
    if (reading?.fault) result.faults[id] = reading.fault
    return reading?.value
  })
  if (Object.keys(result.faults).length > 0) return result
  if (tool === 'area') return { ...result, ...measureParcel(book, fields.corners ?? '', values[0] ?? 0) }
  if (values.includes(undefined)) return result

  const known = points.map((_, at) => fromAxes({ x: values[2 * at] ?? 0, y: values[2 * at + 1] ?? 0 }, settings.axes))
  if (tool === 'inverse') return { ...result, ...inverseProblem(known, settings) }
  const control: Sheet = {
    head: { id: '1', name: '', kind: 'points' },
    rows: points.map((name) => ({ name, x: fields[`${name}x`], y: fields[`${name}y`] })),
  }
  const report = compute({
    settings: { ...settings, method: 'least-squares', functions: [] },
    sheets: [control, sheetOf(tool, fields)],
  })
  const point = report.adjustment?.points.find(({ id }) => id === 'P')
  if (!point?.accuracy)
    return { ...result, warnings: [...report.problems, ...report.undetermined].map((said) => said.message) }

  const position = toAxes(point, settings.axes)
  const lines = [
    message('tool.position', { x: { length: position.x }, y: { length: position.y } }),
    message('tool.error', {
      error: { number: 1000 * positionError(point.accuracy), decimals: 1 },
      name: message(`class.${settings.classId}`),
    }),
  ]
  return { ...result, lines, warnings: warningsOf(known, point), position, plan: report.adjustment }
}
