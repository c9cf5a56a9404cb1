import type { BareUnits } from '../../fieldbook/figures'
import { type Message, message, refuse } from '../../language/message'
import type { Axes } from '../../units/axes'
import type { LengthUnit } from '../../units/length'
import { type PassedOver, type ReadOptions, type TableKind, excerpt, refuseLine } from '../imported'
import type { Table } from './find-tables'
import type { TableRow } from './grid'
import { NEEDED, PARTNERS, RIVALS, type Target, targetsOf } from './targets'
import { type Heading, readHeading } from './vocabulary'

/** A column of a table that is used. */
export interface Column extends Target {
  at: number
  heading: Heading
  minutes?: number
  seconds?: number
}

/** What the tables of one file share, and what they have to tell. */
export interface FileState {
  options: ReadOptions
  /** Absent while bare lengths are the project's. */
  lengthUnit?: LengthUnit
  axes?: Axes
  notes: Message[]
  passedOver: PassedOver[]
  hasBareAngles: boolean
}

/** One table on its way to a sheet. */
export interface Mapped {
  table: Table
  kind: TableKind
  columns: Column[]
  /** The user gave the mapping, so doubts about what a column holds are settled. */
  isChosen: boolean
  file: FileState
}

/** For figures that already carry their unit, or whose unit does not matter. */
export const PLAIN: BareUnits = { bareAngles: 'packed', lengthUnit: 'm' }

export const columnOf = ({ columns }: Mapped, id: string): Column | undefined => columns.find((one) => one.id === id)

/** A column as the user knows it: by its heading, or else by its number. */
export const labelOf = ({ headings }: Table, at: number): string =>
  excerpt(headings.at(at)?.text ?? '') || String(at + 1)

export const headingLine = ({ headingRows, body }: Table): number => (headingRows.at(0) ?? body.at(0))?.line ?? 1

export const textOf = ({ cells }: TableRow): string => excerpt(cells.filter(Boolean).join(' '))

export function passOver({ table, file }: Pick<Mapped, 'table' | 'file'>, row: TableRow, reason: Message): void {
  const text = table.grid.name ? `${table.grid.name}: ${textOf(row)}` : textOf(row)
  file.passedOver.push({ line: row.line, text, reason })
}

export function refuseCell({ table }: Mapped, line: number, at: number, reason: Message): never {
  refuse('file.atLine', { line, reason: message('table.inColumn', { reason, column: labelOf(table, at) }) })
}

/** Headings that offices use in more than one sense, or for an angle that no sheet holds. */
export function checkSense({ table, columns, isChosen }: Mapped): void {
  const doubtful = columns.find(
    ({ id, heading }) => id.startsWith('angle') && /deflect|^angles? right/i.test(heading.text),
  )
  if (doubtful && !isChosen) refuseLine(headingLine(table), 'table.angleDoubt', { column: labelOf(table, doubtful.at) })
}

/** Checks a mapping, the user's or the guess, and joins minutes and seconds to their angles. */
export function columnsOf(table: Table, kind: TableKind, ids: readonly string[]): Column[] {
  const targets = targetsOf(kind)
  const line = headingLine(table)
  const titleOf = (id: string): Message =>
    targets.find((one) => one.id === id)?.title ?? message('verbatim', { text: id })
  const need = (id: string): never =>
    refuseLine(line, 'table.missingColumn', {
      kind: message(`sheet.${kind}`),
      column: titleOf(id),
      text: excerpt(table.headings.map(({ text }) => text).join(' | ')) || '—',
    })

  const columns = ids.flatMap((id, at): Column[] => {
    if (!id) return []
    const target = targets.find((one) => one.id === id)
    if (!target)
      refuse('table.unknownTarget', {
        id,
        ids: targets
          .filter(({ type }) => type !== 'part')
          .map((one) => one.id)
          .join(', '),
      })
    const rivals =
      kind === 'observations' && id.startsWith('distance') ? [id] : (RIVALS.find((pair) => pair.includes(id)) ?? [id])
    const first = ids.findIndex((one) => rivals.includes(one))
    if (first < at)
      refuseLine(line, 'table.twice', {
        first: labelOf(table, first),
        second: labelOf(table, at),
        column: target.title,
      })
    const partner =
      PARTNERS[id] ?? (target.type === 'part' ? id.replace(/\.minutes$/, '').replace(/seconds$/, 'minutes') : id)
    if (!ids.includes(partner)) need(partner)
    const [minutes, seconds] = ['minutes', 'seconds'].map((part) =>
      ids.includes(`${id}.${part}`) ? ids.indexOf(`${id}.${part}`) : undefined,
    )
    return target.type === 'part'
      ? []
      : [{ ...target, at, heading: table.headings.at(at) ?? readHeading(''), minutes, seconds }]
  })
  for (const group of NEEDED[kind]) if (!group.some((id) => ids.includes(id))) need(group[0])
  return columns
}
