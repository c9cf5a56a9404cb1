import { Paper, Typography } from '@mui/material'
import type { ReactNode } from 'react'
import type { Place } from '../../shared/fieldbook/fieldbook'
import { useWriter } from '../app/writer'
import { useProject } from '../project/store'

/** The sums of the levelling page that the cursor is on, to compare with those at the foot of the paper one. */
export function PageSums({ place }: { place: Place }): ReactNode {
  const writer = useWriter()
  const { report, book } = useProject()
  const page = report?.pages.findLast(({ first }) => first.sheet === place.sheet && first.row <= place.row)
  const head = book.sheets.find((sheet) => sheet.head.id === place.sheet)?.head
  if (!page || head?.kind !== 'levelling') return null
  const figure = (metres: number, more = 0): string =>
    head.staffUnit === 'millimetres' ? writer.number(1000 * metres, more) : writer.length(metres, false, 5)
  const { backs, fores, means, heels, label } = page
  const values = {
    heels: figure(heels),
    backs: figure(backs),
    fores: figure(fores),
    difference: figure(backs - fores),
    means: figure(means, 1),
  }
  return (
    <Paper sx={{ p: 1.5 }}>
      {label && <Typography sx={{ fontWeight: 500 }}>{writer.text('heading.page', { label })}</Typography>}
      <Typography variant="body2">
        {writer.text(Math.abs(heels) > 1e-6 ? 'workings.pageWithHeels' : 'workings.page', values)}
      </Typography>
    </Paper>
  )
}
