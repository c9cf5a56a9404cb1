#!/usr/bin/env node
// The command. It is plain JavaScript because it must start under Node 20, where better-sqlite3 crashes:
// there it starts the program under the Node 24 that npm installed beside it.
import * as modules from 'node:module'

// Required and not imported: an import wakes every lazy part of these modules, which takes longer than the rest.
const load = modules.createRequire(import.meta.url)
const { existsSync, statSync } = load('node:fs')
const { dirname, join } = load('node:path')
const { process } = globalThis

const program = load('node:url').fileURLToPath(new globalThis.URL('../../out/main/start.cjs', import.meta.url))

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

/**
 * A young generation that fits the processor's cache makes an adjustment a fifth quicker, and can only be set at the
 * start. Beside a heap of gigabytes, few large collections are quicker again.
 */
function heapFlags(words) {
  const isHuge = words.some((word) => existsSync(word) && statSync(word).size > 20e6)
  const [young, old] = isHuge ? [64, 2000] : [4, 400]
  return [`--min-semi-space-size=${young}`, `--max-semi-space-size=${young}`, `--initial-old-space-size=${old}`]
}

if (!existsSync(program)) fail('it has not been built. Run: npm run set-up && npm run build')
const words = process.argv.slice(2)
// SQLite's binary needs Node-API 10, which the earlier releases of Node 22 and 23 lack.
const isRecent = Number(process.versions.napi) >= 10
if (isRecent && words[0] !== 'adjust') load(program)
else {
  const node =
    (isRecent ? process.execPath : newerNode()) ??
    fail(
      'it needs Node 22.14 or later. Install that, or let npm fetch it: ' +
        'run "npm rebuild node" where Correlata is installed, with --global if it is installed globally.',
    )
  const flags = words[0] === 'adjust' ? heapFlags(words) : []
  const child = load('node:child_process').spawn(node, [...flags, program, ...words], { stdio: 'inherit' })
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal))
  child.on('error', (error) => fail(error.message))
  child.on('exit', (code) => process.exit(code ?? 2))
}
