import { Box, Button, Link, Typography } from '@mui/material'
import type { ReactNode } from 'react'
import type { Place } from '../../shared/fieldbook/fieldbook'
import { renamePoint } from '../../shared/fieldbook/names'
import { type Problem, describePlace } from '../../shared/fieldbook/problem'
import { INK } from '../app/ink'
import { useWriter } from '../app/writer'
import { useProject } from '../project/store'

const MOST_SHOWN = 50
const ORDER: Problem['severity'][] = ['error', 'exceeded', 'unfinished', 'warning']

export function Problems({ goTo }: { goTo: (place: Place) => void }): ReactNode {
  const writer = useWriter()
  const { store, book, report } = useProject()
  const problems = (report?.problems ?? []).toSorted(
    (one, other) => ORDER.indexOf(one.severity) - ORDER.indexOf(other.severity),
  )
  if (problems.length === 0) return null
  return (
    <Box component="section" aria-label={writer.text('problems.title', { count: problems.length })}>
      <Typography component="h2" sx={{ fontWeight: 500, mb: 0.5 }}>
        {writer.text('problems.title', { count: problems.length })}
      </Typography>
      {problems.slice(0, MOST_SHOWN).map(({ severity, message, place, merge }, at) => (
        <Box
          key={at}
          sx={{
            pl: 1,
            mb: 1,
            borderLeft: 3,
            borderColor: severity === 'error' || severity === 'exceeded' ? 'error.main' : INK.doubt,
            overflowWrap: 'anywhere',
          }}
        >
          {place && (
            <Link component="button" variant="body2" onClick={() => goTo(place)} sx={{ textAlign: 'left' }}>
              {writer.say(describePlace(book, place))}
            </Link>
          )}
          <Typography variant="body2">{writer.say(message)}</Typography>
          {merge && (
            <Button size="small" onClick={() => store.edit(...renamePoint(book, merge.from, merge.into))}>
              {writer.text('action.merge', merge)}
            </Button>
          )}
        </Box>
      ))}
    </Box>
  )
}
