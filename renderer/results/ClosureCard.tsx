import FailedIcon from '@mui/icons-material/Cancel'
import PassedIcon from '@mui/icons-material/CheckCircle'
import { Box, Paper, Typography } from '@mui/material'
import type { ReactNode } from 'react'
import type { Check, TraverseReport } from '../../shared/analysis/report'
import { traverseTitle } from '../../shared/analysis/verdict'
import { misclosureText, relativeText } from '../../shared/statements/closure-lines'
import { toAxes } from '../../shared/units/axes'
import { useWriter } from '../app/writer'
import { useProject } from '../project/store'

export function Gauge({
  label,
  check,
  value,
  limit,
}: {
  label: string
  check: Check | null
  value: string
  limit: string
}): ReactNode {
  const writer = useWriter()
  const Icon = check?.passed ? PassedIcon : FailedIcon
  return (
    <Box role="group" aria-label={label} sx={{ flex: 1 }}>
      <Typography variant="body2" sx={{ color: 'text.secondary' }}>
        {label}
      </Typography>
      <Typography
        sx={{
          display: 'flex',
          alignItems: 'center',
          gap: 0.5,
          fontSize: 20,
          fontWeight: 500,
          whiteSpace: 'nowrap',
          color: check ? (check.passed ? 'success.main' : 'error.main') : 'text.secondary',
        }}
      >
        {check ? value : '—'}
        {check && <Icon fontSize="small" titleAccess={writer.text(check.passed ? 'check.within' : 'check.exceeded')} />}
      </Typography>
      <Typography variant="body2">
        {check ? writer.text('closure.limit', { limit }) : writer.text('closure.unchecked')}
      </Typography>
    </Box>
  )
}

/** A traverse's misclosures beside their limits. */
export function ClosureCard({ traverse }: { traverse: TraverseReport }): ReactNode {
  const writer = useWriter()
  const { report, book } = useProject()
  const extra = report?.extraDecimals ?? 0
  const { angular, linear, relative, length, sides } = traverse.closure
  const misclosure = linear && toAxes(linear, book.settings.axes)
  return (
    <Paper sx={{ p: 1.5 }}>
      <Typography sx={{ fontWeight: 500, overflowWrap: 'anywhere' }}>{traverseTitle(traverse)}</Typography>
      <Typography variant="body2" sx={{ color: 'text.secondary' }}>
        {writer.text(`option.shape.${traverse.shape}`)} · {writer.text(`class.${traverse.classId}`)}
      </Typography>
      <Box sx={{ display: 'flex', gap: 1, my: 1 }}>
        <Gauge
          label={writer.text('closure.angular')}
          check={angular}
          value={writer.correction(angular?.value ?? 0, extra)}
          limit={`±${writer.correction(angular?.limit ?? 0, extra, false)}`}
        />
        <Gauge
          label={writer.text('closure.relative')}
          check={relative}
          value={relative ? relativeText(relative, writer) : ''}
          limit={writer.ratio(relative?.limit ?? 0)}
        />
      </Box>
      {misclosure && (
        <Typography variant="body2">
          {writer.text('closure.linear', {
            x: writer.length(misclosure.x, true),
            y: writer.length(misclosure.y, true),
            total: misclosureText(linear.total, writer),
          })}
        </Typography>
      )}
      <Typography variant="body2" sx={{ color: length.passed && sides.passed ? undefined : 'error.main' }}>
        {writer.text('closure.size', { length: { length: length.value }, sides: sides.value })}
      </Typography>
    </Paper>
  )
}
