import { rounded } from '../adjustment/arithmetic'
import type { ParcelReport } from '../analysis/parcels'
import { bearingOf, distanceOf, sum } from '../network/plane'
import {
  type Block,
  type Source,
  type Statement,
  type TableRow,
  left,
  lengthPair,
  remarks,
  right,
  tableOf,
} from './model'

const HECTARE = 10_000

function parcelBlocks({ name, corners, area, stdev }: ParcelReport, source: Source): Block[] {
  const { writer, report } = source
  const step = writer.unitLength / 10 ** report.settings.lengthDecimals
  const after = (at: number): ParcelReport['corners'][number] => corners[(at + 1) % corners.length]
  const lengths = corners.map(({ printed }, at) => rounded(distanceOf(printed, after(at).printed), step))
  const cornerRow = ({ id, printed }: ParcelReport['corners'][number]): TableRow => ({
    cells: [id, ...lengthPair(printed, source), '', ''],
  })
  const rows = [
    cornerRow(corners[0]),
    ...corners.flatMap(({ printed }, at) => [
      {
        between: true,
        cells: ['', '', '', writer.angle(bearingOf(printed, after(at).printed)), writer.length(lengths[at])],
      },
      cornerRow(after(at)),
    ]),
  ]
  const columns = [
    left(writer.text('column.point')),
    right(writer.text('column.x')),
    right(writer.text('column.y')),
    ...(['heading.bearing', 'heading.side'] as const).map((key) => ({ ...right(writer.text(key)), between: true })),
  ]
  const figures = [
    {
      text: writer.text('tool.areaIs', { area: { area }, hectares: { number: area / HECTARE, decimals: 4 } }),
      tone: 'strong' as const,
    },
    ...(stdev > 0 ? [writer.text('tool.areaError', { stdev: { area: stdev } })] : []),
  ]
  return [
    {
      ...tableOf(columns, rows, (row) => row),
      title: writer.text('parcel.named', { name }),
      total: { cells: ['Σ', '', '', '', writer.length(sum(lengths))] },
    },
    { type: 'workings', lists: [figures] },
  ]
}

function listBlock({ report: { parcels }, writer }: Source): Block {
  const areas = parcels.map(({ area }) => rounded(area, writer.unitLength ** 2 / 100))
  const columns = [
    left(writer.text('heading.parcel')),
    right(writer.text('heading.area')),
    right(writer.text('heading.areaError')),
  ]
  const table = tableOf(columns, parcels, ({ name, stdev }, at) => ({
    cells: [name, writer.area(areas[at]), stdev > 0 ? writer.area(stdev) : '—'],
  }))
  return { ...table, total: { cells: ['Σ', writer.area(sum(areas)), ''] } }
}

export function areasStatement(source: Source): Statement[] {
  const { report, writer } = source
  if (report.parcels.length === 0) return []
  const blocks = [
    ...(report.parcels.length > 1 ? [listBlock(source)] : []),
    ...report.parcels.flatMap((parcel) => parcelBlocks(parcel, source)),
    remarks(writer.text('remark.areas')),
  ]
  return [{ title: writer.text('statement.areas'), landscape: false, particulars: [], blocks }]
}
