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
const COMMAND = join(ROOT, 'electron', 'cli', 'correlata.cjs')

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
export const startHost = (home, ...words) => startHostUnder([], home, ...words)

/** `wrapper` is a command that sets limits and then becomes the host. */
export async function startHostUnder(wrapper, home, ...words) {
  const [command, ...rest] = [...wrapper, process.execPath, COMMAND, '--browser', '--no-open', ...words]
  const child = spawn(command, rest, {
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
    if (url) return { url, stop, ask: (name, argument = {}) => askOverHttp(url, name, argument) }
  }
  throw new Error(`The host did not start: ${output}`)
}

function valueOf(reply) {
  if (!reply.ok) throw Object.assign(new Error(english.say(reply.reason)), { isRefusal: true })
  return reply.value
}

async function askOverHttp(url, name, argument) {
  const { origin, hash } = new URL(url)
  const headers = { Authorization: `Bearer ${hash.slice(1)}` }
  const response = await fetch(`${origin}/api/${name}`, { method: 'POST', headers, body: JSON.stringify(argument) })
  return valueOf(await response.json())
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
  const ask = async (name, argument = {}) => valueOf(await office.call(name, argument))
  return { office, ask, home }
}

export async function pdfPages(bytes) {
  return (await extractText(new Uint8Array(bytes))).text
}
