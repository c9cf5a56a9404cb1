import { figureTypesOf, readName } from '../fieldbook/columns'
import { type HeadOf, type Place, type Sheet, isBlank } from '../fieldbook/fieldbook'
import { isHorizontalAngle } from '../network/kinds'
import { type NetworkBuilder, SetKeeper } from './builder'
import { Weighting } from './weighting'

const FIGURES = (
  [
    ['angle', 'angle'],
    ['distance', 'distance'],
    ['bearing', 'bearing'],
    ['zenith', 'zenith'],
    ['slope', 'slope-distance'],
  ] as const
).map(([column, kind]) => ({ column, kind, stdevColumn: `${column}Stdev`, types: figureTypesOf(kind) }))

/** An empty station repeats the one above, and within a station so does an empty height of instrument or target. */
export function reduceObservations(
  { head, rows }: Sheet<HeadOf<'observations' | 'spatial'>>,
  builder: NetworkBuilder,
): void {
  const sets = new SetKeeper(builder)
  const weighting = new Weighting(builder.settings, head)
  let from = ''
  // Null after a bad cell, so that the rows which rest on it stay out too.
  const heights: Record<'instrumentHeight' | 'targetHeight', number | null> = { instrumentHeight: 0, targetHeight: 0 }

  rows.forEach((row, index) => {
    const at = (column: string): Place => ({ sheet: head.id, row: index, column })
    const station = readName(row.station) || from
    for (const column of head.kind === 'spatial' ? (['instrumentHeight', 'targetHeight'] as const) : []) {
      const typed = builder.figure(row, at(column), 'coordinate')
      if (typed !== undefined || station !== from) heights[column] = typed === undefined ? 0 : typed
    }
    from = station
    sets.moveTo(from, row.set)

    const to = readName(row.target)
    const backsight = readName(row.backsight) || undefined
    let isFilled = false
    for (const { column, stdevColumn, types, kind: written } of FIGURES) {
      if (row[column] === undefined) continue
      const place = at(column)
      const value = builder.figure(row, place, types.value)
      if (value === undefined) continue
      isFilled = true
      const ownStdev = builder.figure(row, at(stdevColumn), types.stdev)
      if (value === null || ownStdev === null) continue
      const kind = written === 'angle' && !backsight ? 'direction' : written
      const { instrumentHeight, targetHeight } = heights
      const isSpatial = kind === 'zenith' || kind === 'slope-distance'
      if (!from || !to) builder.report('unfinished', place, from ? 'row.noTarget' : 'row.noStation')
      else if (isSpatial && (instrumentHeight === null || targetHeight === null))
        builder.report('unfinished', place, 'row.badHeights')
      else {
        const { stdev, centring } = ownStdev === undefined ? weighting.of(kind, value) : { stdev: ownStdev }
        builder.observe({
          kind,
          from,
          to,
          backsight: kind === 'angle' ? backsight : undefined,
          set: kind === 'direction' ? sets.current() : undefined,
          value,
          stdev,
          centring,
          isReduced: head.isReduced,
          reversed: head.counterclockwise && isHorizontalAngle(kind),
          lift: isSpatial ? (targetHeight ?? 0) - (instrumentHeight ?? 0) : undefined,
          place,
        })
      }
    }
    if (!isFilled && to && !isBlank(row))
      builder.report('unfinished', at('target'), 'row.nothingMeasured', { point: to })
  })
}
