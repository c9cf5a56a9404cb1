import { Alert } from '@mui/material'
import { type ReactNode, useEffect, useEffectEvent, useMemo, useState } from 'react'
import type { Command, OpenProject, PendingFile, Welcome } from '../../shared/api'
import { type Language, type Message, languageOfLocale, reasonOf } from '../../shared/language/message'
import { Writer } from '../../shared/language/writer'
import type { Habits } from '../../shared/statements/order'
import { ImportDialog } from '../import/ImportDialog'
import { ProjectWindow } from '../project/ProjectWindow'
import { ProjectStore } from '../project/store'
import { NewProjectDialog } from '../start/NewProjectDialog'
import { StartPage } from '../start/StartPage'
import { useCommands } from './commands'
import { type Notice, NoticeContext, NoticeDialog, attempt } from './notices'
import { call, desktop, pickUpload } from './office'
import { finishTyping } from './typing'
import { WriterContext } from './writer'

export function App(): ReactNode {
  const [welcome, setWelcome] = useState<Welcome | null>(null)
  const [unreachable, setUnreachable] = useState<Message | null>(null)
  const [store, setStore] = useState<ProjectStore | null>(null)
  const [notice, setNotice] = useState<Notice | null>(null)
  const [pending, setPending] = useState<PendingFile | null>(null)
  const [isCreating, setCreating] = useState(false)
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

  /** Leaves the open project for another, but not while it has edits that are not in its file. */
  function leaveFor(open: () => Promise<OpenProject | PendingFile | null>): void {
    const leave = (): void => attempt(async () => show(await open()), setNotice)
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
    show(project && { ...project, notes: [{ key: 'note.savedAs', values: { path: project.path } }] })
  }

  function run(command: Command): void {
    if (command.type === 'new') setCreating(true)
    else if (command.type === 'open') leaveFor(openFile)
    else if (command.type === 'open-recent') leaveFor(() => call('openRecent', { path: command.path }))
    else if (command.type === 'open-requested') leaveFor(() => call('openRequested', {}))
    else if (command.type === 'close') leaveFor(closeProject)
    else if (command.type === 'save-as' && store) attempt(() => saveAs(store), setNotice)
    else if (command.type === 'finish') void isAllSaved().then((isSaved) => desktop?.finished(isSaved))
  }
  useCommands(run)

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

  return (
    <WriterContext value={writer}>
      <NoticeContext value={setNotice}>
        {unreachable && <Alert severity="error">{writer.say(unreachable)}</Alert>}
        {store && welcome && (
          <ProjectWindow
            key={store.project}
            store={store}
            run={run}
            onLanguage={setLanguage}
            habits={welcome.habits}
            onHabits={setHabits}
          />
        )}
        {!store && welcome && (
          <StartPage
            welcome={welcome}
            run={run}
            onExample={(id) => leaveFor(() => call('openExample', { id }))}
            onLanguage={setLanguage}
          />
        )}
        {isCreating && (
          <NewProjectDialog
            onClose={() => setCreating(false)}
            onCreate={(book) => leaveFor(() => call('createProject', { book }))}
          />
        )}
        {pending && (
          <ImportDialog
            key={pending.pending}
            file={pending}
            onImport={async (choices) => show(await call('createFromFile', { pending: pending.pending, choices }))}
            onClose={() => setPending(null)}
          />
        )}
        {notice && <NoticeDialog notice={notice} onClose={() => setNotice(null)} />}
      </NoticeContext>
    </WriterContext>
  )
}
