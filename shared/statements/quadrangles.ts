import type { QuadrangleReport, RungReport } from '../analysis/workings'
import { distanceOf } from '../network/plane'
import { wrapHalfTurn } from '../units/angle'
import type { XY } from '../units/axes'
import { conditionBlocks } from './conditions'
import {
  type Block,
  type Source,
  type Statement,
  left,
  lengthPair,
  millimetrePair,
  millimetres,
  remarks,
  right,
  tableOf,
  titled,
} from './model'
import { SmallFigures } from './small-figures'

const shiftOf = ({ own, carried }: RungReport): XY => ({ x: own.x + carried.x, y: own.y + carried.y })
const correctedOf = (rung: RungReport): XY => ({
  x: rung.preliminary.x + shiftOf(rung).x,
  y: rung.preliminary.y + shiftOf(rung).y,
})

function intersectionBlocks({ rungs, end, closing }: QuadrangleReport, source: Source): Block[] {
  const { writer } = source
  const [along, across, preliminary] = (['heading.alongRow', 'heading.acrossRow', 'heading.preliminary'] as const).map(
    (key) => writer.text(key),
  )
  const ray = (group: string, number: number): ReturnType<typeof left>[] => [
    left(writer.text('heading.fromPoint'), group),
    right(`α${number}`, group),
    right(`S${number}`, group),
  ]
  const columns = [
    left(writer.text('column.point')),
    ...ray(along, 1),
    ...ray(across, 2),
    right('γ = α2 − α1'),
    right('X', preliminary),
    right('Y', preliminary),
  ]
  const table = tableOf(columns, rungs, ({ point, from, bearings, lengths, preliminary: position }) => ({
    cells: [
      point,
      ...from.flatMap((station, at) => [station, writer.angle(bearings[at], 1), writer.length(lengths[at])]),
      writer.angle(bearings[1] - bearings[0], 1),
      ...lengthPair(position, source),
    ],
  }))
  const side = { from: rungs[rungs.length - 1].point, to: end, computed: writer.angle(closing.computed, 1) }
  const line =
    closing.observed === null
      ? writer.text('quadrangles.lastSide', side)
      : writer.text('quadrangles.closing', {
          ...side,
          observed: writer.angle(closing.observed, 1),
          misclosure: writer.smallAngle(wrapHalfTurn(closing.observed - closing.computed), true),
        })
  return [titled(writer.text('quadrangles.intersections'), table), remarks(line)]
}

function shiftBlocks({ rungs }: QuadrangleReport, source: Source): Block[] {
  const { writer } = source
  const small = new SmallFigures(source)
  const pair = (
    names: string[],
    key:
      | 'heading.ownShift'
      | 'heading.carriedShift'
      | 'heading.shift'
      | 'heading.coordinates'
      | 'heading.intersectedAgain',
  ): ReturnType<typeof right>[] => names.map((name) => right(name, writer.text(key)))
  const columns = [
    left(writer.text('column.point')),
    right('v1'),
    right('v2'),
    ...(['heading.ownShift', 'heading.carriedShift', 'heading.shift'] as const).flatMap((key) =>
      pair(['δX', 'δY'], key),
    ),
    ...(['heading.coordinates', 'heading.intersectedAgain'] as const).flatMap((key) => pair(['X', 'Y'], key)),
  ]
  const table = tableOf(columns, rungs, (rung) => ({
    cells: [
      rung.point,
      ...rung.corrections.map((correction) => small.withUnit(correction, true, true)),
      ...[rung.own, rung.carried, shiftOf(rung)].flatMap((shift) => millimetrePair(shift, source)),
      ...[correctedOf(rung), rung.control].flatMap((position) => lengthPair(position, source)),
    ],
  }))
  const apart = Math.max(...rungs.map((rung) => distanceOf(correctedOf(rung), rung.control)))
  return [
    titled(writer.text('quadrangles.shifts'), table),
    remarks(writer.text('quadrangles.control', { apart: millimetres(apart, writer) })),
  ]
}

export function quadranglesStatement(source: Source): Statement[] {
  const { quadrangles, conditions } = source.report.workings
  if (quadrangles.length === 0 || !conditions) return []
  const blocks = [
    ...quadrangles.flatMap((chain) => intersectionBlocks(chain, source)),
    ...conditionBlocks(conditions, source),
    ...quadrangles.flatMap((chain) => shiftBlocks(chain, source)),
  ]
  const subtitle = quadrangles.map(({ start, end }) => `${start} – ${end}`).join('; ')
  return [{ title: source.writer.text('statement.quadrangles'), subtitle, landscape: true, particulars: [], blocks }]
}
