import { parentPort } from 'node:worker_threads'
import type { Reply } from '../../shared/api'
import { Refusal } from '../../shared/language/message'
import { JOBS, type Jobs } from './jobs'

parentPort?.on('message', ({ name, values }: { name: keyof Jobs; values: never[] }) => {
  let reply: Reply
  try {
    const job: (...values: never[]) => unknown = JOBS[name]
    reply = { ok: true, value: job(...values) }
  } catch (error) {
    // Anything else ends the worker, and reaches the office with its stack.
    if (!(error instanceof Refusal)) throw error
    reply = { ok: false, reason: error.reason }
  }
  parentPort?.postMessage(reply)
})
