import { Button, LinearProgress, Stack, Typography } from '@mui/material'
import { type ReactNode, useEffect, useState } from 'react'
import { PHASES, type Phase } from '../../shared/analysis/phases'
import { attempt, useNotify } from '../app/notices'
import { call } from '../app/office'
import { useWriter } from '../app/writer'

const INTERVAL = 500

/** Mounted while a result is awaited. It shows itself only when that takes long enough to be felt. */
export function Progress({ project }: { project: string }): ReactNode {
  const writer = useWriter()
  const notify = useNotify()
  const [phase, setPhase] = useState<Phase | null>(null)
  useEffect(() => {
    // A lost link is reported by the computation itself.
    const ask = (): void =>
      void call('progress', { project }).then(
        (now) => setPhase((before) => now ?? before),
        () => undefined,
      )
    const timer = setInterval(ask, INTERVAL)
    return () => clearInterval(timer)
  }, [project])
  if (!phase) return null
  return (
    <Stack
      direction="row"
      spacing={2}
      sx={{
        position: 'fixed',
        zIndex: 5,
        left: '50%',
        bottom: 52,
        translate: '-50%',
        alignItems: 'center',
        px: 2,
        py: 1,
        bgcolor: 'background.paper',
        border: 1,
        borderColor: 'divider',
        borderRadius: 1,
        boxShadow: 3,
      }}
    >
      <Typography sx={{ width: 240 }}>{writer.text(`phase.${phase}`)}</Typography>
      <LinearProgress
        variant="determinate"
        aria-label={writer.text('result.computing')}
        value={(100 * (PHASES.indexOf(phase) + 0.5)) / PHASES.length}
        sx={{ width: 220 }}
      />
      <Button
        onMouseDown={(event) => event.preventDefault()}
        onClick={() => attempt(() => call('cancel', { project }), notify)}
      >
        {writer.text('action.stop')}
      </Button>
    </Stack>
  )
}
