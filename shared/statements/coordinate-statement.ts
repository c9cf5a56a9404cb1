import type { AngularClosure, Ledger } from '../adjustment/ledger'
import type { Check, TraverseReport } from '../analysis/report'
import { traverseTitle } from '../analysis/verdict'
import type { Writer } from '../language/writer'
import { sum } from '../network/plane'
import { ARCSECOND, wrapTurn } from '../units/angle'
import { type XY, toAxes } from '../units/axes'
import { judged, misclosureText, relativeText } from './closure-lines'
import {
  type Cell,
  type Column,
  type Source,
  type Statement,
  type Table,
  type TableRow,
  centre,
  right,
  tableOf,
} from './model'

const blanks = (count: number): string[] => Array<string>(count).fill('')

export function quadrantBearing(bearing: number, writer: Writer, extra: number): string {
  const quadrant = Math.floor((bearing + 1e-12) / (Math.PI / 2)) % 4
  const angle = [bearing, Math.PI - bearing, bearing - Math.PI, 2 * Math.PI - bearing][quadrant]
  return writer.text(`quadrant.${(['ne', 'se', 'sw', 'nw'] as const)[quadrant]}`, { angle: writer.angle(angle, extra) })
}

function columnsOf({ hand }: TraverseReport, writer: Writer): Column[] {
  const [angles, computed, corrected, coordinates] = (
    [
      `heading.angles.${hand}`,
      'heading.computedIncrements',
      'heading.correctedIncrements',
      'heading.coordinates',
    ] as const
  ).map((key) => writer.text(key))
  return [
    centre(writer.text('column.point')),
    right(writer.text('heading.measured'), angles),
    right(writer.text('heading.corrected'), angles),
    ...[
      right(writer.text('heading.bearing')),
      right(writer.text('heading.quadrant')),
      right(writer.text('heading.length')),
      ...[computed, corrected].flatMap((group) => [right('ΔX', group), right('ΔY', group)]),
    ].map((column) => ({ ...column, between: true })),
    right('X', coordinates),
    right('Y', coordinates),
  ]
}

function ledgerTable(traverse: TraverseReport, ledger: Ledger, { report, adjustment, writer }: Source): Table {
  const extra = report.extraDecimals
  const pair = (position: XY, signed = false): string[] => {
    const { x, y } = toAxes(position, report.settings.axes)
    return [writer.length(x, signed), writer.length(y, signed)]
  }
  const { angular, linear } = ledger

  const stationRow = (at: number): TableRow => {
    const [angle, correction] = [ledger.angles[at], ledger.corrections[at]]
    const tone = traverse.known[at] ? 'strong' : undefined
    // An angle in brackets is not part of the sum below.
    const shown = (value: number): string =>
      angular && (at < angular.first || at > angular.last)
        ? `(${writer.angle(value, extra)})`
        : writer.angle(value, extra)
    const above = correction === null ? undefined : writer.correction(correction, extra)
    const angles =
      angle === null
        ? blanks(2)
        : [
            { text: (traverse.derived[at] ? '*' : '') + shown(angle), above },
            shown(wrapTurn(angle + (correction ?? 0))),
          ]
    return {
      cells: [
        { text: traverse.stations[at], tone },
        ...angles,
        ...blanks(7),
        ...pair(ledger.positions[at]).map((text): Cell => ({ text, tone })),
      ],
    }
  }
  const lineRow = (line: number): TableRow => {
    const bearing = ledger.bearings[line] ?? 0
    const side = line > 0 ? ledger.sides.at(line - 1) : undefined
    const direction = [
      { text: writer.angle(bearing, extra), tone: side ? undefined : 'strong' } as const,
      quadrantBearing(bearing, writer, extra),
    ]
    if (!side) return { between: true, cells: [...blanks(3), ...direction, ...blanks(7)] }
    const { increment, correction } = side
    const corrections = pair(correction, true)
    const computed = pair(increment, true).map((text, axis): Cell => ({
      text,
      above: linear ? corrections[axis] : undefined,
    }))
    const corrected = pair({ x: increment.x + correction.x, y: increment.y + correction.y }, true)
    return {
      between: true,
      cells: [...blanks(3), ...direction, writer.length(side.length), ...computed, ...corrected, ...blanks(2)],
    }
  }
  const sightedRow = (id: string): TableRow => {
    const point = adjustment.points.find((one) => one.id === id && one.fixed)
    return { cells: [id, ...blanks(9), ...(point ? pair(point.printed) : blanks(2))] }
  }

  const rows = traverse.stations.flatMap((_, at) => (at === 0 ? [stationRow(at)] : [lineRow(at), stationRow(at)]))
  if (traverse.backsight !== null) rows.unshift(sightedRow(traverse.backsight), lineRow(0))
  if (traverse.foresight !== null) rows.push(lineRow(traverse.stations.length), sightedRow(traverse.foresight))
  const increments = {
    x: sum(ledger.sides.map(({ increment }) => increment.x)),
    y: sum(ledger.sides.map(({ increment }) => increment.y)),
  }
  const angleSums = angular
    ? [angular.measured, angular.theoretical].map((angle) => writer.angleSum(angle, extra))
    : blanks(2)
  const total = {
    cells: [
      'Σ',
      ...angleSums,
      ...blanks(2),
      writer.length(ledger.length),
      ...pair(increments, true),
      ...pair(linear?.theoretical ?? increments, true),
      ...blanks(2),
    ],
  }
  return { ...tableOf(columnsOf(traverse, writer), rows, (row) => row), total }
}

function theoreticalFormula(traverse: TraverseReport, angular: AngularClosure, { report, writer }: Source): string {
  const [half, whole] = report.settings.angleFormat === 'gon' ? ['200g', '400g'] : ['180°', '360°']
  const sign = angular.turns < 0 ? '−' : '+'
  if (traverse.polygon)
    return angular.turns === 0
      ? `${half}·${angular.count}`
      : `${half}·(${angular.count} ${sign} ${2 * Math.abs(angular.turns)})`
  const ends = [angular.endBearing, angular.startBearing].map((bearing) => writer.angle(bearing, report.extraDecimals))
  const difference = (traverse.hand === 'left' ? ends : ends.toReversed()).join(' − ')
  return `${difference} + ${half}·${angular.count}${angular.turns === 0 ? '' : ` ${sign} ${whole}·${Math.abs(angular.turns)}`}`
}

function outcome(check: Check, writer: Writer): string {
  return writer.text(check.passed ? 'check.within' : 'check.exceeded')
}

/** The sums under the table. They are those of its printed columns. */
function sumLines(traverse: TraverseReport, { angular, linear }: Ledger, source: Source): [string[], string[]] {
  const { report, writer } = source
  const extra = report.extraDecimals
  const angles = angular && [
    writer.text('workings.measuredSum', { value: writer.angleSum(angular.measured, extra) }),
    writer.text('workings.theoreticalSum', {
      formula: theoreticalFormula(traverse, angular, source),
      value: writer.angleSum(angular.theoretical, extra),
    }),
    `fβ = ${writer.correction(angular.misclosure, extra)}`,
  ]
  const increments =
    linear &&
    (['x', 'y'] as const).map((axis) => {
      const [measured, theoretical, misclosure] = [linear.measured, linear.theoretical, linear.misclosure].map((pair) =>
        writer.length(toAxes(pair, report.settings.axes)[axis], true),
      )
      return writer.text('workings.incrementSum', { axis: axis.toUpperCase(), measured, theoretical, misclosure })
    })
  return [angles ?? [writer.text('workings.noAngularCheck')], increments ?? [writer.text('workings.noLinearCheck')]]
}

function limitLines(
  { closure, classId, stations }: TraverseReport,
  { report, adjustment, writer }: Source,
): [Cell[], Cell[]] {
  const { angular, sections } = closure
  const seconds = report.settings.classes[classId].angularMisclosure
  const perAngle =
    report.settings.angleFormat === 'gon'
      ? writer.smallAngle(seconds * ARCSECOND)
      : `${writer.text('verbatim', { text: seconds })}″`
  const angles = angular && [
    judged(
      writer.text('workings.angularLimit', {
        perAngle,
        count: closure.angles,
        limit: writer.correction(angular.limit, report.extraDecimals, false),
        outcome: outcome(angular, writer),
      }),
      angular,
    ),
  ]
  const lengths = sections.flatMap(({ first, last, length, linear, relative }) => {
    const { x, y } = toAxes(linear, report.settings.axes)
    const part = sections.length > 1 ? `${stations[first]} – ${stations[last]}: ` : ''
    // Left out only where the sums above have just given them.
    const both =
      part || adjustment.method !== 'compass' ? `fX = ${writer.length(x, true)}; fY = ${writer.length(y, true)}; ` : ''
    return [
      {
        text:
          part +
          both +
          writer.text('workings.absolute', { value: misclosureText(linear.total, writer), length: { length } }),
      },
      judged(
        part +
          writer.text('workings.relative', {
            value: relativeText(relative, writer),
            limit: { ratio: relative.limit },
            outcome: outcome(relative, writer),
          }),
        relative,
      ),
    ]
  })
  return [angles ?? [], lengths]
}

function workingsOf(traverse: TraverseReport, ledger: Ledger, source: Source): (Cell | string)[][] {
  const { writer, report, adjustment } = source
  const [angleSums, incrementSums] = sumLines(traverse, ledger, source)
  const [angleLimits, lengthLimits] = limitLines(traverse, source)
  if (adjustment.method === 'compass')
    return [
      [...angleSums, ...angleLimits],
      [...incrementSums, ...lengthLimits],
    ]
  // After least squares the columns already hold part of the adjustment; the limits apply to what was measured.
  const { angular } = traverse.closure
  const before = [
    ...(angular
      ? [`fβ = ${writer.correction(angular.value, report.extraDecimals)}`, ...angleLimits]
      : [writer.text('workings.noAngularCheck')]),
    ...(lengthLimits.length > 0 ? lengthLimits : [writer.text('workings.noLinearCheck')]),
  ]
  const heading = (text: string): Cell => ({ text, tone: 'strong' })
  return [
    [heading(writer.text('workings.columnSums')), ...(ledger.angular ? angleSums : []), ...incrementSums],
    [heading(writer.text('workings.beforeAdjustment')), ...before],
  ]
}

export function coordinateStatements(source: Source): Statement[] {
  const { report, writer } = source
  return report.traverses.flatMap((traverse): Statement[] => {
    const { ledger } = traverse
    if (!ledger) return []
    const { angular } = ledger
    const hasTieAngle =
      angular && ledger.angles.some((angle, at) => angle !== null && (at < angular.first || at > angular.last))
    return [
      {
        title: writer.text('statement.coordinates'),
        subtitle: `${writer.text(`shape.${traverse.shape}`)}: ${traverseTitle(traverse)}`,
        landscape: true,
        particulars: [[writer.text('setting.class'), writer.text(`class.${traverse.classId}`)]],
        blocks: [
          ledgerTable(traverse, ledger, source),
          { type: 'workings', lists: workingsOf(traverse, ledger, source) },
          {
            type: 'remarks',
            lines: [
              ...(hasTieAngle ? [writer.text('workings.tieAngle')] : []),
              ...(traverse.derived.includes(true) ? [writer.text('workings.derived')] : []),
            ],
          },
        ],
      },
    ]
  })
}
