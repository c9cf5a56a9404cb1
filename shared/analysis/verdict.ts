import { isLeftOut } from '../fieldbook/problem'
import { type Message, message } from '../language/message'
import { describeNamed } from '../network/describe'
import { KINDS } from '../network/kinds'
import { ARCSECOND } from '../units/angle'
import { lineTitle } from './levelling'
import { UNCHECKED } from './observations'
import { type Finding, type Level, methodFindings } from './method-findings'
import type { Adjustment, Report, TraverseReport, Verdict } from './report'

export function traverseTitle({ name, stations }: Pick<TraverseReport, 'name' | 'stations'>): string {
  const way = stations.length > 7 ? [...stations.slice(0, 3), '…', ...stations.slice(-2)] : stations
  return name ? `${/^\d+$/.test(name) ? '№' : ''}${name} (${way.join(' – ')})` : way.join(' – ')
}

function traverseFindings(report: TraverseReport): Finding[] {
  const { angular, relative, length, sides } = report.closure
  const traverse = traverseTitle(report)
  const findings: Finding[] = []
  if (angular?.passed === false) {
    findings.push([
      'failed',
      message('finding.angular', {
        traverse,
        value: { correction: Math.abs(angular.value) },
        limit: { correction: angular.limit },
      }),
    ])
  }
  if (relative?.passed === false)
    findings.push([
      'failed',
      message('finding.relative', { traverse, value: { ratio: relative.value }, limit: { ratio: relative.limit } }),
    ])
  if (!length.passed)
    findings.push([
      'caution',
      message('finding.length', {
        traverse,
        value: { number: length.value / 1000, decimals: 2 },
        limit: length.limit / 1000,
      }),
      true,
    ])
  if (!sides.passed)
    findings.push(['caution', message('finding.sides', { traverse, value: sides.value, limit: sides.limit }), true])
  return findings
}

/** Of a network with a datum defect. Heights with no benchmark account for one. */
export function freedomOf({ defect, points, heights, observations }: Adjustment): Message {
  const hasOwnHeights =
    defect === 1 &&
    heights.length > 0 &&
    !heights.some(({ fixed }) => fixed) &&
    !observations.some(({ kind }) => kind === 'z')
  return hasOwnHeights && points.some(({ fixed }) => fixed)
    ? message('finding.freeHeights')
    : message('finding.free', { defect })
}

function statisticalFindings(adjustment: Adjustment, conditions: number): Finding[] {
  const { method, statistics, observations, defect } = adjustment
  const findings: Finding[] = []
  if (statistics?.test && statistics.varianceFactor !== null && statistics.varianceFactor > statistics.test.upper) {
    // Where the traverses' own limits cover every condition, it is they that decide.
    const level = statistics.degreesOfFreedom > conditions ? 'failed' : 'caution'
    findings.push([
      level,
      message('finding.globalTest', {
        percent: Number((100 * statistics.test.confidence).toFixed(2)),
        times: { number: Math.sqrt(statistics.varianceFactor), decimals: 1 },
      }),
      true,
    ])
    const size = ({ standardised = 0 }: (typeof observations)[number]): number => Math.abs(standardised)
    const worst = observations.reduce((one, other) => (size(other) > size(one) ? other : one))
    if (size(worst) > 0)
      findings.push([
        level,
        message('finding.largestResidual', {
          observation: describeNamed(worst),
          times: { number: size(worst), decimals: 1 },
        }),
      ])
  }
  // The compass rule turns every side a little, a given one too, when it corrects the increments.
  for (const held of (method === 'compass' || method === 'counter-traverse' ? [] : observations).filter(
    ({ kind, stdev, residual }) => stdev === 0 && Math.abs(residual) > (KINDS[kind].angular ? 0.05 * ARCSECOND : 1e-4),
  )) {
    findings.push(['failed', message('finding.heldBroken', { observation: describeNamed(held) })])
  }
  if (defect > 0) findings.push(['caution', freedomOf(adjustment)])
  return findings
}

function uncheckedFindings(
  { degreesOfFreedom, observations }: Adjustment,
  traverses: readonly TraverseReport[],
): Finding[] {
  if (degreesOfFreedom === 0) return [['caution', message('finding.noRedundancy')]]
  if (traverses.every(({ shape }) => shape !== 'hanging')) return []
  const isChecked = new Set(
    observations.filter(({ redundancy = 0 }) => redundancy > UNCHECKED).map(({ from, to }) => `${from}\n${to}`),
  )
  return traverses
    .filter(
      ({ shape, stations: [first, second] }) =>
        shape === 'hanging' && !isChecked.has(`${first}\n${second}`) && !isChecked.has(`${second}\n${first}`),
    )
    .map((traverse) => ['caution', message('finding.hanging', { traverse: traverseTitle(traverse) })])
}

interface Circumstances {
  refusal: Message | null
  isEmpty: boolean
  /** The number of conditions that traverses stand for. */
  conditions: number
  cautions: Message[]
}

export function verdictOf(
  report: Omit<Report, 'verdict'>,
  { refusal, isEmpty, conditions, cautions }: Circumstances,
): Verdict {
  const { adjustment, traverses, problems, undetermined, unused } = report
  // A reduction that could not be made is in no cell, and speaks for itself.
  const unmade = problems.filter((problem) => isLeftOut(problem) && !problem.place)
  const leftOut = problems.filter(isLeftOut).length - unmade.length
  const exceeded = problems.filter(({ severity }) => severity === 'exceeded').length
  const warnings = problems.length - leftOut - unmade.length - exceeded
  const findings = traverses.flatMap(traverseFindings)
  for (const line of report.levelling.filter(({ misclosure }) => !misclosure.passed)) {
    const [value, limit] = [line.misclosure.value, line.misclosure.limit].map((size) => ({
      number: 1000 * Math.abs(size),
      decimals: 1,
    }))
    findings.push(['failed', message('finding.levelling', { line: lineTitle(line), value, limit })])
  }
  if (exceeded > 0) findings.push(['failed', message('finding.exceeded', { count: exceeded })])
  for (const lack of undetermined) findings.push(['incomplete', lack.message])
  for (const problem of unmade) findings.push(['incomplete', problem.message])
  if (leftOut > 0) findings.push(['incomplete', message('finding.leftOut', { count: leftOut })])
  if (warnings > 0) findings.push(['caution', message('finding.warnings', { count: warnings })])

  if (!adjustment) {
    const headline =
      refusal ??
      message(!isEmpty ? 'verdict.refused' : report.records.excluded.length > 0 ? 'verdict.allOff' : 'verdict.empty')
    return { level: isEmpty ? 'empty' : 'refused', headline, findings: findings.map(([, said]) => said), faulty: true }
  }
  if (unused.length > 0)
    findings.push([
      undetermined.length > 0 ? 'incomplete' : 'caution',
      message('finding.unused', { count: unused.length, first: describeNamed(unused[0]) }),
    ])
  findings.push(
    ...statisticalFindings(adjustment, conditions),
    ...uncheckedFindings(adjustment, traverses),
    ...methodFindings(report.workings, adjustment.method),
  )
  for (const caution of cautions) findings.push(['caution', caution])

  const levels: Level[] = ['failed', 'incomplete', 'caution']
  findings.sort(([one], [other]) => levels.indexOf(one) - levels.indexOf(other))
  const level = findings.at(0)?.[0] ?? 'passed'
  const passed = conditions > 0 ? 'verdict.passedLimits' : 'verdict.passedTest'
  return {
    level,
    headline: message(level === 'passed' ? passed : `verdict.${level}`),
    findings: findings.map(([, said]) => said),
    faulty: findings.some(([one, , fault]) => one !== 'caution' || fault),
  }
}
