import type {
  AdjustedObservation,
  AdjustedPoint,
  Adjustment,
  Report,
  TraverseReport,
} from '../../shared/analysis/report'
import type { FieldBook } from '../../shared/fieldbook/fieldbook'
import { describePlace } from '../../shared/fieldbook/problem'
import type { Message } from '../../shared/language/message'
import type { Writer } from '../../shared/language/writer'
import { KINDS } from '../../shared/network/kinds'
import { ARCSECOND, DEGREE } from '../../shared/units/angle'
import { type Axes, sizesToAxes, toAxes } from '../../shared/units/axes'

import { workingsJson } from './workings-json'

// These fields are a promise to other programs: add to them, and never rename one. docs/command-line.md lists them.

function pointJson({ id, fixed, height, accuracy, ...position }: AdjustedPoint, axes: Axes): object {
  const { x, y } = toAxes(position, axes)
  if (!accuracy) return { id, fixed, x, y, z: height }
  const { x: sx, y: sy } = sizesToAxes({ x: accuracy.sx, y: accuracy.sy }, axes)
  const { a, b, bearing } = accuracy.ellipse
  return { id, fixed, x, y, z: height, sx, sy, ellipse: { a, b, bearing: bearing / DEGREE } }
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
}: AdjustedObservation): object {
  const [large, small] = KINDS[kind].angular ? [DEGREE, ARCSECOND] : [1, 1]
  return {
    kind,
    from,
    backsight,
    to,
    value: value / large,
    stdev: stdev / small,
    residual: residual / small,
    redundancy,
    standardisedResidual: standardised,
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
  notes: readonly Message[],
  writer: Writer,
): object {
  const { axes } = report.settings
  const { verdict } = report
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
    points: adjustment.points.map((point) => pointJson(point, axes)),
    observations: adjustment.observations.map(observationJson),
    traverses: report.traverses.map((traverse) => traverseJson(traverse, axes)),
    ...workingsJson(report.workings, adjustment, axes),
    suspects: [],
    undetermined: report.undetermined.flatMap(({ points }) => points),
    unused: report.unused.map(({ kind, from, backsight, to }) => ({ kind, from, backsight, to })),
    problems: report.problems.map(({ severity, message, place }) => ({
      severity,
      text: writer.say(message),
      place: place && writer.say(describePlace(book, place)),
    })),
    notes: notes.map((note) => writer.say(note)),
  }
}
