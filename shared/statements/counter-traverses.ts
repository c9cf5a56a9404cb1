import { LIMIT_FACTOR } from '../reduction/records'
import { positionError } from '../analysis/weakest'
import type { ArmReport, CounterReport } from '../analysis/workings'
import { sizesToAxes } from '../units/axes'
import { judged, relativeText } from './closure-lines'
import {
  type Block,
  type Source,
  type Statement,
  type Table,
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

const nameOf = ({ stations }: ArmReport): string => `${stations[0]} – ${stations[stations.length - 1]}`

function misclosuresTable({ arms, meeting }: CounterReport, source: Source): Table {
  const { adjustment, writer } = source
  const [end, misclosure, along, across, relative, limit] = [
    writer.text('counter.end', { point: meeting }),
    ...(
      ['counter.misclosure', 'counter.along', 'counter.across', 'heading.relativeMisclosure', 'heading.limit'] as const
    ).map((key) => writer.text(key)),
  ]
  const columns = [
    left(writer.text('sheet.traverse')),
    right('X', end),
    right('Y', end),
    right('fX', misclosure),
    right('fY', misclosure),
    right('t', along),
    right(limit, along),
    right('u', across),
    right(limit, across),
    right('1:N', relative),
    right(limit, relative),
  ]
  const table = tableOf(columns, arms, (arm) => ({
    cells: [
      nameOf(arm),
      ...lengthPair(arm.hanging[arm.hanging.length - 1], source),
      ...millimetrePair(arm.misclosure, source),
      ...[arm.along, arm.across].flatMap((check) => [
        judged(millimetres(check.value, writer, true), check),
        millimetres(check.limit, writer),
      ]),
      judged(relativeText(arm.relative, writer), arm.relative),
      writer.ratio(arm.relative.limit),
    ],
  }))
  const mean = adjustment.points.find(({ id }) => id === meeting)
  return {
    ...table,
    total: mean && { cells: [writer.text('counter.mean'), ...lengthPair(mean, source), ...Array<string>(8).fill('')] },
  }
}

function armBlocks(arm: ArmReport, source: Source): Block[] {
  const { report, writer } = source
  const small = new SmallFigures(source)
  const hanging = writer.text('counter.hanging')
  const columns = [
    left(writer.text('heading.line')),
    right(writer.text(`column.angle.${arm.hand}`)),
    right('vβ'),
    right('S'),
    right('vS'),
    right('R'),
    right('X', hanging),
    right('Y', hanging),
  ]
  const table = tableOf(columns, arm.sides, ({ angle, angleCorrection, length, lengthCorrection, toEnd }, at) => ({
    cells: [
      `${arm.stations[at]} – ${arm.stations[at + 1]}`,
      angle === null ? '' : writer.angle(angle, report.extraDecimals),
      small.withUnit(angleCorrection, true, true),
      writer.length(length),
      small.withUnit(lengthCorrection, false, true),
      writer.length(toEnd),
      ...lengthPair(arm.hanging[at + 1], source),
    ],
  }))
  const formula = arm.isStretched
    ? writer.text('counter.stretched', {
        sign: arm.hand === 'left' ? '−' : '+',
        remainder: millimetres(arm.remainder, writer),
      })
    : writer.text('counter.bent')
  return [titled(`${writer.text('sheet.traverse')} ${nameOf(arm)}`, table), remarks(formula)]
}

function pointsTable({ differences }: CounterReport, source: Source): Table {
  const { adjustment, report, writer } = source
  const [deviations, joint] = [writer.text('heading.deviations'), writer.text('counter.fromJoint')]
  const columns = [
    left(writer.text('column.point')),
    right(writer.text('column.x')),
    right(writer.text('column.y')),
    ...['M', 'Mx', 'My'].map((title) => right(title, deviations)),
    right('ΔX', joint),
    right('ΔY', joint),
  ]
  const points = adjustment.points.flatMap(({ accuracy, ...point }) => (accuracy ? [{ ...point, accuracy }] : []))
  return tableOf(columns, points, ({ id, printed, accuracy }) => {
    const { x, y } = sizesToAxes({ x: accuracy.sx, y: accuracy.sy }, report.settings.axes)
    const difference = differences.find((other) => other.id === id)?.difference
    return {
      cells: [
        id,
        ...lengthPair(printed, source),
        ...[positionError(accuracy), x, y].map((size) => millimetres(size, writer)),
        ...(difference ? millimetrePair(difference, source) : ['—', '—']),
      ],
    }
  })
}

export function counterStatement(source: Source): Statement[] {
  const { report, writer } = source
  const { counter } = report.workings
  if (!counter) return []
  const angularLines = report.traverses.flatMap(({ stations, closure: { angular } }) =>
    angular
      ? writer.text('counter.angular', {
          from: stations[0],
          to: stations[stations.length - 1],
          value: writer.correction(angular.value, report.extraDecimals),
          limit: { correction: angular.limit },
          point: counter.meeting,
        })
      : [],
  )
  const blocks = [
    titled(writer.text('results.misclosures'), misclosuresTable(counter, source)),
    remarks(...angularLines, writer.text('remark.limitFactor', { factor: LIMIT_FACTOR })),
    ...counter.arms.flatMap((arm) => armBlocks(arm, source)),
    titled(writer.text('results.points'), pointsTable(counter, source)),
    remarks(writer.text(source.adjustment.statistics?.aPosteriori ? 'accuracy.aPosteriori' : 'accuracy.aPriori')),
  ]
  return [
    {
      title: writer.text('statement.counter'),
      subtitle: counter.arms.map(nameOf).join('; '),
      landscape: true,
      particulars: [],
      blocks,
    },
  ]
}
