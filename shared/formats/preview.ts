import { COLUMNS, readName } from '../fieldbook/columns'
import { type FieldBook, type Row, type Sheet, emptyFieldBook, sheetsOf } from '../fieldbook/fieldbook'
import { readingsIn } from '../fieldbook/switches'
import { type Message, type TextKey, message, orReason } from '../language/message'
import { distanceOf } from '../network/plane'
import { type XY, fromAxes } from '../units/axes'
import { parseLength } from '../units/length'
import { type Clash, type ImportChoices, clashesOf, fixedIn, orientingRows, withChoices } from './choices'
import type { Imported, PassedOver, ReadOptions } from './imported'
import { mergeImport } from './merge'
import type { TableOutline } from './tables/read'

export interface PreviewPoint {
  name: string
  x?: string
  y?: string
  h?: string
  plane: boolean
  height: boolean
}

/** What an import would do, before anything is changed. */
export interface ImportPreview {
  /** Why it cannot be made as it stands. */
  fault: Message | null
  format: Message | null
  sheets: { title: Message; rows: number; counts: { title: TextKey; count: number }[] }[]
  notes: Message[]
  passedOver: PassedOver[]
  open: (keyof ReadOptions)[]
  tables: TableOutline[]
  points: PreviewPoint[]
  /** With the metres between the two, where both have coordinates. */
  clashes: (Clash & { distance?: number })[]
  canOrient: boolean
}

export function refusedPreview(fault: Message, tables: TableOutline[]): ImportPreview {
  const open: ImportPreview['open'] = tables.length > 0 ? ['encoding', 'lengthUnit', 'bareAngles', 'mappings'] : []
  return {
    fault,
    format: null,
    sheets: [],
    notes: [],
    passedOver: [],
    open,
    tables,
    points: [],
    clashes: [],
    canOrient: false,
  }
}

function countsOf(sheet: Sheet): ImportPreview['sheets'][number] {
  const { head, rows } = sheet
  const counts = new Map<string, number>()
  for (const row of head.kind === 'points' ? [] : rows)
    for (const column of readingsIn(sheet, row)) counts.set(column, (counts.get(column) ?? 0) + 1)
  if (head.kind === 'journal') counts.set('station', new Set(rows.flatMap(({ station }) => station ?? [])).size)
  return {
    title: message(`sheet.${head.kind}`),
    rows: rows.length,
    counts: COLUMNS[head.kind].flatMap(({ id, title }) =>
      counts.has(id) ? { title, count: counts.get(id) ?? 0 } : [],
    ),
  }
}

function positionsIn({ sheets, settings }: FieldBook): Map<string, XY> {
  const rows = sheetsOf({ sheets }, 'points').flatMap((sheet) => sheet.rows)
  const entryOf = (row: Row): [string, XY][] => {
    const [x, y] = [row.x, row.y].map((text = '') => parseLength(text, settings.lengthUnit).value)
    return x === undefined || y === undefined ? [] : [[readName(row.name), fromAxes({ x, y }, settings.axes)]]
  }
  return new Map(rows.flatMap(entryOf))
}

/** `book` is null when the file is to become a project of its own. */
export function previewOf(
  imported: Imported,
  tables: TableOutline[],
  project: FieldBook | null,
  choices: ImportChoices,
): ImportPreview {
  const book = project ?? emptyFieldBook()
  const chosen = withChoices(imported, book, { ...choices, isOriented: false })
  const { value: merge, reason: fault } = orReason(() => mergeImport(book, chosen, ''))
  const clashes = clashesOf(imported, book, choices)
  const [ours, theirs] =
    clashes.length > 0
      ? [book, { sheets: imported.sheets, settings: { ...book.settings, ...imported.settings } }].map(positionsIn)
      : []
  const ticked = new Map(choices.fixed.map(({ name, ...roles }) => [name, roles]))
  return {
    fault,
    format: imported.format,
    sheets: imported.sheets.map(countsOf),
    notes: merge?.notes ?? imported.notes,
    passedOver: imported.passedOver,
    open: imported.open,
    tables,
    points: sheetsOf(imported, 'points')
      .flatMap(({ rows }) => rows.filter(({ x, h }) => x ?? h))
      .map((row) => ({
        name: readName(row.name),
        x: row.x,
        y: row.y,
        h: row.h,
        ...(ticked.get(readName(row.name)) ?? fixedIn(row)),
      })),
    clashes: clashes.map((clash) => {
      const [one, other] = [ours.get(clash.name), theirs.get(clash.name)]
      return { ...clash, distance: one && other && distanceOf(one, other) }
    }),
    canOrient: orientingRows(chosen.sheets, book).size > 0,
  }
}
