#!/usr/bin/env node
// The command. It is plain JavaScript because it must start under Node 20, where better-sqlite3 crashes:
// there it starts itself again under the Node 24 that npm installed beside it.
import { spawn } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import process from 'node:process'
import { fileURLToPath } from 'node:url'

const load = createRequire(import.meta.url)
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
if (Number.parseInt(process.versions.node) >= 22) load(program)
else {
  const node = newerNode() ?? fail('it needs Node 22 or later. Install that, or run: npm rebuild node')
  const child = spawn(node, [program, ...process.argv.slice(2)], { stdio: 'inherit' })
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal))
  child.on('error', (error) => fail(error.message))
  child.on('exit', (code) => process.exit(code ?? 2))
}
