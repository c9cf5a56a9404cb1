import type { AdjustedObservation } from '../analysis/report'
import type { Writer } from '../language/writer'
import { type Named, describeNamed } from '../network/describe'
import { KINDS } from '../network/kinds'
import { roundHalfAway } from '../units/number'
import { angleStep } from '../units/format-angle'
import { type Cell, type Column, type Source, type Statement, type Table, left, right, tableOf } from './model'

const MOST_UNUSED = 200
/** A standardised residual beyond this comes by chance once in a thousand. */
const CONSPICUOUS = 3.29

function figuresOf({ kind, value, residual, stdev }: AdjustedObservation, { report, writer }: Source): string[] {
  const held = stdev === 0 ? writer.text('corrections.held') : undefined
  // The adjusted value is the sum of the two printed figures, so that each row adds up.
  const printed = (step: number): number[] => [value, residual].map((figure) => roundHalfAway(figure / step) * step)
  if (KINDS[kind].angular) {
    const extra = Math.max(1, report.extraDecimals)
    const [measured, correction] = printed(angleStep(report.settings.angleFormat, extra))
    return [
      writer.angle(measured, extra),
      writer.correction(correction, extra),
      writer.angle(measured + correction, extra),
      held ?? writer.smallAngle(stdev),
    ]
  }
  const decimals = Math.max(3, report.settings.lengthDecimals)
  const [measured, correction] = printed(writer.unitLength / 10 ** decimals)
  return [
    writer.length(measured, false, decimals),
    writer.length(correction, true, decimals),
    writer.length(measured + correction, false, decimals),
    held ?? writer.length(stdev, false, 4),
  ]
}

/** Side shots get no corrections. */
export const adjustedObservations = ({ adjustment }: Source): AdjustedObservation[] =>
  adjustment.observations.filter(({ isSideShot }) => !isSideShot)

export const observationColumns = (writer: Writer): Column[] =>
  (['heading.kind', 'column.station', 'column.target'] as const).map((key) => left(writer.text(key)))

export function observationCells({ kind, from, backsight, to }: Named, writer: Writer): string[] {
  return [writer.text(`kind.${kind}`), from, backsight === undefined ? (to === from ? '' : to) : `${backsight} – ${to}`]
}

export function testCell({ standardised }: AdjustedObservation, writer: Writer): Cell {
  return standardised === undefined
    ? { text: '—' }
    : { text: writer.number(standardised, 1, true), tone: Math.abs(standardised) > CONSPICUOUS ? 'failed' : undefined }
}

export function correctionsTable(source: Source): Table {
  const { adjustment, writer } = source
  const isRigorous = adjustment.observations.at(0)?.redundancy !== undefined
  const columns = [
    ...observationColumns(writer),
    ...(['heading.measuredValue', 'heading.correction', 'heading.adjustedValue', 'heading.stdev'] as const).map((key) =>
      right(writer.text(key)),
    ),
    ...(isRigorous ? [right('r'), right('w')] : []),
  ]
  return tableOf(columns, adjustedObservations(source), (observation) => {
    const { redundancy = 0, place } = observation
    return {
      place,
      cells: [
        ...observationCells(observation, writer),
        ...figuresOf(observation, source),
        ...(isRigorous ? [writer.number(redundancy, 2), testCell(observation, writer)] : []),
      ],
    }
  })
}

export function correctionLines({ report, adjustment, writer }: Source): string[] {
  const unused = report.unused.slice(0, MOST_UNUSED).map((observation) => writer.say(describeNamed(observation)))
  return [
    writer.text(
      adjustment.observations.at(0)?.redundancy === undefined ? 'remark.lengthsInMetres' : 'remark.corrections',
    ),
    ...(unused.length > 0 ? [writer.text('remark.unused', { observations: unused.join('; ') })] : []),
  ]
}

export function correctionsStatement(source: Source): Statement[] {
  const blocks = [correctionsTable(source), { type: 'remarks' as const, lines: correctionLines(source) }]
  return [{ title: source.writer.text('statement.corrections'), landscape: false, particulars: [], blocks }]
}
