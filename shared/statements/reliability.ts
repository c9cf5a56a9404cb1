import { DETECTABLE } from '../analysis/observations'
import { KINDS } from '../network/kinds'
import { adjustedObservations, observationCells, observationColumns, testCell } from './corrections'
import { type Source, type Statement, type Table, millimetres, remarks, right, tableOf } from './model'

export function reliabilityTable(source: Source): Table {
  const { writer } = source
  const columns = [
    ...observationColumns(writer),
    right('r'),
    right('w'),
    right(writer.text('heading.detectable')),
    right(writer.text('heading.effect')),
  ]
  return tableOf(columns, adjustedObservations(source), (observation) => {
    const { kind, redundancy = 0, detectable, effect = 0, place } = observation
    const size = (value: number): string =>
      KINDS[kind].angular ? writer.smallAngle(value) : `${millimetres(value, writer)}\u00a0${writer.text('unit.mm')}`
    const blunder =
      detectable === undefined
        ? [writer.text('closure.unchecked'), '—']
        : [size(detectable), millimetres(effect, writer)]
    return {
      place,
      cells: [
        ...observationCells(observation, writer),
        writer.number(redundancy, 2),
        testCell(observation, writer),
        ...blunder,
      ],
    }
  })
}

export function reliabilityLines({ adjustment: { statistics }, writer }: Source): string[] {
  const kinds = (statistics?.kinds ?? []).map(({ kind, count, redundancy, varianceFactor }) =>
    writer.text('reliability.kind', {
      kind: writer.text(`kind.${kind}`),
      count,
      redundancy: writer.number(redundancy, 1),
      factor: varianceFactor === null ? '—' : writer.number(varianceFactor, 2),
    }),
  )
  return [...kinds, writer.text('remark.reliability', { factor: DETECTABLE })]
}

export function reliabilityStatement(source: Source): Statement[] {
  if (source.adjustment.observations.at(0)?.redundancy === undefined) return []
  return [
    {
      title: source.writer.text('statement.reliability'),
      landscape: false,
      particulars: [],
      blocks: [remarks(...reliabilityLines(source)), reliabilityTable(source)],
    },
  ]
}
