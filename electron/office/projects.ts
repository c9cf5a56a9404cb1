import { existsSync, realpathSync, rmSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import type { Argument, OpenProject, PendingFile } from '../../shared/api'
import type { FieldBook } from '../../shared/fieldbook/fieldbook'
import { type Message, message, refuse } from '../../shared/language/message'
import { readBytes, stemOf, unusedPath, writeWhole } from './disk'
import { Imports } from './imports'
import type { Platform } from './platform'
import type { Preferences } from './preferences'
import { PROJECT_EXTENSION, ProjectFile, checkHeader, headerOf, isDatabase } from './project-file'
import { Session } from './session'
import { WorkerLine } from './worker-line'

const MOST_RECENT = 10

export type Upload = NonNullable<Argument<'openFile'>['file']>

/** Makes, opens and closes projects. One is open at a time. */
export class Projects {
  session: Session | null = null
  readonly imports: Imports
  private readonly computing: WorkerLine

  constructor(
    private readonly platform: Platform,
    private readonly preferences: Preferences,
  ) {
    this.computing = new WorkerLine(platform.workerPath)
    this.imports = new Imports(platform.workerPath)
  }

  /** A new project is a file from the start, so there is never unsaved work to lose. */
  create(book: FieldBook): OpenProject {
    const path = unusedPath(this.platform.folders.projects, book.settings.title, PROJECT_EXTENSION)
    ProjectFile.write(path, book)
    return this.open(path)
  }

  open(path: string, notes: Message[] = []): OpenProject {
    const session = new Session(ProjectFile.open(path), this.computing)
    this.session?.file.close()
    this.session = session
    this.remember()
    return session.describe(notes)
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
    const path = unusedPath(this.platform.folders.projects, stemOf(name), PROJECT_EXTENSION)
    writeWhole(path, bytes)
    try {
      return this.open(path, [message('note.copied', { path })])
    } catch (error) {
      rmSync(path)
      throw error
    }
  }

  saveAs(path: string, book: FieldBook): OpenProject {
    const current = this.session?.file.path
    if (current && existsSync(current) && existsSync(path) && realpathSync(current) === realpathSync(path))
      refuse('project.sameFile')
    ProjectFile.write(path, book)
    return this.open(path)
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
    this.computing.stop()
    this.imports.drop()
    this.session?.file.close()
    this.session = null
  }
}
