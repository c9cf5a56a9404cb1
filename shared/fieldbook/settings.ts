import { z } from 'zod'
import { AXES } from '../units/axes'
import { ANGLE_FORMATS } from '../units/format-angle'
import { LENGTH_UNITS } from '../units/length'
import { BARE_ANGLES } from '../units/parse-angle'
import {
  CLASS_IDS,
  CLASS_PRESETS,
  LEVELLING_CLASS_IDS,
  LEVELLING_PRESETS,
  classLimitsSchema,
  levellingLimitsSchema,
} from './classes'
import { functionSchema } from './functions'
import { instrumentSchema } from './instruments'
import { parcelSchema } from './parcels'
import { logoSchema } from './printing'
import { DEFAULT_REDUCTIONS, reductionsSchema } from './reductions'
import { EMPTY_PLAN, surveyPlanSchema } from './survey-plan'

export const METHODS = ['least-squares', 'conditions', 'compass', 'counter-traverse'] as const
export type Method = (typeof METHODS)[number]

export const STDEV_SCALES = ['a-posteriori', 'a-priori'] as const

export const LONGEST_TEXT = 2000
const text = z.string().max(LONGEST_TEXT)

export const settingsSchema = z.object({
  title: text,
  organisation: text,
  coordinateSystem: text,
  heightSystem: text,
  computedBy: text,
  checkedBy: text,
  approvedBy: text,
  customer: text,
  logo: logoSchema.nullable(),
  /** As it is to be printed; when empty, the day of printing. */
  date: text,
  method: z.enum(METHODS),
  /** Where counter traverses meet. */
  meet: text,
  functions: z.array(functionSchema).max(1000),
  parcels: z.array(parcelSchema).max(10_000),
  classId: z.enum(CLASS_IDS),
  classes: z.record(z.enum(CLASS_IDS), classLimitsSchema),
  levellingClassId: z.enum(LEVELLING_CLASS_IDS),
  levellingClasses: z.record(z.enum(LEVELLING_CLASS_IDS), levellingLimitsSchema),
  instruments: z.array(instrumentSchema).max(100),
  /** The id of the one that weights the sheets which name none. When empty, the class does. */
  instrument: text,
  reductions: reductionsSchema,
  plan: surveyPlanSchema,
  stdevScale: z.enum(STDEV_SCALES),
  confidence: z.number().min(0.5).max(0.9999),
  /** Millimetres for a kilometre, in a sheet of height differences. */
  levellingStdev: z.number().positive(),
  axes: z.enum(AXES),
  bareAngles: z.enum(BARE_ANGLES),
  angleFormat: z.enum(ANGLE_FORMATS),
  lengthUnit: z.enum(LENGTH_UNITS),
  lengthDecimals: z.int().min(2).max(4),
})
export type Settings = z.infer<typeof settingsSchema>

/** An office enters these once, and each new project gets them. */
export const letterheadSchema = settingsSchema
  .pick({ organisation: true, logo: true, computedBy: true, checkedBy: true, approvedBy: true })
  .partial()

export const DEFAULT_SETTINGS: Settings = {
  title: '',
  organisation: '',
  coordinateSystem: '',
  heightSystem: '',
  computedBy: '',
  checkedBy: '',
  approvedBy: '',
  customer: '',
  logo: null,
  date: '',
  method: 'least-squares',
  meet: '',
  functions: [],
  parcels: [],
  classId: 'theodolite-2000',
  classes: CLASS_PRESETS,
  levellingClassId: 'technical',
  levellingClasses: LEVELLING_PRESETS,
  instruments: [],
  instrument: '',
  reductions: DEFAULT_REDUCTIONS,
  plan: EMPTY_PLAN,
  stdevScale: 'a-posteriori',
  confidence: 0.95,
  levellingStdev: 10,
  axes: 'ne',
  bareAngles: 'packed',
  angleFormat: 'dms',
  lengthUnit: 'm',
  lengthDecimals: 3,
}
