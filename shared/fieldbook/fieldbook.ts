import { z } from 'zod'
import { AXES } from '../units/axes'
import { CLASS_IDS } from './classes'
import { DEFAULT_SETTINGS, LONGEST_TEXT, type Settings, settingsSchema } from './settings'

export const TRAVERSE_SHAPES = ['closed', 'connecting', 'hanging', 'coordinates-only'] as const
export type TraverseShape = (typeof TRAVERSE_SHAPES)[number]
export const HANDS = ['left', 'right'] as const
export type Hand = (typeof HANDS)[number]
export const ORIENTATIONS = ['point', 'bearing'] as const

/** The forms of the published methods. */
export const FORM_KINDS = [
  'quadrangle-bearings',
  'quadrangle-angles',
  'central-systems',
  'hansen',
  'trilateration',
] as const

/** Null follows the project's. */
const ownAxes = z.enum(AXES).nullable()
const named = { id: z.string().min(1).max(64), name: z.string().max(LONGEST_TEXT) }

/** All of a sheet but its rows. An empty name stands for the name of its kind, in the reader's language. */
export const sheetHeadSchema = z.discriminatedUnion('kind', [
  z.object({ ...named, kind: z.literal('points') }),
  z.object({
    ...named,
    kind: z.literal('traverse'),
    shape: z.enum(TRAVERSE_SHAPES),
    hand: z.enum(HANDS),
    orientation: z.enum(ORIENTATIONS),
    /** Null follows the project's class. */
    classId: z.enum(CLASS_IDS).nullable(),
  }),
  z.object({ ...named, kind: z.literal('observations'), counterclockwise: z.boolean() }),
  z.object({ ...named, kind: z.literal('spatial'), counterclockwise: z.boolean() }),
  z.object({ ...named, kind: z.literal('height-differences') }),
  z.object({ ...named, kind: z.literal('vectors'), axes: ownAxes }),
  z.object({ ...named, kind: z.literal('correlated'), counterclockwise: z.boolean(), axes: ownAxes }),
  z.object({
    ...named,
    kind: z.enum(FORM_KINDS),
    /** Of a chain of quadrangles: where its new row lies, looking along the other. */
    side: z.enum(HANDS),
    /** Arcseconds and millimetres. Null follows the class. */
    angleStdev: z.number().positive().nullable(),
    distanceStdev: z.number().positive().nullable(),
  }),
])
export type SheetHead = z.infer<typeof sheetHeadSchema>
export type SheetKind = SheetHead['kind']
export type HeadOf<Kind extends SheetKind> = Extract<SheetHead, { kind: Kind }>

export type FormHead = HeadOf<(typeof FORM_KINDS)[number]>

export function isFormHead(head: SheetHead): head is FormHead {
  return FORM_KINDS.some((kind) => kind === head.kind)
}

/** Room for a row of the largest covariance matrix. */
export const LONGEST_CELL = 40_000

/** The text of each cell, exactly as it was typed, by column. Empty cells are left out. */
export type Row = Readonly<Partial<Record<string, string>>>
export const rowSchema: z.ZodType<Row> = z.record(z.string().max(40), z.string().max(LONGEST_CELL))

export interface Sheet<Head extends SheetHead = SheetHead> {
  head: Head
  rows: readonly Row[]
}

export interface FieldBook {
  settings: Settings
  sheets: readonly Sheet[]
}

export const sheetSchema = z.object({ head: sheetHeadSchema, rows: z.array(rowSchema).readonly() })
export const fieldBookSchema = z.object({ settings: settingsSchema, sheets: z.array(sheetSchema).readonly() })

/** A cell of the field book. Rows count from zero. */
export interface Place {
  sheet: string
  row: number
  column: string
}

export function isOf<Kind extends SheetKind>(sheet: Sheet, kind: Kind): sheet is Sheet<HeadOf<Kind>> {
  return sheet.head.kind === kind
}

export function sheetsOf<Kind extends SheetKind>(book: Pick<FieldBook, 'sheets'>, kind: Kind): Sheet<HeadOf<Kind>>[] {
  return book.sheets.filter((sheet) => isOf(sheet, kind))
}

export function isBlank(row: Row): boolean {
  for (const column in row) if (column !== 'line' && row[column]?.trim()) return false
  return true
}

export function freeSheetId(sheets: readonly Sheet[]): string {
  return String(1 + Math.max(0, ...sheets.map(({ head }) => Number(head.id) || 0)))
}

export function emptyFieldBook(settings: Partial<Settings> = {}): FieldBook {
  return {
    settings: { ...DEFAULT_SETTINGS, ...settings },
    sheets: [{ head: { id: '1', name: '', kind: 'points' }, rows: [] }],
  }
}

export function newTraverseHead(id: string): HeadOf<'traverse'> {
  return { id, name: '', kind: 'traverse', shape: 'closed', hand: 'left', orientation: 'bearing', classId: null }
}
