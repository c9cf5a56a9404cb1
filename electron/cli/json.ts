import type {
  AdjustedHeight,
  AdjustedObservation,
  AdjustedPoint,
  Adjustment,
  Ellipse,
  Report,
  Side,
  TraverseReport,
} from '../../shared/analysis/report'
import type { Diagnosis } from '../../shared/blunders/suspect'
import type { FieldBook } from '../../shared/fieldbook/fieldbook'
import { describePlace } from '../../shared/fieldbook/problem'
import type { Writer } from '../../shared/language/writer'
import { KINDS } from '../../shared/network/kinds'
import { ARCSECOND, DEGREE } from '../../shared/units/angle'
import { type Axes, sizesToAxes, toAxes } from '../../shared/units/axes'
import { diagnosisJson } from './diagnosis'
import type { Loaded } from './load'
import { LazyList } from './output'
import { workingsJson } from './workings-json'

// These fields are a promise to other programs: add to them, and never rename one. docs/command-line.md lists them.

function ellipseJson({ a, b, bearing }: Ellipse, factor = 1): object {
  return { a: factor * a, b: factor * b, bearing: bearing / DEGREE }
}

function pointJson(point: AdjustedPoint | AdjustedHeight, axes: Axes, factor?: number): object {
  const { id, fixed, height: z } = point
  if (!('x' in point)) return { id, fixed, z, sz: point.stdev }
  const { accuracy, heightStdev: sz } = point
  const { x, y } = toAxes(point, axes)
  if (!accuracy) return { id, fixed, x, y, z, sz }
  const { x: sx, y: sy } = sizesToAxes({ x: accuracy.sx, y: accuracy.sy }, axes)
  return {
    id,
    fixed,
    x,
    y,
    z,
    sx,
    sy,
    sz,
    ellipse: ellipseJson(accuracy.ellipse),
    confidenceEllipse: ellipseJson(accuracy.ellipse, factor),
  }
}

/** Far more digits than the figure is good to, yet few enough to halve the output of a large network. */
function brief(value: number | undefined, scale: number): number | undefined {
  return value === undefined ? undefined : Math.round(value * scale) / scale
}

function observationJson({
  kind,
  from,
  backsight,
  to,
  value,
  residual,
  stdev,
  redundancy,
  standardised,
  detectable,
  effect,
}: AdjustedObservation): object {
  const { angular } = KINDS[kind]
  const large = angular ? DEGREE : 1
  const small = angular ? ARCSECOND : 1
  return {
    kind,
    from,
    backsight,
    to,
    value: brief(value / large, 1e11),
    stdev: brief(stdev / small, 1e9),
    residual: brief(residual / small, 1e9),
    redundancy: brief(redundancy, 1e6),
    standardisedResidual: brief(standardised, 1e6),
    detectableBlunder: brief(detectable && detectable / small, 1e6),
    blunderEffect: brief(effect, 1e6),
  }
}

function sideJson({ from, to, length, lengthStdev, bearingStdev, ellipse }: Side): object {
  return {
    from,
    to,
    length: brief(length, 1e7),
    stdev: brief(lengthStdev, 1e9),
    bearingStdev: brief(bearingStdev / ARCSECOND, 1e6),
    ellipse: { a: brief(ellipse.a, 1e9), b: brief(ellipse.b, 1e9), bearing: brief(ellipse.bearing / DEGREE, 1e4) },
  }
}

function traverseJson({ name, shape, classId, stations, exact, closure }: TraverseReport, axes: Axes): object {
  const linear = exact.linear && toAxes(exact.linear, axes)
  return {
    name,
    shape,
    class: classId,
    points: stations,
    length: exact.length,
    angularMisclosure: exact.angular === null ? null : exact.angular / ARCSECOND,
    angularLimit: closure.angular && closure.angular.limit / ARCSECOND,
    linearMisclosure: linear && Math.hypot(linear.x, linear.y),
    fx: linear && linear.x,
    fy: linear && linear.y,
    relativeLimit: closure.relative && closure.relative.limit,
    withinLimits: [closure.angular, closure.relative, closure.length, closure.sides].every(
      (check) => check?.passed !== false,
    ),
  }
}

export function resultJson(
  book: FieldBook,
  report: Report,
  adjustment: Adjustment,
  { notes, passedOver }: Loaded,
  diagnosis: Diagnosis | null,
  writer: Writer,
): object {
  const { axes } = report.settings
  const { verdict } = report
  const { statistics } = adjustment
  const [test, factor] = [statistics?.test, statistics?.varianceFactor ?? 0]
  const placed = new Set(adjustment.heights.length > 0 ? adjustment.points.map(({ id }) => id) : [])
  return {
    method: adjustment.method,
    axes,
    verdict: {
      level: verdict.level,
      text: writer.say(verdict.headline),
      findings: verdict.findings.map((finding) => writer.say(finding)),
    },
    freeNetwork: adjustment.defect > 0,
    datumDefect: adjustment.defect,
    degreesOfFreedom: adjustment.degreesOfFreedom,
    varianceFactor: adjustment.varianceFactor,
    stdevScale: adjustment.statistics?.aPosteriori ? 'a-posteriori' : 'a-priori',
    confidence: report.settings.confidence,
    globalTest: test && { lower: test.lower, upper: test.upper, passed: factor >= test.lower && factor <= test.upper },
    varianceFactors: statistics?.kinds ?? [],
    points: new LazyList([...adjustment.points, ...adjustment.heights.filter(({ id }) => !placed.has(id))], (point) =>
      pointJson(point, axes, statistics?.confidenceFactor),
    ),
    observations: new LazyList(adjustment.observations, observationJson),
    sides: new LazyList(adjustment.sides, sideJson),
    traverses: report.traverses.map((traverse) => traverseJson(traverse, axes)),
    levellingLines: report.levelling.map(({ sections, misclosure }) => ({
      points: [sections[0].from, ...sections.map(({ to }) => to)],
      misclosure: misclosure.value,
      limit: misclosure.limit,
      withinLimits: misclosure.passed,
    })),
    excluded: report.records.excluded.map(({ where, text, why }) => ({
      place: writer.say(where),
      text: writer.text('verbatim', { text }),
      why: writer.say(why),
    })),
    ...workingsJson(report.workings, adjustment, axes),
    ...diagnosisJson(diagnosis, book, writer),
    undetermined: report.undetermined.flatMap(({ points }) => points),
    unused: report.unused.map(({ kind, from, backsight, to }) => ({ kind, from, backsight, to })),
    problems: report.problems.map(({ severity, message, place }) => ({
      severity,
      text: writer.say(message),
      place: place && writer.say(describePlace(book, place)),
    })),
    notes: notes.map((note) => writer.say(note)),
    passedOver: passedOver.map(({ reason, ...line }) => ({ ...line, reason: writer.say(reason) })),
  }
}
