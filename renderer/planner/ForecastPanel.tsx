import { Alert, Button, Stack, Typography } from '@mui/material'
import type { ReactNode } from 'react'
import { CLASS_IDS } from '../../shared/fieldbook/classes'
import { type SurveyPlan, withSights } from '../../shared/fieldbook/survey-plan'
import type { Message } from '../../shared/language/message'
import { describeNamed } from '../../shared/network/describe'
import type { Forecast } from '../../shared/planning/forecast'
import { millimetres } from '../../shared/statements/model'
import { sentence } from '../../shared/statements/suspects'
import { useWriter } from '../app/writer'
import { useProject } from '../project/store'
import { InstrumentChoice } from '../settings/Instruments'
import { Choice } from '../widgets/Choice'

const SETS = ['1', '2', '3', '4', '6', '9', '12']

interface Props {
  plan: SurveyPlan
  forecast: Forecast | null
  fault?: Message
  onChange: (plan: SurveyPlan) => void
}

function Verdicts({ forecast }: { forecast: Forecast }): ReactNode {
  const writer = useWriter()
  const { weakest, relative, angle, alta, undetermined, degreesOfFreedom, isFree, redundancies } = forecast
  const unchecked = redundancies.filter((one) => one !== null && one < 0.001).length
  const isWhole = undetermined.length === 0
  const verdict = (isMet: boolean, what: 'class' | 'alta', text: string): ReactNode => (
    <Alert severity={isMet && isWhole ? 'success' : 'error'}>
      <b>{writer.text(`planning.${what}.${isMet && isWhole ? 'met' : 'missed'}`)}</b> {text}
    </Alert>
  )
  return (
    <>
      {!isWhole && (
        <Alert severity="warning">{writer.text('planning.undetermined', { points: { names: undetermined } })}</Alert>
      )}
      {weakest && (
        <Typography>
          {writer.text('planning.weakest', {
            point: weakest.name,
            error: millimetres(weakest.error, writer),
            count: degreesOfFreedom,
            unchecked,
          })}{' '}
          {isFree && writer.text('planning.free')}
        </Typography>
      )}
      {relative &&
        verdict(
          relative.passed && angle.passed,
          'class',
          writer.text('planning.class', {
            way: writer.length(relative.way, false, 0),
            ratio: { ratio: Number(relative.value.toPrecision(3)) },
            limit: { ratio: relative.limit },
            angle: { smallAngle: angle.value },
            angleLimit: { smallAngle: angle.limit },
          }),
        )}
      {alta &&
        verdict(
          alta.passed,
          'alta',
          writer.text('planning.alta', {
            from: alta.from,
            to: alta.to,
            value: millimetres(alta.value, writer),
            limit: millimetres(alta.limit, writer),
          }),
        )}
    </>
  )
}

export function ForecastPanel({ plan, forecast, fault, onChange }: Props): ReactNode {
  const writer = useWriter()
  const { store, book } = useProject()
  const { classId, instrument, instruments } = book.settings
  return (
    <>
      <Choice
        label={writer.text('setting.class')}
        value={classId}
        options={CLASS_IDS}
        titleOf={(id) => writer.text(`class.${id}`)}
        onChange={(id) => store.edit({ type: 'settings', settings: { classId: id } })}
      />
      <Stack direction="row" spacing={1} sx={{ alignItems: 'center' }}>
        <InstrumentChoice
          value={instrument}
          onChange={(id = '') => store.edit({ type: 'settings', settings: { instrument: id } })}
        />
        {instrument && (
          <Choice
            label={writer.text('heading.sets')}
            value={String(plan.sets)}
            options={SETS}
            titleOf={String}
            onChange={(sets) => onChange({ ...plan, sets: Number(sets) })}
            sx={{ width: 100 }}
          />
        )}
        {instruments.length === 0 && (
          <Typography variant="body2" sx={{ color: 'text.secondary' }}>
            {writer.text('planning.noInstruments')}
          </Typography>
        )}
      </Stack>
      <Stack role="status" spacing={1}>
        {fault && <Alert severity="error">{writer.say(fault)}</Alert>}
        {forecast && <Verdicts forecast={forecast} />}
      </Stack>
      {forecast && forecast.suggestions.length > 0 && (
        <Stack sx={{ alignItems: 'flex-start' }}>
          <Typography component="h3" sx={{ fontWeight: 500 }}>
            {writer.text('planning.suggestions')}
          </Typography>
          {forecast.suggestions.map(({ error, ...sight }, at) => (
            <Button
              key={at}
              size="small"
              onClick={() => onChange(withSights(plan, [sight]))}
              sx={{ textAlign: 'left' }}
            >
              {writer.text('planning.suggestion', {
                what: sentence(writer.say(describeNamed(sight))),
                error: millimetres(error, writer),
              })}
            </Button>
          ))}
        </Stack>
      )}
    </>
  )
}
