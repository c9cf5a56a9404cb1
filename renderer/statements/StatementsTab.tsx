import PdfIcon from '@mui/icons-material/PictureAsPdfOutlined'
import PrintIcon from '@mui/icons-material/PrintOutlined'
import { Box, Button, Checkbox, FormControlLabel, Stack, Typography } from '@mui/material'
import { type ReactNode, useEffect, useEffectEvent, useMemo, useRef, useState } from 'react'
import { LANGUAGES, type Language, type Message, reasonOf, refuse } from '../../shared/language/message'
import { STATEMENT_IDS, type StatementId } from '../../shared/statements/kinds'
import { attempt, useNotify } from '../app/notices'
import { call, desktop } from '../app/office'
import { receive } from '../app/receive'
import { useWriter } from '../app/writer'
import { useProject } from '../project/store'
import { VerdictBanner } from '../results/VerdictBanner'
import { Choice } from '../widgets/Choice'
import { LANGUAGE_NAMES } from '../widgets/LanguageChoice'
import { Preview } from './Preview'

type Output = 'print' | 'save-pdf'

export interface StatementChoice {
  /** Null takes those that are usual for the result. */
  statements: readonly StatementId[] | null
  /** Null follows the interface. */
  language: Language | null
  /** Asked for from the menu, and carried out once the preview is current. */
  request: Output | null
}

export function StatementsTab({
  choice,
  onChoice,
}: {
  choice: StatementChoice
  onChoice: (choice: StatementChoice) => void
}): ReactNode {
  const writer = useWriter()
  const notify = useNotify()
  const { store, report, revision, isStale } = useProject()
  const frame = useRef<HTMLIFrameElement>(null)
  const language = choice.language ?? writer.language
  const ticked = useMemo(() => choice.statements ?? report?.usualStatements ?? [], [choice.statements, report])
  const order = useMemo(
    () => ({
      project: store.project,
      revision,
      language,
      statements: STATEMENT_IDS.filter((id) => ticked.includes(id)),
    }),
    [store, revision, language, ticked],
  )
  const [preview, setPreview] = useState<{
    order: typeof order
    html?: string
    isPartial?: boolean
    fault?: Message
  } | null>(null)
  const [loaded, setLoaded] = useState<string>()
  const [isBusy, setBusy] = useState(false)
  const hasResult = !isStale && Boolean(report?.adjustment)
  const isReady = hasResult && preview?.order === order && preview.html !== undefined && preview.html === loaded

  useEffect(() => {
    if (!hasResult) return undefined
    let isWanted = true
    call('preview', order).then(
      ({ html, isPartial }) => isWanted && setPreview({ order, html, isPartial }),
      (error: unknown) => isWanted && setPreview({ order, fault: reasonOf(error) }),
    )
    return () => void (isWanted = false)
  }, [order, hasResult])

  async function produce(output: Output): Promise<void> {
    if (output === 'print') {
      if (desktop) await call('print', order)
      else if (preview?.isPartial) refuse('statement.partial')
      else frame.current?.contentWindow?.print()
      return
    }
    receive(await call('savePdf', order), notify)
  }
  function start(output: Output): void {
    setBusy(true)
    attempt(() => produce(output).finally(() => setBusy(false)), notify)
  }
  const answerRequest = useEffectEvent(() => {
    if (choice.request && isReady) attempt(() => produce(choice.request ?? 'print'), notify)
    onChoice({ ...choice, request: null })
  })
  // A request that cannot be met lapses; it must not print by surprise later.
  const isAnswerable =
    choice.request !== null && (isReady || (!isStale && (!hasResult || preview?.fault !== undefined)))
  useEffect(() => {
    if (isAnswerable) answerRequest()
  }, [isAnswerable])

  function toggle(id: StatementId, isOn: boolean): void {
    onChoice({
      ...choice,
      statements: isOn ? [...ticked, id] : ticked.filter((other) => other !== id),
    })
  }

  return (
    <Stack direction="row" sx={{ height: '100%' }}>
      <Stack
        spacing={2}
        sx={{
          width: 260,
          flex: 'none',
          p: 2,
          overflow: 'auto',
          bgcolor: 'background.paper',
          borderRight: 1,
          borderColor: 'divider',
        }}
      >
        <Stack spacing={1}>
          <Button
            variant="contained"
            startIcon={<PrintIcon />}
            disabled={!isReady || isBusy}
            onClick={() => start('print')}
          >
            {writer.text('action.print')}
          </Button>
          <Button
            variant="outlined"
            startIcon={<PdfIcon />}
            loading={isBusy}
            disabled={!isReady}
            onClick={() => start('save-pdf')}
          >
            {writer.text('action.savePdf')}
          </Button>
        </Stack>
        <Stack>
          {report?.statements.map((id) => (
            <FormControlLabel
              key={id}
              label={writer.text(`statement.${id}`)}
              control={<Checkbox size="small" checked={ticked.includes(id)} onChange={(_, isOn) => toggle(id, isOn)} />}
              slotProps={{ typography: { sx: { lineHeight: 1.25, py: 0.5 } } }}
            />
          ))}
        </Stack>
        <Choice
          label={writer.text('statements.language')}
          value={language}
          options={LANGUAGES}
          titleOf={(id) => LANGUAGE_NAMES[id]}
          onChange={(chosen) => onChoice({ ...choice, language: chosen })}
        />
        <Typography variant="body2" sx={{ color: 'text.secondary' }}>
          {writer.text('statements.signatories')}
        </Typography>
      </Stack>
      <Stack sx={{ flex: 1, minWidth: 0 }}>
        {(isStale || report?.verdict.level !== 'passed') && (
          <Box sx={{ display: 'flex', p: 1 }}>
            <VerdictBanner />
          </Box>
        )}
        {hasResult && preview?.fault && <Typography sx={{ p: 3 }}>{writer.say(preview.fault)}</Typography>}
        {report?.adjustment && preview?.html !== undefined && (
          <Box sx={{ flex: 1, minHeight: 0, opacity: isStale ? 0.35 : 1 }}>
            <Preview ref={frame} html={preview.html} onLoad={() => setLoaded(preview.html)} />
          </Box>
        )}
      </Stack>
    </Stack>
  )
}
