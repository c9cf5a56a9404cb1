import SearchIcon from '@mui/icons-material/TroubleshootOutlined'
import { Alert, Box, Button, LinearProgress, Link, Paper, Stack, Typography } from '@mui/material'
import { type ReactNode, useState } from 'react'
import type { Diagnosis, Suspect } from '../../shared/blunders/suspect'
import type { Edit } from '../../shared/fieldbook/edits'
import type { Place } from '../../shared/fieldbook/fieldbook'
import { renamePoint } from '../../shared/fieldbook/names'
import { describePlace } from '../../shared/fieldbook/problem'
import { switchCellsOff } from '../../shared/fieldbook/switches'
import { describeNamed } from '../../shared/network/describe'
import { sentence, slipText } from '../../shared/statements/suspects'
import { attempt, useNotify } from '../app/notices'
import { call } from '../app/office'
import { finishTyping } from '../app/typing'
import { useWriter } from '../app/writer'
import { useProject } from '../project/store'

const MOST_SHOWN = 50
const RIVALS_SHOWN = 3

interface Props {
  goTo: (place: Place) => void
}

/** Applies a change that the search proposed, unless the field book has moved on, and searches again. */
function useMend(): (edits: Edit[]) => void {
  const { store } = useProject()
  return (edits) => {
    finishTyping()
    if (store.state.search?.book !== store.state.book) return
    store.edit(...edits)
    void store.findBlunders()
  }
}

function SuspectEntry({ suspect, goTo }: Props & { suspect: Suspect }): ReactNode {
  const writer = useWriter()
  const { book } = useProject()
  const mend = useMend()
  const { finding, slip, place, cells } = suspect
  return (
    <Box>
      <Typography variant="body2">
        <b>{sentence(writer.say(finding))}</b> {slipText(suspect, writer)}
      </Typography>
      <Link component="button" variant="body2" onClick={() => goTo(place)} sx={{ textAlign: 'left' }}>
        {writer.say(describePlace(book, place))}
      </Link>
      <Stack direction="row" spacing={1} sx={{ mt: 0.5 }}>
        {slip && (
          <Button size="small" variant="contained" onClick={() => mend(slip.edits)}>
            {writer.text('action.mend')}
          </Button>
        )}
        {cells.length > 0 && (
          <Button
            size="small"
            variant="outlined"
            onClick={() => mend(switchCellsOff(book, cells, writer.text('excluded.suspected')))}
          >
            {writer.text('action.leaveOut')}
          </Button>
        )}
      </Stack>
    </Box>
  )
}

function BlunderCard({ suspects: [first, ...rivals], goTo }: Props & { suspects: Suspect[] }): ReactNode {
  const writer = useWriter()
  const [shown, setShown] = useState(RIVALS_SHOWN)
  return (
    <Paper sx={{ p: 1.5, display: 'grid', gap: 1, borderLeft: 3, borderLeftColor: 'error.main' }}>
      <SuspectEntry suspect={first} goTo={goTo} />
      {rivals.length > 0 && (
        <Typography variant="body2" sx={{ color: 'warning.main' }}>
          {writer.text('diagnosis.rivals', { count: rivals.length })}
        </Typography>
      )}
      {rivals.slice(0, shown).map((rival, at) => (
        <SuspectEntry key={at} suspect={rival} goTo={goTo} />
      ))}
      {rivals.length > shown && (
        <Button size="small" onClick={() => setShown(Infinity)}>
          {writer.text('action.showAll')}
        </Button>
      )}
    </Paper>
  )
}

function Findings({
  diagnosis: { conclusion, blunders, twins, unchecked, sideShots },
  goTo,
}: Props & { diagnosis: Diagnosis }): ReactNode {
  const writer = useWriter()
  const { book } = useProject()
  const mend = useMend()
  return (
    <>
      <Typography role="status">{writer.say(conclusion)}</Typography>
      {blunders.slice(0, MOST_SHOWN).map((suspects, at) => (
        <BlunderCard key={at} suspects={suspects} goTo={goTo} />
      ))}
      {blunders.length > 0 && (
        <Typography variant="body2" sx={{ color: 'text.secondary' }}>
          {writer.text('diagnosis.checkPaper')}
        </Typography>
      )}
      {twins.slice(0, MOST_SHOWN).map(({ from, into, distance }) => (
        <Box key={from}>
          <Typography variant="body2">
            {writer.text('diagnosis.twins', { from, into, distance: { length: distance } })}
          </Typography>
          <Button size="small" onClick={() => mend(renamePoint(book, from, into))}>
            {writer.text('action.merge', { from, into })}
          </Button>
        </Box>
      ))}
      {unchecked.length > 0 && (
        <Box component="details" sx={{ typography: 'body2' }}>
          <summary>{writer.text('diagnosis.unchecked', { count: unchecked.length })}</summary>
          {unchecked.slice(0, 20 * MOST_SHOWN).map((one, at) => (
            <Link
              key={at}
              component="button"
              onClick={() => goTo(one.place)}
              sx={{ display: 'block', textAlign: 'left' }}
            >
              {sentence(writer.say(describeNamed(one)))}
            </Link>
          ))}
        </Box>
      )}
      {sideShots > 0 && (
        <Typography variant="body2">{writer.text('diagnosis.sideShots', { count: sideShots })}</Typography>
      )}
    </>
  )
}

/** The button that searches, and what it found for as long as the field book stays the same. */
export function Blunders({ goTo }: Props): ReactNode {
  const writer = useWriter()
  const notify = useNotify()
  const { store, book, search, report } = useProject()
  const current = search?.book === book ? search : null
  const isRunning = current && !current.diagnosis && !current.fault
  function find(): void {
    finishTyping()
    void store.findBlunders()
  }
  return (
    <Stack
      component="section"
      aria-label={writer.text('results.blunders')}
      spacing={1}
      sx={{ overflowWrap: 'anywhere' }}
    >
      {current?.fault && <Alert severity="warning">{writer.say(current.fault)}</Alert>}
      {current?.diagnosis ? (
        <Findings diagnosis={current.diagnosis} goTo={goTo} />
      ) : isRunning ? (
        <Stack direction="row" spacing={1} sx={{ alignItems: 'center' }}>
          <LinearProgress aria-label={writer.text('action.findBlunders')} sx={{ flex: 1 }} />
          <Button onClick={() => attempt(() => call('cancel', { project: store.project }), notify)}>
            {writer.text('action.stop')}
          </Button>
        </Stack>
      ) : (
        <Button
          variant={report?.verdict.level === 'failed' ? 'contained' : 'outlined'}
          startIcon={<SearchIcon />}
          onClick={find}
          sx={{ alignSelf: 'flex-start' }}
        >
          {writer.text('action.findBlunders')}
        </Button>
      )}
    </Stack>
  )
}
