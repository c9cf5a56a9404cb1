import type { LevellingLimits } from '../fieldbook/classes'
import { readName } from '../fieldbook/columns'
import { type HeadOf, type Place, type Row, type Sheet, isBlank } from '../fieldbook/fieldbook'
import type { NetworkBuilder } from './builder'
import { levelledOf, levellingLimits } from './height-sheets'
import { type LevelPage, type LevelSetUp, type StaffRecord, atMost } from './records'
import { mean } from './repeats'

/** An unnamed turning point is called after its row, with the cross that marks such points on paper. */
const UNNAMED = '×'

class LevellingJournal {
  private readonly limits: LevellingLimits
  private page: LevelPage | undefined
  private setUp: LevelSetUp | undefined
  private imbalance = 0

  constructor(
    private readonly head: HeadOf<'levelling'>,
    private readonly suffix: string,
    private readonly builder: NetworkBuilder,
  ) {
    this.limits = levellingLimits(head, builder)
  }

  /** A row with both readings, as in a level book, ends one set-up and starts the next. */
  read(row: Row, index: number): void {
    const at = (column: string): Place => ({ sheet: this.head.id, row: index, column })
    const typed = readName(row.name)
    const has = (...columns: string[]): boolean => columns.some((column) => row[column]?.trim())
    const [hasFore, hasBack] = [has('fore', 'fore2'), has('back', 'back2')]
    if (has('intermediate')) this.readIntermediate(row, at, typed)
    if (hasFore) this.readFore(this.staff(row, at, 'fore', typed || `${UNNAMED}${index + 1}${this.suffix}`), !typed)
    if (has('page')) this.page = this.newPage(row.page?.trim() ?? '')
    if (hasBack) {
      const last = this.setUp?.fore?.point
      const point = typed || last
      if (point !== last || !point) this.endLine()
      if (!point) return this.builder.report('unfinished', at('name'), 'levelling.noStart')
      if (!typed) this.builder.derive(at('name'), point)
      this.setUp = { back: this.staff(row, at, 'back', point), intermediates: [], differences: [] }
      ;(this.page ??= this.newPage('')).setUps.push(this.setUp)
    } else if (!hasFore && !has('intermediate') && typed)
      this.builder.report('unfinished', at('name'), 'row.nothingMeasured', { point: typed })
  }

  endLine(): void {
    const { back, fore, intermediates = [] } = this.setUp ?? {}
    if (back && !fore && intermediates.length === 0) this.builder.report('unfinished', back.place, 'levelling.noFore')
    else if (fore?.point.startsWith(UNNAMED))
      this.builder.report('warning', { ...fore.place, column: 'name' }, 'levelling.noEnd')
    if (this.setUp && this.page?.label === '') this.page = undefined
    this.setUp = undefined
    this.imbalance = 0
  }

  private newPage(label: string): LevelPage {
    const page = { label, setUps: [] }
    this.builder.records.pages.push(page)
    return page
  }

  private reading(row: Row, place: Place): number {
    return this.builder.figure(row, place, this.head.staffUnit === 'millimetres' ? 'staffMillimetres' : 'staff') ?? NaN
  }

  /** A reading that is missing, bad or switched off is NaN, until the set-up is reduced. */
  private staff(row: Row, at: (column: string) => Place, side: 'back' | 'fore', point: string): StaffRecord {
    const isDouble = this.head.readings !== 'once'
    const columns = isDouble ? [side, `${side}2`] : [side]
    if (!isDouble && row[`${side}2`]?.trim()) this.builder.report('error', at(`${side}2`), 'levelling.secondReading')
    for (const column of columns)
      if (!row[column]?.trim()) this.builder.report('warning', at(column), 'levelling.noReading')
    const length = this.builder.figure(row, at(`${side}Length`), 'distance') ?? undefined
    if (length !== undefined && length > this.limits.longestSight)
      this.builder.report('warning', at(`${side}Length`), 'levelling.longSight', {
        limit: { length: this.limits.longestSight },
      })
    return { point, readings: columns.map((column) => this.reading(row, at(column))), length, place: at(side) }
  }

  /** Read on the black side, or at the second horizon. */
  private readIntermediate(row: Row, at: (column: string) => Place, point: string): void {
    const [{ builder, setUp }, place] = [this, at('intermediate')]
    const reading = this.reading(row, place)
    if (!point) return builder.report('unfinished', at('name'), 'row.noName')
    const back = setUp?.back.readings.at(this.head.readings === 'twice' ? -1 : 0) ?? NaN
    if (!setUp || Number.isNaN(back)) return builder.report('unfinished', place, 'levelling.noBack')
    if (Number.isNaN(reading)) return
    const difference = back - reading
    setUp.intermediates.push({ point, readings: [reading], place, difference })
    builder.derive(at('meanDifference'), difference)
    // One reading, on a sight that nothing balances.
    const stdev = Math.SQRT2 * levelledOf(undefined, 1, this.limits, 'set-ups').stdev
    builder.observe({
      kind: 'height-difference',
      from: setUp.back.point,
      to: point,
      value: difference,
      stdev,
      place,
      readings: [place],
    })
  }

  private readFore(fore: StaffRecord, isUnnamed: boolean): void {
    const { builder, setUp, limits } = this
    const at = (column: string): Place => ({ ...fore.place, column })
    if (!setUp || setUp.fore) return builder.report('unfinished', fore.place, 'levelling.noBack')
    const { back } = setUp
    setUp.fore = fore
    if (isUnnamed) builder.derive(at('name'), fore.point)
    const [first, second = NaN] = back.readings.map((reading, side) => reading - fore.readings[side])
    setUp.differences = [first, second - this.heelsApart(back, fore)].filter((one) => !Number.isNaN(one))
    if (setUp.differences.length === 0) {
      const isOff = builder.excluded.slice(-4).some(({ sheet, row }) => sheet === this.head.id && row >= back.place.row)
      return isOff ? undefined : builder.report('unfinished', fore.place, 'levelling.noPair')
    }
    if (setUp.differences.length > 1) {
      setUp.discrepancy = atMost(setUp.differences[0] - setUp.differences[1], limits.setUp / 1000)
      builder.derive(at('discrepancy'), setUp.discrepancy.value)
      const lacksHeels = this.head.readings === 'two-sided' && this.head.heels.length < 2
      const key = lacksHeels && Math.abs(Math.abs(setUp.discrepancy.value) - 0.1) < 0.01 ? 'heels' : 'setUp'
      builder.judge(setUp.discrepancy, at('fore2'), `levelling.${key}`, 'millimetres')
    }
    setUp.mean = mean(setUp.differences)
    builder.derive(at('meanDifference'), setUp.mean)

    const length = back.length === undefined || fore.length === undefined ? undefined : back.length + fore.length
    if (length !== undefined) this.checkBalance(length - 2 * (fore.length ?? 0), at('foreLength'))
    const readings = [back, fore].flatMap(({ place, readings: own }) =>
      own.flatMap((one, side) => (Number.isNaN(one) ? [] : { ...place, column: place.column + (side ? '2' : '') })),
    )
    const observation = builder.observe({
      ...{
        kind: 'height-difference',
        from: back.point,
        to: fore.point,
        value: setUp.mean,
        place: fore.place,
        readings,
      },
      ...levelledOf(length && length / 1000, 1, limits, this.head.limitBy),
    })
    if (observation && isUnnamed) builder.network.points[observation.to].isUnnamed = true
  }

  /** The back staff's heel less the fore staff's. The two staffs of a pair change places, and their readings show how. */
  private heelsApart(back: StaffRecord, fore: StaffRecord): number {
    const { readings, heels } = this.head
    if (readings !== 'two-sided' || heels.length < 2 || heels[0] === heels[1]) return 0
    const [one, other] = heels.map((heel) => heel / 1000)
    const misfit = ({ readings: [black, red] }: StaffRecord, heel: number): number => Math.abs(red - black - heel) || 0
    const asListed = misfit(back, one) + misfit(fore, other) - misfit(back, other) - misfit(fore, one)
    if ([back, fore].every((staff) => staff.readings.some(Number.isNaN))) return NaN
    return asListed < 0 ? one - other : other - one
  }

  private checkBalance(imbalance: number, place: Place): void {
    const { limits, builder } = this
    const wasWithin = atMost(this.imbalance, limits.runningImbalance).passed
    this.imbalance += imbalance
    const [key, check] = atMost(imbalance, limits.imbalance).passed
      ? (['levelling.runningImbalance', wasWithin ? atMost(this.imbalance, limits.runningImbalance) : null] as const)
      : (['levelling.imbalance', atMost(imbalance, limits.imbalance)] as const)
    if (check && !check.passed)
      builder.report('warning', place, key, {
        value: { length: Math.abs(check.value) },
        limit: { length: check.limit },
      })
  }
}

export function reduceLevelling(sheets: readonly Sheet<HeadOf<'levelling'>>[], builder: NetworkBuilder): void {
  sheets.forEach(({ head, rows }, order) => {
    const journal = new LevellingJournal(head, order > 0 ? `/${order + 1}` : '', builder)
    rows.forEach((row, index) => isBlank(row) || journal.read(row, index))
    journal.endLine()
  })
}
