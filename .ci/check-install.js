// Packs the checkout, installs it in a temporary folder and tries the command, all under the Node that runs this file.
// Given an argument, such as a git address, it installs that instead. With --global it installs into a prefix of its own.
import assert from 'node:assert/strict'
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import process from 'node:process'
import { parseArgs } from 'node:util'
import { NOTICES_FILE } from './notices.js'

const { values, positionals } = parseArgs({ options: { global: { type: 'boolean' } }, allowPositionals: true })
const root = join(import.meta.dirname, '..')
const folder = mkdtempSync(join(tmpdir(), 'correlata install '))
const installed = join(folder, values.global ? 'lib' : '', 'node_modules', 'correlata')
const command = join(folder, values.global ? 'bin' : 'node_modules/.bin', 'correlata')
const env = { ...process.env, CORRELATA_HOME: join(folder, 'home'), LC_ALL: 'en_US.UTF-8' }
const run = (program, words, options) =>
  execFileSync(program, words, { cwd: folder, env, encoding: 'utf8', timeout: 600_000, ...options })

function install() {
  const pack = () => run('npm', ['pack', '--silent', '--pack-destination', folder], { cwd: root }).trim()
  const source = positionals[0] ?? join(folder, pack())
  writeFileSync(join(folder, 'package.json'), '{}')
  // A compiler must not be needed, so any attempt to build fails.
  const withoutCompiler = { ...env, NODE_GYP_FORCE_PYTHON: join(folder, 'none') }
  const place = values.global ? ['--global', '--prefix', folder] : []
  run('npm', ['install', '--no-audit', '--prefer-offline', '--loglevel=error', ...place, source], {
    env: withoutCompiler,
  })
  assert.match(readFileSync(join(installed, 'out', NOTICES_FILE), 'utf8'), /^@fontsource\/roboto /m)
  assert.ok(!existsSync(join(installed, 'shared')), 'The source is not part of the package')
}

/** The installed package has no browser of its own, so it borrows the one that the tests use. */
function browserEnv() {
  const script = `import { findChromium } from './electron/browser/chromium.ts'
    process.stdout.write(JSON.stringify(await findChromium(process.cwd())))`
  const node = join(root, 'node_modules', 'node', 'bin', 'node')
  const found = JSON.parse(run(node, ['--input-type=module', '--eval', script], { cwd: root }))
  assert.ok(found, 'PDF needs Chrome, Edge or Chromium. Name one in CORRELATA_CHROMIUM.')
  return { ...found.env, CORRELATA_CHROMIUM: found.path }
}

function tryCommands() {
  const samples = join(installed, 'resources', 'samples')
  const data = [join(samples, 'traverse.gkf'), '--control', join(samples, 'known-points.csv')]
  // Through a project file, since SQLite is the part that Node 20 cannot load.
  run(command, ['convert', ...data, 'job.correlata'])
  const { points, degreesOfFreedom } = JSON.parse(run(command, ['adjust', 'job.correlata', '--json']))
  assert.ok(degreesOfFreedom > 0 && points.some(({ sx }) => sx > 0), 'The traverse is adjusted')

  const withBrowser = browserEnv()
  const marks = { html: /<table/, docx: /^PK[^]*word\/document/, xlsx: /^PK[^]*xl\/workbook/, pdf: /^%PDF-/ }
  for (const [extension, mark] of Object.entries(marks)) {
    run(command, ['statement', 'job.correlata', '--out', `job.${extension}`], { env: withBrowser })
    assert.match(readFileSync(join(folder, `job.${extension}`), 'latin1'), mark)
  }
}

/** Runs the command until it prints a line that matches, and stops it after `use`. */
async function whileOpen(line, use, extra = {}) {
  const child = spawn(command, ['--no-open', 'job.correlata'], {
    cwd: folder,
    env: { ...env, ...extra },
    stdio: ['ignore', 'pipe', 'inherit'],
    timeout: 60_000,
  })
  const closed = once(child, 'close')
  let output = ''
  const printed = new Promise((resolve) =>
    child.stdout.on('data', (piece) => line.test((output += piece)) && resolve()),
  )
  try {
    await Promise.race([printed, closed])
    assert.match(output, line)
    await use(line.exec(output)[1])
  } finally {
    child.kill()
  }
  assert.deepEqual(await closed, [0, null])
}

function tryBrowser() {
  return whileOpen(/opens in your browser[^]*(http:\S+)\n/, async (url) => {
    const page = await (await globalThis.fetch(url)).text()
    const script = await globalThis.fetch(new globalThis.URL(/<script[^>]* src="([^"]+)"/.exec(page)[1], url))
    assert.match(await script.text(), /From the field book to the signed statement/)
  })
}

/** A script in the place of Electron's binary, as if that had been installed beside the package. */
async function tryElectron() {
  const electron = join(installed, '..', 'electron')
  assert.ok(!existsSync(electron), 'Electron is installed only when asked for')
  mkdirSync(join(electron, 'dist'), { recursive: true })
  writeFileSync(join(electron, 'package.json'), '{}')
  writeFileSync(join(electron, 'path.txt'), 'electron')
  const standIn = (script, mode) => {
    rmSync(join(electron, 'dist', 'electron'), { force: true })
    writeFileSync(join(electron, 'dist', 'electron'), `#!/bin/sh\n${script}\n`, { mode })
  }

  standIn('echo "window$ELECTRON_RUN_AS_NODE: $1 $2"; exec sleep 600', 0o755)
  const opensProject = (words) => assert.match(words, /node_modules\/correlata .*\/job\.correlata$/)
  await whileOpen(/^window: (.*)\n/, opensProject, { ELECTRON_RUN_AS_NODE: '1' })
  standIn('exit 1', 0o755)
  await tryBrowser()
  standIn('exit 0', 0o644)
  await tryBrowser()
}

try {
  install()
  tryCommands()
  await tryBrowser()
  await tryElectron()
  process.stdout.write(`The installed package works under Node ${process.versions.node}.\n`)
} finally {
  rmSync(folder, { recursive: true, force: true })
}
