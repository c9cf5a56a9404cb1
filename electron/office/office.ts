import { basename } from 'node:path'
import { version } from '../../package.json'
import {
  type Answers,
  type Argument,
  CALLS,
  type CallName,
  type Changed,
  LOG_PAGE,
  type OpenProject,
  type Reply,
} from '../../shared/api'
import type { Edit } from '../../shared/fieldbook/edits'
import type { FieldBook } from '../../shared/fieldbook/fieldbook'
import { letterheadSchema } from '../../shared/fieldbook/settings'
import { fieldBookOf, mergeImport } from '../../shared/formats/merge'
import { type Language, Refusal, languageOfLocale, message, reasonOf, refuse } from '../../shared/language/message'
import { Writer } from '../../shared/language/writer'
import { forecastHansen } from '../../shared/tools/hansen-planner'
import { fileNameOf, readBytes, stemOf } from './disk'
import { exampleBook } from './examples'
import { logFault, logLine, logPath } from './log'
import { Outputs } from './outputs'
import type { Platform } from './platform'
import { Preferences } from './preferences'
import { PROJECT_EXTENSION } from './header'
import { ProjectFile } from './project-file'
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
  private readonly outputs: Outputs
  private readonly tools: WorkerLine
  private readonly searches: WorkerLine

  constructor(private readonly platform: Platform) {
    this.preferences = new Preferences(platform.folders.data)
    this.tools = new WorkerLine(platform.workerPath)
    this.searches = new WorkerLine(platform.workerPath)
    this.outputs = new Outputs(platform, this.tools)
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
      const [reason, { data }] = [reasonOf(error), this.platform.folders]
      if (!(error instanceof Refusal) || reason.key.startsWith('disk.')) logFault(data, error)
      return {
        ok: false,
        reason: error instanceof Refusal ? reason : message('fault.logged', { fault: reason, log: logPath(data) }),
      }
    }
  }

  close(): void {
    this.tools.close()
    this.searches.close()
    this.projects.close()
  }

  private readonly handlers: Handlers = {
    welcome: () => ({
      version,
      language: this.language,
      habits: this.preferences.values.habits,
      theme: this.preferences.values.theme,
      log: logPath(this.platform.folders.data),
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
    setTheme: ({ theme }) => {
      this.preferences.change({ theme })
      return null
    },
    setHabits: (habits) => {
      this.preferences.change({ habits })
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
    saveAs: ({ book }) => this.projects.saveAs(book),
    downloadProject: ({ book }) => ({
      name: fileNameOf(book.settings.title) + PROJECT_EXTENSION,
      base64: ProjectFile.bytesOf(book, this.projects.readableLog()).toString('base64'),
      notes: [],
    }),
    listBackups: () => this.projects.backups.list(),
    restoreBackup: ({ id }) => this.projects.restore(id),
    changeLog: ({ project, before }) => this.sessionOf(project).file.log(before, LOG_PAGE),
    logFault: ({ detail }) => {
      logLine(this.platform.folders.data, `window: ${detail}`)
      return null
    },
    closeProject: () => {
      this.close()
      this.platform.desktop?.refresh()
      return null
    },
    edit: ({ project, revision, id, edits }) => {
      const session = this.sessionOf(project)
      if (session.lastEdit !== id) this.change(this.sessionOf(project, revision), (file) => file.apply(edits))
      session.lastEdit = id
      return session.file.saved
    },
    undo: ({ project, revision }) => this.change(this.sessionOf(project, revision), (file) => file.travel('undo')),
    redo: ({ project, revision }) => this.change(this.sessionOf(project, revision), (file) => file.travel('redo')),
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
      const changed = this.change(this.sessionOf(project, revision), (file) =>
        file.apply(mergeImport(file.book, imported, stemOf(name)).edits, 'import'),
      )
      this.projects.imports.drop()
      return changed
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
    copyView: ({ project, revision, view, language }) =>
      this.sessionOf(project).about(revision, 'copyView', view, language),
    rowAbout: ({ project, revision, view, language, subject }) =>
      this.sessionOf(project).about(revision, 'rowAbout', view, language, subject),
    residualFigures: ({ project, revision }) => this.sessionOf(project).about(revision, 'residualFigures'),
    planOfProject: ({ project, revision }) => this.sessionOf(project).about(revision, 'planOfProject'),
    findBlunders: ({ project, revision }) => this.searches.run('diagnose', this.sessionOf(project, revision).file.book),
    forecastSurvey: ({ settings }) => this.tools.ask('forecastSurvey', settings.plan, settings),
    runTool: ({ project, ...request }) => this.tools.run('runTool', request, this.sessionOf(project).file.book),
    forecastHansen,
    chartHansen: () => this.tools.run('chartHansen'),
    preview: ({ project, revision, ...order }) => this.sessionOf(project).about(revision, 'printout', order, 'preview'),
    print: ({ project, revision, ...order }) => this.outputs.print(this.sessionOf(project), revision, order),
    savePdf: (request) => this.handlers.saveDocument({ ...request, format: 'pdf' }),
    saveDocument: ({ project, revision, format, ...order }) =>
      this.outputs.saveDocument(this.sessionOf(project), revision, order, format),
    exportData: ({ project, revision, format, language }) =>
      this.outputs.exportData(this.sessionOf(project, revision), revision, format, language),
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

  private change({ custody, file }: Session, work: (file: ProjectFile) => Edit[]): Changed {
    const edits = custody.change(work)
    for (const edit of edits) {
      if (edit.type !== 'settings') continue
      const entered = letterheadSchema.parse(edit.settings)
      if (Object.keys(entered).length > 0)
        this.preferences.change({
          signatories: { ...this.preferences.values.signatories, ...entered },
        })
      if ('title' in edit.settings) this.projects.remember()
    }
    return { ...file.saved, edits }
  }
}
