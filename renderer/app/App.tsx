import { Alert, Button } from '@mui/material'
import { type ReactNode, Suspense, lazy, useEffect, useEffectEvent, useMemo, useState } from 'react'
import type { Command, OpenProject, PendingFile, Theme, Welcome } from '../../shared/api'
import { type Language, type Message, languageOfLocale, message, reasonOf } from '../../shared/language/message'
import { Writer } from '../../shared/language/writer'
import type { Habits } from '../../shared/statements/order'
import { ImportDialog } from '../import/ImportDialog'
import { ProjectWindow } from '../project/ProjectWindow'
import { ProjectStore } from '../project/store'
import { BackupsDialog } from '../safety/BackupsDialog'
import { FaultBarrier } from '../safety/FaultBarrier'
import { useStrayFaults } from '../safety/faults'
import { NewProjectDialog } from '../start/NewProjectDialog'
import { StartPage } from '../start/StartPage'
import { useCommands } from './commands'
import { Corner } from './Corner'
import { type Notice, NoticeContext, NoticeDialog, attempt } from './notices'
import { call, desktop, pickUpload } from './office'
import { receive } from './receive'
import { finishTyping } from './typing'
import { WriterContext } from './writer'

const HelpDialog = lazy(() => import('../help/HelpDialog'))

/** After these, a backup may be all that is left of a project. */
const LOSSES: Message['key'][] = ['project.damaged', 'project.foreign', 'disk.missing', 'disk.failed']

export function App(): ReactNode {
  const [welcome, setWelcome] = useState<Welcome | null>(null)
  const [unreachable, setUnreachable] = useState<Message | null>(null)
  const [store, setStore] = useState<ProjectStore | null>(null)
  const [notice, setNotice] = useState<Notice | null>(null)
  const [pending, setPending] = useState<PendingFile | null>(null)
  const [dialog, setDialog] = useState<{ type: 'new' | 'backups' | 'help' | 'keys'; path?: string } | null>(null)
  const language = welcome?.language ?? languageOfLocale(navigator.language)
  const writer = useMemo(() => new Writer(language), [language])

  function show(project: OpenProject | PendingFile | null): void {
    if (!project) return
    if ('pending' in project) return setPending(project)
    setStore(new ProjectStore(project))
    if (project.notes.length > 0) setNotice({ title: 'notice.opened', lines: project.notes })
  }

  async function isAllSaved(): Promise<boolean> {
    finishTyping()
    return (await store?.flush()) ?? true
  }

  function offerBackups(failure: Notice): void {
    const [{ key, values }] = failure.lines
    const path = typeof values?.path === 'string' ? values.path : undefined
    const action = { label: 'action.backups' as const, run: () => setDialog({ type: 'backups', path }) }
    setNotice(LOSSES.includes(key) ? { ...failure, action } : failure)
  }

  /** Leaves the open project for another, but not while it has edits that are not in its file. */
  function leaveFor(open: () => Promise<OpenProject | PendingFile | null>): void {
    const leave = (): void => attempt(async () => show(await open()), offerBackups)
    void isAllSaved().then((isSaved) => {
      if (isSaved) leave()
      else
        setNotice({
          title: 'notice.unsaved',
          lines: [{ key: 'closing.unsaved' }],
          action: { label: 'closing.discard', run: leave },
        })
    })
  }

  async function openFile(): Promise<OpenProject | PendingFile | null> {
    const upload = await pickUpload()
    return upload && call('openFile', upload)
  }

  async function closeProject(): Promise<null> {
    await call('closeProject', {})
    setWelcome(await call('welcome', {}))
    setStore(null)
    return null
  }

  async function saveAs(current: ProjectStore): Promise<void> {
    await isAllSaved()
    const project = await call('saveAs', { book: current.state.book })
    show(
      project && {
        ...project,
        notes: project.notes.length > 0 ? project.notes : [message('note.savedAs', { path: project.path })],
      },
    )
  }

  async function download(current: ProjectStore): Promise<void> {
    await isAllSaved()
    receive(await call('downloadProject', { book: current.state.book }), setNotice)
  }

  function run(command: Command): void {
    if (command.type === 'new' || command.type === 'backups' || command.type === 'help' || command.type === 'keys') {
      finishTyping()
      setDialog({ type: command.type, path: store?.path })
    } else if (command.type === 'open') leaveFor(openFile)
    else if (command.type === 'open-recent') leaveFor(() => call('openRecent', { path: command.path }))
    else if (command.type === 'open-requested') leaveFor(() => call('openRequested', {}))
    else if (command.type === 'close') leaveFor(closeProject)
    else if (command.type === 'save-as' && store) attempt(() => saveAs(store), setNotice)
    else if (command.type === 'download' && store) attempt(() => download(store), setNotice)
    else if (command.type === 'finish') void isAllSaved().then((isSaved) => desktop?.finished(isSaved))
  }
  useCommands(run)

  const logged = (fault: unknown): Message =>
    message('fault.logged', { fault: reasonOf(fault), log: welcome?.log ?? '' })
  useStrayFaults((fault) => setNotice({ title: 'notice.failed', lines: [logged(fault)] }))

  const start = useEffectEvent((greeting: Welcome) => {
    setWelcome(greeting)
    show(greeting.open)
    run({ type: 'open-requested' })
  })
  useEffect(() => {
    call('welcome', {}).then(
      (greeting) => start(greeting),
      (error: unknown) => setUnreachable(reasonOf(error)),
    )
  }, [])
  useEffect(() => {
    document.documentElement.lang = language
  }, [language])

  function setLanguage(chosen: Language): void {
    setWelcome((before) => before && { ...before, language: chosen })
    attempt(() => call('setLanguage', { language: chosen }), setNotice)
  }

  function setHabits(habits: Habits): void {
    setWelcome((before) => before && { ...before, habits })
    attempt(() => call('setHabits', habits), setNotice)
  }

  function setTheme(theme: Theme): void {
    setWelcome((before) => before && { ...before, theme })
    attempt(() => call('setTheme', { theme }), setNotice)
  }

  const corner = (
    <Corner
      theme={welcome?.theme ?? 'system'}
      onTheme={setTheme}
      onLanguage={setLanguage}
      onHelp={() => run({ type: 'help' })}
    />
  )
  // The last edit may be what cannot be drawn, so there is a way back from it.
  const afterFault = (fault: unknown, retry: () => void): ReactNode => (
    <Alert severity="error" sx={{ m: 3 }}>
      <p>{writer.say(logged(fault))}</p>
      <Button onClick={retry}>{writer.text('action.retry')}</Button>
      {store && (
        <>
          <Button onClick={() => attempt(() => store.change((seen) => call('undo', seen)).then(retry), setNotice)}>
            {writer.text('action.undo')}
          </Button>
          <Button onClick={() => run({ type: 'save-as' })}>{writer.text('action.saveAs')}</Button>
          <Button onClick={() => run({ type: 'close' })}>{writer.text('action.close')}</Button>
        </>
      )}
    </Alert>
  )
  return (
    <WriterContext value={writer}>
      <NoticeContext value={setNotice}>
        {unreachable && <Alert severity="error">{writer.say(unreachable)}</Alert>}
        <FaultBarrier key={store?.project} fallback={afterFault}>
          {store && welcome && (
            <ProjectWindow store={store} run={run} corner={corner} habits={welcome.habits} onHabits={setHabits} />
          )}
          {!store && welcome && (
            <StartPage
              welcome={welcome}
              run={run}
              onExample={(id) => leaveFor(() => call('openExample', { id }))}
              corner={corner}
            />
          )}
          {dialog?.type === 'new' && (
            <NewProjectDialog
              onClose={() => setDialog(null)}
              onCreate={(book) => leaveFor(() => call('createProject', { book }))}
            />
          )}
          {dialog?.type === 'backups' && (
            <BackupsDialog
              path={dialog.path}
              onClose={() => setDialog(null)}
              onRestore={(id) => {
                setDialog(null)
                leaveFor(() => call('restoreBackup', { id }))
              }}
            />
          )}
          {welcome && (dialog?.type === 'help' || dialog?.type === 'keys') && (
            <Suspense>
              <HelpDialog key={dialog.type} topic={dialog.type} welcome={welcome} onClose={() => setDialog(null)} />
            </Suspense>
          )}
          {pending && (
            <ImportDialog
              key={pending.pending}
              file={pending}
              onImport={async (choices) => show(await call('createFromFile', { pending: pending.pending, choices }))}
              onClose={() => setPending(null)}
            />
          )}
        </FaultBarrier>
        {notice && <NoticeDialog notice={notice} onClose={() => setNotice(null)} />}
      </NoticeContext>
    </WriterContext>
  )
}
