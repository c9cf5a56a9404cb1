import { z } from 'zod'
import { AXES } from '../units/axes'
import { ANGLE_FORMATS } from '../units/format-angle'
import { BARE_ANGLES } from '../units/parse-angle'
import { CLASS_IDS, CLASS_PRESETS, classLimitsSchema } from './classes'

export const METHODS = ['least-squares', 'compass'] as const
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
  /** As it is to be printed; when empty, the day of printing. */
  date: text,
  method: z.enum(METHODS),
  classId: z.enum(CLASS_IDS),
  classes: z.record(z.enum(CLASS_IDS), classLimitsSchema),
  stdevScale: z.enum(STDEV_SCALES),
  axes: z.enum(AXES),
  bareAngles: z.enum(BARE_ANGLES),
  angleFormat: z.enum(ANGLE_FORMATS),
  lengthDecimals: z.int().min(2).max(4),
})
export type Settings = z.infer<typeof settingsSchema>

export const DEFAULT_SETTINGS: Settings = {
  title: '',
  organisation: '',
  coordinateSystem: '',
  heightSystem: '',
  computedBy: '',
  checkedBy: '',
  date: '',
  method: 'least-squares',
  classId: 'theodolite-2000',
  classes: CLASS_PRESETS,
  stdevScale: 'a-posteriori',
  axes: 'ne',
  bareAngles: 'packed',
  angleFormat: 'dms',
  lengthDecimals: 3,
}
