import { readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs'
import { hostname, userInfo } from 'node:os'
import { z } from 'zod'
import { refuse } from '../../shared/language/message'

function account(): string {
  try {
    return `${userInfo().username}@`
  } catch {
    // The account has no name, as in some containers.
    return ''
  }
}

export const AUTHOR = account() + hostname()

const HEARTBEAT = 30_000
/** Long enough for the clocks of two office PCs to differ. */
const STALE = 5 * 60_000

const holderSchema = z.object({ id: z.string(), author: z.string(), host: z.string(), pid: z.int().positive() })
type Holder = z.infer<typeof holderSchema>

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return error instanceof Error && 'code' in error && error.code === 'EPERM'
  }
}

/**
 * A small file beside an open project, which tells other windows and PCs to keep out. It is only a courtesy: what
 * guards the data is that each write checks the file's revision.
 */
export class Lock {
  private readonly path: string
  private readonly own: Holder = { id: crypto.randomUUID(), author: AUTHOR, host: hostname(), pid: process.pid }
  private heartbeat: NodeJS.Timeout | undefined

  constructor(private readonly project: string) {
    this.path = `${project}.lock`
  }

  /** Refuses if the project is open elsewhere. Where no lock can be written, the project's own write will say why. */
  claim(): void {
    const holder = this.holder()
    if (holder && holder.id !== this.own.id)
      refuse('project.openElsewhere', { path: this.project, author: holder.author })
    if (!holder) this.quietly(() => writeFileSync(this.path, JSON.stringify(this.own)))
    this.heartbeat ??= setInterval(
      () => this.ifOwn(() => utimesSync(this.path, new Date(), new Date())),
      HEARTBEAT,
    ).unref()
  }

  release(): void {
    clearInterval(this.heartbeat)
    this.heartbeat = undefined
    this.ifOwn(() => rmSync(this.path))
  }

  /** Null too for one that a crash left behind. */
  private holder(): Holder | null {
    return this.quietly(() => {
      const holder = holderSchema.parse(JSON.parse(readFileSync(this.path, 'utf8')))
      if (holder.id === this.own.id) return holder
      const isGone = holder.host === this.own.host && !isRunning(holder.pid)
      return isGone || Date.now() - statSync(this.path).mtimeMs > STALE ? null : holder
    })
  }

  private ifOwn(work: () => void): void {
    if (this.holder()?.id === this.own.id) this.quietly(work)
  }

  private quietly<Result>(work: () => Result): Result | null {
    try {
      return work()
    } catch {
      return null
    }
  }
}
