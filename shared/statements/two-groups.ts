import { KINDS } from '../network/kinds'
import { conditionName } from './conditions'
import { type Source, type Statement, centre, left, remarks, right, tableOf, titled } from './model'
import { SmallFigures } from './small-figures'

export function twoGroupsStatement(source: Source): Statement[] {
  const { report, adjustment, writer } = source
  const joint = report.workings.conditions
  if (!joint?.twoGroups) return []
  const { first, second, primary, secondary } = joint.twoGroups
  const small = new SmallFigures(source)
  const opening = [centre(writer.text('heading.number')), left(writer.text('heading.condition'))]
  const equation = { ...left(writer.text('heading.equation')), wraps: true }

  const triangles = tableOf([...opening, equation, right('w')], first, (at) => {
    const condition = joint.conditions[at]
    return {
      cells: [
        String(at + 1),
        conditionName(condition, source),
        small.equation(condition.terms, small.unit(true)),
        small.withUnit(condition.misclosure.value, true, true),
      ],
    }
  })
  const others = tableOf(
    [...opening, equation, right('w″'), right('k')],
    second,
    ({ condition, terms, misclosure, correlate }) => {
      const { angular } = joint.conditions[condition]
      const unit = small.unit(angular)
      const figures = [
        small.equation(terms, unit),
        small.withUnit(misclosure, angular, true),
        writer.number(correlate * unit * small.unitStdev ** 2, 4, true),
      ]
      return { cells: [String(condition + 1), conditionName(joint.conditions[condition], source), ...figures] }
    },
  )
  const columns = [
    opening[0],
    left(writer.text('heading.observation')),
    right('v′'),
    right('v″'),
    right('v′ + v″'),
    right(writer.text('heading.jointly')),
  ]
  const corrections = tableOf(columns, adjustment.observations, ({ kind, place }, at) => ({
    place,
    cells: [
      String(at + 1),
      small.describe(at),
      ...[primary[at], secondary[at], primary[at] + secondary[at], joint.corrections[at]].map((value) =>
        small.withUnit(value, KINDS[kind].angular, true),
      ),
    ],
  }))
  const apart = adjustment.observations.reduce(
    (most, observation, at) =>
      Math.max(most, Math.abs(primary[at] + secondary[at] - joint.corrections[at]) / small.unitOf(observation)),
    0,
  )

  const blocks = [
    titled(writer.text('twoGroups.first'), triangles),
    ...(second.length > 0 ? [titled(writer.text('twoGroups.second'), others)] : []),
    titled(writer.text('results.corrections'), corrections),
    remarks(writer.text('twoGroups.control', { apart: writer.number(apart, 4) }), small.unitsLine),
  ]
  return [{ title: writer.text('statement.two-groups'), landscape: true, particulars: [], blocks }]
}
