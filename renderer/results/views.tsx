import { Box, Typography } from '@mui/material'
import { type ReactNode, useMemo } from 'react'
import type { Report } from '../../shared/analysis/report'
import type { Place } from '../../shared/fieldbook/fieldbook'
import { accuracyLines, crossCheckLines, pointsTable, weakestLines } from '../../shared/statements/accuracy'
import { sourceOf } from '../../shared/statements/bundle'
import { correctionLines, correctionsTable } from '../../shared/statements/corrections'
import { STATEMENTS } from '../../shared/statements/kinds'
import type { Source } from '../../shared/statements/model'
import { sidesTable } from '../../shared/statements/sides'
import { useWriter } from '../app/writer'
import { Problems } from '../fieldbook/Problems'
import { Blocks } from './Blocks'
import { ClosureCard } from './ClosureCard'
import { FunctionsEditor } from './FunctionsEditor'
import { ResultTable } from './ResultTable'

const TABLES = {
  points: { table: pointsTable, lines: (source: Source) => [...accuracyLines(source), ...crossCheckLines(source)] },
  sides: { table: sidesTable, lines: weakestLines },
  corrections: {
    table: correctionsTable,
    lines: (source: Source) => [...correctionLines(source), source.writer.text('results.leadsBack')],
  },
}
const METHODS = ['counter', 'hansen', 'quadrangles', 'central', 'conditions', 'two-groups', 'functions'] as const
type MethodView = (typeof METHODS)[number]
export type View = keyof typeof TABLES | MethodView | 'misclosures' | 'problems'

export const isMethodView = (view: View | undefined): view is MethodView => METHODS.some((method) => method === view)

/** The views that a result has. That of its published method, if any, comes first. */
export function viewsOf(report: Report): View[] {
  const { adjustment, traverses, problems, settings } = report
  const remarks: View[] = problems.length > 0 ? ['problems'] : []
  const misclosures: View[] = traverses.length > 0 ? ['misclosures'] : []
  if (!adjustment) return [...misclosures, ...remarks]
  const isShown = (id: MethodView): boolean =>
    STATEMENTS[id].applies(report) &&
    (id === 'two-groups' ? settings.method === 'conditions' : STATEMENTS[id].isUsual(report))
  const sides: View[] = adjustment.sides.length > 0 ? ['sides'] : []
  return [
    ...new Set<View>([
      ...METHODS.filter(isShown),
      'points',
      ...misclosures,
      'corrections',
      ...sides,
      'functions',
      ...remarks,
    ]),
  ]
}

interface Props<Of> {
  view: Of
  report: Report
  goTo: (place: Place) => void
}

function TableView({ view, report, goTo }: Props<keyof typeof TABLES>): ReactNode {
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
        tabIndex={0}
        sx={{ p: 1.5, maxHeight: 130, overflow: 'auto', color: 'text.secondary', borderTop: 1, borderColor: 'divider' }}
      >
        {lines.map((line) => (
          <div key={line}>{line}</div>
        ))}
      </Typography>
    </>
  )
}

function WorkingsView({ view, report, goTo }: Props<MethodView>): ReactNode {
  const writer = useWriter()
  const blocks = useMemo(() => {
    const source = sourceOf(report, writer)
    return [
      ...STATEMENTS[view].make(source).flatMap((statement) => statement.blocks),
      { type: 'remarks' as const, lines: crossCheckLines(source) },
    ]
  }, [view, report, writer])
  return (
    <Box key={view} role="region" aria-label={writer.text(`results.${view}`)} sx={{ px: 1.5, py: 1, overflow: 'auto' }}>
      {view === 'functions' && report.adjustment && <FunctionsEditor adjustment={report.adjustment} />}
      <Blocks blocks={blocks} goTo={goTo} />
    </Box>
  )
}

export function ResultView({ view, report, goTo }: Props<View>): ReactNode {
  if (isMethodView(view)) return <WorkingsView view={view} report={report} goTo={goTo} />
  if (view !== 'misclosures' && view !== 'problems') return <TableView view={view} report={report} goTo={goTo} />
  return (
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
  )
}
