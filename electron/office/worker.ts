import { parentPort } from 'node:worker_threads'
import type { Reply } from '../../shared/api'
import { Refusal } from '../../shared/language/message'
import { type JobName, Jobs } from './jobs'

const jobs = new Jobs((phase) => parentPort?.postMessage({ phase }))

parentPort?.on('message', ({ name, values }: { name: JobName; values: never[] }) => {
  let reply: Reply
  try {
    const job: (...values: never[]) => unknown = jobs[name].bind(jobs)
    reply = { ok: true, value: job(...values) }
  } catch (error) {
    // Anything else ends the worker, and reaches the office with its stack.
    if (!(error instanceof Refusal)) throw error
    reply = { ok: false, reason: error.reason }
  }
  parentPort?.postMessage(reply)
})
