import { basename, dirname, join } from 'node:path'
import { version } from '../../package.json'
import {
  type Answers,
  type Argument,
  CALLS,
  type CallName,
  type Changed,
  type Delivery,
  type OpenProject,
  type Reply,
} from '../../shared/api'
import type { Edit } from '../../shared/fieldbook/edits'
import type { FieldBook } from '../../shared/fieldbook/fieldbook'
import { fieldBookOf, mergeImport } from '../../shared/formats/merge'
import { type Language, type Message, Refusal, languageOfLocale, reasonOf, refuse } from '../../shared/language/message'
import { Writer } from '../../shared/language/writer'
import { forecastHansen } from '../../shared/tools/hansen-planner'
import { readBytes, stemOf, unusedPath, writeWhole } from './disk'
import { exampleBook } from './examples'
import { logFault } from './log'
import type { Platform, Printout } from './platform'
import { Preferences } from './preferences'
import { PROJECT_EXTENSION } from './project-file'
import { Projects } from './projects'
import type { Session } from './session'
import { WorkerLine } from './worker-line'

type Handlers = { [Name in CallName]: (argument: Argument<Name>) => Answers[Name] | Promise<Answers[Name]> }

/** Answers the calls of `shared/api.ts`, for whichever host carries them. */
export class Office {
  readonly preferences: Preferences
  /** A file that the program was asked to open from outside. The window fetches it, once its own edits are saved. */
  requestedFile: string | null = null
  private readonly projects: Projects
  private readonly tools: WorkerLine
  private readonly searches: WorkerLine

  constructor(private readonly platform: Platform) {
    this.preferences = new Preferences(platform.folders.data)
    this.tools = new WorkerLine(platform.workerPath)
    this.searches = new WorkerLine(platform.workerPath)
    this.projects = new Projects(platform, this.preferences)
  }

  get language(): Language {
    return this.preferences.values.language ?? languageOfLocale(this.platform.locale)
  }

  get openPath(): string | null {
    return this.projects.session?.file.path ?? null
  }

  /** Never throws, and trusts nothing about what it is given. */
  async call(name: unknown, argument: unknown): Promise<Reply> {
    try {
      if (typeof name !== 'string' || !Object.hasOwn(CALLS, name))
        refuse('fault.badCall', { detail: String(name).slice(0, 40) })
      const checked = CALLS[name as CallName].safeParse(argument)
      if (!checked.success) refuse('fault.badCall', { detail: `${name}: ${checked.error.issues[0].path.join('.')}` })
      const handler = this.handlers[name as CallName] as (argument: unknown) => unknown
      return { ok: true, value: await handler(checked.data) }
    } catch (error) {
      if (!(error instanceof Refusal)) logFault(this.platform.folders.data, error)
      return { ok: false, reason: reasonOf(error) }
    }
  }

  close(): void {
    this.tools.stop()
    this.searches.stop()
    this.projects.close()
  }

  private readonly handlers: Handlers = {
    welcome: () => ({
      version,
      language: this.language,
      isDesktop: this.platform.desktop !== null,
      recent: this.preferences.values.recent,
      projectsFolder: this.platform.folders.projects,
      open: this.projects.session?.describe() ?? null,
    }),
    setLanguage: ({ language }) => {
      this.preferences.change({ language })
      this.platform.desktop?.refresh()
      return null
    },
    createProject: ({ book }) => this.createSigned(book),
    openExample: ({ id }) => this.projects.create(exampleBook(id, new Writer(this.language).text(`example.${id}`))),
    openRecent: ({ path }) =>
      this.preferences.values.recent.some((recent) => recent.path === path)
        ? this.projects.open(path)
        : refuse('project.notRecent'),
    openFile: async ({ file }) => {
      if (file) return this.projects.openUpload(file)
      const path = await this.projects.choose('open')
      return path === null ? null : this.projects.openPath(path)
    },
    openRequested: () => {
      const path = this.requestedFile
      this.requestedFile = null
      return path === null ? null : this.projects.openPath(path)
    },
    saveAs: async ({ book }) => {
      const { desktop, folders } = this.platform
      const suggestion = unusedPath(folders.projects, book.settings.title, PROJECT_EXTENSION)
      const path = desktop ? await desktop.choosePathToSave('project', suggestion) : suggestion
      return path === null ? null : this.projects.saveAs(path, book)
    },
    closeProject: () => {
      this.close()
      this.platform.desktop?.refresh()
      return null
    },
    edit: ({ project, revision, id, edits }) => {
      const session = this.sessionOf(project)
      if (session.lastEdit !== id) this.changed(session, this.sessionOf(project, revision).file.apply(edits))
      session.lastEdit = id
      return session.file.saved
    },
    undo: ({ project, revision }) => this.travel(this.sessionOf(project, revision), 'undo'),
    redo: ({ project, revision }) => this.travel(this.sessionOf(project, revision), 'redo'),
    chooseImport: async ({ file }) => {
      if (file) return this.projects.imports.hold(file.name, Buffer.from(file.base64, 'base64'))
      const path = await this.projects.choose('import')
      return path === null ? null : this.projects.imports.hold(basename(path), readBytes(path))
    },
    previewImport: ({ pending, project, choices }) =>
      this.projects.imports.preview(pending, project === undefined ? null : this.sessionOf(project).file.book, choices),
    importFile: async ({ project, revision, pending, choices }) => {
      const { name, imported } = await this.projects.imports.take(
        pending,
        this.sessionOf(project, revision).file.book,
        choices,
      )
      const session = this.sessionOf(project, revision)
      const done = session.file.apply(mergeImport(session.file.book, imported, stemOf(name)).edits)
      this.projects.imports.drop()
      return this.changed(session, done)
    },
    createFromFile: async ({ pending, choices }) => {
      const { name, imported } = await this.projects.imports.take(pending, null, choices)
      const project = this.createSigned(fieldBookOf(imported, stemOf(name)).book)
      this.projects.imports.drop()
      return project
    },
    dropImport: () => {
      this.projects.imports.drop()
      return null
    },
    compute: ({ project }) => this.sessionOf(project).compute(),
    progress: ({ project }) => this.sessionOf(project).line.phase,
    cancel: ({ project }) => {
      this.sessionOf(project).cancel()
      this.searches.stop('result.cancelled')
      return null
    },
    view: ({ project, revision, view, language, first, count }) =>
      this.sessionOf(project).about(revision, 'view', view, language, first, count),
    rowAbout: ({ project, revision, view, language, subject }) =>
      this.sessionOf(project).about(revision, 'rowAbout', view, language, subject),
    residualFigures: ({ project, revision }) => this.sessionOf(project).about(revision, 'residualFigures'),
    planOfProject: ({ project, revision }) => this.sessionOf(project).about(revision, 'planOfProject'),
    findBlunders: ({ project, revision }) => this.searches.run('diagnose', this.sessionOf(project, revision).file.book),
    forecastSurvey: ({ settings }) => this.tools.ask('forecastSurvey', settings.plan, settings),
    runTool: ({ project, ...request }) => this.tools.run('runTool', request, this.sessionOf(project).file.book),
    forecastHansen,
    chartHansen: () => this.tools.run('chartHansen'),
    preview: (request) => this.printout(request, true),
    savePdf: async (request) => {
      const printout = await this.printout(request)
      return this.deliver(this.sessionOf(request.project), 'pdf', async () => ({
        content: await this.platform.makePdf(printout),
        notes: [],
      }))
    },
    exportGama: ({ project, revision }) => {
      const session = this.sessionOf(project, revision)
      return this.deliver(session, 'gkf', async () => {
        const { text, notes } = await this.tools.run('writeGama', session.file.book)
        return { content: Buffer.from(text), notes }
      })
    },
    print: async (request) => {
      await (this.platform.desktop ?? refuse('fault.badCall', { detail: 'print' })).print(await this.printout(request))
      return null
    },
  }

  private createSigned(book: FieldBook): OpenProject {
    return this.projects.create({ ...book, settings: { ...book.settings, ...this.preferences.values.signatories } })
  }

  private sessionOf(project: string, revision?: number): Session {
    const { session } = this.projects
    if (session?.id !== project) refuse('project.closed')
    if (revision !== undefined && revision !== session.file.revision)
      refuse('project.changedElsewhere', { path: session.file.path })
    return session
  }

  private travel(session: Session, direction: 'undo' | 'redo'): Changed {
    return this.changed(session, session.file.travel(direction))
  }

  private changed({ file }: Session, edits: Edit[]): Changed {
    for (const edit of edits) {
      if (edit.type !== 'settings') continue
      const entered = Object.entries(edit.settings).filter(([name]) =>
        ['organisation', 'computedBy', 'checkedBy'].includes(name),
      )
      if (entered.length > 0)
        this.preferences.change({
          signatories: { ...this.preferences.values.signatories, ...Object.fromEntries(entered) },
        })
      if ('title' in edit.settings) this.projects.remember()
    }
    return { ...file.saved, edits }
  }

  private printout(
    { project, revision, statements, language }: Argument<'preview'>,
    isPreview = false,
  ): Promise<Printout> {
    return this.sessionOf(project).about(revision, 'printout', statements, language, isPreview)
  }

  /** Saves where the user says, or hands the file to the browser. */
  private async deliver(
    { file }: Session,
    kind: 'pdf' | 'gkf',
    make: () => Promise<{ content: Uint8Array; notes: Message[] }>,
  ): Promise<Delivery> {
    const name = `${stemOf(file.path)}.${kind}`
    const path = await this.platform.desktop?.choosePathToSave(kind, join(dirname(file.path), name))
    if (path === null) return null
    const { content, notes } = await make()
    if (path === undefined) return { name, base64: Buffer.from(content).toString('base64'), notes }
    writeWhole(path, content)
    return { path, notes }
  }
}
