import { rounded } from '../adjustment/arithmetic'
import { REDUCTION_SWITCHES } from '../fieldbook/reductions'
import { KINDS } from '../network/kinds'
import type { LineRecord, Way } from '../reduction/records'
import { angleStep } from '../units/format-angle'
import { judged } from './closure-lines'
import { observationCells, observationColumns } from './corrections'
import { type Source, type Statement, type Table, left, remarks, right, tableOf, titled } from './model'
import { rowsText } from './rows-text'

/** Corrections are often below a millimetre. Each is printed as the difference of two printed figures, so that rows add up. */
const DECIMALS = 4

function figures({ writer }: Source): {
  round: (metres: number) => number
  text: (metres: number | undefined, signed?: boolean) => string
} {
  return {
    round: (metres) => rounded(metres, writer.unitLength / 10 ** DECIMALS),
    text: (metres, signed = false) => (metres === undefined ? '' : writer.length(metres, signed, DECIMALS)),
  }
}

function waysOf(
  lines: readonly LineRecord[],
  has: (way: Way) => boolean,
): { line: LineRecord; way: Way; isFirst: boolean }[] {
  return lines.flatMap((line) =>
    [line.forward, line.back]
      .flatMap((way) => (way && has(way) ? way : []))
      .map((way, at) => ({ line, way, isFirst: at === 0 })),
  )
}

const endsOf = ({ from, to, forward }: LineRecord, way: Way): string[] => (way === forward ? [from, to] : [to, from])

function distancesTable(source: Source): Table {
  const { report, writer } = source
  const { round, text } = figures(source)
  const [corrections, both] = [writer.text('heading.correctionsFor'), writer.text('heading.forwardLessBack')]
  const columns = [
    left(writer.text('column.station')),
    left(writer.text('column.target')),
    right(writer.text('heading.measuredDistance')),
    right(writer.text('column.zenith')),
    right(writer.text('heading.forPrism'), corrections),
    right(writer.text('heading.forSlope'), corrections),
    right(writer.text('heading.horizontal')),
    right(writer.text('heading.value'), both),
    right(writer.text('heading.limit'), both),
    right(writer.text('heading.mean')),
    left(writer.text('heading.rows')),
  ]
  const entries = waysOf(report.records.lines, ({ distance }) => distance !== undefined)
  return tableOf(columns, entries, ({ line, way, isFirst }) => {
    const { measured = 0, distance = 0, prism, zenith, readings } = way
    const check = isFirst ? line.distances : undefined
    return {
      place: readings[0],
      continues: !isFirst,
      cells: [
        ...endsOf(line, way),
        text(measured),
        zenith === undefined ? '' : writer.angle(zenith, 1),
        text(prism, true),
        text(round(distance) - round(measured) - round(prism), true),
        text(distance),
        check ? judged(text(check.value, true), check) : '',
        text(check?.limit),
        isFirst ? text(line.distance) : '',
        rowsText(readings),
      ],
    }
  })
}

function differencesTable(source: Source): Table {
  const { report, writer } = source
  const { round, text } = figures(source)
  const columns = [
    left(writer.text('column.station')),
    left(writer.text('column.target')),
    ...(
      ['column.zenith', 'heading.alongSight', 'heading.curvature', 'heading.heightsApart', 'column.difference'] as const
    ).map((key) => right(writer.text(key))),
    left(writer.text('heading.rows')),
  ]
  const entries = waysOf(report.records.lines, ({ difference }) => difference !== undefined)
  return tableOf(columns, entries, ({ line, way, isFirst }) => {
    const { difference = 0, curvature, heights, zenith, readings } = way
    return {
      place: readings[0],
      continues: !isFirst,
      cells: [
        ...endsOf(line, way),
        zenith === undefined ? '' : writer.angle(zenith, 1),
        ...[round(difference) - round(curvature) - round(heights), curvature, heights, difference].map((one) =>
          text(one, true),
        ),
        rowsText(readings),
      ],
    }
  })
}

function gridTable(source: Source): Table {
  const { report, writer } = source
  const { round, text } = figures(source)
  const corrections = writer.text('heading.corrections')
  const columns = [
    ...observationColumns(writer),
    right(writer.text('heading.onGround')),
    right(writer.text('heading.forHeight'), corrections),
    right(writer.text('heading.forProjection'), corrections),
    right(writer.text('heading.reduced')),
  ]
  return tableOf(columns, report.records.grid, (entry) => {
    const { angular } = KINDS[entry.kind]
    const step = (value: number): number =>
      angular ? rounded(value, angleStep(report.settings.angleFormat, 2)) : round(value)
    const [before, between, after] = [0, entry.height, entry.height + entry.projection].map((more) =>
      step(entry.before + more),
    )
    const value = (size: number): string => (angular ? writer.angle(size, 2) : text(size))
    const change = (size: number): string => (angular ? writer.correction(size, 2) : text(size, true))
    return {
      place: entry.place,
      cells: [
        ...observationCells(entry, writer),
        value(before),
        change(between - before),
        change(after - between),
        value(after),
      ],
    }
  })
}

function appliedLines({ report: { settings, problems }, writer }: Source): string[] {
  const { projection, refraction, surfaceHeight } = settings.reductions
  const values = { refraction, surface: surfaceHeight, projection: writer.text(`projection.${projection}`) }
  const failed = (cause: string): boolean => problems.some(({ message }) => message.key === `reduction.${cause}`)
  const isPlaced = !failed('noControl') && !failed('outsideZone')
  const hasGrid = projection !== 'none' && isPlaced
  const couldBeMade = {
    slope: true,
    prism: true,
    curvature: true,
    height: !failed('noHeight') && !failed('noControl'),
    scale: hasGrid,
    arcToChord: hasGrid,
  }
  const isOn = (name: (typeof REDUCTION_SWITCHES)[number]): boolean => settings.reductions[name] && couldBeMade[name]
  const [on, off] = [true, false].map((wanted) =>
    REDUCTION_SWITCHES.filter((name) => isOn(name) === wanted).map((name) =>
      writer.text(wanted ? `applied.${name}` : `reduction.${name}`, values),
    ),
  )
  return [
    ...(on.length > 0 ? [writer.text('remark.applied', { list: on.join('; ') })] : []),
    ...(off.length > 0 ? [writer.text('remark.notApplied', { list: off.join('; ').toLowerCase() })] : []),
  ]
}

export function reductionsStatement(source: Source): Statement[] {
  const { writer } = source
  const tables = [
    titled(writer.text('heading.toHorizontal'), distancesTable(source)),
    titled(writer.text('heading.toDifferences'), differencesTable(source)),
    titled(writer.text('heading.toGrid'), gridTable(source)),
  ].filter(({ rowCount }) => rowCount > 0)
  if (tables.length === 0) return []
  const blocks = [remarks(...appliedLines(source)), ...tables]
  return [{ title: writer.text('statement.reductions'), landscape: true, particulars: [], blocks }]
}
