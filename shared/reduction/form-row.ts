import { readName } from '../fieldbook/columns'
import { type FormHead, type Place, type Row, type Sheet, isBlank } from '../fieldbook/fieldbook'
import type { ObservationKind } from '../network/network'
import { ARCSECOND } from '../units/angle'
import type { NetworkBuilder } from './builder'
import { Weighting } from './weighting'

/** One filled row of the form of a published method. */
export class FormRow {
  constructor(
    readonly cells: Row,
    private readonly index: number,
    private readonly head: FormHead,
    private readonly builder: NetworkBuilder,
  ) {}

  at(column: string): Place {
    return { sheet: this.head.id, row: this.index, column }
  }

  name(column: string): string {
    return readName(this.cells[column])
  }

  /** Takes a cell as an observation among `points`: the station, then the backsight if it is an angle, then the target. */
  observe(
    column: string,
    kind: ObservationKind,
    points: readonly (string | undefined)[],
    { isHeld = false } = {},
  ): void {
    const { builder, head } = this
    const place = this.at(column)
    const value = builder.figure(this.cells, place, kind === 'distance' ? 'distance' : 'angle')
    if (value === undefined || value === null) return
    const [from, ...targets] = points.filter((point) => point !== undefined && point !== '') as string[]
    if (targets.length < points.length - 1) return builder.report('unfinished', place, 'row.noPoints')
    const own =
      kind === 'distance'
        ? head.distanceStdev && head.distanceStdev / 1000
        : head.angleStdev && head.angleStdev * ARCSECOND
    const stdev = isHeld ? 0 : own
    builder.observe({
      kind,
      from,
      to: targets[targets.length - 1],
      backsight: kind === 'angle' ? targets[0] : undefined,
      value,
      ...(stdev === null ? new Weighting(builder.settings, {}).of(kind, value) : { stdev }),
      place,
    })
  }

  /** The inner angle at a corner of a figure, between the corners before and after it. */
  observeCorner(column: string, [before, corner, after]: readonly (string | undefined)[], isClockwise: boolean): void {
    this.observe(column, 'angle', isClockwise ? [corner, after, before] : [corner, before, after])
  }
}

export function formRows({ head, rows }: Sheet<FormHead>, builder: NetworkBuilder): FormRow[] {
  return rows.flatMap((cells, index) => (isBlank(cells) ? [] : [new FormRow(cells, index, head, builder)]))
}
