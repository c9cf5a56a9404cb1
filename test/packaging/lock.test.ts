import { expect, test } from 'vitest'
import { packages } from '../../package-lock.json'

test('the lock file names no registry', () => {
  expect(Object.keys(packages).filter((path) => 'resolved' in packages[path])).toEqual([])
})

// Without it npm 10, which knows no allowScripts, wants a C++ toolchain for `npm ci` and to install from git.
test('the lock file says that better-sqlite3 is not to be compiled', () => {
  const remedy = 'npm drops this when it rewrites package-lock.json. Put "gypfile": false back under better-sqlite3'
  expect(packages['node_modules/better-sqlite3'].gypfile, remedy).toBe(false)
})
