import { readName } from '../fieldbook/columns'
import { type HeadOf, type Place, type Sheet, isBlank } from '../fieldbook/fieldbook'
import type { ObservationKind } from '../network/network'
import { wrapTurn } from '../units/angle'
import { type NetworkBuilder, classStdev } from './builder'

const FIGURES = [
  { column: 'angle', type: 'angle', stdevColumn: 'angleStdev', stdevType: 'angleStdev' },
  { column: 'distance', type: 'distance', stdevColumn: 'distanceStdev', stdevType: 'distanceStdev' },
  { column: 'bearing', type: 'angle', stdevColumn: 'bearingStdev', stdevType: 'angleStdev' },
] as const

/**
 * An empty station repeats the one above. Directions form one set for as long as the station stays the same and no
 * other set is named.
 */
export function reduceObservations({ head, rows }: Sheet<HeadOf<'observations'>>, builder: NetworkBuilder): void {
  const limits = builder.settings.classes[builder.settings.classId]
  let station = ''
  let setName = ''
  let set: number | undefined

  rows.forEach((row, index) => {
    const at = (column: string): Place => ({ sheet: head.id, row: index, column })
    const from = readName(row.station) || station
    const namedSet = row.set?.trim() || (from === station ? setName : '')
    if (from !== station || namedSet !== setName) set = undefined
    station = from
    setName = namedSet

    const to = readName(row.target)
    const backsight = readName(row.backsight) || undefined
    let isFilled = false
    for (const { column, type, stdevColumn, stdevType } of FIGURES) {
      if (row[column] === undefined) continue
      const place = at(column)
      const written = builder.figure(row, place, type)
      if (written === undefined) continue
      isFilled = true
      const ownStdev = builder.figure(row, at(stdevColumn), stdevType)
      if (written === null || ownStdev === null) continue
      if (!from || !to) {
        builder.report('unfinished', place, from ? 'row.noTarget' : 'row.noStation')
        continue
      }
      const kind: ObservationKind = column === 'angle' && !backsight ? 'direction' : column
      const reversed = head.counterclockwise && type === 'angle'
      builder.observe({
        kind,
        from,
        to,
        backsight: kind === 'angle' ? backsight : undefined,
        set: kind === 'direction' ? (set ??= builder.network.setCount++) : undefined,
        value: reversed ? wrapTurn(-written) : written,
        stdev: ownStdev ?? classStdev(kind, written, limits),
        reversed,
        place,
      })
    }
    if (!isFilled && to && !isBlank(row))
      builder.report('unfinished', at('target'), 'row.nothingMeasured', { point: to })
  })
}
