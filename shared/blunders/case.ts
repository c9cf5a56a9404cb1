import { compute } from '../analysis/compute'
import { prepareNetwork } from '../analysis/prepare'
import { COLUMNS, figureTypeOf } from '../fieldbook/columns'
import { type Edit, applyEdits } from '../fieldbook/edits'
import type { FieldBook, Place, Sheet } from '../fieldbook/fieldbook'
import type { FigureType } from '../fieldbook/figures'
import { type Message, message } from '../language/message'
import type { Network, Observation } from '../network/network'
import type { Reduction } from '../reduction/reduce'
import { type Fault, type Trial, adjustAfresh, without } from './trial'

/** Beyond this many observations, a proposal is not tried out on the whole field book. */
const LARGEST_TRIED = 20_000
const LARGEST_QUOTED = 1500
/** A check of a journal that is over its limit weighs as much as a residual of five deviations. */
const FAILED_CHECK = 25

export const keyOf = ({ kind, place }: Pick<Observation, 'kind' | 'place'>): string =>
  `${kind} ${place?.sheet} ${place?.row} ${place?.column}`

/** Nothing checks a side shot, so the search has no use for it. */
function withoutSideShots(network: Network): Network {
  return { ...network, observations: network.observations.filter(({ to }) => !network.points[to].isSideShot) }
}

/** The field book under suspicion, on which changes are tried out. */
export class Case {
  readonly reduction: Reduction
  readonly network: Network

  constructor(readonly book: FieldBook) {
    this.reduction = prepareNetwork(book)
    this.network = withoutSideShots(this.reduction.network)
  }

  get canTry(): boolean {
    return this.network.observations.length <= LARGEST_TRIED
  }

  sheetOf({ sheet }: Pick<Place, 'sheet'>): Sheet {
    return this.book.sheets.find(({ head }) => head.id === sheet) ?? this.book.sheets[0]
  }

  cellAt(place: Place): { text: string; type: FigureType | null } {
    const { head, rows } = this.sheetOf(place)
    const column = COLUMNS[head.kind].find(({ id }) => id === place.column)
    return {
      text: rows[place.row][place.column] ?? '',
      type: column ? figureTypeOf(column, rows[place.row], head) : null,
    }
  }

  reduceWith(edits: readonly Edit[]): Reduction {
    return prepareNetwork(applyEdits(this.book, edits).book)
  }

  /** What the problems of a field book weigh, against those that this one has. */
  burdenOf({ problems }: Reduction): number {
    const count = (list: Reduction['problems']): number => list.filter(({ severity }) => severity !== 'warning').length
    return FAILED_CHECK * (count(problems) - count(this.reduction.problems))
  }

  /** The adjustment of a changed field book, still without the `others` that are wrong in it. */
  adjust({ network }: Reduction, others: readonly Fault[]): Trial | null {
    const keys = new Set(others.flatMap(({ observation }) => (observation ? keyOf(observation) : [])))
    const faults: Fault[] = [
      ...network.observations.filter((one) => keys.has(keyOf(one))).map((observation) => ({ observation })),
      ...others.flatMap((fault) => {
        const point = fault.observation
          ? -1
          : network.points.findIndex(({ id }) => id === this.network.points[fault.point].id)
        return fault.observation || point < 0 ? [] : [{ ...fault, point }]
      }),
    ]
    return adjustAfresh(withoutSideShots(without(network, faults)))
  }

  /** In the terms that the user is watching: the misclosure of the traverse or the line that holds these points. */
  effectOf(edits: readonly Edit[], names: readonly string[], isHeight: boolean): Message {
    if (this.network.observations.length > LARGEST_QUOTED) return message('effect.fits')
    const { book } = applyEdits(this.book, edits)
    const { traverses, levelling } = compute({
      ...book,
      settings: { ...book.settings, method: 'compass', functions: [] },
    })
    const holds = (points: readonly (string | null)[]): boolean =>
      names.length === 0 || names.some((name) => points.includes(name))
    if (isHeight) {
      const line = levelling.find(
        ({ sections }) => levelling.length === 1 || holds(sections.flatMap(({ from, to }) => [from, to])),
      )
      const misclosure = { number: 1000 * Math.abs(line?.misclosure.value ?? 0), decimals: 1 }
      return line?.misclosure.passed ? message('effect.closesLine', { misclosure }) : message('effect.fits')
    }
    const { angular, relative } =
      traverses.find((one) => one.closure.relative && holds([one.backsight, ...one.stations, one.foresight]))
        ?.closure ?? {}
    if (!relative?.passed || !relative.value || angular?.passed === false) return message('effect.fits')
    return message('effect.closes', { ratio: { ratio: relative.value } })
  }
}
