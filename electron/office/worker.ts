import { parentPort } from 'node:worker_threads'
import type { Reply } from '../../shared/api'
import { Refusal } from '../../shared/language/message'
import { type JobName, Jobs } from './jobs'

const jobs = new Jobs((phase) => parentPort?.postMessage({ phase }))

async function answer({ name, values }: { name: JobName; values: never[] }): Promise<Reply> {
  try {
    const job: (...values: never[]) => unknown = jobs[name].bind(jobs)
    return { ok: true, value: await job(...values) }
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, reason: error.reason }
    throw error
  }
}

parentPort?.on('message', (job: Parameters<typeof answer>[0]) => {
  answer(job)
    .then((reply) => parentPort?.postMessage(reply))
    // Thrown outside the promise, it ends the worker and reaches the office with its stack, in Electron as in Node.
    .catch((error: unknown) =>
      setImmediate(() => {
        throw error
      }),
    )
})
