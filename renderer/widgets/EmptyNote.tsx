import { Stack, Typography } from '@mui/material'
import type { ReactNode } from 'react'

interface Props {
  title?: string
  lines: readonly string[]
  /** The button for the next step. */
  children?: ReactNode
}

/** Fills a panel that has nothing to show yet, and says what to do next. */
export function EmptyNote({ title, lines, children }: Props): ReactNode {
  return (
    <Stack
      role="note"
      spacing={1}
      sx={{ height: '100%', p: 3, alignItems: 'center', justifyContent: 'center', textAlign: 'center' }}
    >
      {title && <Typography sx={{ fontSize: 16, fontWeight: 500 }}>{title}</Typography>}
      {lines.map((line) => (
        <Typography key={line} variant={title ? 'body1' : 'body2'} sx={{ maxWidth: 620, color: 'text.secondary' }}>
          {line}
        </Typography>
      ))}
      {children}
    </Stack>
  )
}
