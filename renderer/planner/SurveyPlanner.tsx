import { Box, Button, Paper, Stack, ToggleButton, ToggleButtonGroup, Typography } from '@mui/material'
import { type ReactNode, useMemo, useState } from 'react'
import type { Subject } from '../../shared/fieldbook/subjects'
import {
  EMPTY_PLAN,
  type PlannedSight,
  type SurveyPlan,
  withPoint,
  withSights,
  withoutSubject,
} from '../../shared/fieldbook/survey-plan'
import { hansenPlan } from '../../shared/planning/starts'
import type { XY } from '../../shared/units/axes'
import { useNewestAnswer } from '../app/answer'
import { attempt, useNotify } from '../app/notices'
import { call } from '../app/office'
import { useWriter } from '../app/writer'
import { useProject } from '../project/store'
import { Choice } from '../widgets/Choice'
import { ForecastPanel } from './ForecastPanel'
import { PlannedPointFields } from './PlannedPointFields'
import { PlanningBoard } from './PlanningBoard'

const MODES = ['move', 'known', 'new', 'sight'] as const
const SIGHTS = {
  side: (from: string, to: string): PlannedSight[] => [...SIGHTS.polar(from, to), ...SIGHTS.direction(to, from)],
  polar: (from: string, to: string): PlannedSight[] => [...SIGHTS.direction(from, to), ...SIGHTS.distance(from, to)],
  direction: (from: string, to: string): PlannedSight[] => [{ from, to, kind: 'direction' }],
  distance: (from: string, to: string): PlannedSight[] => [{ from, to, kind: 'distance' }],
}
const SIGHT_IDS = ['side', 'polar', 'direction', 'distance'] as const

/** The plan is part of the project: each change is saved, and can be undone. */
export function SurveyPlanner(): ReactNode {
  const writer = useWriter()
  const notify = useNotify()
  const { store, book } = useProject()
  const { settings } = book
  const [mode, setMode] = useState<(typeof MODES)[number]>(settings.plan.points.length > 0 ? 'move' : 'known')
  const [sight, setSight] = useState<(typeof SIGHT_IDS)[number]>('side')
  const [subject, setSubject] = useState<Subject>([])
  const [dragged, setDragged] = useState<SurveyPlan | null>(null)
  // A new board fits itself to its plan.
  const [board, setBoard] = useState(0)
  const plan = dragged ?? settings.plan
  const request = useMemo(() => ({ settings: { ...settings, plan } }), [settings, plan])
  const answer = useNewestAnswer('forecastSurvey', request)
  // A forecast goes by index, so one for other points or sights says nothing of these.
  const isOfPlan =
    answer?.argument.settings.plan.sights === plan.sights &&
    answer.argument.settings.plan.points.length === plan.points.length
  const forecast = (isOfPlan && answer.value) || null

  const isPlacing = mode === 'known' || mode === 'new'
  const keep = (changed: SurveyPlan): void => store.edit({ type: 'settings', settings: { plan: changed } })
  function start(from: SurveyPlan): void {
    keep({ ...from, sets: plan.sets })
    setBoard(board + 1)
    setMode(from.points.length > 0 ? 'move' : 'known')
  }
  function pick(picked: Subject): void {
    if (mode === 'sight' && subject.length === 1 && picked.length === 1 && picked[0] !== subject[0]) {
      keep(withSights(plan, SIGHTS[sight](subject[0], picked[0])))
      // A traverse goes on from its new station; a round of sights stays at its own.
      if (sight !== 'side') return
    }
    setSubject(picked)
  }
  function place(position: XY): void {
    if (!isPlacing) return setSubject([])
    const changed = withPoint(plan, { ...position, isKnown: mode === 'known' })
    keep(changed)
    setSubject(changed.points.slice(-1).map(({ name }) => name))
  }
  function move(name: string, position: XY, isDone: boolean): void {
    const moved = {
      ...plan,
      points: plan.points.map((point) => (point.name === name ? { ...point, ...position } : point)),
    }
    setDragged(isDone ? null : moved)
    if (isDone) keep(moved)
  }
  function remove(removed: Subject): void {
    if (removed.length > 0) keep(withoutSubject(plan, removed))
    setSubject([])
  }

  return (
    <Stack
      component="section"
      aria-label={writer.text('tool.survey')}
      direction="row"
      spacing={1.5}
      sx={{ flex: 1, minWidth: 0, p: 1.5 }}
    >
      <Paper sx={{ flex: 1, minWidth: 0, display: 'flex', flexDirection: 'column', overflow: 'hidden' }}>
        <Stack
          direction="row"
          sx={{ p: 1, pt: 1.5, gap: 1, flexWrap: 'wrap', borderBottom: 1, borderColor: 'divider' }}
        >
          <ToggleButtonGroup
            size="small"
            exclusive
            value={mode}
            onChange={(_, chosen: typeof mode | null) => {
              setMode(chosen ?? mode)
              setSubject([])
            }}
          >
            {MODES.map((id) => (
              <ToggleButton key={id} value={id}>
                {writer.text(`planning.${id}`)}
              </ToggleButton>
            ))}
          </ToggleButtonGroup>
          {mode === 'sight' && (
            <Choice
              label={writer.text('planning.measure')}
              value={sight}
              options={SIGHT_IDS}
              titleOf={(id) => writer.text(`planning.measure.${id}`)}
              onChange={setSight}
            />
          )}
          <Button disabled={subject.length === 0} onClick={() => remove(subject)}>
            {writer.text('planning.remove')}
          </Button>
        </Stack>
        <Box sx={{ flex: 1, minHeight: 0 }}>
          <PlanningBoard
            key={board}
            plan={plan}
            forecast={forecast}
            subject={subject}
            isPlacing={isPlacing}
            isPicking={mode === 'move'}
            onPick={pick}
            onPlace={place}
            onMove={move}
            onRemove={remove}
          />
        </Box>
        <Typography variant="body2" sx={{ p: 1, color: 'text.secondary', borderTop: 1, borderColor: 'divider' }}>
          {writer.text(`planning.help.${mode === 'known' ? 'new' : mode}`)}
          <br />
          {writer.text('keys.view')} · {writer.text('keys.board')}
        </Typography>
      </Paper>
      <Paper
        sx={{ width: 360, flex: 'none', p: 1.5, overflow: 'auto', display: 'flex', flexDirection: 'column', gap: 2 }}
      >
        <Stack direction="row" sx={{ flexWrap: 'wrap', gap: 0.5 }}>
          <Button
            size="small"
            variant="outlined"
            onClick={() =>
              attempt(async () => {
                await store.flush()
                start(await call('planOfProject', store.seen))
              }, notify)
            }
          >
            {writer.text('planning.fromProject')}
          </Button>
          <Button size="small" onClick={() => start(hansenPlan())}>
            {writer.text('job.hansen')}
          </Button>
          <Button size="small" onClick={() => start(EMPTY_PLAN)}>
            {writer.text('planning.clear')}
          </Button>
        </Stack>
        <ForecastPanel plan={plan} forecast={forecast} fault={answer?.fault} onChange={keep} />
        {subject.length === 1 && (
          <PlannedPointFields plan={plan} name={subject[0]} onChange={keep} onRenamed={(name) => setSubject([name])} />
        )}
      </Paper>
    </Stack>
  )
}
