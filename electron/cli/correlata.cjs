#!/usr/bin/env node
// The command. It is plain JavaScript because it must start under Node 20, where better-sqlite3 crashes:
// there it starts the program under the Node 24 that npm installed beside it.
const { existsSync, statSync } = require('node:fs')
const { dirname, join } = require('node:path')

const program = join(__dirname, '..', '..', 'out', 'main', 'start.cjs')
/** Beside a heap of gigabytes, few large collections are quickest. These can only be set at the start. */
const FOR_HUGE_FILES = ['--max-semi-space-size=64', '--initial-old-space-size=2000']
// Otherwise each large typed array sets off a full collection. Other releases of V8 refuse this flag, or may.
if (process.versions.v8.startsWith('13.6.')) FOR_HUGE_FILES.push('--external-memory-accounted-in-global-limit')

function fail(reason) {
  process.stderr.write(`correlata: ${reason}\n`)
  process.exit(2)
}

function newerNode() {
  try {
    const path = join(
      dirname(require.resolve('node/package.json')),
      'bin',
      process.platform === 'win32' ? 'node.exe' : 'node',
    )
    return existsSync(path) ? path : null
  } catch {
    return null
  }
}

if (!existsSync(program)) fail('it has not been built. Run: npm run set-up && npm run build')
const words = process.argv.slice(2)
// SQLite's binary needs Node-API 10, which the earlier releases of Node 22 and 23 lack.
const isRecent = Number(process.versions.napi) >= 10
const isHuge = words[0] === 'adjust' && words.some((word) => existsSync(word) && statSync(word).size > 20e6)
if (isRecent && !isHuge) require(program)
else {
  const node =
    (isRecent ? process.execPath : newerNode()) ??
    fail(
      'it needs Node 22.14 or later. Install that, or let npm fetch it: ' +
        'run "npm rebuild node" where Correlata is installed, with --global if it is installed globally.',
    )
  const flags = isHuge ? FOR_HUGE_FILES : []
  const child = require('node:child_process').spawn(node, [...flags, program, ...words], { stdio: 'inherit' })
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal))
  child.on('error', (error) => fail(error.message))
  child.on('exit', (code) => process.exit(code ?? 2))
}
