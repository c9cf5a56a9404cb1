import { Worker } from 'node:worker_threads'
import type { Reply } from '../../shared/api'
import { Refusal, message } from '../../shared/language/message'
import type { Jobs } from './jobs'

/** Starting a worker takes about this long, so a younger job is left to finish. */
const WORTH_STOPPING = 300

/** Runs jobs in a worker thread, one at a time. A job that a newer one has made pointless is dropped. */
export class WorkerLine {
  private worker: Worker | null = null
  private newest = 0
  private running: Promise<unknown> = Promise.resolve()

  constructor(private readonly path: string) {}

  async run<Name extends keyof Jobs>(name: Name, ...values: Parameters<Jobs[Name]>): Promise<ReturnType<Jobs[Name]>> {
    const ticket = ++this.newest
    const impatience = setTimeout(() => this.stop(), WORTH_STOPPING)
    const result = this.running.then(() => {
      clearTimeout(impatience)
      if (ticket !== this.newest) throw new Refusal(message('result.superseded'))
      return this.send(name, values)
    })
    this.running = result.catch(() => undefined)
    return (await result) as ReturnType<Jobs[Name]>
  }

  stop(): void {
    void this.worker?.terminate()
    this.worker = null
  }

  private send(name: keyof Jobs, values: unknown[]): Promise<unknown> {
    const worker = (this.worker ??= new Worker(this.path))
    return new Promise((resolve, reject) => {
      const settle = (outcome: () => void): void => {
        worker.off('message', onReply).off('error', onError).off('exit', onExit)
        outcome()
      }
      const onReply = (reply: Reply): void =>
        settle(() => (reply.ok ? resolve(reply.value) : reject(new Refusal(reply.reason))))
      const onError = (error: Error): void => {
        if (this.worker === worker) this.worker = null
        settle(() => reject(error))
      }
      const onExit = (): void =>
        onError(this.worker === worker ? new Error('The worker ended') : new Refusal(message('result.superseded')))
      worker.on('message', onReply).on('error', onError).on('exit', onExit).postMessage({ name, values })
    })
  }
}
