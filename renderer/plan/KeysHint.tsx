import { Typography } from '@mui/material'
import type { ReactNode } from 'react'
import { INK } from '../app/ink'

/** The keys of the drawing just before it, shown while the keyboard is on that drawing. */
export function KeysHint({ text }: { text: string }): ReactNode {
  return (
    <Typography
      variant="caption"
      sx={{
        display: 'none',
        'canvas:focus-visible + &': { display: 'block' },
        position: 'absolute',
        top: 6,
        left: 40,
        right: 48,
        px: 0.75,
        borderRadius: 1,
        bgcolor: INK.veil,
        pointerEvents: 'none',
      }}
    >
      {text}
    </Typography>
  )
}
