import { Alert, Box, Paper, Stack, TextField, Typography } from '@mui/material'
import { type ReactNode, useMemo, useState } from 'react'
import { positionError } from '../../shared/analysis/weakest'
import { centroid, distanceOf, turnOf } from '../../shared/network/plane'
import { millimetres } from '../../shared/statements/model'
import { symmetricFigure } from '../../shared/tools/hansen-figure'
import { type XY, fromAxes, toAxes } from '../../shared/units/axes'
import { parseLength } from '../../shared/units/length'
import { parseSmallAngle } from '../../shared/units/parse-angle'
import { useWriter } from '../app/writer'
import { useProject } from '../project/store'
import { useAnswer } from '../app/answer'
import { HansenChart } from './HansenChart'
import { HansenPlan } from './HansenPlan'
import { type Fields, PointFields } from './PointFields'

const NOTHING = {}
const FIRST_FIELDS: Fields = { Ax: '0', Ay: '0', Bx: '0', By: '1000', stdev: '5' }

function Planning({ a, b, angleStdev }: { a: XY; b: XY; angleStdev: number }): ReactNode {
  const writer = useWriter()
  const { axes } = useProject().book.settings
  const [moved, setMoved] = useState(() => symmetricFigure(a, b, 0.8, 0.4))
  const design = useMemo(() => ({ points: [a, b, ...moved], angleStdev }), [a, b, moved, angleStdev])
  const { value: chart } = useAnswer('chartHansen', NOTHING)
  const { value: forecast, fault } = useAnswer('forecastHansen', design)
  const length = distanceOf(a, b)
  const current = {
    base: distanceOf(moved[0], moved[1]) / length,
    offset: Math.abs(turnOf(a, b, centroid(moved))) / length ** 2,
  }
  const panel = (title: string, content: ReactNode): ReactNode => (
    <Paper sx={{ flex: 1, minWidth: 0, p: 1, display: 'flex', flexDirection: 'column' }}>
      <Typography component="h3" sx={{ fontWeight: 500 }}>
        {title}
      </Typography>
      <Box sx={{ flex: 1, minHeight: 0 }}>{content}</Box>
    </Paper>
  )

  return (
    <>
      <Stack direction="row" spacing={1.5} sx={{ flex: 1, minHeight: 0 }}>
        {panel(
          writer.text('planner.chart'),
          chart && (
            <HansenChart
              chart={chart}
              length={length}
              angleStdev={angleStdev}
              current={current}
              onPick={(base, offset) => setMoved(symmetricFigure(a, b, base, offset))}
            />
          ),
        )}
        {panel(
          writer.text('planner.drag'),
          <HansenPlan
            points={design.points}
            accuracies={forecast?.accuracies ?? null}
            angleStdev={angleStdev}
            onMove={(point, position) => setMoved(moved.with(point - 2, position))}
          />,
        )}
      </Stack>
      <Typography variant="body2" sx={{ color: 'text.secondary' }}>
        {writer.text('keys.hansen')}
      </Typography>
      <Paper role="status" sx={{ p: 1.5, minHeight: 92 }}>
        {fault && writer.say(fault)}
        {forecast && !forecast.accuracies && writer.text('planner.unfixed')}
        {forecast?.accuracies?.map((accuracy, at) => {
          const [error, major, minor] = [positionError(accuracy), accuracy.ellipse.a, accuracy.ellipse.b].map((size) =>
            millimetres(size, writer),
          )
          const { x, y } = toAxes(moved[at], axes)
          const estimate = forecast.estimates[at]
          const point = `${'PQ'[at]} (X ${writer.length(x, false, 0)}; Y ${writer.length(y, false, 0)})`
          return (
            <Typography key={at}>
              {writer.text('planner.point', {
                point,
                error,
                a: major,
                b: minor,
                estimate: estimate === null ? '—' : millimetres(estimate, writer),
              })}
            </Typography>
          )
        })}
        <Typography sx={{ color: 'text.secondary' }}>
          {forecast?.angles.map((angle, at) => `β${at + 1} = ${writer.angle(angle)}`).join(' · ')}
        </Typography>
      </Paper>
    </>
  )
}

export function HansenPlanner({
  fields: typed,
  onChange,
}: {
  fields: Fields
  onChange: (changes: Fields) => void
}): ReactNode {
  const writer = useWriter()
  const { axes, lengthUnit } = useProject().book.settings
  const fields = { ...FIRST_FIELDS, ...typed }
  const [a, b] = ['A', 'B'].map((letter) =>
    fromAxes(
      {
        x: parseLength(fields[`${letter}x`] ?? '', lengthUnit).value ?? NaN,
        y: parseLength(fields[`${letter}y`] ?? '', lengthUnit).value ?? NaN,
      },
      axes,
    ),
  )
  const angleStdev = parseSmallAngle(fields.stdev ?? '').value ?? 0
  return (
    <Stack
      component="section"
      aria-label={writer.text('tool.planner')}
      spacing={1.5}
      sx={{ flex: 1, minWidth: 0, p: 1.5 }}
    >
      <Paper sx={{ p: 1.5, display: 'flex', gap: 2 }}>
        <PointFields letter="A" fields={fields} onChange={onChange} />
        <PointFields letter="B" fields={fields} onChange={onChange} />
        <TextField
          label={writer.text('limit.angleStdev')}
          value={fields.stdev}
          onChange={(event) => onChange({ stdev: event.target.value })}
          sx={{ width: 130, flex: 'none' }}
        />
      </Paper>
      {distanceOf(a, b) > 0 && angleStdev > 0 ? (
        <Planning key={JSON.stringify([a, b])} a={a} b={b} angleStdev={angleStdev} />
      ) : (
        <Alert severity="info">{writer.text('planner.needs')}</Alert>
      )}
    </Stack>
  )
}
