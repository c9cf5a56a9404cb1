import { Button, Paper, Stack, Tab, Tabs } from '@mui/material'
import { type ReactNode, useState } from 'react'
import type { Place } from '../../shared/fieldbook/fieldbook'
import { METHODS } from '../../shared/fieldbook/settings'
import { isStatementView } from '../../shared/statements/views'
import { useWriter } from '../app/writer'
import { ProjectPlan } from '../plan/ProjectPlan'
import { useProject } from '../project/store'
import { Choice } from '../widgets/Choice'
import { EmptyNote } from '../widgets/EmptyNote'
import { MeetingPoint } from '../widgets/MeetingPoint'
import { CopyButton } from './CopyButton'
import { unmeasuredStage } from './unmeasured'
import { VerdictBanner } from './VerdictBanner'
import { ResultView, type View, viewsOf } from './views'

export function ResultsTab({ goTo }: { goTo: (place: Place) => void }): ReactNode {
  const writer = useWriter()
  const { store, book, report, isStale } = useProject()
  const [chosen, setChosen] = useState<View>()
  const views = report ? viewsOf(report) : []
  const view = chosen && views.includes(chosen) ? chosen : views.at(0)

  if (!isStale && unmeasuredStage(report) === 'blank')
    return (
      <EmptyNote title={writer.text('empty.results.title')} lines={[writer.text('empty.results')]}>
        <Button
          variant="contained"
          onClick={() => goTo({ sheet: book.sheets.at(0)?.head.id ?? '', row: 0, column: '' })}
        >
          {writer.text('empty.toFieldBook')}
        </Button>
      </EmptyNote>
    )
  return (
    <Stack spacing={1.5} sx={{ height: '100%', p: 1.5 }}>
      <Stack direction="row" spacing={1.5} sx={{ alignItems: 'flex-start' }}>
        <VerdictBanner
          onSearch={
            view === 'blunders'
              ? undefined
              : () => {
                  setChosen('blunders')
                  void store.findBlunders()
                }
          }
        />
        <Stack direction="row" spacing={1} sx={{ pt: '5px' }}>
          <Choice
            label={writer.text('setting.method')}
            value={book.settings.method}
            options={METHODS}
            titleOf={(method) => writer.text(`method.${method}`)}
            onChange={(method) => store.edit({ type: 'settings', settings: { method } })}
            sx={{ bgcolor: 'background.paper' }}
          />
          <MeetingPoint />
        </Stack>
      </Stack>
      <Stack direction="row" spacing={1.5} sx={{ flex: 1, minHeight: 0, opacity: isStale ? 0.45 : 1 }}>
        {report && view && (
          <Paper
            sx={{
              flex: isStatementView(view) ? 20 : 13,
              minWidth: 0,
              display: 'flex',
              flexDirection: 'column',
              overflow: 'hidden',
            }}
          >
            <Stack
              direction="row"
              sx={{ flex: 'none', alignItems: 'center', pr: 0.5, borderBottom: 1, borderColor: 'divider' }}
            >
              <Tabs value={view} variant="scrollable" onChange={(_, id: View) => setChosen(id)} sx={{ flex: 1 }}>
                {views.map((id) => (
                  <Tab key={id} value={id} label={writer.text(`results.${id}`)} sx={{ minWidth: 0, px: 1.5 }} />
                ))}
              </Tabs>
              {view !== 'misclosures' && view !== 'blunders' && view !== 'problems' && <CopyButton view={view} />}
            </Stack>
            <ResultView view={view} report={report} goTo={goTo} />
          </Paper>
        )}
        <Paper sx={{ flex: 9, minWidth: 0, overflow: 'hidden' }}>
          <ProjectPlan />
        </Paper>
      </Stack>
    </Stack>
  )
}
