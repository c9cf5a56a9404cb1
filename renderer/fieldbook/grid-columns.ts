import { COLUMNS, type Column, figureTypeOf } from '../../shared/fieldbook/columns'
import type { Sheet } from '../../shared/fieldbook/fieldbook'
import type { Settings } from '../../shared/fieldbook/settings'
import type { Writer } from '../../shared/language/writer'
import { compassOf } from '../../shared/units/axes'
import type { GridColumn } from '../grid/model'

const WIDTHS = {
  zenith: 140,
  vertical: 140,
  face: 44,
  staff: 72,
  staffMillimetres: 72,
  kilometres: 140,
  count: 80,
  derived: 60,
  varying: 132,
  covariance: 76,
  name: 116,
  angle: 140,
  distance: 140,
  coordinate: 132,
  angleStdev: 70,
  distanceStdev: 78,
  choice: 120,
  text: 170,
}
const CROWDED_WIDTHS = {
  ...WIDTHS,
  zenith: 100,
  vertical: 100,
  coordinate: 100,
  name: 72,
  angle: 100,
  distance: 86,
  angleStdev: 60,
  distanceStdev: 66,
  text: 76,
}

const COLUMN_WIDTHS: Partial<Record<string, number>> = {
  'spatial distance': 120,
  'correlated band': 220,
  'correlated kind': 150,
  'points h': 84,
  'points x': 118,
  'points y': 118,
  'points name': 96,
  'points role': 104,
  'points heightRole': 104,
  'spatial instrumentHeight': 76,
  'spatial targetHeight': 76,
  'journal station': 58,
  'journal target': 58,
  'journal face': 38,
  'journal circle': 96,
  'journal vertical': 96,
  'journal collimation': 52,
  'journal indexError': 52,
  'journal instrumentHeight': 64,
  'journal targetHeight': 52,
  'journal set': 50,
  'journal slope': 84,
  'journal note': 84,
  'journal direction': 96,
  'levelling backLength': 72,
  'levelling foreLength': 72,
  'levelling meanDifference': 76,
  'levelling page': 44,
  'height-differences from': 110,
  'height-differences to': 110,
  'height-differences difference': 140,
  'height-differences note': 140,
}

export function gridColumn(column: Column, { head }: Sheet, { axes }: Settings, writer: Writer): GridColumn {
  let title = writer.text(
    head.kind === 'traverse' && column.id === 'angle' ? `column.angle.${head.hand}` : column.title,
  )
  if (column.id === 'x' || column.id === 'y')
    title += ` (${writer.text(`compass.${compassOf(axes)[column.id === 'x' ? 0 : 1]}`)})`
  const width =
    COLUMN_WIDTHS[`${head.kind} ${column.id}`] ??
    (COLUMNS[head.kind].length > 6 && head.kind !== 'points' ? CROWDED_WIDTHS : WIDTHS)[column.type]
  return {
    title,
    width,
    align: figureTypeOf(column) || column.type === 'derived' ? 'right' : 'left',
    isChoice: column.type === 'choice',
  }
}
