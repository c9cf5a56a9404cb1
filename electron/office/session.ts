import { randomUUID } from 'node:crypto'
import type { Report } from '../../shared/analysis/report'
import type { OpenProject } from '../../shared/api'
import { type Message, refuse } from '../../shared/language/message'
import type { ProjectFile } from './project-file'
import type { WorkerLine } from './worker-line'

/** An open project, and its newest result. */
export class Session {
  readonly id = randomUUID()
  /** Lets an edit be sent again when its answer was lost. */
  lastEdit = ''
  private result: { revision: number; report: Promise<Report> } | null = null

  constructor(
    readonly file: ProjectFile,
    private readonly line: WorkerLine,
  ) {}

  describe(notes: Message[] = []): OpenProject {
    return { project: this.id, path: this.file.path, book: this.file.book, notes, ...this.file.saved }
  }

  async compute(): Promise<{ revision: number; report: Report }> {
    const { revision, book } = this.file
    if (this.result?.revision !== revision) this.result = { revision, report: this.line.run('compute', book) }
    const { result } = this
    try {
      return { revision, report: await result.report }
    } catch (error) {
      if (this.result === result) this.result = null
      throw error
    }
  }

  /** The result that the caller saw, provided that the field book has not changed since. */
  async reportAt(revision: number): Promise<Report> {
    const report = revision === this.file.revision ? (await this.compute()).report : null
    return report && revision === this.file.revision ? report : refuse('result.stale')
  }
}
