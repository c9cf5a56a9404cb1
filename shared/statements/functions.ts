import type { FunctionReport } from '../analysis/workings'
import type { FunctionRequest } from '../fieldbook/functions'
import type { Writer } from '../language/writer'
import { weakestLines } from './accuracy'
import { constructionBlock } from './conditions'
import {
  type Block,
  type Source,
  type Statement,
  type Table,
  centre,
  left,
  remarks,
  right,
  tableOf,
  titled,
} from './model'
import { sidesTable } from './sides'
import { SmallFigures } from './small-figures'

const BAND = 6

export function functionTitle({ kind, points }: FunctionRequest, writer: Writer): string {
  return `${writer.text(`function.${kind}`)} ${points.join(' – ')}`
}

// An area is in square metres, whatever the unit of a length's correction.
const unitOf = ({ kind }: FunctionReport, small: SmallFigures): number =>
  kind === 'area' ? 1 : small.unit(kind === 'bearing')

export function functionsTable(source: Source): Table {
  const { report, writer } = source
  const small = new SmallFigures(source)
  const columns = [
    left(writer.text('heading.function')),
    right(writer.text('heading.value')),
    right('[qff]'),
    right('1/P'),
    right(writer.text('heading.stdev')),
  ]
  return tableOf(columns, report.workings.functions, (weighed) => {
    const { kind, value, varianceBefore, variance, stdev } = weighed
    const weight = (size: number | null): string =>
      size === null ? '—' : writer.number(small.inverseWeight(size, unitOf(weighed, small)), 4)
    const area = (size: number): string => `${writer.area(size)}\u00a0${writer.text('unit.squareMetres')}`
    const [shown, error] =
      kind === 'area'
        ? [area(value), area(stdev)]
        : [
            kind === 'bearing' ? writer.angle(value, 1) : writer.length(value),
            small.withUnit(stdev, kind === 'bearing'),
          ]
    return { cells: [functionTitle(weighed, writer), shown, weight(varianceBefore), weight(variance), error] }
  })
}

function coefficientTable(functions: readonly FunctionReport[], source: Source): Table {
  const { adjustment, writer } = source
  const small = new SmallFigures(source)
  const columns = [
    centre(writer.text('heading.number')),
    left(writer.text('heading.observation')),
    right('q = 1/p'),
    ...functions.map((weighed) => right(functionTitle(weighed, writer))),
  ]
  const table = tableOf(columns, functions[0].terms, ([index], row) => {
    const observation = adjustment.observations[index]
    const coefficients = functions.map((weighed) =>
      writer.number(small.coefficient(weighed.terms[row], unitOf(weighed, small)), 4, true),
    )
    return {
      place: observation.place,
      cells: [
        String(index + 1),
        small.describe(index),
        writer.number(small.inverseWeight(observation.stdev ** 2, small.unitOf(observation)), 4),
        ...coefficients,
      ],
    }
  })
  return titled(writer.text('heading.coefficients'), table)
}

export function functionsStatement(source: Source): Statement[] {
  const { report, writer } = source
  const { functions, conditions } = report.workings
  const asked = source.adjustment.sides.filter(({ isAsked }) => isAsked)
  if (functions.length + asked.length === 0) return []
  const bands = Array.from(
    { length: functions.at(0)?.terms.length ? Math.ceil(functions.length / BAND) : 0 },
    (_, band) => functions.slice(band * BAND, (band + 1) * BAND),
  )
  const blocks: Block[] = [
    ...(functions.length > 0 ? [functionsTable(source)] : []),
    ...(asked.length > 0
      ? [
          titled(
            writer.text('function.ellipse'),
            sidesTable({ ...source, adjustment: { ...source.adjustment, sides: asked } }),
          ),
        ]
      : []),
    remarks(
      ...weakestLines(source),
      writer.text('remark.functions'),
      new SmallFigures(source).unitsLine,
      writer.text(source.adjustment.statistics?.aPosteriori ? 'accuracy.aPosteriori' : 'accuracy.aPriori'),
    ),
    ...bands.map((band) => coefficientTable(band, source)),
    ...(conditions ? [constructionBlock(conditions, source)] : []),
  ]
  return [{ title: writer.text('statement.functions'), landscape: true, particulars: [], blocks }]
}
