import { Worker } from 'node:worker_threads'
import type { Phase } from '../../shared/analysis/phases'
import type { Reply } from '../../shared/api'
import { Refusal, type TextKey, message } from '../../shared/language/message'
import type { JobName, Jobs, Outcome } from './jobs'

/** Starting a worker and warming it up takes about this long, so a younger job is left to finish. */
const WORTH_STOPPING = 500
/** A large network makes short-lived objects by the million, and is much slower with the default nursery. */
const LIMITS = { maxYoungGenerationSizeMb: 192, maxOldGenerationSizeMb: 4096 }

/** Runs jobs in a worker thread, one at a time. */
export class WorkerLine {
  /** What the running job is doing, if it says. */
  phase: Phase | null = null
  private worker: Worker | null = null
  private newest = 0
  private running: Promise<unknown> = Promise.resolve()
  private stopReason: TextKey = 'result.superseded'

  constructor(private readonly path: string) {}

  /** For a job that makes all earlier ones pointless: they are dropped, or stopped if they take long. */
  run<Name extends JobName>(name: Name, ...values: Parameters<Jobs[Name]>): Promise<Outcome<Name>> {
    this.newest++
    const impatience = setTimeout(() => this.stop(), WORTH_STOPPING)
    void this.running.then(() => clearTimeout(impatience))
    return this.ask(name, ...values)
  }

  /** For a job that waits its turn. */
  async ask<Name extends JobName>(name: Name, ...values: Parameters<Jobs[Name]>): Promise<Outcome<Name>> {
    const ticket = this.newest
    const result = this.running.then(() =>
      ticket === this.newest ? this.send(name, values) : Promise.reject(new Refusal(message('result.superseded'))),
    )
    this.running = result.catch(() => undefined)
    return (await result) as Outcome<Name>
  }

  /** Drops the jobs that wait as well, which would otherwise start another worker. */
  close(): void {
    this.newest++
    this.stop()
  }

  stop(reason: TextKey = 'result.superseded'): void {
    this.stopReason = reason
    void this.worker?.terminate()
    this.worker = null
  }

  private send(name: JobName, values: unknown[]): Promise<unknown> {
    const worker = (this.worker ??= new Worker(this.path, { resourceLimits: LIMITS }))
    worker.ref()
    return new Promise((resolve, reject) => {
      const settle = (outcome: () => void): void => {
        worker.off('message', onMessage).off('error', onError).off('exit', onExit)
        this.phase = null
        // An idle worker must not keep the program from ending.
        worker.unref()
        outcome()
      }
      const onMessage = (said: Reply | { phase: Phase }): void => {
        if ('phase' in said) this.phase = said.phase
        else settle(() => (said.ok ? resolve(said.value) : reject(new Refusal(said.reason))))
      }
      const onError = (error: Error): void => {
        if (this.worker === worker) this.worker = null
        settle(() => reject(error))
      }
      const onExit = (): void =>
        onError(this.worker === worker ? new Error('The worker ended') : new Refusal(message(this.stopReason)))
      worker.on('message', onMessage).on('error', onError).on('exit', onExit).postMessage({ name, values })
    })
  }
}
