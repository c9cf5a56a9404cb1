import { Checkbox, FormControlLabel, Stack } from '@mui/material'
import type { ReactNode } from 'react'
import { readName } from '../../shared/fieldbook/columns'
import { readFigure } from '../../shared/fieldbook/figures'
import type { PlannedPoint, SurveyPlan } from '../../shared/fieldbook/survey-plan'
import { fromAxes, toAxes } from '../../shared/units/axes'
import { useWriter } from '../app/writer'
import { useProject } from '../project/store'
import { DraftField } from '../widgets/DraftField'

interface Props {
  plan: SurveyPlan
  name: string
  onChange: (plan: SurveyPlan) => void
  onRenamed: (name: string) => void
}

export function PlannedPointFields({ plan, name, onChange, onRenamed }: Props): ReactNode {
  const writer = useWriter()
  const { settings } = useProject().book
  const at = plan.points.findIndex((point) => point.name === name)
  if (at < 0) return null
  const point = plan.points[at]
  const shown = toAxes(point, settings.axes)
  const withChanges = (changes: Partial<PlannedPoint>): SurveyPlan => ({
    ...plan,
    points: plan.points.with(at, { ...point, ...changes }),
  })

  function move(axis: 'x' | 'y', text: string): string | undefined {
    const { value, fault } = readFigure('coordinate', text, settings)
    if (fault) return writer.say(fault)
    onChange(withChanges(fromAxes({ ...shown, [axis]: value }, settings.axes)))
    return undefined
  }
  function rename(text: string): string | undefined {
    const meant = readName(text).slice(0, 200)
    if (!meant || plan.points.some((other) => other.name === meant)) return writer.text('tool.nameTaken')
    const renamed = (end: string): string => (end === name ? meant : end)
    onChange({
      ...withChanges({ name: meant }),
      sights: plan.sights.map((one) => ({ ...one, from: renamed(one.from), to: renamed(one.to) })),
    })
    onRenamed(meant)
    return undefined
  }
  return (
    <Stack key={name} sx={{ mt: 'auto', pt: 2, borderTop: 1, borderColor: 'divider' }}>
      <Stack direction="row" spacing={1}>
        <DraftField label={writer.text('column.point')} value={name} onCommit={rename} sx={{ width: 130 }} />
        {(['x', 'y'] as const).map((axis) => (
          <DraftField
            key={axis}
            label={writer.text(`column.${axis}`)}
            value={writer.length(shown[axis], false, 1)}
            onCommit={(text) => move(axis, text)}
          />
        ))}
      </Stack>
      <FormControlLabel
        label={writer.text('plan.known')}
        control={
          <Checkbox
            size="small"
            checked={point.isKnown}
            onChange={(_, isKnown) => onChange(withChanges({ isKnown }))}
          />
        }
      />
    </Stack>
  )
}
