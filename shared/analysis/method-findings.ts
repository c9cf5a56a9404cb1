import type { Method } from '../fieldbook/settings'
import { type Message, message } from '../language/message'
import type { Workings } from './workings'

export type Level = 'caution' | 'incomplete' | 'failed'
/** `fault` marks a caution that is still a failed check. */
export type Finding = [level: Level, message: Message, fault?: true]

/** What the published methods' own checks have to say. */
export function methodFindings({ crossCheck, conditions, counter }: Workings, method: Method): Finding[] {
  const findings: Finding[] = []
  if (crossCheck === 'failed') findings.push(['caution', message('check.notMade')])
  else if (crossCheck && crossCheck !== 'skipped' && !crossCheck.passed) {
    findings.push([
      'failed',
      message('finding.routesDiffer', {
        point: crossCheck.point,
        distance: { number: 1000 * crossCheck.distance, decimals: 2 },
      }),
    ])
  }
  // One sound misclosure in eighty exceeds its limit by chance, so it is the global test that fails a network.
  const over =
    method === 'conditions'
      ? (conditions?.conditions.flatMap(({ misclosure }, at) => (misclosure.passed ? [] : [String(at + 1)])) ?? [])
      : []
  if (over.length > 0) findings.push(['caution', message('finding.conditionsOver', { numbers: { names: over } }), true])

  for (const { stations, relative, along, across } of counter?.arms ?? []) {
    const traverse = `${stations[0]} – ${stations[stations.length - 1]}`
    if (!relative.passed)
      findings.push([
        'failed',
        message('finding.relative', { traverse, value: { ratio: relative.value }, limit: { ratio: relative.limit } }),
      ])
    if (!along.passed || !across.passed) findings.push(['caution', message('finding.armOver', { traverse }), true])
  }
  if (counter?.isMeetingChosen) findings.push(['caution', message('finding.meetingChosen', { point: counter.meeting })])
  return findings
}
