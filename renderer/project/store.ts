import { createContext, use, useSyncExternalStore } from 'react'
import type { Argument, Changed, OpenProject, Saved } from '../../shared/api'
import type { Diagnosis } from '../../shared/blunders/suspect'
import { type Edit, applyEdits } from '../../shared/fieldbook/edits'
import type { FieldBook } from '../../shared/fieldbook/fieldbook'
import { type Message, Refusal, reasonOf } from '../../shared/language/message'
import type { Overview } from '../../shared/statements/views'
import { call } from '../app/office'

export interface ProjectState extends Saved {
  /** With the edits that are still on their way to the file. */
  book: FieldBook
  isSaved: boolean
  saveFault: Message | null
  report: Overview | null
  /** The report is older than the book. */
  isStale: boolean
  computeFault: Message | null
  /** The newest search for blunders, with the book that it is of. It has neither result nor fault while it runs. */
  search: { book: FieldBook; diagnosis?: Diagnosis; fault?: Message } | null
}

/**
 * The window's side of an open project. An edit shows at once, and stays in a queue until the office has it on disk,
 * so a failure to save loses nothing.
 */
export class ProjectStore {
  readonly project: string
  readonly path: string
  /** The revision at which the file was found unwritable, if it was. */
  readonly readOnlyAt: number | null
  state: ProjectState
  private savedBook: FieldBook
  private reportRevision = -1
  private readonly queue: { id: string; edits: Edit[] }[] = []
  private line: Promise<unknown> = Promise.resolve()
  private readonly listeners = new Set<() => void>()

  constructor({ project, path, book, revision, canUndo, canRedo, isReadOnly }: OpenProject) {
    this.readOnlyAt = isReadOnly ? revision : null
    this.project = project
    this.path = path
    this.savedBook = book
    this.state = {
      book,
      revision,
      canUndo,
      canRedo,
      isSaved: true,
      saveFault: null,
      report: null,
      isStale: true,
      computeFault: null,
      search: null,
    }
    void this.compute()
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener)
    return () => this.listeners.delete(listener)
  }

  /** Names the saved state in a call. */
  get seen(): Argument<'undo'> {
    return { project: this.project, revision: this.state.revision }
  }

  edit(...edits: Edit[]): void {
    if (edits.length === 0) return
    const { book } = applyEdits(this.state.book, edits)
    this.queue.push({ id: crypto.randomUUID(), edits })
    this.update({ book })
    void this.flush()
  }

  /** Whether everything is in the file, once all that could be sent has been. */
  flush(): Promise<boolean> {
    return this.inTurn(async () => {
      await this.sendQueue()
      return this.queue.length === 0
    })
  }

  /** For changes that the office works out itself: undo, redo and import. */
  change(ask: (seen: Argument<'undo'>) => Promise<Changed | null>): Promise<Changed | null> {
    return this.inTurn(async () => {
      await this.sendQueue()
      if (this.state.saveFault) throw new Refusal(this.state.saveFault)
      const changed = await ask(this.seen)
      if (!changed) return null
      const { edits, revision, canUndo, canRedo } = changed
      this.savedBook = applyEdits(this.savedBook, edits).book
      this.update({
        revision,
        canUndo,
        canRedo,
        book: applyEdits(
          this.savedBook,
          this.queue.flatMap((entry) => entry.edits),
        ).book,
      })
      void this.compute()
      return changed
    })
  }

  async compute(): Promise<void> {
    const asked = this.state.revision
    if (this.state.computeFault) this.update({ computeFault: null })
    try {
      const { revision, report } = await call('compute', { project: this.project })
      if (revision < this.reportRevision) return
      this.reportRevision = revision
      this.update({ report, computeFault: null })
    } catch (error) {
      if (asked === this.state.revision) this.update({ computeFault: reasonOf(error) })
    }
  }

  async findBlunders(): Promise<void> {
    const search = { book: this.state.book }
    this.update({ search })
    await this.flush()
    const found = await call('findBlunders', this.seen).then(
      (diagnosis) => ({ diagnosis }),
      (error: unknown) => ({ fault: reasonOf(error) }),
    )
    // Its edits go by row numbers, so they are only for the very book that was saved and searched.
    if (this.state.search === search)
      this.update({ search: { ...search, ...(this.state.saveFault ? { fault: this.state.saveFault } : found) } })
  }

  private inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = this.line.then(task)
    this.line = result.catch(() => undefined)
    return result
  }

  private async sendQueue(): Promise<void> {
    if (this.queue.length === 0) return
    try {
      for (let next = this.queue.at(0); next; next = this.queue.at(0)) {
        const saved = await call('edit', { ...this.seen, ...next })
        this.savedBook = applyEdits(this.savedBook, next.edits).book
        this.queue.shift()
        this.update({ ...saved, saveFault: null, computeFault: null })
      }
      void this.compute()
    } catch (error) {
      this.update({ saveFault: reasonOf(error) })
    }
  }

  private update(changes: Partial<ProjectState>): void {
    const isSaved = this.queue.length === 0
    const state = { ...this.state, ...changes, isSaved }
    this.state = { ...state, isStale: !isSaved || this.reportRevision !== state.revision }
    for (const listener of this.listeners) listener()
  }
}

export const StoreContext = createContext<ProjectStore | null>(null)

export function useStoreState(store: ProjectStore): ProjectState {
  return useSyncExternalStore(store.subscribe, () => store.state)
}

export function useProject(): ProjectState & { store: ProjectStore } {
  const store = use(StoreContext)
  if (!store) throw new Error('No project is open')
  return { ...useStoreState(store), store }
}
