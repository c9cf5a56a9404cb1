import { Box, Typography } from '@mui/material'
import { type ReactNode, type RefObject, useEffect, useMemo, useRef } from 'react'
import type { Place } from '../../shared/fieldbook/fieldbook'
import {
  type StatementView,
  type Overview,
  type ViewBlock,
  type ViewId,
  isStatementView,
} from '../../shared/statements/views'
import { useAnswer } from '../app/answer'
import { useWriter } from '../app/writer'
import { Problems } from '../fieldbook/Problems'
import { useSelection } from '../project/selection'
import { useProject } from '../project/store'
import { useViewport, visibleRows } from '../widgets/viewport'
import { Blocks } from './Blocks'
import { Blunders } from './Blunders'
import { ClosureCard } from './ClosureCard'
import { FunctionsEditor } from './FunctionsEditor'
import { ResidualChart } from './ResidualChart'
import { ROW_HEIGHT, TABLE_STYLE, TableRows } from './ResultTable'
import { stepThroughRows } from './row-keys'

export type View = ViewId | 'misclosures' | 'blunders' | 'problems'

const PAGE = 100
const MOST_WORKINGS = 300
const MOST_CARDS = 200
/** Browsers cannot lay out anything much taller; a longer table scrolls by more than a row a row. */
const TALLEST = 15_000_000

export function viewsOf({ views, traverses, problems, verdict }: Overview): View[] {
  const at = views.indexOf('corrections')
  const all: View[] = [...views]
  if (traverses.length > 0) all.splice(Math.max(0, at), 0, 'misclosures')
  if (verdict.level !== 'empty') all.splice(Math.max(0, all.indexOf('corrections')), 0, 'blunders')
  return problems.length > 0 ? [...all, 'problems'] : all
}

/** While the result is stale, what was last fetched stays on show. */
function useView(view: ViewId, first: number, count: number): ViewBlock[] | undefined {
  const { language } = useWriter()
  const { store, revision, isStale } = useProject()
  const request = useMemo(
    () => (isStale ? null : { project: store.project, revision, view, language, first, count }),
    [store, revision, isStale, view, language, first, count],
  )
  return useAnswer('view', request).value
}

/** Scrolls a table to what is picked elsewhere. */
function useReveal(view: ViewId, scroller: RefObject<HTMLElement | null>, rowCount: number): void {
  const { language } = useWriter()
  const { store, revision, isStale } = useProject()
  const { subject } = useSelection()
  const request = useMemo(
    () => (isStale || subject.length === 0 ? null : { project: store.project, revision, view, language, subject }),
    [store, revision, isStale, view, language, subject],
  )
  const { value, isCurrent } = useAnswer('rowAbout', request)
  const row = isCurrent ? (value ?? -1) : -1
  useEffect(() => {
    const box = scroller.current
    if (!box || row < 0 || rowCount === 0) return
    const isShown = [...box.querySelectorAll('tr[aria-current]')].some((one) => {
      const top = one.getBoundingClientRect().top - box.getBoundingClientRect().top
      return top > ROW_HEIGHT && top < box.clientHeight - ROW_HEIGHT
    })
    if (!isShown)
      box.scrollTo({ top: (row / rowCount) * Math.min(TALLEST, rowCount * ROW_HEIGHT) - box.clientHeight / 3 })
  }, [row, rowCount, scroller])
}

interface Props<Of> {
  view: Of
  report: Overview
  goTo: (place: Place) => void
}

/** A table of any length, of which only the rows in view are fetched and put on the page. */
function TableView({ view, goTo }: Props<ViewId>): ReactNode {
  const writer = useWriter()
  const scroller = useRef<HTMLDivElement>(null)
  const viewport = useViewport(scroller)
  const outline = useView(view, 0, 0)
  const [opening, notes] = [outline?.at(0), outline?.at(1)]
  const rowCount = opening?.type === 'table' ? opening.rowCount : 0
  const height = Math.min(TALLEST, rowCount * ROW_HEIGHT)
  const skipped = Math.round(
    Math.min(1, viewport.scrollTop / Math.max(1, height - viewport.height)) * (rowCount * ROW_HEIGHT - height),
  )
  const rows = visibleRows({ ...viewport, scrollTop: viewport.scrollTop + skipped }, ROW_HEIGHT, rowCount)
  const first = rows.at(0) ?? 0
  const table = useView(view, Math.max(0, PAGE * (Math.floor(first / PAGE) - 1)), 4 * PAGE)?.at(0)
  useReveal(view, scroller, table ? rowCount : 0)
  const above = Math.max(0, first * ROW_HEIGHT - skipped)
  return (
    <>
      <Box
        ref={scroller}
        onKeyDown={stepThroughRows}
        tabIndex={0}
        sx={{ ...TABLE_STYLE, flex: 1, minHeight: 0, overflow: 'auto', overflowAnchor: 'none' }}
      >
        {table?.type === 'table' && (
          <TableRows
            label={writer.text(`results.${view}`)}
            table={table}
            rows={rows}
            above={above}
            below={height - above - rows.length * ROW_HEIGHT}
            goTo={goTo}
          />
        )}
      </Box>
      <Typography
        variant="body2"
        component="div"
        tabIndex={0}
        sx={{ p: 1.5, maxHeight: 130, overflow: 'auto', color: 'text.secondary', borderTop: 1, borderColor: 'divider' }}
      >
        {notes?.type === 'remarks' && notes.lines.map((line) => <div key={line}>{line}</div>)}
      </Typography>
    </>
  )
}

function WorkingsView({ view, report, goTo }: Props<StatementView>): ReactNode {
  const writer = useWriter()
  const blocks = useView(view, 0, MOST_WORKINGS)
  return (
    <Box
      role="region"
      tabIndex={0}
      aria-label={writer.text(`results.${view}`)}
      sx={{ px: 1.5, py: 1, overflow: 'auto' }}
    >
      {view === 'functions' && <FunctionsEditor weakest={report.weakest} />}
      <Blocks blocks={blocks ?? []} goTo={goTo} />
    </Box>
  )
}

export function ResultView({ view, report, goTo }: Props<View>): ReactNode {
  if (isStatementView(view)) return <WorkingsView key={view} view={view} report={report} goTo={goTo} />
  if (view === 'blunders')
    return (
      <Box tabIndex={0} sx={{ p: 1.5, overflow: 'auto', display: 'grid', gap: 2 }}>
        <Blunders goTo={goTo} />
        <ResidualChart />
      </Box>
    )
  if (view !== 'misclosures' && view !== 'problems')
    return <TableView key={view} view={view} report={report} goTo={goTo} />
  return (
    <Box
      tabIndex={0}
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
        report.traverses.slice(0, MOST_CARDS).map((traverse, at) => <ClosureCard key={at} traverse={traverse} />)
      )}
    </Box>
  )
}
