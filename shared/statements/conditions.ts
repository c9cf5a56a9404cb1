import { LIMIT_FACTOR } from '../reduction/records'
import type { ConditionReport, ConditionsReport } from '../analysis/workings'
import { KINDS } from '../network/kinds'
import { judged } from './closure-lines'
import {
  type Block,
  type Source,
  type Statement,
  type Table,
  centre,
  left,
  lengthPair,
  millimetrePair,
  remarks,
  right,
  tableOf,
  titled,
} from './model'
import { SmallFigures } from './small-figures'

const BAND = 11

function constructionTable({ links }: ConditionsReport, source: Source): Table {
  const { writer } = source
  const [preliminary, shift] = [writer.text('heading.preliminary'), writer.text('heading.shift')]
  const columns = [
    left(writer.text('column.point')),
    left(writer.text('heading.step')),
    left(writer.text('heading.necessary')),
    right('X', preliminary),
    right('Y', preliminary),
    right('δX', shift),
    right('δY', shift),
  ]
  const entries = links.flatMap((link) => link.points.map((point, at) => ({ point, link: at === 0 ? link : null })))
  return tableOf(columns, entries, ({ point, link }) => ({
    continues: !link,
    cells: [
      point.id,
      link ? writer.text(`step.${link.kind}`) : '',
      link?.observations.map((index) => index + 1).join(', ') ?? '',
      ...lengthPair(point.preliminary, source),
      ...millimetrePair(point.shift, source),
    ],
  }))
}

export function conditionName({ kind, axis, points, observation }: ConditionReport, source: Source): string {
  const { writer } = source
  const shown = points.length > 6 ? [...points.slice(0, 2), '…', ...points.slice(-2)] : points
  const subject = observation === undefined ? shown.join(' – ') : `v${observation + 1}`
  return `${writer.text(`condition.${kind}`)}${axis ? ` ${axis.toUpperCase()}` : ''}: ${subject}`
}

function equationsTable({ conditions }: ConditionsReport, source: Source, small: SmallFigures): Table {
  const { writer } = source
  const columns = [
    centre(writer.text('heading.number')),
    left(writer.text('heading.condition')),
    { ...left(writer.text('heading.equation')), wraps: true },
    right('w'),
    right(writer.text('heading.limit')),
    right('k'),
  ]
  return tableOf(columns, conditions, (condition, index) => {
    const { angular, terms, misclosure, correlate } = condition
    const unit = small.unit(angular)
    return {
      cells: [
        String(index + 1),
        conditionName(condition, source),
        `${small.equation(terms, unit)} +\u00a0w\u00a0=\u00a00`,
        judged(small.withUnit(misclosure.value, angular, true), misclosure),
        small.withUnit(misclosure.limit, angular),
        writer.number(correlate * unit * small.unitStdev ** 2, 4, true),
      ],
    }
  })
}

/** The upper triangle, in bands of columns that fit a page. */
function normalTables({ conditions }: ConditionsReport, { writer }: Source, small: SmallFigures): Block[] {
  const entry = (row: number, column: number, value: number): string =>
    writer.number(
      small.inverseWeight(
        value,
        Math.sqrt(small.unit(conditions[row].angular) * small.unit(conditions[column].angular)),
      ),
      3,
    )
  const title = writer.text('heading.normals')
  if (conditions[0].normal.length < conditions.length) {
    const diagonal = tableOf([centre(writer.text('heading.number')), right('N')], conditions, ({ normal }, row) => ({
      cells: [String(row + 1), entry(row, row, normal[0])],
    }))
    return [titled(title, diagonal), remarks(writer.text('remark.diagonalOnly'))]
  }
  return Array.from({ length: Math.ceil(conditions.length / BAND) }, (_, band) => {
    const shown = [...conditions.keys()].slice(band * BAND, (band + 1) * BAND)
    const columns = [centre(writer.text('heading.number')), ...shown.map((column) => right(`k${column + 1}`))]
    return titled(
      title,
      tableOf(columns, conditions.slice(0, (band + 1) * BAND), ({ normal }, row) => ({
        cells: [
          String(row + 1),
          ...shown.map((column) =>
            column < row ? '' : normal[column] === 0 ? '0' : entry(row, column, normal[column]),
          ),
        ],
      })),
    )
  })
}

function correctionsTable(
  { corrections }: ConditionsReport,
  { adjustment, report, writer }: Source,
  small: SmallFigures,
): Table {
  const columns = [
    centre(writer.text('heading.number')),
    left(writer.text('heading.observation')),
    right(writer.text('heading.measuredValue')),
    right('q = 1/p'),
    right('v'),
    right(writer.text('heading.adjustedValue')),
    right('pvv'),
  ]
  // Heights are adjusted apart, and take no part in the conditions.
  const plane = [...adjustment.observations.entries()].filter(([, { kind }]) => !KINDS[kind].height)
  return tableOf(columns, plane, ([index, observation]) => {
    const { kind, value, stdev, place } = observation
    const { angular } = KINDS[kind]
    const correction = corrections[index]
    const figure = (size: number): string =>
      angular ? writer.angle(size, Math.max(2, report.extraDecimals)) : writer.length(size, false, 5)
    const pvv = stdev > 0 ? ((correction / stdev) * small.unitStdev) ** 2 : 0
    const q = small.inverseWeight(stdev ** 2, small.unitOf(observation))
    return {
      place,
      cells: [
        String(index + 1),
        small.describe(index),
        figure(value),
        writer.number(q, 4),
        small.withUnit(correction, angular, true),
        figure(value + correction),
        writer.number(pvv, 3),
      ],
    }
  })
}

export function ferreroLines({ ferrero }: ConditionsReport, { writer }: Source, small: SmallFigures): string[] {
  return ferrero
    ? [writer.text('conditions.ferrero', { count: ferrero.triangles, stdev: small.withUnit(ferrero.stdev, true) })]
    : []
}

export function tallyLine({ conditions }: ConditionsReport, { adjustment, writer }: Source): string {
  const kinds = [...new Set(conditions.map(({ kind }) => kind))].map(
    (kind) => `${writer.text(`condition.${kind}`)}: ${conditions.filter((one) => one.kind === kind).length}`,
  )
  const observations = adjustment.observations.filter(({ kind }) => !KINDS[kind].height).length
  return `${writer.text('conditions.tally', { observations, necessary: observations - conditions.length, count: conditions.length })} ${kinds.join('; ')}`.trim()
}

/** The conditions, their normal equations and correlates, the corrections, and the control. */
export function conditionBlocks(conditions: ConditionsReport, source: Source): Block[] {
  const { writer } = source
  if (conditions.conditions.length === 0) return [remarks(writer.text('conditions.none'))]
  const small = new SmallFigures(source)
  const [pvv, kw] = [conditions.pvv, -conditions.kw].map((value) => writer.number(value * small.unitStdev ** 2, 3))
  return [
    titled(writer.text('heading.conditions'), equationsTable(conditions, source, small)),
    remarks(small.unitsLine, writer.text('remark.limitFactor', { factor: LIMIT_FACTOR })),
    ...normalTables(conditions, source, small),
    titled(writer.text('results.corrections'), correctionsTable(conditions, source, small)),
    {
      type: 'workings',
      lists: [
        [
          { text: writer.text('conditions.control', { pvv, kw }), tone: 'strong' },
          ...ferreroLines(conditions, source, small),
        ],
      ],
    },
  ]
}

export function constructionBlock(conditions: ConditionsReport, source: Source): Block {
  return titled(source.writer.text('heading.construction'), constructionTable(conditions, source))
}

export function conditionsStatement(source: Source): Statement[] {
  const { conditions } = source.report.workings
  if (!conditions) return []
  const blocks = [
    remarks(tallyLine(conditions, source)),
    ...conditionBlocks(conditions, source),
    constructionBlock(conditions, source),
  ]
  return [{ title: source.writer.text('statement.conditions'), landscape: true, particulars: [], blocks }]
}
