import type { LevellingLimits } from '../fieldbook/classes'
import { readName } from '../fieldbook/columns'
import { type HeadOf, type Place, type Row, type Sheet, isBlank } from '../fieldbook/fieldbook'
import type { Observation, ObservationKind } from '../network/network'
import type { NetworkBuilder } from './builder'
import { LIMIT_FACTOR } from './records'

const SQUARE_MILLIMETRE = 1e-6

/** Calls `take` for each filled row that names both its ends. */
function forEachLine(
  { head, rows }: Sheet,
  builder: NetworkBuilder,
  take: (row: Row, ends: { from: string; to: string }, at: (column: string) => Place) => void,
): void {
  rows.forEach((row, index) => {
    if (isBlank(row)) return
    const at = (column: string): Place => ({ sheet: head.id, row: index, column })
    const [from, to] = [readName(row.from), readName(row.to)]
    if (from && to) take(row, { from, to }, at)
    else builder.report('unfinished', at(from ? 'to' : 'from'), 'row.noPoints')
  })
}

export function levellingLimits(
  { levellingClassId }: HeadOf<'levelling' | 'height-differences'>,
  { settings }: NetworkBuilder,
): LevellingLimits {
  return settings.levellingClasses[levellingClassId ?? settings.levellingClassId]
}

/** By kilometres where they are known, unless the sheet goes by set-ups. */
export function levelledOf(
  kilometres: number | undefined,
  setUps: number | undefined,
  { perKilometre, perSetUp }: LevellingLimits,
  limitBy: HeadOf<'levelling'>['limitBy'],
): { stdev: number; isBySetUps: boolean; levelled: Observation['levelled'] } {
  const isBySetUps = setUps !== undefined && (limitBy === 'set-ups' || kilometres === undefined)
  const limit = (isBySetUps ? perSetUp * Math.sqrt(setUps) : perKilometre * Math.sqrt(kilometres ?? 1)) / 1000
  return { stdev: limit / LIMIT_FACTOR, isBySetUps, levelled: { kilometres, setUps, limit } }
}

export function reduceHeightDifferences(sheet: Sheet<HeadOf<'height-differences'>>, builder: NetworkBuilder): void {
  const limits = levellingLimits(sheet.head, builder)
  forEachLine(sheet, builder, (row, ends, at) => {
    const value = builder.figure(row, at('difference'), 'coordinate')
    const [kilometres, setUps, own] = [
      builder.figure(row, at('length'), 'kilometres'),
      builder.figure(row, at('setUps'), 'count'),
      builder.figure(row, at('stdev'), 'distanceStdev'),
    ]
    if (value === undefined) return builder.report('unfinished', at('difference'), 'row.noValue')
    if (value === null || kilometres === null || setUps === null || own === null) return
    const isSized = (kilometres ?? setUps) !== undefined
    if (own === undefined && !isSized) builder.report('warning', at('length'), 'row.noLength')
    const { stdev, isBySetUps, levelled } = levelledOf(kilometres, setUps, limits, sheet.head.limitBy)
    builder.observe({
      ...{ kind: 'height-difference', ...ends, value, place: at('difference') },
      stdev: own ?? (isBySetUps ? stdev : (builder.settings.levellingStdev / 1000) * Math.sqrt(kilometres ?? 1)),
      // A deviation of its own says that the class is not what it was measured to.
      levelled: own === undefined && isSized ? levelled : undefined,
    })
  })
}

export function reduceVectors(sheet: Sheet<HeadOf<'vectors'>>, builder: NetworkBuilder): void {
  forEachLine(sheet, builder, (row, ends, at) => {
    const covariances = ['xy', 'xz', 'yz'].map((pair) => builder.figure(row, at(`c${pair}`), 'covariance'))
    if (covariances.includes(null)) return
    const kinds = ['dx', 'dy', 'dz'] as const satisfies ObservationKind[]
    if (kinds.every((kind) => !row[kind])) return builder.report('unfinished', at('dx'), 'row.noValue')
    const [x, y, z] = kinds.map((kind): Observation | undefined => {
      const [value, stdev] = [
        builder.figure(row, at(kind), 'coordinate'),
        builder.figure(row, at(`s${kind[1]}`), 'distanceStdev'),
      ]
      if (value === undefined || value === null || stdev === null) return undefined
      return builder.observe({
        kind,
        ...ends,
        value,
        stdev: stdev ?? builder.classStdev(kind, value),
        axes: sheet.head.axes,
        place: at(kind),
      })
    })
    ;[
      [x, y],
      [x, z],
      [y, z],
    ].forEach(([one, other], pair) => builder.correlate(one, other, (covariances[pair] ?? 0) * SQUARE_MILLIMETRE))
  })
}
