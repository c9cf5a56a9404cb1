import { Box, Paper, Typography } from '@mui/material'
import type { ReactNode } from 'react'

interface Props {
  title: string
  columns?: number
  span?: number
  children: ReactNode
}

export function Group({ title, columns = 1, span = 1, children }: Props): ReactNode {
  return (
    <Paper component="section" aria-label={title} sx={{ p: 2, gridColumn: `span ${span}` }}>
      <Typography component="h2" sx={{ fontWeight: 500, fontSize: 15, mb: 2 }}>
        {title}
      </Typography>
      <Box sx={{ display: 'grid', gap: 2, gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))` }}>{children}</Box>
    </Paper>
  )
}
