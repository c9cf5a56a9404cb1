import { Box, Paper, Stack, Tab, Tabs, Typography } from '@mui/material'
import { type ReactNode, useMemo, useState } from 'react'
import type { Report } from '../../shared/analysis/report'
import type { Place } from '../../shared/fieldbook/fieldbook'
import { METHODS } from '../../shared/fieldbook/settings'
import { accuracyLines, pointsTable } from '../../shared/statements/accuracy'
import { sourceOf } from '../../shared/statements/bundle'
import { correctionLines, correctionsTable } from '../../shared/statements/corrections'
import { useWriter } from '../app/writer'
import { Problems } from '../fieldbook/Problems'
import { Plan } from '../plan/Plan'
import { useProject } from '../project/store'
import { Choice } from '../widgets/Choice'
import { ClosureCard } from './ClosureCard'
import { ResultTable } from './ResultTable'
import { VerdictBanner } from './VerdictBanner'

const TABLES = {
  points: { table: pointsTable, lines: accuracyLines },
  corrections: { table: correctionsTable, lines: correctionLines },
}
type View = keyof typeof TABLES | 'misclosures' | 'problems'

function TableView({
  view,
  report,
  goTo,
}: {
  view: keyof typeof TABLES
  report: Report
  goTo: (place: Place) => void
}): ReactNode {
  const writer = useWriter()
  const { table, lines } = useMemo(() => {
    const source = sourceOf(report, writer)
    return { table: TABLES[view].table(source), lines: TABLES[view].lines(source) }
  }, [view, report, writer])
  return (
    <>
      <Box sx={{ flex: 1, minHeight: 0 }}>
        <ResultTable key={view} label={writer.text(`results.${view}`)} table={table} goTo={goTo} />
      </Box>
      <Typography
        variant="body2"
        component="div"
        sx={{ p: 1.5, maxHeight: 130, overflow: 'auto', color: 'text.secondary', borderTop: 1, borderColor: 'divider' }}
      >
        {[...lines, ...(view === 'corrections' ? [writer.text('results.leadsBack')] : [])].map((line) => (
          <div key={line}>{line}</div>
        ))}
      </Typography>
    </>
  )
}

export function ResultsTab({ goTo }: { goTo: (place: Place) => void }): ReactNode {
  const writer = useWriter()
  const { store, book, report, isStale } = useProject()
  const [chosen, setChosen] = useState<View>('points')
  const offered: [View, unknown][] = [
    ['points', report?.adjustment],
    ['misclosures', report?.traverses.length],
    ['corrections', report?.adjustment],
    ['problems', report?.problems.length],
  ]
  const views = offered.filter(([, has]) => has).map(([id]) => id)
  const view = views.includes(chosen) ? chosen : views.at(0)

  return (
    <Stack spacing={1.5} sx={{ height: '100%', p: 1.5 }}>
      <Stack direction="row" spacing={1.5} sx={{ alignItems: 'flex-start' }}>
        <VerdictBanner />
        <Choice
          label={writer.text('setting.method')}
          value={book.settings.method}
          options={METHODS}
          titleOf={(method) => writer.text(`method.${method}`)}
          onChange={(method) => store.edit({ type: 'settings', settings: { method } })}
          sx={{ mt: '5px !important', bgcolor: 'background.paper' }}
        />
      </Stack>
      <Stack direction="row" spacing={1.5} sx={{ flex: 1, minHeight: 0, opacity: isStale ? 0.45 : 1 }}>
        {report && view && (
          <Paper sx={{ flex: 11, minWidth: 0, display: 'flex', flexDirection: 'column', overflow: 'hidden' }}>
            <Tabs
              value={view}
              variant="scrollable"
              onChange={(_, id: View) => setChosen(id)}
              sx={{ flex: 'none', borderBottom: 1, borderColor: 'divider' }}
            >
              {views.map((id) => (
                <Tab key={id} value={id} label={writer.text(`results.${id}`)} />
              ))}
            </Tabs>
            {view === 'points' || view === 'corrections' ? (
              <TableView view={view} report={report} goTo={goTo} />
            ) : (
              <Box
                sx={{
                  p: 1.5,
                  overflow: 'auto',
                  display: 'grid',
                  gap: 1.5,
                  gridTemplateColumns: view === 'problems' ? '1fr' : 'repeat(auto-fill, minmax(300px, 1fr))',
                }}
              >
                {view === 'problems' ? (
                  <Problems goTo={goTo} />
                ) : (
                  report.traverses.map((traverse, at) => <ClosureCard key={at} traverse={traverse} />)
                )}
              </Box>
            )}
          </Paper>
        )}
        <Paper sx={{ flex: 9, minWidth: 0, overflow: 'hidden' }}>
          <Plan adjustment={report?.adjustment ?? null} />
        </Paper>
      </Stack>
    </Stack>
  )
}
