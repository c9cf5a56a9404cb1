import type { TextKey } from '../language/message'
import { KINDS } from '../network/kinds'
import { OBSERVATION_KINDS, type ObservationKind } from '../network/network'
import type { Row, SheetHead, SheetKind } from './fieldbook'
import type { FigureType } from './figures'

export type Column = { id: string; title: TextKey } & (
  | { type: FigureType | 'name' | 'text' }
  /** A figure whose type depends on the kind of its row. */
  | { type: 'varying'; part: 'value' | 'stdev' }
  /** Worked out from the other cells, and never typed. */
  | { type: 'derived'; quantity: 'angle' | 'smallAngle' | 'difference' | 'millimetres' }
  /** The first choice is what an empty cell means. */
  | { type: 'choice'; choices: readonly { value: string; title: TextKey }[] }
)

export const POINT_ROLES = [
  { value: 'fixed', title: 'role.fixed' },
  { value: 'rough', title: 'role.rough' },
  { value: 'datum', title: 'role.datum' },
  { value: 'unused', title: 'role.unused' },
] as const

type ColumnId = TextKey extends infer Key ? (Key extends `column.${infer Id}` ? Id : never) : never

/** Columns whose titles go by their ids. */
const columns = (type: FigureType | 'name' | 'text', ...ids: ColumnId[]): Column[] =>
  ids.map((id) => ({ id, title: `column.${id}`, type }))

const derived = (id: ColumnId, quantity: Extract<Column, { type: 'derived' }>['quantity']): Column => ({
  id,
  title: `column.${id}`,
  type: 'derived',
  quantity,
})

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
    ...columns('kilometres', 'length'),
    ...columns('distanceStdev', 'stdev'),
    ...columns('count', 'setUps'),
    ...columns('text', 'note'),
  ],
  journal: [
    ...columns('name', 'station'),
    ...columns('coordinate', 'instrumentHeight'),
    ...columns('text', 'set'),
    ...columns('name', 'target'),
    ...columns('face', 'face'),
    ...columns('angle', 'circle'),
    ...columns('vertical', 'vertical'),
    ...columns('distance', 'slope', 'distance'),
    ...columns('coordinate', 'rise', 'targetHeight'),
    { id: 'bearing', title: 'column.givenBearing', type: 'angle' },
    ...columns('text', 'note'),
    derived('collimation', 'smallAngle'),
    derived('indexError', 'smallAngle'),
    derived('direction', 'angle'),
  ],
  levelling: [
    { id: 'name', title: 'column.point', type: 'name' },
    ...columns('staff', 'back', 'back2'),
    ...columns('distance', 'backLength'),
    ...columns('staff', 'fore', 'fore2'),
    ...columns('distance', 'foreLength'),
    ...columns('staff', 'intermediate'),
    ...columns('text', 'page', 'note'),
    derived('discrepancy', 'millimetres'),
    derived('meanDifference', 'difference'),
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
export function figureTypeOf(column: Column, row: Row = {}, head?: SheetHead): FigureType | null {
  if (column.type === 'staff' && head?.kind === 'levelling' && head.staffUnit === 'millimetres')
    return 'staffMillimetres'
  if (column.type === 'varying') return figureTypesOf(correlatedKind(row) ?? 'x')[column.part]
  return column.type === 'name' || column.type === 'text' || column.type === 'choice' || column.type === 'derived'
    ? null
    : column.type
}

/** A point's name as it is compared: gaps at its ends, and two codings of one letter, cannot be seen on screen. */
export function readName(text: string | undefined): string {
  const name = text?.trim() ?? ''
  return /[\u0300-\uffff]/.test(name) ? name.normalize() : name
}
