import type { Adjustment } from '../analysis/report'
import { toAxes } from '../units/axes'
import { type Source, type Statement, left, millimetres, right, tableOf } from './model'

type Axis = 'x' | 'y' | 'z'
/** In the project's axes, as given. Weighted control has a standard deviation. */
export type Control = { id: string } & Partial<Record<Axis, { value: number; stdev?: number }>>

export function controlOf({ report, adjustment }: Source): Control[] {
  const control = new Map<string, Control>()
  const note = (id: string, axis: Axis, value: number, stdev?: number): void =>
    void control.set(id, { ...control.get(id), id, [axis]: { value, stdev } })
  for (const point of report.known) {
    const { x, y } = toAxes(point, report.settings.axes)
    note(point.id, 'x', x)
    note(point.id, 'y', y)
  }
  for (const { id, fixed, height } of adjustment.heights) if (fixed) note(id, 'z', height)
  for (const { kind, from, value, stdev } of adjustment.observations)
    if (kind === 'x' || kind === 'y' || kind === 'z') note(from, kind, value, stdev)
  return [...control.values()]
}

export function observedPoints({ observations }: Adjustment): Set<string> {
  const names = new Set<string>()
  for (const { from, to, backsight = from } of observations) if (from !== to) names.add(from).add(to).add(backsight)
  return names
}

export function knownStatement(source: Source): Statement[] {
  const { adjustment, writer } = source
  const control = controlOf(source)
  if (control.length === 0) return []
  const observed = observedPoints(adjustment)
  const isIdle = ({ id }: Control): boolean => observed.size > 0 && !observed.has(id)
  const axes = (['x', 'y', 'z'] as const).filter((axis) => control.some((point) => point[axis]))
  const weighted = axes.filter((axis) => control.some((point) => point[axis]?.stdev))
  const hasNotes = control.some(isIdle)
  const columns = [
    right(writer.text('heading.number')),
    left(writer.text('column.point')),
    ...axes.map((axis) => right(writer.text(`column.${axis === 'z' ? 'h' : axis}`))),
    ...weighted.map((axis) => right(axis === 'z' ? 'H' : axis.toUpperCase(), writer.text('heading.deviations'))),
    ...(hasNotes ? [left(writer.text('column.note'))] : []),
  ]
  const table = tableOf(columns, control, (point, at) => ({
    cells: [
      String(at + 1),
      point.id,
      ...axes.map((axis) => (point[axis] ? writer.length(point[axis].value) : '')),
      ...weighted.map((axis) => (point[axis]?.stdev ? millimetres(point[axis].stdev, writer) : '')),
      ...(hasNotes ? [isIdle(point) ? writer.text('known.idle') : ''] : []),
    ],
  }))
  return [{ title: writer.text('statement.known'), landscape: false, particulars: [], blocks: [table] }]
}
