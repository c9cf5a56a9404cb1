import { randomUUID } from 'node:crypto'
import type { Answers, OpenProject } from '../../shared/api'
import { type Message, Refusal, refuse } from '../../shared/language/message'
import type { Overview } from '../../shared/statements/views'
import type { Custody } from './custody'
import type { Jobs, Outcome } from './jobs'
import type { ProjectFile } from './project-file'
import type { WorkerLine } from './worker-line'

type Question =
  'view' | 'copyView' | 'rowAbout' | 'residualFigures' | 'planOfProject' | 'printout' | 'document' | 'dataFile'
type AfterKey<Values> = Values extends [string, ...infer Rest] ? Rest : never

/** An open project, and its newest result. */
export class Session {
  readonly id = randomUUID()
  /** Lets an edit be sent again when its answer was lost. */
  lastEdit = ''
  private result: { revision: number; report: Promise<Overview>; isDone: boolean } | null = null

  constructor(
    readonly custody: Custody,
    readonly line: WorkerLine,
  ) {}

  get file(): ProjectFile {
    return this.custody.file
  }

  describe(notes: Message[] = []): OpenProject {
    return {
      project: this.id,
      path: this.file.path,
      book: this.file.book,
      isReadOnly: this.custody.isReadOnly,
      notes,
      ...this.file.saved,
    }
  }

  async compute(): Promise<Answers['compute']> {
    const { revision, book } = this.file
    if (this.result?.revision !== revision)
      this.result = { revision, report: this.line.run('compute', `${this.id} ${revision}`, book), isDone: false }
    const { result } = this
    try {
      const report = await result.report
      result.isDone = true
      return { revision, report }
    } catch (error) {
      if (this.result === result) this.result = null
      throw error
    }
  }

  cancel(): void {
    if (this.result?.isDone === false) this.line.stop('result.cancelled')
  }

  /** Asks the worker about the result that the caller saw, provided that the field book has not changed since. */
  async about<Name extends Question>(
    revision: number,
    name: Name,
    ...values: AfterKey<Parameters<Jobs[Name]>>
  ): Promise<Outcome<Name>> {
    const checkCurrent = (): void => {
      if (revision !== this.file.revision) refuse('result.stale')
    }
    checkCurrent()
    await this.compute()
    const asked: unknown[] = [`${this.id} ${revision}`, ...values]
    const answer = await this.line.ask(name, ...(asked as Parameters<Jobs[Name]>)).catch((error: unknown) => {
      // After a fault the worker has gone, and the result with it.
      if (!(error instanceof Refusal) && this.result?.revision === revision) this.result = null
      throw error
    })
    checkCurrent()
    return answer
  }
}
