import { POINT_ROLES, readName } from '../fieldbook/columns'
import { type Place, type Sheet, isBlank } from '../fieldbook/fieldbook'
import { distanceOf } from '../network/plane'
import { fromAxes } from '../units/axes'
import type { NetworkBuilder } from './builder'

export function reducePoints({ head, rows }: Sheet, builder: NetworkBuilder): void {
  rows.forEach((row, index) => {
    if (isBlank(row)) return
    const at = (column: string): Place => ({ sheet: head.id, row: index, column })
    const id = readName(row.name)
    const [x, y, height] = ['x', 'y', 'h'].map((column) => builder.figure(row, at(column), 'coordinate'))
    const role = row.role ?? 'fixed'
    if (!id) return builder.report('unfinished', at('name'), 'row.noName')
    if (!POINT_ROLES.some(({ value }) => value === role))
      return builder.report('error', at('role'), 'row.badChoice', { text: role })
    if (x === null || y === null) return
    if (x === undefined || y === undefined) {
      // A new point may be listed by name alone; it is then reported if nothing fixes it.
      if (role !== 'fixed' && x === y) builder.point(id, at('name'))
      else builder.report('unfinished', at(x === undefined ? 'x' : 'y'), 'row.noCoordinate', { point: id })
      return
    }

    const point = builder.network.points[builder.point(id, at('name'))]
    const given = fromAxes({ x, y }, builder.settings.axes)
    if (point.given && point.fixed === (role === 'fixed')) {
      const apart = distanceOf(point.given, given)
      if (apart > 1e-6) builder.report('error', at('name'), 'row.pointTwice', { point: id, apart: { length: apart } })
      return
    }
    // Rough coordinates yield to known ones, whichever are listed first.
    if (!point.fixed)
      Object.assign(point, { given, fixed: role === 'fixed', datum: role === 'datum', height: height ?? undefined })
  })
}
