import { POINT_ROLES, readName } from '../fieldbook/columns'
import { type Place, type Row, type Sheet, isBlank } from '../fieldbook/fieldbook'
import { distanceOf } from '../network/plane'
import { fromAxes } from '../units/axes'
import type { NetworkBuilder } from './builder'

interface Line {
  id: string
  row: Row
  at: (column: string) => Place
  builder: NetworkBuilder
}

/** A known coordinate with a standard deviation is an observation: weighted control. */
function takePosition({ id, row, at, builder }: Line, role: string, x: number, y: number): void {
  const stdev = builder.figure(row, at('planeStdev'), 'distanceStdev')
  if (stdev === null) return
  const point = builder.network.points[builder.point(id, at('name'))]
  const given = fromAxes({ x, y }, builder.settings.axes)
  const fixed = role === 'fixed' && !stdev
  if (role === 'fixed' && stdev) {
    for (const [kind, value] of [
      ['x', x],
      ['y', y],
    ] as const)
      builder.observe({ kind, from: id, to: id, value, stdev, place: at(kind) })
    point.given ??= given
  } else if (point.given && point.fixed === fixed) {
    const apart = distanceOf(point.given, given)
    if (apart > 1e-6) builder.report('error', at('name'), 'row.pointTwice', { point: id, apart: { length: apart } })
  } else if (!point.fixed) {
    // Rough coordinates yield to known ones, whichever are listed first.
    Object.assign(point, { given, fixed, datum: role === 'datum' })
  }
}

function takeHeight({ id, row, at, builder }: Line, role: string, height: number): void {
  const stdev = builder.figure(row, at('heightStdev'), 'distanceStdev')
  if (stdev === null) return
  const point = builder.network.points[builder.point(id, at('name'))]
  const isHeightFixed = role === 'fixed' && !stdev
  if (role === 'fixed' && stdev) builder.observe({ kind: 'z', from: id, to: id, value: height, stdev, place: at('h') })
  if (point.isHeightFixed && isHeightFixed && point.height !== height) {
    builder.report('error', at('h'), 'row.pointTwice', {
      point: id,
      apart: { length: Math.abs(height - (point.height ?? 0)) },
    })
  } else if (!point.isHeightFixed) Object.assign(point, { height, isHeightFixed, isHeightDatum: role === 'datum' })
}

export function reducePoints({ head, rows }: Sheet, builder: NetworkBuilder): void {
  rows.forEach((row, index) => {
    if (isBlank(row)) return
    const at = (column: string): Place => ({ sheet: head.id, row: index, column })
    const id = readName(row.name)
    const [x, y, height] = ['x', 'y', 'h'].map((column) => builder.figure(row, at(column), 'coordinate'))
    const role = row.role ?? 'fixed'
    const heightRole = row.heightRole ?? role
    if (!id) return builder.report('unfinished', at('name'), 'row.noName')
    for (const [column, text] of [
      ['role', role],
      ['heightRole', heightRole],
    ]) {
      if (!POINT_ROLES.some(({ value }) => value === text))
        return builder.report('error', at(column), 'row.badChoice', { text })
    }

    const line = { id, row, at, builder }
    if (typeof height === 'number' && heightRole !== 'unused') takeHeight(line, heightRole, height)
    if (x === null || y === null || role === 'unused') return
    if (x !== undefined && y !== undefined) takePosition(line, role, x, y)
    else if (x !== y || (role === 'fixed' && height === undefined))
      builder.report('unfinished', at(x === undefined ? 'x' : 'y'), 'row.noCoordinate', { point: id })
    else if (height === undefined) {
      // A new point may be listed by name alone; it is then reported if nothing fixes it.
      const point = builder.network.points[builder.point(id, at('name'))]
      Object.assign(point, { datum: role === 'datum', isHeightDatum: heightRole === 'datum' })
    }
  })
}
