import type { PointAccuracy, Report, Side } from '../analysis/report'
import { positionError, weakestOf } from '../analysis/weakest'
import type { Writer } from '../language/writer'
import { DEGREE, GON } from '../units/angle'
import { sizesToAxes, toAxes } from '../units/axes'
import { type Cell, type Source, type Statement, type Table, left, millimetres, right, tableOf } from './model'

/** With fewer degrees of freedom, a small error of unit weight may well be luck. */
const FEW_CHECKS = 3

export const percentOf = ({ settings }: Report): number => Number((100 * settings.confidence).toFixed(2))

export function pointsTable({ report, adjustment, writer }: Source): Table {
  const { axes, angleFormat } = report.settings
  const [deviations, ellipse] = [writer.text('heading.deviations'), writer.text('heading.ellipse')]
  const hasHeights = adjustment.points.some(({ heightStdev }) => heightStdev !== undefined)
  const factor = adjustment.statistics?.confidenceFactor ?? 1
  const columns = [
    left(writer.text('column.point')),
    right(writer.text('column.x')),
    right(writer.text('column.y')),
    ...['M', 'Mx', 'My'].map((title) => right(title, deviations)),
    ...[writer.text('heading.majorAxis'), writer.text('heading.minorAxis'), 'α'].map((title) => right(title, ellipse)),
    ...['a', 'b'].map((title) => right(title, writer.text('heading.confident', { percent: percentOf(report) }))),
    ...(hasHeights ? [right(writer.text('column.h')), right(writer.text('heading.heightError'))] : []),
  ]
  const accuracyCells = (accuracy: PointAccuracy): string[] => {
    const { x, y } = sizesToAxes({ x: accuracy.sx, y: accuracy.sy }, axes)
    const { a, b, bearing } = accuracy.ellipse
    const direction =
      angleFormat === 'gon' ? `${Math.round(bearing / GON) % 200}g` : `${Math.round(bearing / DEGREE) % 180}°`
    return [
      ...[positionError(accuracy), x, y, a, b].map((size) => millimetres(size, writer)),
      direction,
      ...[a, b].map((size) => millimetres(factor * size, writer)),
    ]
  }
  return tableOf(columns, adjustment.points, ({ id, fixed, printed, accuracy, height, heightStdev }) => {
    const { x, y } = toAxes(printed, axes)
    const position = [id, writer.length(x), writer.length(y)].map((text): Cell => ({
      text,
      tone: fixed ? 'strong' : undefined,
    }))
    return {
      cells: [
        ...position,
        ...(accuracy ? accuracyCells(accuracy) : Array<string>(8).fill('')),
        ...(hasHeights
          ? [
              height === undefined ? '' : writer.length(height),
              heightStdev === undefined ? '' : millimetres(heightStdev, writer),
            ]
          : []),
      ],
    }
  })
}

export function sideRatio({ length, lengthStdev }: Side, writer: Writer): string {
  return lengthStdev > 1e-9 * length ? writer.ratio(Number((length / lengthStdev).toPrecision(3))) : '—'
}

export function weakestLines({ adjustment, writer }: Source): string[] {
  const { point, side } = weakestOf(adjustment)
  return [
    ...(point?.accuracy
      ? [
          writer.text('accuracy.weakestPoint', {
            point: point.id,
            error: millimetres(positionError(point.accuracy), writer),
          }),
        ]
      : []),
    ...(side
      ? [
          writer.text('accuracy.weakestSide', {
            from: side.from,
            to: side.to,
            error: millimetres(side.lengthStdev, writer),
            ratio: sideRatio(side, writer),
          }),
        ]
      : []),
  ]
}

/** How far apart the two routes came out. */
export function crossCheckLines({ report: { workings }, writer }: Source): string[] {
  const { crossCheck } = workings
  if (crossCheck === 'skipped') return [writer.text('check.skipped')]
  return crossCheck && crossCheck !== 'failed'
    ? [writer.text('check.twice', { distance: writer.number(1000 * crossCheck.distance, 3) })]
    : []
}

/** What the figures of accuracy rest on. */
export function unitWeightLines({ adjustment: { statistics }, report, writer }: Source): string[] {
  const lines: string[] = []
  if (!statistics) return lines
  const { degreesOfFreedom, varianceFactor, test, aPosteriori } = statistics
  if (varianceFactor !== null && test) {
    const [value, lower, upper] = [varianceFactor, test.lower, test.upper].map((factor) =>
      writer.number(Math.sqrt(factor), degreesOfFreedom > 5000 ? 3 : 2),
    )
    lines.push(
      writer.text('accuracy.unitWeight', { count: degreesOfFreedom, value, lower, upper, percent: percentOf(report) }),
    )
  }
  lines.push(writer.text(aPosteriori ? 'accuracy.aPosteriori' : 'accuracy.aPriori'))
  const isFlattering =
    varianceFactor !== null && varianceFactor < (degreesOfFreedom < FEW_CHECKS ? 1 : (test?.lower ?? 0))
  if (aPosteriori && isFlattering) lines.push(writer.text('accuracy.flattering'))
  return lines
}

/** Says whose accuracy it is, where another method gave the coordinates. */
export function departureLines({ adjustment: { method, departure }, writer }: Source): string[] {
  if (!departure) return []
  const values = { distance: millimetres(departure.distance, writer), point: departure.point }
  return [writer.text(method === 'compass' ? 'accuracy.departure' : 'accuracy.ownDeparture', values)]
}

export function accuracyLines(source: Source): string[] {
  const { adjustment, writer } = source
  const { points } = adjustment
  const lines: string[] = []
  const errors = points
    .flatMap(({ id, accuracy }) => (accuracy ? [{ id, error: positionError(accuracy) }] : []))
    .sort((one, other) => one.error - other.error)
  const [least, greatest] = [errors.at(0), errors.at(-1)]
  if (least && greatest) {
    const mean = errors.reduce((total, { error }) => total + error, 0) / errors.length
    lines.push(
      writer.text('accuracy.range', {
        greatest: millimetres(greatest.error, writer),
        point: greatest.id,
        least: millimetres(least.error, writer),
        mean: millimetres(mean, writer),
      }),
    )
  }
  return [...lines, ...unitWeightLines(source), ...departureLines(source)]
}

export function accuracyStatement(source: Source): Statement[] {
  const blocks = [pointsTable(source), { type: 'remarks' as const, lines: accuracyLines(source) }]
  return [{ title: source.writer.text('statement.accuracy'), landscape: true, particulars: [], blocks }]
}
