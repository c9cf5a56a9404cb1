import type { Overview } from '../../shared/statements/views'

/** How far a project has come that has no measurements yet, which is no fault. Null for any other. */
export function unmeasuredStage(report: Overview | null): 'blank' | 'knownOnly' | null {
  if (report?.verdict.headline.key !== 'verdict.empty') return null
  if (report.statements.length > 0) return 'knownOnly'
  return report.verdict.findings.length + report.problems.length === 0 ? 'blank' : null
}
