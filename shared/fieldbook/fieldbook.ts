import { z } from 'zod'
import { AXES } from '../units/axes'
import { CLASS_IDS, LEVELLING_CLASS_IDS } from './classes'
import { DEFAULT_SETTINGS, LONGEST_TEXT, type Settings, settingsSchema } from './settings'

export const TRAVERSE_SHAPES = ['closed', 'connecting', 'hanging', 'coordinates-only'] as const
export type TraverseShape = (typeof TRAVERSE_SHAPES)[number]
export const HANDS = ['left', 'right'] as const
export type Hand = (typeof HANDS)[number]
export const ORIENTATIONS = ['point', 'bearing'] as const

/**
 * What a vertical circle reads: nothing; from the zenith; from the horizon, with face right reading 180° − ν or −ν;
 * or from the horizon, alike in both faces.
 */
export const VERTICAL_CIRCLES = ['none', 'zenith', 'horizon', 'horizon-alike'] as const
export const DISTANCE_KINDS = ['slope', 'horizontal'] as const
/** Which vertical angles give heights: all, those along a measured side, or none. */
export const HEIGHT_SOURCES = ['all', 'measured', 'none'] as const
/** `twice` is at two horizons, or back, fore, fore, back with a digital level. */
export const STAFF_READINGS = ['once', 'two-sided', 'twice'] as const
export const STAFF_UNITS = ['millimetres', 'length'] as const
export const LINE_MEASURES = ['kilometres', 'set-ups'] as const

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
const measured = {
  /** An id in the project's list. Absent follows the project. */
  instrument: z.string().max(64).optional(),
  /** The figures are reduced already, so none of the project's reductions is applied to them. */
  isReduced: z.boolean().optional(),
}
/** Absent follows the project's class, and limits by kilometres where they are known. */
const levelled = { levellingClassId: z.enum(LEVELLING_CLASS_IDS).optional(), limitBy: z.enum(LINE_MEASURES).optional() }

/** All of a sheet but its rows. An empty name stands for the name of its kind, in the reader's language. */
export const sheetHeadSchema = z.discriminatedUnion('kind', [
  z.object({ ...named, kind: z.literal('points') }),
  z.object({
    ...named,
    ...measured,
    kind: z.literal('traverse'),
    shape: z.enum(TRAVERSE_SHAPES),
    hand: z.enum(HANDS),
    orientation: z.enum(ORIENTATIONS),
    /** Null follows the project's class. */
    classId: z.enum(CLASS_IDS).nullable(),
  }),
  z.object({ ...named, ...measured, kind: z.literal('observations'), counterclockwise: z.boolean() }),
  z.object({ ...named, ...measured, kind: z.literal('spatial'), counterclockwise: z.boolean() }),
  z.object({
    ...named,
    ...measured,
    kind: z.literal('journal'),
    vertical: z.enum(VERTICAL_CIRCLES),
    distances: z.enum(DISTANCE_KINDS),
    heights: z.enum(HEIGHT_SOURCES),
    classId: z.enum(CLASS_IDS).nullable(),
  }),
  z.object({
    ...named,
    ...levelled,
    kind: z.literal('levelling'),
    readings: z.enum(STAFF_READINGS),
    staffUnit: z.enum(STAFF_UNITS),
    /** Millimetres at the foot of the red side of each staff. With none given, the two are taken as equal. */
    heels: z.array(z.number().nonnegative()).max(2),
  }),
  z.object({ ...named, ...levelled, kind: z.literal('height-differences') }),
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

/**
 * The text of each cell, exactly as it was typed, by column. Empty cells are left out. Beside them a row may have
 * `line`, its line in an imported file, and the marks that `switches.ts` and `mends.ts` explain.
 */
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

const ASIDES = ['line', 'off', 'why']

export function isBlank(row: Row): boolean {
  for (const column in row) if (row[column]?.trim() && !ASIDES.includes(column) && !column.includes(':')) return false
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
