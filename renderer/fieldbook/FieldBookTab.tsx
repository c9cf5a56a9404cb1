import { Box, Stack, Typography } from '@mui/material'
import type { KeyboardEvent, ReactNode } from 'react'
import type { Place } from '../../shared/fieldbook/fieldbook'
import { message } from '../../shared/language/message'
import { finishTyping } from '../app/typing'
import { useWriter } from '../app/writer'
import { ProjectPlan } from '../plan/ProjectPlan'
import { useProject } from '../project/store'
import { Blunders } from '../results/Blunders'
import { ClosureCard } from '../results/ClosureCard'
import { LevellingCard } from '../results/LevellingCard'
import { unmeasuredStage } from '../results/unmeasured'
import { PageSums } from './PageSums'
import { Problems } from './Problems'
import { SheetEditor } from './SheetEditor'
import { SheetList } from './SheetList'

const MOST_CARDS = 20

interface Props {
  place: Place
  onPlace: (place: Place) => void
  onImport: () => void
}

export function FieldBookTab({ place, onPlace, onImport }: Props): ReactNode {
  const writer = useWriter()
  const { book, report, isStale, search } = useProject()
  const at = Math.max(
    0,
    book.sheets.findIndex(({ head }) => head.id === place.sheet),
  )
  const sheet = book.sheets.at(at)
  const traverses =
    report?.traverses.filter(
      ({ sheets }) => !sheet || sheet.head.kind === 'points' || sheets.includes(sheet.head.id),
    ) ?? []

  const lines =
    report?.levelling.filter(
      ({ sections }) =>
        !sheet || sheet.head.kind === 'points' || sections.some((one) => one.place?.sheet === sheet.head.id),
    ) ?? []

  const isSuspect =
    search?.book === book || report?.verdict.level === 'failed' || report?.verdict.headline.key === 'refusal.unsettled'
  // Below a long row of cards, a problem would go unseen.
  const hasManyCards = traverses.length + lines.length > 2

  function goTo(target: Place): void {
    finishTyping()
    onPlace({ ...target })
  }
  function openNext(): void {
    const next = book.sheets.at(at + 1)
    if (next) onPlace({ sheet: next.head.id, row: next.rows.length, column: '' })
  }

  function turnSheet(event: KeyboardEvent): void {
    const step = event.altKey && { PageDown: 1, PageUp: -1 }[event.key]
    const next = step && book.sheets.at((at + step) % book.sheets.length)
    if (!next) return
    event.preventDefault()
    goTo({ sheet: next.head.id, row: 0, column: '' })
  }

  return (
    <Stack direction="row" onKeyDown={turnSheet} sx={{ height: '100%' }}>
      <SheetList
        current={sheet?.head.id ?? ''}
        onSheet={(id) => goTo({ sheet: id, row: 0, column: '' })}
        onImport={onImport}
      />
      {sheet && <SheetEditor key={sheet.head.id} sheet={sheet} place={place} onPlace={onPlace} onEnd={openNext} />}
      <Stack
        component="aside"
        aria-busy={isStale}
        sx={{ width: 330, flex: 'none', borderLeft: 1, borderColor: 'divider' }}
      >
        <Stack
          spacing={1.5}
          tabIndex={0}
          role="region"
          aria-label={writer.text('results.misclosures')}
          sx={{
            flex: 1,
            minHeight: 0,
            overflow: 'auto',
            p: 1.5,
            opacity: isStale ? 0.5 : 1,
            transition: isStale ? 'opacity 0s 0.3s' : 'none',
          }}
        >
          {isSuspect && <Blunders goTo={goTo} />}
          {hasManyCards && <Problems goTo={goTo} />}
          <Typography component="h2" sx={{ fontWeight: 500 }}>
            {writer.text('results.misclosures')}
          </Typography>
          {traverses.slice(0, MOST_CARDS).map((traverse, index) => (
            <ClosureCard key={index} traverse={traverse} />
          ))}
          {lines.slice(0, MOST_CARDS).map((line, index) => (
            <LevellingCard key={index} line={line} />
          ))}
          <PageSums place={place} />
          {traverses.length + lines.length === 0 && (
            <Typography variant="body2" sx={{ color: 'text.secondary' }}>
              {report && book.sheets.every(({ head }) => head.kind !== 'traverse')
                ? [
                    unmeasuredStage(report) ? message('empty.checks') : report.verdict.headline,
                    ...(report.undetermined.length > 0 ? [] : report.verdict.findings.slice(0, 5)),
                  ]
                    .map((said) => writer.say(said))
                    .join(' ')
                : writer.text('closure.none')}
            </Typography>
          )}
          {!hasManyCards && <Problems goTo={goTo} />}
          {report?.undetermined.slice(0, MOST_CARDS).map((lack, index) => (
            <Typography key={index} variant="body2" sx={{ color: 'text.secondary', overflowWrap: 'anywhere' }}>
              {writer.say(lack.message)}
            </Typography>
          ))}
        </Stack>
        <Box sx={{ height: '38%', borderTop: 1, borderColor: 'divider' }}>
          <ProjectPlan isSketch />
        </Box>
      </Stack>
    </Stack>
  )
}
