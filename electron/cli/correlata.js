#!/usr/bin/env node
// The command. It is plain JavaScript because it must start under Node 20, where better-sqlite3 crashes:
// there it starts itself again under the Node 24 that npm installed beside it.
import { spawn } from 'node:child_process'
import { existsSync, statSync } from 'node:fs'
import * as modules from 'node:module'
import { dirname, join } from 'node:path'
import process from 'node:process'
import { fileURLToPath } from 'node:url'

const load = modules.createRequire(import.meta.url)
const program = join(dirname(fileURLToPath(import.meta.url)), '..', '..', 'out', 'main', 'cli.cjs')

function fail(reason) {
  process.stderr.write(`correlata: ${reason}\n`)
  process.exit(2)
}

function newerNode() {
  try {
    const path = join(
      dirname(load.resolve('node/package.json')),
      'bin',
      process.platform === 'win32' ? 'node.exe' : 'node',
    )
    return existsSync(path) ? path : null
  } catch {
    return null
  }
}

if (!existsSync(program)) fail('it has not been built. Run: npm run set-up && npm run build')
const isRecent = Number.parseInt(process.versions.node) >= 22
// A young generation that fits the processor's cache makes an adjustment a fifth quicker, and can only be set at the start.
// Beside a heap of gigabytes, few large collections are quicker again.
const isHuge = process.argv.slice(3).some((word) => existsSync(word) && statSync(word).size > 20e6)
const heap = [`--max-semi-space-size=${isHuge ? 64 : 4}`, `--initial-old-space-size=${isHuge ? 2000 : 400}`]
const flags = process.argv[2] === 'adjust' ? heap : []
if (isRecent && flags.every((flag) => process.execArgv.includes(flag))) {
  // Compiling the program afresh would take a tenth of a small run.
  modules.enableCompileCache?.()
  load(program)
} else {
  const node =
    (isRecent ? process.execPath : newerNode()) ??
    fail('it needs Node 22 or later. Install that, or run: npm rebuild node')
  const child = spawn(node, [...flags, fileURLToPath(import.meta.url), ...process.argv.slice(2)], { stdio: 'inherit' })
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal))
  child.on('error', (error) => fail(error.message))
  child.on('exit', (code) => process.exit(code ?? 2))
}
