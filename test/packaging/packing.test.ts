import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync, readdirSync } from 'node:fs'
import { join, relative } from 'node:path'
import { extractAll } from '@electron/asar'
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses'
import { validateConfiguration } from 'app-builder-lib/out/util/config/config.js'
import { Arch, Platform, build } from 'electron-builder'
import { Data, NtExecutable, NtExecutableResource, Resource } from 'resedit'
import { expect, test } from 'vitest'
import { NOTICES_FILE } from '../../.ci/notices.js'
import configuration from '../../electron-builder'
import { ROOT, openOffice, scratchFolder } from '../support/program'
import { writeElectronDist } from './electron-dist'

const SQLITE = 'node_modules/better-sqlite3'
const LAYOUTS = {
  win32: { program: 'Correlata.exe', resources: 'resources', notices: '' },
  linux: { program: 'correlata', resources: 'resources', notices: '' },
  darwin: {
    program: 'Correlata.app',
    resources: 'Correlata.app/Contents/Resources',
    notices: 'Correlata.app/Contents/Resources',
  },
}

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll('\\', '/'))
    .sort()

/** Runs electron-builder up to the folder that an installer is made from, and checks what every system must have. */
async function pack(platform, arch) {
  const scratch = scratchFolder()
  const output = join(scratch, 'dist')
  await build({
    projectDir: ROOT,
    targets: Platform.fromString(platform).createTarget('dir', Arch[arch]),
    publish: 'never',
    config: {
      electronDist: writeElectronDist(join(scratch, 'electron'), platform),
      directories: { output },
      mac: { identity: null },
    },
  })
  const folder = join(
    output,
    readdirSync(output).find((name) => /^(win|linux|mac)/.test(name)),
  )
  const { program, resources, notices } = LAYOUTS[platform]
  const app = join(scratch, 'app')
  extractAll(join(folder, resources, 'app.asar'), app)

  const binary = `${SQLITE}/prebuilds/${platform}-${arch}.node`
  const built = filesIn(join(ROOT, 'out')).filter((path) => path !== NOTICES_FILE)
  const library = filesIn(join(ROOT, SQLITE, 'lib')).map((path) => `${SQLITE}/lib/${path}`)
  expect(filesIn(app)).toEqual(
    [
      ...built.map((path) => `out/${path}`),
      ...library,
      binary,
      `${SQLITE}/LICENSE`,
      `${SQLITE}/package.json`,
      'package.json',
    ].sort(),
  )
  expect(filesIn(app)).toEqual(
    expect.arrayContaining([
      JSON.parse(readFileSync(join(app, 'package.json'), 'utf8')).main,
      ...[/preload\.cjs$/, /chunks\/worker-/, /chunks\/workbook-/, /chunks\/document-/, /roboto-cyrillic.*woff2$/].map(
        (name) => expect.stringMatching(name),
      ),
    ]),
  )
  expect(filesIn(join(folder, resources, 'app.asar.unpacked'))).toContain(binary)
  expect(existsSync(join(folder, resources, 'app-update.yml'))).toBe(false)
  expect(readFileSync(join(folder, notices, NOTICES_FILE), 'utf8')).toContain('SIL OPEN FONT LICENSE')

  const wire = await getCurrentFuseWire(join(folder, program))
  const fusesOn = Object.keys(wire).filter((fuse) => wire[fuse] === '1'.charCodeAt(0))
  expect(fusesOn.map((fuse) => FuseV1Options[fuse])).toEqual(['GrantFileProtocolExtraPrivileges'])
  return { app, program: join(folder, program) }
}

test("the configuration agrees with electron-builder's schema", async () => {
  const validate = (values) => validateConfiguration(values, { isEnabled: false })
  await expect(validate(configuration)).resolves.toBeUndefined()
  await expect(validate({ ...configuration, nsis: { perMachin: true } })).rejects.toThrow('nsis')
})

test('Windows gets the program with its name and icon', async () => {
  const { program } = await pack('win32', 'x64')
  const { entries } = NtExecutableResource.from(NtExecutable.from(readFileSync(program)))
  const [version] = Resource.VersionInfo.fromEntries(entries)
  expect(version.getStringValues({ lang: 1033, codepage: 1200 })).toMatchObject({ ProductName: 'Correlata' })
  const { icons } = Data.IconFile.from(readFileSync(join(ROOT, 'resources', 'icons', 'icon.ico')))
  expect(Resource.IconGroupEntry.fromEntries(entries)[0].icons).toHaveLength(icons.length)
})

// electron-builder does not pack for macOS on Windows.
test.skipIf(process.platform === 'win32')('macOS gets the program with its file type and icon', async () => {
  const { program } = await pack('darwin', 'arm64')
  expect(readFileSync(join(program, 'Contents', 'Info.plist'), 'utf8')).toMatch(
    /CFBundleTypeExtensions<\/key>\s*<array>\s*<string>correlata</,
  )
  const icon = readFileSync(join(program, 'Contents', 'Resources', 'icon.icns'))
  expect(icon.equals(readFileSync(join(ROOT, 'resources', 'icons', 'icon.icns')))).toBe(true)
})

test("what is packed for this system stores, adjusts and writes statements without the checkout's packages", async () => {
  const { app } = await pack(process.platform, process.arch)
  const cwd = scratchFolder()
  const run = (...words) => {
    const { status, stderr } = spawnSync(process.execPath, [join(app, 'out', 'main', 'start.cjs'), ...words], { cwd })
    expect([status, String(stderr)]).toEqual([0, ''])
  }
  const samples = join(ROOT, 'resources', 'samples')
  run('convert', join(samples, 'traverse.gkf'), 'job.correlata', '--control', join(samples, 'known-points.csv'))
  for (const extension of ['html', 'docx', 'xlsx']) run('statement', 'job.correlata', '--out', `job.${extension}`)
  expect(readFileSync(join(cwd, 'job.html'), 'utf8')).toContain('data:font/woff2')

  const chunks = join(app, 'out', 'main', 'chunks')
  const workerPath = filesIn(chunks)
    .map((name) => join(chunks, name))
    .find((path) => readFileSync(path, 'utf8').includes('parentPort'))
  const { ask } = openOffice(cwd, { workerPath })
  const { report } = await ask('compute', await ask('openExample', { id: 'plane-network' }))
  expect(report).toMatchObject({ verdict: { faulty: false }, problems: [] })
})
