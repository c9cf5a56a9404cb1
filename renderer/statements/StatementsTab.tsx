import PdfIcon from '@mui/icons-material/PictureAsPdfOutlined'
import PrintIcon from '@mui/icons-material/PrintOutlined'
import { Box, Button, Stack, Typography } from '@mui/material'
import { type ReactNode, useEffect, useEffectEvent, useMemo, useRef, useState } from 'react'
import { PAPERS } from '../../shared/fieldbook/printing'
import { LANGUAGES, refuse } from '../../shared/language/message'
import { Writer } from '../../shared/language/writer'
import { type DocumentFormat, type Habits, sequenceOf } from '../../shared/statements/order'
import { useAnswer } from '../app/answer'
import { attempt, useNotify } from '../app/notices'
import { call, desktop } from '../app/office'
import { receive } from '../app/receive'
import { useWriter } from '../app/writer'
import { useProject } from '../project/store'
import { unmeasuredStage } from '../results/unmeasured'
import { VerdictBanner } from '../results/VerdictBanner'
import { Choice } from '../widgets/Choice'
import { EmptyNote } from '../widgets/EmptyNote'
import { LANGUAGE_NAMES } from '../widgets/LanguageChoice'
import { Preview } from './Preview'
import { StatementList } from './StatementList'

export type Output = 'print' | DocumentFormat

interface Props {
  habits: Habits
  onHabits: (habits: Habits) => void
  /** Asked for from the menu, and carried out once the preview is current. */
  request: Output | null
  onAnswered: () => void
}

export function StatementsTab({ habits, onHabits, request, onAnswered }: Props): ReactNode {
  const writer = useWriter()
  const notify = useNotify()
  const { store, report, revision, isStale } = useProject()
  const frame = useRef<HTMLIFrameElement>(null)
  const language = habits.language ?? writer.language
  const offered = useMemo(() => sequenceOf(habits).filter((id) => report?.statements.includes(id)), [habits, report])
  const order = useMemo(
    () => ({
      project: store.project,
      revision,
      language,
      paper: habits.paper,
      layouts: habits.layouts,
      statements: offered.filter((id) => habits.ticks[id] ?? report?.usualStatements.includes(id)),
    }),
    [store, revision, language, habits, offered, report],
  )
  const hasResult = !isStale && offered.length > 0
  const { value: preview, fault, isCurrent } = useAnswer('preview', hasResult ? order : null)
  const stage = unmeasuredStage(report)
  const [loaded, setLoaded] = useState<string>()
  const [busy, setBusy] = useState<Output | null>(null)
  const isReady = hasResult && isCurrent && preview !== undefined && preview.html === loaded

  async function produce(output: Output): Promise<void> {
    if (output !== 'print') receive(await call('saveDocument', { ...order, format: output }), notify)
    else if (desktop) await call('print', order)
    else if (preview?.isPartial) refuse('statement.partial')
    else frame.current?.contentWindow?.print()
  }
  const button = (output: Output): Parameters<typeof Button>[0] => ({
    loading: busy === output,
    disabled: !isReady || busy !== null,
  })
  function start(output: Output): void {
    setBusy(output)
    attempt(() => produce(output).finally(() => setBusy(null)), notify)
  }
  const answerRequest = useEffectEvent(() => {
    if (request && isReady) attempt(() => produce(request), notify)
    onAnswered()
  })
  // A request that cannot be met lapses; it must not print by surprise later.
  const isAnswerable = request !== null && (isReady || (!isStale && (!hasResult || fault !== undefined)))
  useEffect(() => {
    if (isAnswerable) answerRequest()
  }, [isAnswerable])

  return (
    <Stack direction="row" sx={{ height: '100%' }}>
      <Stack
        spacing={1.5}
        sx={{
          width: 330,
          flex: 'none',
          p: 2,
          overflow: 'auto',
          bgcolor: 'background.paper',
          borderRight: 1,
          borderColor: 'divider',
        }}
      >
        <Stack direction="row" spacing={1}>
          <Button
            variant="contained"
            startIcon={<PrintIcon />}
            sx={{ flex: 'auto' }}
            {...button('print')}
            onClick={() => start('print')}
          >
            {writer.text('action.print')}
          </Button>
          <Button
            variant="outlined"
            startIcon={<PdfIcon />}
            sx={{ flex: 'auto' }}
            {...button('pdf')}
            onClick={() => start('pdf')}
          >
            {writer.text('action.savePdf')}
          </Button>
        </Stack>
        <Stack direction="row" spacing={1}>
          {(['docx', 'xlsx', 'html'] as const).map((format) => (
            <Button
              key={format}
              variant="outlined"
              size="small"
              sx={{ flex: 1 }}
              {...button(format)}
              onClick={() => start(format)}
            >
              {writer.text(`action.save.${format}`)}
            </Button>
          ))}
        </Stack>
        <Stack direction="row" spacing={1} sx={{ pt: 1 }}>
          <Choice
            label={writer.text('statements.language')}
            value={language}
            options={LANGUAGES}
            titleOf={(id) => LANGUAGE_NAMES[id]}
            onChange={(chosen) => onHabits({ ...habits, language: chosen === writer.language ? null : chosen })}
            sx={{ flex: 2 }}
          />
          <Choice
            label={writer.text('statements.paper')}
            value={habits.paper}
            options={PAPERS}
            titleOf={(paper) => paper}
            onChange={(paper) => onHabits({ ...habits, paper })}
            sx={{ flex: 1 }}
          />
        </Stack>
        {offered.length > 0 && (
          <StatementList offered={offered} ticked={order.statements} habits={habits} onHabits={onHabits} />
        )}
        <Typography variant="body2" sx={{ color: 'text.secondary' }}>
          {writer.text('statements.signatories')}
        </Typography>
        {isReady && (
          <Typography variant="body2" sx={{ color: 'text.secondary' }}>
            {writer.text('statements.fingerprint', { fingerprint: preview.fingerprint })}
          </Typography>
        )}
      </Stack>
      <Stack sx={{ flex: 1, minWidth: 0 }}>
        {(isStale || (report?.verdict.level !== 'passed' && stage !== 'blank')) && (
          <Box sx={{ display: 'flex', p: 1 }}>
            <VerdictBanner />
          </Box>
        )}
        {!isStale && offered.length === 0 && (
          <EmptyNote
            title={writer.text('empty.statements.title')}
            lines={[writer.text(stage === 'blank' ? 'empty.statements' : 'empty.statements.refused')]}
          />
        )}
        {hasResult && fault && <Typography sx={{ p: 3 }}>{writer.say(fault)}</Typography>}
        {offered.length > 0 && preview && (
          <Box sx={{ flex: 1, minHeight: 0, opacity: isStale ? 0.35 : 1 }}>
            <Preview
              ref={frame}
              html={preview.html}
              sheetWriter={preview.isPartial ? null : new Writer(language)}
              onLoad={() => setLoaded(preview.html)}
            />
          </Box>
        )}
      </Stack>
    </Stack>
  )
}
