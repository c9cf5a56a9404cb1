import { spawn } from 'node:child_process'
import { once } from 'node:events'
import type { Readable, Writable } from 'node:stream'
import type { Chromium } from './chromium'

const QUIET = [
  '--disable-gpu',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
]
const PATIENCE = 300_000

export type Send = <Result>(method: string, params?: object, sessionId?: string) => Promise<Result>

interface Answer {
  id?: number
  result?: unknown
  error?: { message: string }
}

async function* answersFrom(pipe: Readable): AsyncGenerator<Answer, void> {
  let rest = ''
  for await (const piece of pipe.setEncoding('utf8') as AsyncIterable<string>) {
    const parts = piece.split('\0')
    parts[0] = rest + parts[0]
    rest = parts.pop() ?? ''
    for (const part of parts) yield JSON.parse(part) as Answer
  }
}

/** Runs a headless browser for as long as `use` needs it. Commands go one at a time through a pipe, so no port is opened. */
export async function withDevTools<Result>(
  { path, env }: Chromium,
  profile: string,
  use: (send: Send) => Promise<Result>,
): Promise<Result> {
  // Chromium will not start as root with its sandbox on.
  const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  const flags = [
    '--headless',
    '--remote-debugging-pipe',
    '--font-render-hinting=none',
    `--user-data-dir=${profile}`,
    ...QUIET,
    ...sandbox,
  ]
  const child = spawn(path, flags, { env, stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'] })
  await once(child, 'spawn')
  const exited = once(child, 'exit')
  const watchdog = setTimeout(() => child.kill('SIGKILL'), PATIENCE)
  // A broken pipe shows below, as the end of the answers.
  const commands = (child.stdio[3] as Writable).on('error', () => undefined)
  const answers = answersFrom(child.stdio[4] as Readable)

  let id = 0
  const send: Send = async (method, params, sessionId) => {
    commands.write(`${JSON.stringify({ id: ++id, method, params, sessionId })}\0`)
    for (;;) {
      const answer = await answers.next()
      if (answer.done) throw new Error('The browser ended')
      if (answer.value.id !== id) continue
      if (answer.value.error) throw new Error(answer.value.error.message)
      return answer.value.result as never
    }
  }
  try {
    return await use(send)
  } finally {
    await send('Browser.close').catch(() => child.kill('SIGKILL'))
    await exited
    clearTimeout(watchdog)
  }
}
