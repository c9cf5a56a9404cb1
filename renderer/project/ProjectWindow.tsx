import { Alert, Box, Button, Stack } from '@mui/material'
import { type ReactNode, useEffect, useEffectEvent, useMemo, useState } from 'react'
import type { Command, PendingFile } from '../../shared/api'
import type { Place } from '../../shared/fieldbook/fieldbook'
import { type Subject, placeOf, subjectAt } from '../../shared/fieldbook/subjects'
import type { ImportChoices } from '../../shared/formats/choices'
import { Writer } from '../../shared/language/writer'
import type { Habits } from '../../shared/statements/order'
import { useCommands } from '../app/commands'
import { attempt, useNotify } from '../app/notices'
import { call, desktop, pickUpload } from '../app/office'
import { finishTyping } from '../app/typing'
import { WriterContext, useWriter } from '../app/writer'
import { FieldBookTab } from '../fieldbook/FieldBookTab'
import { ImportDialog } from '../import/ImportDialog'
import { ResultsTab } from '../results/ResultsTab'
import { ChangesDialog } from '../safety/ChangesDialog'
import { SettingsTab } from '../settings/SettingsTab'
import { type Output, StatementsTab } from '../statements/StatementsTab'
import { type ToolsState, ToolsTab } from '../tools/ToolsTab'
import { changedPlace } from './changed-place'
import { ExportDialog } from './ExportDialog'
import { Progress } from './Progress'
import { ProjectBar, TABS, type TabId } from './ProjectBar'
import { RenameDialog } from './RenameDialog'
import { type Selection, SelectionContext } from './selection'
import { type ProjectStore, StoreContext, useStoreState } from './store'

interface Props {
  store: ProjectStore
  /** For the commands that leave this project. */
  run: (command: Command) => void
  corner: ReactNode
  habits: Habits
  onHabits: (habits: Habits) => void
}

export function ProjectWindow({ store, run, corner, habits, onHabits }: Props): ReactNode {
  const notify = useNotify()
  const { language } = useWriter()
  const { book, saveFault, computeFault, isStale } = useStoreState(store)
  const { title, angleFormat, lengthDecimals, lengthUnit } = book.settings
  const writer = useMemo(
    () => new Writer(language, { angleFormat, lengthDecimals, lengthUnit }),
    [language, angleFormat, lengthDecimals, lengthUnit],
  )
  const [tab, setTab] = useState<TabId>('fieldbook')
  const [place, setPlace] = useState<Place>(() => ({
    sheet: book.sheets.findLast(({ rows }) => rows.length > 0)?.head.id ?? '',
    row: 0,
    column: '',
  }))
  const [request, setRequest] = useState<Output | null>(null)
  const [dialog, setDialog] = useState<'export' | 'changes' | 'rename' | null>(null)
  const [pending, setPending] = useState<PendingFile | null>(null)
  const [tools, setTools] = useState<ToolsState>({ tool: 'inverse', fields: {} })

  const [subject, setSubject] = useState<Subject>([])
  const selection = useMemo(
    (): Selection => ({
      subject,
      pick(picked) {
        finishTyping()
        setSubject(picked)
        setPlace((before) => (picked.length > 0 && placeOf(store.state.book, picked)) || before)
      },
    }),
    [subject, store],
  )
  function moveTo(target: Place): void {
    setPlace({ ...target })
    setSubject(subjectAt(store.state.book, target))
  }

  function switchTo(chosen: TabId): void {
    finishTyping()
    setTab(chosen)
  }
  function goTo(target: Place): void {
    switchTo('fieldbook')
    moveTo(target)
  }

  async function travel(direction: 'undo' | 'redo'): Promise<void> {
    const before = store.state.book
    const changed = await store.change((seen) => call(direction, seen))
    const target = changed && changedPlace(before, store.state.book, changed.edits)
    if (target) goTo(target)
  }

  async function chooseImport(): Promise<void> {
    const upload = await pickUpload()
    await store.flush()
    setPending(upload && (await call('chooseImport', upload)))
  }

  async function importFile(file: PendingFile, choices: ImportChoices): Promise<void> {
    const before = store.state.book
    const changed = await store.change((seen) => call('importFile', { ...seen, pending: file.pending, choices }))
    const target = changed && changedPlace(before, store.state.book, changed.edits.toReversed())
    if (target) goTo(target)
  }

  /** Returns whether the command was one of this window's own. */
  function runOwn({ type }: Command): boolean {
    if (type === 'undo' || type === 'redo' || type === 'import') {
      finishTyping()
      attempt(() => (type === 'import' ? chooseImport() : travel(type)), notify)
    } else if (type === 'export' || type === 'changes' || type === 'rename') {
      finishTyping()
      setDialog(type)
    } else if (type === 'print' || type === 'save-pdf') {
      switchTo('statements')
      setRequest(type === 'print' ? type : 'pdf')
    } else return false
    return true
  }
  useCommands(runOwn)

  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const chosen =
      event.altKey && !event.ctrlKey && /^Digit[1-9]$/.test(event.code)
        ? TABS.at(Number(event.code.slice(-1)) - 1)
        : undefined
    if (!chosen) return
    event.preventDefault()
    switchTo(chosen)
  })
  useEffect(() => {
    const listening = new AbortController()
    window.addEventListener('keydown', (event) => onKey(event), listening)
    // On the desktop a veto here would block closing with no dialog; the shell asks instead.
    const holdIfUnsaved = (event: Event): void => {
      finishTyping()
      if (!store.state.isSaved) event.preventDefault()
    }
    if (!desktop) window.addEventListener('beforeunload', holdIfUnsaved, listening)
    return () => listening.abort()
  }, [store])
  useEffect(() => {
    document.title = title ? `${title} – Correlata` : 'Correlata'
  }, [title])

  const fault = saveFault ?? computeFault
  const remedies = (
    <>
      <Button color="inherit" size="small" onClick={() => void (saveFault ? store.flush() : store.compute())}>
        {writer.text('action.retry')}
      </Button>
      {saveFault && (
        <Button color="inherit" size="small" onClick={() => run({ type: 'save-as' })}>
          {writer.text('action.saveAs')}
        </Button>
      )}
      {saveFault && !desktop && (
        <Button color="inherit" size="small" onClick={() => run({ type: 'download' })}>
          {writer.text('action.download')}
        </Button>
      )}
    </>
  )
  return (
    <StoreContext value={store}>
      <WriterContext value={writer}>
        <Stack sx={{ height: '100%' }}>
          <ProjectBar tab={tab} onTab={switchTo} run={(command) => runOwn(command) || run(command)} corner={corner} />
          {fault && (
            <Alert
              severity={fault.key === 'result.cancelled' ? 'info' : 'error'}
              variant="filled"
              square
              action={remedies}
              slotProps={{ action: { sx: { flex: 'none' } } }}
            >
              {writer.say(fault)} {saveFault && writer.text('save.kept')}
            </Alert>
          )}
          {isStale && !fault && <Progress project={store.project} />}
          <Box component="main" sx={{ flex: 1, minHeight: 0 }}>
            <SelectionContext value={selection}>
              {tab === 'fieldbook' && (
                <FieldBookTab place={place} onPlace={moveTo} onImport={() => runOwn({ type: 'import' })} />
              )}
              {tab === 'results' && <ResultsTab goTo={goTo} />}
              {tab === 'statements' && (
                <StatementsTab
                  habits={habits}
                  onHabits={onHabits}
                  request={request}
                  onAnswered={() => setRequest(null)}
                />
              )}
              {tab === 'tools' && <ToolsTab state={tools} onState={setTools} />}
              {tab === 'settings' && <SettingsTab />}
            </SelectionContext>
          </Box>
        </Stack>
        {dialog === 'export' && <ExportDialog store={store} onClose={() => setDialog(null)} />}
        {dialog === 'rename' && <RenameDialog point={subject.at(0)} onClose={() => setDialog(null)} />}
        {dialog === 'changes' && <ChangesDialog onClose={() => setDialog(null)} />}
        {pending && (
          <ImportDialog
            key={pending.pending}
            file={pending}
            project={store.project}
            onImport={(choices) => importFile(pending, choices)}
            onClose={() => {
              setPending(null)
              setPlace((now) => ({ ...now }))
            }}
          />
        )}
      </WriterContext>
    </StoreContext>
  )
}
