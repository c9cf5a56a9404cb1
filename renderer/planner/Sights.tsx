import type { KeyboardEvent, ReactNode } from 'react'
import { type Subject, isSameSubject } from '../../shared/fieldbook/subjects'
import type { SurveyPlan } from '../../shared/fieldbook/survey-plan'
import type { Forecast } from '../../shared/planning/forecast'
import { groupBy } from '../../shared/reduction/repeats'
import { INK } from '../app/ink'
import { BANDS } from '../plan/colours'
import { type View, toScreen } from '../plan/draw'
import { onPress } from '../widgets/keys'

interface Props {
  plan: SurveyPlan
  forecast: Forecast | null
  subject: Subject
  view: View
  /** While points or sights are being added, Tab passes the lines by. */
  isPicking: boolean
  onPick: (subject: Subject) => void
  onRemove: (subject: Subject) => void
}

export function Sights({ plan, forecast, subject, view, isPicking, onPick, onRemove }: Props): ReactNode {
  const points = new Map(plan.points.map((point) => [point.name, point]))
  const lines = groupBy([...plan.sights.entries()], ([, { from, to }]) => [from, to].sort().join('\n'))
  return [...lines].map(([key, sights]) => {
    const ends = [sights[0][1].from, sights[0][1].to]
    const [start, end] = ends.map((name) => toScreen(points.get(name) ?? view.centre, view))
    const least = Math.min(...sights.map(([at]) => forecast?.redundancies[at] ?? 0))
    const { colour, width } = forecast
      ? BANDS.redundancies.bands[BANDS.redundancies.of(least)]
      : ({ colour: 'sight', width: 1 } as const)
    const d = `M${start.join(' ')}L${end.join(' ')}`
    function onKeyDown(event: KeyboardEvent): void {
      if (event.key !== 'Delete') return onPress(() => onPick(ends))(event)
      event.stopPropagation()
      onRemove(ends)
    }
    return (
      <g
        key={key}
        data-own
        role="button"
        tabIndex={isPicking ? 0 : -1}
        onKeyDown={onKeyDown}
        onClick={() => onPick(ends)}
        cursor="pointer"
      >
        <title>{`${ends.join(' – ')}: r = ${least.toFixed(2)}`}</title>
        <path d={d} stroke={isSameSubject(ends, subject) ? INK.picked : 'transparent'} strokeWidth={11} />
        <path
          d={d}
          stroke={INK[colour]}
          strokeWidth={width}
          strokeDasharray={sights.some(([, { kind }]) => kind === 'distance') ? undefined : '6 4'}
        />
      </g>
    )
  })
}
