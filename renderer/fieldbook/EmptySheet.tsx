import { Paper } from '@mui/material'
import type { ReactNode } from 'react'
import { type Sheet, isBlank, sheetsOf } from '../../shared/fieldbook/fieldbook'
import type { TextKey } from '../../shared/language/message'
import { useWriter } from '../app/writer'
import { useProject } from '../project/store'
import { EmptyNote } from '../widgets/EmptyNote'

/** Lies over the foot of a grid until its first entry, and lets clicks through. */
export function EmptySheet({ sheet: { head, rows } }: { sheet: Sheet }): ReactNode {
  const writer = useWriter()
  const { book } = useProject()
  if (!rows.every(isBlank)) return null
  const lacksPoints = head.kind !== 'points' && sheetsOf(book, 'points').every((one) => one.rows.every(isBlank))
  const keys: TextKey[] = ['empty.sheet', ...(lacksPoints ? (['empty.sheet.noPoints'] as const) : []), 'keys.grid']
  return (
    <Paper
      sx={{
        position: 'absolute',
        left: '50%',
        bottom: 28,
        translate: '-50%',
        width: 'min(690px, 94%)',
        pointerEvents: 'none',
      }}
    >
      <EmptyNote
        title={writer.text(head.kind === 'points' ? 'empty.points.title' : 'empty.sheet.title')}
        lines={keys.map((key) => writer.text(key))}
      />
    </Paper>
  )
}
