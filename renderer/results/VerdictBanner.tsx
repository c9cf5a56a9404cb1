import { Alert, type AlertColor, AlertTitle, Box, Button, CircularProgress } from '@mui/material'
import type { ReactNode } from 'react'
import type { Verdict } from '../../shared/analysis/report'
import { useWriter } from '../app/writer'
import { useProject } from '../project/store'
import { unmeasuredStage } from './unmeasured'

const COLOURS: Record<Verdict['level'], AlertColor> = {
  passed: 'success',
  caution: 'warning',
  incomplete: 'warning',
  failed: 'error',
  refused: 'error',
  empty: 'info',
}
const MOST_FINDINGS = 100

/** The one plain answer, or the word that the answer on screen is out of date. */
export function VerdictBanner({ onSearch }: { onSearch?: () => void }): ReactNode {
  const writer = useWriter()
  const { report, isStale, saveFault, computeFault } = useProject()
  const sx = { flex: 1, minWidth: 0, border: 1, borderColor: 'divider' }
  if (!report || isStale) {
    return (
      <Alert
        severity="info"
        icon={(saveFault ?? computeFault) ? undefined : <CircularProgress size={20} aria-hidden />}
        sx={sx}
      >
        <AlertTitle sx={{ m: 0 }}>{writer.text(report ? 'result.stale' : 'result.computing')}</AlertTitle>
      </Alert>
    )
  }
  const { level, headline, findings } = report.verdict
  const isKnownOnly = unmeasuredStage(report) === 'knownOnly'
  return (
    <Alert
      severity={COLOURS[level]}
      sx={sx}
      slotProps={{ message: { sx: { flex: 1 } }, action: { sx: { flex: 'none' } } }}
      action={
        level === 'failed' &&
        onSearch && (
          <Button size="small" variant="contained" onClick={onSearch}>
            {writer.text('action.findBlunders')}
          </Button>
        )
      }
    >
      <AlertTitle sx={{ m: 0 }}>{isKnownOnly ? writer.text('empty.knownOnly') : writer.say(headline)}</AlertTitle>
      {isKnownOnly && writer.text('empty.knownOnly.next')}
      {findings.length > 0 && (
        <Box component="ul" tabIndex={0} sx={{ m: 0, mt: 0.5, pl: 2, maxHeight: 96, overflow: 'auto' }}>
          {findings.slice(0, MOST_FINDINGS).map((finding, at) => (
            <li key={at}>{writer.say(finding)}</li>
          ))}
        </Box>
      )}
    </Alert>
  )
}
