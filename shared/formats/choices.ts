import { z } from 'zod'
import { readName } from '../fieldbook/columns'
import { type FieldBook, type Row, type Sheet, sheetsOf } from '../fieldbook/fieldbook'
import { nameColumns, pointNames } from '../fieldbook/names'
import { isOff } from '../fieldbook/switches'
import { type Imported, readOptionsSchema } from './imported'

const name = z.string().max(40_000)

/** What the user decided in the preview. A point that is not listed keeps the default. */
export const importChoicesSchema = z.object({
  options: readOptionsSchema,
  fixed: z.array(z.object({ name, plane: z.boolean(), height: z.boolean() })),
  apart: z.array(z.object({ name, isApart: z.boolean() })),
  /** Holds the instrument's own orientation at fixed stations that sight no other fixed point. */
  isOriented: z.boolean(),
})
export type ImportChoices = z.infer<typeof importChoicesSchema>

export const NO_CHOICES: ImportChoices = { options: {}, fixed: [], apart: [], isOriented: false }

export function fixedIn({ x, h, role = 'fixed', heightRole = role }: Row): { plane: boolean; height: boolean } {
  return { plane: Boolean(x) && role === 'fixed', height: Boolean(h) && heightRole === 'fixed' }
}

const pointRows = (book: Pick<FieldBook, 'sheets'>): Row[] => sheetsOf(book, 'points').flatMap(({ rows }) => rows)

/** Each row of a journal with the station that it stands at. */
function withStations({ rows }: Sheet): { station: string; row: Row }[] {
  let station = ''
  return rows.map((row) => ({ station: (station = readName(row.station) || station), row }))
}

/** Names that are only the targets of a journal, from one station: crews number such points afresh each day. */
function loneTargets(book: Pick<FieldBook, 'sheets'>): Set<string> {
  const others = new Set(pointNames({ sheets: book.sheets.filter(({ head }) => head.kind !== 'journal') }))
  const seenFrom = new Map<string, string>()
  let before = ''
  for (const { station, row } of sheetsOf(book, 'journal').flatMap(withStations)) {
    const target = readName(row.target)
    // A station's first target is its backsight.
    if (station !== before) others.add(station).add(target)
    before = station
    if ((seenFrom.get(target) ?? station) !== station) others.add(target)
    seenFrom.set(target, station)
  }
  return new Set([...seenFrom.keys()].filter((target) => !others.has(target)))
}

export interface Clash {
  name: string
  isApart: boolean
  /** What the file's point is called when it is kept apart. */
  renamed: string
}

/** The names that both the file and the project use. */
export function clashesOf(imported: Imported, book: Pick<FieldBook, 'sheets'>, { apart }: ImportChoices): Clash[] {
  const ours = new Set(pointNames(book))
  const theirs = new Set(ours.size > 0 ? pointNames(imported) : [])
  const common = [...theirs].filter((one) => ours.has(one))
  if (common.length === 0) return []
  const [loneTheirs, loneOurs] = [loneTargets(imported), loneTargets(book)]
  const chosen = new Map(apart.map((one) => [one.name, one.isApart]))
  let day = 2
  while (common.some((one) => ours.has(`${one}/${day}`) || theirs.has(`${one}/${day}`))) day++
  return common.map((one) => ({
    name: one,
    isApart: chosen.get(one) ?? (/^\?\d*$/.test(one) || (loneTheirs.has(one) && loneOurs.has(one))),
    renamed: /^\?\d*$/.test(one) ? `${one}${day}` : `${one}/${day}`,
  }))
}

function withRoles(rows: readonly Row[], { fixed }: ImportChoices): Row[] {
  const chosen = new Map(fixed.map((one) => [one.name, one]))
  return rows.map((row) => {
    const choice = chosen.get(readName(row.name))
    if (!choice) return row
    const { role: before = 'fixed', heightRole: heightBefore = before, ...cells } = row
    const roleOf = (isFixed: boolean, was: string): string => (isFixed ? 'fixed' : was === 'fixed' ? 'rough' : was)
    const role = roleOf(row.x ? choice.plane : choice.height, before)
    const heightRole = row.h ? roleOf(choice.height, heightBefore) : role
    return { ...cells, ...(role !== 'fixed' && { role }), ...(heightRole !== role && { heightRole }) }
  })
}

/** An instrument's memory holds many points that the day's work never touched. They are kept, but not asked after. */
function withIdleUnused(rows: readonly Row[], { sheets }: Imported): readonly Row[] {
  if (!sheets.some(({ head }) => head.kind === 'journal')) return rows
  const used = new Set(pointNames({ sheets: sheets.filter(({ head }) => head.kind !== 'points') }))
  return rows.map((row) =>
    row.role === 'rough' && !row.heightRole && !used.has(readName(row.name)) ? { ...row, role: 'unused' } : row,
  )
}

function withNames({ head, rows }: Sheet, renamed: ReadonlyMap<string, string>): Sheet {
  const columns = nameColumns({ head, rows })
  const rename = (row: Row): Row =>
    columns.reduce((cells, id) => {
      const to = renamed.get(readName(row[id]))
      return to ? { ...cells, [id]: to } : cells
    }, row)
  return { head, rows: renamed.size > 0 ? rows.map(rename) : rows }
}

/** The rows whose bearing would orient a fixed station that nothing else does: one a set-up, and none along a traverse. */
export function orientingRows(sheets: readonly Sheet[], book: Pick<FieldBook, 'sheets'>): Set<Row> {
  const rows = [...pointRows({ sheets }), ...pointRows(book)]
  const fixed = new Set(rows.filter((row) => fixedIn(row).plane).map((row) => readName(row.name)))
  const entries = sheetsOf({ sheets }, 'journal').flatMap(withStations)
  const done = new Set(entries.filter(({ row }) => fixed.has(readName(row.target))).map(({ station }) => station))
  const found = new Set<Row>()
  const oriented = new Set<string>()
  for (const { station, row } of entries) {
    const target = readName(row.target)
    if (fixed.has(station) && !done.has(station) && isOff(row, 'bearing') && !oriented.has(`${station}\n${target}`)) {
      found.add(row)
      oriented.add(`${station}\n${target}`)
    }
  }
  return found
}

export function withChoices(imported: Imported, book: Pick<FieldBook, 'sheets'>, choices: ImportChoices): Imported {
  const apart = clashesOf(imported, book, choices).filter(({ isApart }) => isApart)
  const renamed = new Map(apart.map((clash) => [clash.name, clash.renamed]))
  const sheets = imported.sheets.map(({ head, rows }) =>
    withNames(
      { head, rows: head.kind === 'points' ? withIdleUnused(withRoles(rows, choices), imported) : rows },
      renamed,
    ),
  )
  if (!choices.isOriented) return { ...imported, sheets }
  const orienting = orientingRows(sheets, book)
  const switchedOn = ({ off = '', ...cells }: Row): Row => {
    const rest = off.split(' ').filter((column) => column !== 'bearing')
    return rest.length > 0 ? { ...cells, off: rest.join(' ') } : cells
  }
  return {
    ...imported,
    sheets: sheets.map(({ head, rows }) => ({
      head,
      rows: rows.map((row) => (orienting.has(row) ? switchedOn(row) : row)),
    })),
  }
}
