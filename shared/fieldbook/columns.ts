import { type TextKey, message } from '../language/message'
import { KINDS } from '../network/kinds'
import { OBSERVATION_KINDS, type ObservationKind } from '../network/network'
import { ARCSECOND, TURN, wrapTurn } from '../units/angle'
import { type Reading, parseNumber } from '../units/number'
import { type BareAngle, parseAngle, parseSmallAngle } from '../units/parse-angle'
import type { Row, SheetKind } from './fieldbook'

export type FigureType = 'angle' | 'zenith' | 'distance' | 'coordinate' | 'covariance' | 'angleStdev' | 'distanceStdev'

export type Column = { id: string; title: TextKey } & (
  | { type: FigureType | 'name' | 'text' }
  /** A figure whose type depends on the kind of its row. */
  | { type: 'varying'; part: 'value' | 'stdev' }
  /** The first choice is what an empty cell means. */
  | { type: 'choice'; choices: readonly { value: string; title: TextKey }[] }
)

export const POINT_ROLES = [
  { value: 'fixed', title: 'role.fixed' },
  { value: 'rough', title: 'role.rough' },
  { value: 'datum', title: 'role.datum' },
] as const

type ColumnId = TextKey extends infer Key ? (Key extends `column.${infer Id}` ? Id : never) : never

/** Columns whose titles go by their ids. */
const columns = (type: FigureType | 'name' | 'text', ...ids: ColumnId[]): Column[] =>
  ids.map((id) => ({ id, title: `column.${id}`, type }))

const SIDES = [
  { value: 'open', title: 'side.open' },
  { value: 'left', title: 'side.left' },
  { value: 'right', title: 'side.right' },
] as const

const FOUR_ANGLES = ([1, 2, 3, 4] as const).map((number): Column => ({
  id: `angle${number}`,
  title: `column.angle${number}`,
  type: 'angle',
}))

export const COLUMNS: Record<SheetKind, readonly Column[]> = {
  points: [
    { id: 'name', title: 'column.point', type: 'name' },
    { id: 'x', title: 'column.x', type: 'coordinate' },
    { id: 'y', title: 'column.y', type: 'coordinate' },
    { id: 'h', title: 'column.h', type: 'coordinate' },
    { id: 'role', title: 'column.role', type: 'choice', choices: POINT_ROLES },
    {
      id: 'heightRole',
      title: 'column.heightRole',
      type: 'choice',
      choices: [{ value: 'same', title: 'role.same' }, ...POINT_ROLES],
    },
    { id: 'planeStdev', title: 'column.planeStdev', type: 'distanceStdev' },
    { id: 'heightStdev', title: 'column.heightStdev', type: 'distanceStdev' },
    { id: 'note', title: 'column.note', type: 'text' },
  ],
  traverse: [
    { id: 'name', title: 'column.point', type: 'name' },
    { id: 'angle', title: 'column.angle', type: 'angle' },
    { id: 'distance', title: 'column.distanceToNext', type: 'distance' },
    { id: 'bearing', title: 'column.givenBearing', type: 'angle' },
    { id: 'note', title: 'column.note', type: 'text' },
  ],
  observations: [
    { id: 'station', title: 'column.station', type: 'name' },
    { id: 'backsight', title: 'column.backsight', type: 'name' },
    { id: 'target', title: 'column.target', type: 'name' },
    { id: 'angle', title: 'column.angleOrDirection', type: 'angle' },
    { id: 'distance', title: 'column.distance', type: 'distance' },
    { id: 'bearing', title: 'column.bearing', type: 'angle' },
    { id: 'angleStdev', title: 'column.angleStdev', type: 'angleStdev' },
    { id: 'distanceStdev', title: 'column.distanceStdev', type: 'distanceStdev' },
    { id: 'bearingStdev', title: 'column.bearingStdev', type: 'angleStdev' },
    { id: 'set', title: 'column.set', type: 'text' },
  ],
  spatial: [
    ...columns('name', 'station', 'target'),
    { id: 'angle', title: 'column.angleOrDirection', type: 'angle' },
    ...columns('zenith', 'zenith'),
    ...columns('distance', 'slope'),
    ...columns('coordinate', 'instrumentHeight', 'targetHeight'),
    ...columns('name', 'backsight'),
    ...columns('distance', 'distance'),
    ...columns('angle', 'bearing'),
    ...columns('angleStdev', 'angleStdev', 'zenithStdev', 'bearingStdev'),
    ...columns('distanceStdev', 'slopeStdev', 'distanceStdev'),
    ...columns('text', 'set'),
  ],
  'height-differences': [
    ...columns('name', 'from', 'to'),
    ...columns('coordinate', 'difference'),
    ...columns('distance', 'length'),
    ...columns('distanceStdev', 'stdev'),
    ...columns('text', 'note'),
  ],
  vectors: [
    ...columns('name', 'from', 'to'),
    ...columns('coordinate', 'dx', 'dy', 'dz'),
    ...columns('distanceStdev', 'sx', 'sy', 'sz'),
    ...columns('covariance', 'cxy', 'cxz', 'cyz'),
  ],
  correlated: [
    {
      id: 'kind',
      title: 'heading.kind',
      type: 'choice',
      choices: OBSERVATION_KINDS.map((value) => ({ value, title: `kind.${value}` })),
    },
    ...columns('name', 'from', 'to'),
    { id: 'value', title: 'heading.value', type: 'varying', part: 'value' },
    { id: 'stdev', title: 'column.anyStdev', type: 'varying', part: 'stdev' },
    ...columns('text', 'band'),
    ...columns('name', 'backsight'),
    ...columns('coordinate', 'instrumentHeight', 'targetHeight'),
    ...columns('text', 'set'),
  ],
  'quadrangle-bearings': [
    { id: 'name', title: 'column.rowPoint', type: 'name' },
    { id: 'opposite', title: 'column.opposite', type: 'name' },
    { id: 'along', title: 'column.alongBearing', type: 'angle' },
    { id: 'across', title: 'column.acrossBearing', type: 'angle' },
  ],
  'quadrangle-angles': [
    { id: 'name', title: 'column.rowPoint', type: 'name' },
    { id: 'opposite', title: 'column.opposite', type: 'name' },
    ...FOUR_ANGLES,
    { id: 'alongSide', title: 'column.alongSide', type: 'distance' },
    { id: 'acrossSide', title: 'column.acrossSide', type: 'distance' },
    { id: 'oppositeSide', title: 'column.oppositeSide', type: 'distance' },
  ],
  'central-systems': [
    { id: 'centre', title: 'column.centre', type: 'name' },
    { id: 'first', title: 'column.ringFirst', type: 'name' },
    { id: 'second', title: 'column.ringSecond', type: 'name' },
    { id: 'alpha', title: 'column.alpha', type: 'angle' },
    { id: 'beta', title: 'column.beta', type: 'angle' },
    { id: 'gamma', title: 'column.gamma', type: 'angle' },
  ],
  hansen: [
    ...(['a', 'b', 'p', 'q'] as const).map((id): Column => ({ id, title: `column.hansen.${id}`, type: 'name' })),
    ...FOUR_ANGLES,
  ],
  trilateration: [
    { id: 'name', title: 'column.newPoint', type: 'name' },
    { id: 'first', title: 'column.fromFirst', type: 'name' },
    { id: 'firstSide', title: 'column.firstSide', type: 'distance' },
    { id: 'second', title: 'column.fromSecond', type: 'name' },
    { id: 'secondSide', title: 'column.secondSide', type: 'distance' },
    { id: 'side', title: 'column.side', type: 'choice', choices: SIDES },
    { id: 'bearing', title: 'column.givenBearing', type: 'angle' },
  ],
}

export function figureTypesOf(kind: ObservationKind): { value: FigureType; stdev: FigureType } {
  if (KINDS[kind].angular) return { value: kind === 'zenith' ? 'zenith' : 'angle', stdev: 'angleStdev' }
  return { value: kind.endsWith('distance') ? 'distance' : 'coordinate', stdev: 'distanceStdev' }
}

export const correlatedKind = ({ kind = OBSERVATION_KINDS[0] }: Row): ObservationKind | undefined =>
  OBSERVATION_KINDS.find((one) => one === kind)

/** Null for a column of names or other text. */
export function figureTypeOf(column: Column, row: Row = {}): FigureType | null {
  if (column.type === 'varying') return figureTypesOf(correlatedKind(row) ?? 'x')[column.part]
  return column.type === 'name' || column.type === 'text' || column.type === 'choice' ? null : column.type
}

// Wider than any survey, and narrow enough that a double still holds a micrometre.
const LONGEST_DISTANCE = 1e6
const LARGEST_COORDINATE = 1e8

/** Reads one cell into radians or metres, and checks that the figure can be what its column holds. */
export function readFigure(type: FigureType, text: string, bare: BareAngle): Reading {
  const reading =
    type === 'angle' || type === 'zenith'
      ? parseAngle(text, bare)
      : type === 'angleStdev'
        ? parseSmallAngle(text)
        : parseNumber(text)
  if (reading.fault) return reading
  const { value } = reading
  const fault = (key: TextKey): Reading => ({ fault: message(key, { text }) })
  switch (type) {
    case 'angle':
      if (value < 0 || value > TURN + 1e-6 * ARCSECOND) return fault('cell.outsideTurn')
      return { value: value > TURN - 1e-6 * ARCSECOND ? 0 : wrapTurn(value) }
    case 'zenith':
      // A reading in the second face gives the same line of sight.
      return value > 0 && value < TURN ? { value: Math.min(value, TURN - value) } : fault('cell.outsideTurn')
    case 'covariance':
      return reading
    case 'distance':
      if (value <= 0) return fault('cell.notPositive')
      return value > LONGEST_DISTANCE ? fault('cell.tooLarge') : reading
    case 'coordinate':
      return Math.abs(value) > LARGEST_COORDINATE ? fault('cell.tooLarge') : reading
    case 'angleStdev':
    case 'distanceStdev':
      if (value < 0) return fault('cell.negativeStdev')
      if (value > LONGEST_DISTANCE) return fault('cell.tooLarge')
      return type === 'angleStdev' ? reading : { value: value / 1000 }
  }
}

/** A point's name as it is compared: gaps at its ends, and two codings of one letter, cannot be seen on screen. */
export function readName(text: string | undefined): string {
  return text ? text.trim().normalize() : ''
}
