import { existsSync, realpathSync, rmSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import type { Argument, OpenProject, PendingFile } from '../../shared/api'
import type { LogEntry } from '../../shared/fieldbook/changes'
import type { FieldBook } from '../../shared/fieldbook/fieldbook'
import { type Message, message, orReason, refuse } from '../../shared/language/message'
import { Backups } from './backups'
import { Custody } from './custody'
import { checkHeader, dropJournal } from './database'
import { fileNameOf, readBytes, stemOf, unusedPath, writeWhole } from './disk'
import { Imports } from './imports'
import { Lock } from './lock'
import { logFault } from './log'
import type { Platform } from './platform'
import type { Preferences } from './preferences'
import { PROJECT_EXTENSION, headerOf, isDatabase } from './header'
import { ProjectFile } from './project-file'
import { Session } from './session'
import { WorkerLine } from './worker-line'

const MOST_RECENT = 10

export type Upload = NonNullable<Argument<'openFile'>['file']>

/** Makes, opens and closes projects. One is open at a time. */
export class Projects {
  session: Session | null = null
  readonly imports: Imports
  readonly backups: Backups
  private readonly computing: WorkerLine

  constructor(
    private readonly platform: Platform,
    private readonly preferences: Preferences,
  ) {
    this.computing = new WorkerLine(platform.workerPath)
    this.backups = new Backups(join(platform.folders.data, 'Backups'))
    this.imports = new Imports(platform.workerPath)
  }

  /** A new project is a file from the start, so there is never unsaved work to lose. */
  create(book: FieldBook): OpenProject {
    return this.openNew(book.settings.title, (path) => ProjectFile.write(path, book))
  }

  open(path: string, notes: Message[] = []): OpenProject {
    const file = ProjectFile.open(path)
    this.session?.custody.end()
    const custody = new Custody(file, this.backups, (fault) => logFault(this.platform.folders.data, fault))
    this.session = new Session(custody, this.computing)
    this.remember()
    const obstacles = custody.begin()
    return this.session.describe([...notes, ...obstacles])
  }

  /** Opens a copy of a backup as a project of its own, so that nothing is written over. */
  restore(id: string): OpenProject {
    const { path, source, time } = this.backups.find(id)
    const backup = ProjectFile.open(path)
    const project = this.openNew(`${stemOf(source)} ${time.slice(0, 10)}`, (copy) => backup.copyTo(copy))
    return { ...project, notes: [message('backups.restored', { path: project.path }), ...project.notes] }
  }

  /** A project opens where it lies. A file of any other format is held for its preview. */
  openPath(path: string): OpenProject | PendingFile {
    if (isDatabase(headerOf(path)) || path.endsWith(PROJECT_EXTENSION)) return this.open(path)
    return this.imports.hold(basename(path), readBytes(path))
  }

  /** A browser does not tell where a file lies, so a project is copied into the projects folder. */
  openUpload({ name, base64 }: Upload): OpenProject | PendingFile {
    const bytes = Buffer.from(base64, 'base64')
    if (!isDatabase(bytes) && !name.endsWith(PROJECT_EXTENSION)) return this.imports.hold(name, bytes)
    checkHeader(bytes, name)
    const project = this.openNew(stemOf(name), (path) => writeWhole(path, bytes))
    return { ...project, notes: [message('note.copied', { path: project.path }), ...project.notes] }
  }

  /** `book` is the window's own, with whatever could not be saved. Null if the user cancels. */
  async saveAs(book: FieldBook): Promise<OpenProject | null> {
    const { desktop, folders } = this.platform
    const write = (path: string): void => ProjectFile.write(path, book, this.readableLog())
    if (!desktop) return this.openNew(book.settings.title, write)
    const { value: suggestion } = orReason(() => unusedPath(folders.projects, book.settings.title, PROJECT_EXTENSION))
    const path = await desktop.choosePathToSave(
      'correlata',
      suggestion ?? fileNameOf(book.settings.title) + PROJECT_EXTENSION,
    )
    if (path === null) return null
    if (existsSync(path)) this.prepareToReplace(path)
    write(path)
    return this.open(path)
  }

  /** The log goes with a copy, unless its own file is the trouble. */
  readableLog(): LogEntry[] {
    return orReason(() => this.session?.file.log()).value ?? []
  }

  /** Puts the open project at the head of the recent ones. */
  remember(): void {
    if (!this.session) return
    const { path, book } = this.session.file
    const others = this.preferences.values.recent.filter((recent) => recent.path !== path)
    this.preferences.change({
      recent: [{ path, title: book.settings.title || stemOf(path) }, ...others].slice(0, MOST_RECENT),
    })
    this.platform.desktop?.refresh()
  }

  /** Asks for a file where the user last found one. */
  async choose(purpose: 'open' | 'import'): Promise<string | null> {
    const path = await this.platform.desktop?.chooseFileToOpen(
      purpose,
      this.preferences.values.lastFolder ?? this.platform.folders.projects,
    )
    if (path) this.preferences.change({ lastFolder: dirname(path) })
    return path ?? null
  }

  close(): void {
    this.computing.close()
    this.imports.drop()
    this.session?.custody.end()
    this.session = null
  }

  /** The user has agreed to replace the file. If it is a project, it may still be the only copy of a field book. */
  private prepareToReplace(path: string): void {
    const current = this.session?.file.path
    if (current && existsSync(current) && realpathSync(current) === realpathSync(path)) refuse('project.sameFile')
    const lock = new Lock(path)
    lock.claim()
    lock.release()
    const { value: replaced } = orReason(() => ProjectFile.open(path))
    if (replaced) this.backups.make(replaced)
  }

  /** In the projects folder or, where that is out of reach as a redirected Documents may be, among the program's own data. */
  private openNew(title: string, write: (path: string) => void): OpenProject {
    const writeIn = (folder: string): string => {
      const path = unusedPath(folder, title, PROJECT_EXTENSION)
      dropJournal(path)
      write(path)
      return path
    }
    const { projects, data } = this.platform.folders
    const { value, reason } = orReason(() => writeIn(projects))
    const path = value ?? writeIn(join(data, 'Rescued'))
    try {
      return this.open(path, reason ? [reason, message('note.savedAs', { path })] : [])
    } catch (error) {
      rmSync(path)
      throw error
    }
  }
}
