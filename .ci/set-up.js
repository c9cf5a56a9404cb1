// Makes a fresh clone ready to build, with nothing but Node 20 and npm. Does nothing when it already is.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import process from 'node:process'

const STAMP = 'node_modules/.correlata-lock'
const ELECTRON_TRIED = 'node_modules/.correlata-electron-tried'

// A shell, because npm is a batch file on Windows.
const run = (command, options) => spawnSync(command, { shell: true, stdio: 'inherit', ...options }).status === 0

const lock = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex')
if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== lock) {
  // Install scripts stay off: better-sqlite3 ships its binaries, yet its script would want a C++ toolchain.
  // The one script that is needed links the Node 24 that builds and tests run under.
  if (!run('npm ci --include=dev --ignore-scripts --loglevel=error') || !run('npm rebuild node')) {
    process.stderr.write('The packages could not be installed. Check the connection to the npm registry.\n')
    process.exit(1)
  }
  writeFileSync(STAMP, lock)
}

if (
  process.argv.includes('--electron') &&
  !existsSync('node_modules/electron/path.txt') &&
  !existsSync(ELECTRON_TRIED)
) {
  process.stdout.write('Downloading Electron, once...\n')
  if (!run('npx --no install-electron', { stdio: 'ignore', timeout: 600_000 })) {
    process.stdout.write('Electron could not be downloaded. To try again later, run: npx install-electron\n')
  }
  writeFileSync(ELECTRON_TRIED, '')
}
