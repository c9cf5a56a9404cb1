// Builds the package when npm packs it or installs it somewhere else, from a folder or from git.
// npm also calls this after installing the checkout's own packages, and then it does nothing.
import { spawnSync } from 'node:child_process'
import { existsSync, realpathSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import process from 'node:process'
import { NOTICES_FILE, notices } from './notices.js'

const { npm_command: command, npm_config_global: isGlobal, npm_config_local_prefix: project = '.' } = process.env
const isPacking = ['pack', 'publish', 'link'].includes(command)
const isForOthers = isPacking || isGlobal === 'true' || realpathSync(project) !== realpathSync('.')

function run(line) {
  // The flags of the npm that called are inherited, and are not meant for the npm that is called.
  const env = { ...process.env, npm_config_global: 'false', npm_config_dry_run: 'false' }
  // All output goes to standard error, since `npm pack` answers on standard output.
  if (spawnSync(line, { shell: true, env, stdio: ['ignore', 2, 2] }).status !== 0) process.exit(1)
}

if (isForOthers) {
  // In its own clone of a git address, npm has installed the packages already.
  const isInstalled = existsSync('node_modules/electron-vite') && existsSync('node_modules/node/bin')
  if (isPacking || !isInstalled) run('node .ci/set-up.js')
  run('npm run --silent build')
  writeFileSync(join('out', NOTICES_FILE), notices(process.cwd()))
}
