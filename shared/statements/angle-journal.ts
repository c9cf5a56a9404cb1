import { FACE_LEFT } from '../fieldbook/figures'
import type { Check, SetRecord, StationRecord } from '../reduction/records'
import { extraDecimals } from '../units/format-angle'
import { judged } from './closure-lines'
import {
  type Cell,
  type Source,
  type Statement,
  type Table,
  type TableRow,
  centre,
  left,
  remarks,
  right,
  tableOf,
  titled,
} from './model'
import { rowsText } from './rows-text'

function small(check: Check | undefined, { writer }: Source): Cell | string {
  return check ? judged(writer.smallAngle(check.value, true), check) : ''
}

/** A row for each face. Readings that come again, as those that close the horizon do, follow the round. */
function setRows(station: string, { label, targets }: SetRecord, extra: number, source: Source): TableRow[] {
  const { writer } = source
  const [zero] = targets
  const entries = targets.flatMap((target, order) =>
    target.readings.map((reading, at) => {
      const round = target.readings.slice(0, at).filter(({ face }) => face === reading.face).length
      return { target, reading, order, round }
    }),
  )
  entries.sort(
    (one, other) => one.round - other.round || one.order - other.order || one.reading.face - other.reading.face,
  )
  return entries.map(({ target, reading: { face, value, place }, round }, at) => {
    const isFirst = entries.at(at - 1)?.target !== target || at === 0
    const origin = face === FACE_LEFT ? zero.left : zero.right
    const isMain = isFirst && round === 0
    return {
      place,
      continues: at > 0,
      cells: [
        ...(at === 0 ? [station, label] : ['', '']),
        isFirst ? target.target : '',
        writer.text(face === FACE_LEFT ? 'face.left' : 'face.right'),
        writer.angle(value, extra),
        isMain ? small(target.collimation, source) : '',
        target === zero || origin === undefined ? '' : writer.angle(value - origin, 1),
        isMain ? writer.angle(target.direction, 1) : '',
      ],
    }
  })
}

function readingsTable(stations: readonly StationRecord[], source: Source): Table {
  const { report, writer } = source
  const values = stations.flatMap(({ sets }) =>
    sets.flatMap(({ targets }) => targets.flatMap(({ readings }) => readings)),
  )
  const extra = extraDecimals(
    values.map(({ value }) => value),
    report.settings.angleFormat,
  )
  const columns = [
    left(writer.text('column.station')),
    centre(writer.text('column.set')),
    left(writer.text('column.target')),
    centre(writer.text('column.face')),
    ...(['column.circle', 'column.collimation', 'heading.byHalfSet', 'heading.meanOfFaces'] as const).map((key) =>
      right(writer.text(key)),
    ),
  ]
  const rows = stations.flatMap(({ station, sets }) => sets.flatMap((set) => setRows(station, set, extra, source)))
  return tableOf(columns, rows, (row) => row)
}

function meansTable(stations: readonly StationRecord[], source: Source): Table {
  const { writer } = source
  const greatest = writer.text('heading.greatestSpread')
  const columns = [
    left(writer.text('column.station')),
    left(writer.text('column.target')),
    right(writer.text('heading.sets')),
    right(writer.text('heading.meanDirection')),
    ...(['heading.betweenSets', 'heading.betweenHalfSets', 'heading.horizon'] as const).map((key) =>
      right(writer.text(key), greatest),
    ),
    left(writer.text('heading.rows')),
  ]
  const worst = (checks: (Check | undefined)[]): Check | undefined =>
    checks.reduce(
      (one, other) => (other && Math.abs(other.value) >= Math.abs(one?.value ?? 0) ? other : one),
      undefined,
    )
  const size = (check: Check | undefined): Cell | string =>
    check ? judged(writer.smallAngle(Math.abs(check.value)), check) : ''
  const entries = stations.flatMap((record) => record.directions.map((direction, at) => ({ record, direction, at })))
  return tableOf(columns, entries, ({ record: { station, sets }, direction, at }) => ({
    place: direction.readings[0],
    continues: at > 0,
    cells: [
      at === 0 ? station : '',
      direction.target,
      String(direction.sets),
      writer.angle(direction.value, 1),
      size(direction.spread),
      ...(['halfSets', 'horizon'] as const).map((name) => (at === 0 ? size(worst(sets.map((set) => set[name]))) : '')),
      rowsText(direction.readings),
    ],
  }))
}

export function angleJournal(source: Source): Statement[] {
  const { report, writer } = source
  const { stations } = report.records
  if (stations.length === 0) return []
  const limits = [...new Set(stations.map(({ classId }) => classId))].map((id) => {
    const { collimation, indexError, halfSets, sets } = report.settings.classes[id]
    return writer.text('remark.stationLimits', {
      name: writer.text(`class.${id}`),
      collimation,
      indexError,
      halfSets,
      sets,
    })
  })
  const blocks = [
    readingsTable(stations, source),
    titled(writer.text('heading.meanDirections'), meansTable(stations, source)),
    remarks(...limits),
  ]
  return [{ title: writer.text('statement.journal'), landscape: false, particulars: [], blocks }]
}
