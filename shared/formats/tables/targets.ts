import { COLUMNS, figureTypeOf } from '../../fieldbook/columns'
import type { SheetKind } from '../../fieldbook/fieldbook'
import { type FigureType, isAngular } from '../../fieldbook/figures'
import { type Message, type TextKey, message } from '../../language/message'
import { TABLE_KINDS, type TableKind } from '../imported'

/** What a column of a table may be mapped to. */
export interface Target {
  id: string
  title: Message
  type: FigureType | 'name' | 'text' | 'part' | 'value'
}

const extra = (id: string, title: TextKey, type: Target['type']): Target => ({ id, title: message(title), type })

function ofSheet(kind: SheetKind): Target[] {
  return COLUMNS[kind]
    .filter(({ type }) => type !== 'derived')
    .map((column) => extra(column.id, column.title, figureTypeOf(column) ?? (column.type === 'name' ? 'name' : 'text')))
}

const COMPASS = [extra('north', 'table.column.north', 'coordinate'), extra('east', 'table.column.east', 'coordinate')]
const PLANE = [extra('x', 'column.x', 'coordinate'), extra('y', 'column.y', 'coordinate'), ...COMPASS]
const RIGHT_ANGLE = extra('angle.right', 'column.angle.right', 'angle')
const ENDS = extra('ends', 'table.column.ends', 'name')
const HEIGHT = extra('h', 'column.h', 'coordinate')

const EXTRAS: Record<TableKind, Target[]> = {
  points: COMPASS,
  traverse: [
    RIGHT_ANGLE,
    extra('distance.back', 'table.column.distanceBack', 'distance'),
    extra('to', 'table.column.next', 'name'),
    extra('route', 'sheet.traverse', 'text'),
    ...PLANE,
    HEIGHT,
  ],
  observations: [
    RIGHT_ANGLE,
    extra('direction', 'kind.direction', 'angle'),
    extra('distance.back', 'table.column.toBacksight', 'distance'),
    ...ofSheet('spatial').filter(({ id }) => !COLUMNS.observations.some((column) => column.id === id)),
    extra('difference', 'column.difference', 'coordinate'),
    ENDS,
    extra('kind', 'heading.kind', 'text'),
    extra('value', 'heading.value', 'value'),
    extra('stdev', 'column.anyStdev', 'value'),
  ],
  journal: [
    extra('circle.left', 'table.column.circleLeft', 'angle'),
    extra('circle.right', 'table.column.circleRight', 'angle'),
    extra('vertical.left', 'table.column.verticalLeft', 'vertical'),
    extra('vertical.right', 'table.column.verticalRight', 'vertical'),
  ],
  'height-differences': [
    extra('name', 'column.point', 'name'),
    ENDS,
    extra('difference.back', 'table.column.differenceBack', 'coordinate'),
    extra('length.metres', 'table.column.metres', 'kilometres'),
  ],
  levelling: [
    extra('backPoint', 'table.column.backPoint', 'name'),
    extra('forePoint', 'table.column.forePoint', 'name'),
    ENDS,
    HEIGHT,
  ],
}

export const isAngleTarget = ({ type }: Target): boolean =>
  type !== 'name' && type !== 'text' && type !== 'part' && type !== 'value' && isAngular(type)

const withParts = (target: Target): Target[] =>
  isAngleTarget(target)
    ? [
        target,
        ...(['minutes', 'seconds'] as const).map((part): Target => ({
          id: `${target.id}.${part}`,
          title: message(`table.column.${part}`, { angle: target.title }),
          type: 'part',
        })),
      ]
    : [target]

const ALL = new Map(TABLE_KINDS.map((kind) => [kind, [...ofSheet(kind), ...EXTRAS[kind]].flatMap(withParts)]))

export const targetsOf = (kind: TableKind): Target[] => ALL.get(kind) ?? []

/** A table needs one column out of each group. */
export const NEEDED: Record<TableKind, string[][]> = {
  points: [['name'], ['x', 'north', 'h']],
  traverse: [['name'], ['angle', 'angle.right', 'bearing', 'distance', 'distance.back']],
  observations: [
    ['station', 'ends'],
    ['target', 'ends'],
    ['angle', 'angle.right', 'direction', 'distance', 'bearing', 'zenith', 'slope', 'difference', 'value'],
  ],
  journal: [
    ['station'],
    ['target'],
    ['circle', 'circle.left', 'circle.right', 'vertical', 'vertical.left', 'slope', 'distance'],
  ],
  'height-differences': [['from', 'ends', 'name'], ['to', 'ends', 'name'], ['difference']],
  levelling: [['name', 'backPoint', 'ends'], ['name', 'forePoint', 'ends'], ['back'], ['fore', 'intermediate']],
}

/** Columns that mean nothing without another. */
export const PARTNERS: Partial<Record<string, string>> = {
  x: 'y',
  y: 'x',
  north: 'east',
  east: 'north',
  value: 'kind',
  backPoint: 'forePoint',
  forePoint: 'backPoint',
}

/** Columns that would fill the same cell. */
export const RIVALS = [
  ['x', 'north'],
  ['angle', 'angle.right'],
  ['distance', 'distance.back'],
  ['length', 'length.metres'],
  ['circle', 'circle.left'],
  ['vertical', 'vertical.left'],
]
