import { correlatedKind, figureTypesOf, readName } from '../fieldbook/columns'
import { type HeadOf, type Place, type Sheet, isBlank } from '../fieldbook/fieldbook'
import { KINDS, isHorizontalAngle } from '../network/kinds'
import type { Observation } from '../network/network'
import { ARCSECOND } from '../units/angle'
import { parseNumber } from '../units/number'
import { type NetworkBuilder, SetKeeper } from './builder'

const unitOf = ({ kind, reversed }: Observation): number =>
  (reversed ? -1 : 1) * (KINDS[kind].angular ? ARCSECOND : 0.001)

/** One observation a row, with its covariances with the rows below: the upper band of a covariance matrix, row by row. */
export function reduceCorrelated({ head, rows }: Sheet<HeadOf<'correlated'>>, builder: NetworkBuilder): void {
  const sets = new SetKeeper(builder)
  const entries = rows.flatMap((row, index) => {
    if (isBlank(row)) return []
    const at = (column: string): Place => ({ sheet: head.id, row: index, column })
    const leftOut = [{ observation: undefined, band: [], at }]
    const kind = correlatedKind(row)
    if (!kind) {
      builder.report('error', at('kind'), 'row.badChoice', { text: row.kind ?? '' })
      return leftOut
    }
    const types = figureTypesOf(kind)
    const [value, stdev] = [
      builder.figure(row, at('value'), types.value),
      builder.figure(row, at('stdev'), types.stdev),
    ]
    const [instrument, target] = ['instrumentHeight', 'targetHeight'].map((column) =>
      builder.figure(row, at(column), 'coordinate'),
    )
    const band = (row.band?.trim().split(/[\s;]+/) ?? []).filter(Boolean).map(parseNumber)
    const fault = band.find((reading) => reading.fault)?.fault
    if (fault) builder.problems.push({ severity: 'error', place: at('band'), message: fault })
    if (fault || value === null || stdev === null || instrument === null || target === null) return leftOut

    const from = readName(row.from)
    const to = kind.length === 1 ? from : readName(row.to)
    const backsight = kind === 'angle' ? readName(row.backsight) : undefined
    if (value === undefined || !from || !to || backsight === '') {
      builder.report('unfinished', at('value'), value === undefined ? 'row.noValue' : 'row.noPoints')
      return leftOut
    }
    if (kind === 'direction') sets.moveTo(from, row.set)
    const observation = builder.observe({
      kind,
      from,
      to,
      backsight,
      set: kind === 'direction' ? sets.current() : undefined,
      value,
      stdev: stdev ?? builder.classStdev(kind, value),
      isReduced: true,
      reversed: head.counterclockwise && isHorizontalAngle(kind),
      lift: (target ?? 0) - (instrument ?? 0),
      axes: head.axes,
      place: at('value'),
    })
    return [{ observation, band: band.map((reading) => reading.value ?? 0), at }]
  })

  entries.forEach(({ observation: one, band, at }, index) => {
    if (band.slice(entries.length - index - 1).some(Boolean))
      builder.report('unfinished', at('band'), 'row.bandTooLong')
    band.forEach((covariance, offset) => {
      const other = entries.at(index + 1 + offset)?.observation
      if (one && other) builder.correlate(one, other, covariance * unitOf(one) * unitOf(other))
    })
  })
}
