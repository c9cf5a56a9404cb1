import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { extractText } from 'unpdf'
import { onTestFinished } from 'vitest'
import { Office } from '../../electron/office/office'
import { english } from './books'

export const ROOT = join(import.meta.dirname, '..', '..')
const COMMAND = join(ROOT, 'electron', 'cli', 'correlata.js')

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'correlata-test-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }))
  return folder
}

// On Linux the tests always use the packaged browser, so that they run alike with or without another.
const PACKAGED = process.platform === 'linux' && process.arch === 'x64' ? { CORRELATA_CHROMIUM: 'packaged' } : {}
const ENV = { ...PACKAGED, ...process.env, LANG: 'en_US.UTF-8', LC_ALL: 'en_US.UTF-8' }

export function correlata(...words) {
  return spawnSync(process.execPath, [COMMAND, ...words], { encoding: 'utf8', env: ENV, maxBuffer: 2 ** 28 })
}

/** The built browser host, as `npm start` runs it. */
export async function startHost(home, ...words) {
  const child = spawn(process.execPath, [COMMAND, '--browser', '--no-open', ...words], {
    env: { ...ENV, CORRELATA_HOME: home },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const exited = once(child, 'exit')
  const stop = async (signal = 'SIGTERM') => {
    child.kill(signal)
    await exited
  }
  onTestFinished(() => stop())
  let output = ''
  for await (const piece of child.stdout.iterator({ destroyOnReturn: false })) {
    const url = /http:\S+\n/.exec((output += piece))?.[0].trim()
    if (url) return { url, stop }
  }
  throw new Error(`The host did not start: ${output}`)
}

/** An office in this process, with the built worker. `ask` throws the text of a refusal. */
export function openOffice(home = scratchFolder(), platform = {}) {
  const chunks = join(ROOT, 'out', 'main', 'chunks')
  const workerPath = readdirSync(chunks)
    .map((name) => join(chunks, name))
    .find((path) => readFileSync(path, 'utf8').includes('parentPort'))
  const folders = { data: home, projects: join(home, 'Projects') }
  const office = new Office({
    folders,
    locale: 'en',
    workerPath,
    desktop: null,
    makePdf: async ({ html }) => Buffer.from(html),
    ...platform,
  })
  onTestFinished(() => office.close())
  const ask = async (name, argument = {}) => {
    const reply = await office.call(name, argument)
    if (!reply.ok) throw new Error(english.say(reply.reason))
    return reply.value
  }
  return { office, ask, home }
}

export async function pdfPages(bytes) {
  return (await extractText(new Uint8Array(bytes))).text
}
