import { spawnSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { compileFunction } from 'node:vm'
import { expect, onTestFinished, test, vi } from 'vitest'
import { ProjectFile } from '../../../electron/office/project-file'
import { PUBLISHED, bookOf } from '../../support/books'
import { newPage, shownRows, textOf } from '../../support/browser'
import { ROOT, scratchFolder } from '../../support/program'
import { standIn } from './stand-in'

function runBuilt(path, require, argv = []) {
  const names = ['require', 'exports', '__dirname', '__filename', 'process']
  compileFunction(readFileSync(path, 'utf8'), names)(
    require,
    {},
    dirname(path),
    path,
    Object.create(process, { argv: { value: argv }, on: { value: () => {} } }),
  )
}

/** Starts the built main process, and the built preload in the window that it makes. */
async function startShell({ words = [], beforeReady = () => {}, isFirstInstance = true } = {}) {
  const home = scratchFolder()
  vi.stubEnv('CORRELATA_HOME', home)
  const shell = standIn({ home, isFirstInstance })
  const main = join(ROOT, JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).main)
  runBuilt(main, (name) => (name === 'electron' ? shell.electron : createRequire(main)(name)), ['correlata', ...words])
  beforeReady(shell.electron)
  shell.becomeReady()
  await new Promise(setImmediate)
  const [window] = shell.seen.windows
  if (!window) return shell

  const exposed = {}
  const renderer = shell.rendererSide((name, api) => (exposed[name] = api))
  // A sandboxed preload can load nothing else.
  runBuilt(window.options.webPreferences.preload, (name) => (name === 'electron' ? renderer : expect.unreachable(name)))
  const bridge = exposed.correlata
  onTestFinished(() => bridge.call('closeProject', {}))
  const ask = async (name, argument = {}) => (await bridge.call(name, argument)).value
  const item = (label) => shell.seen.menu.flatMap(({ submenu }) => submenu ?? []).find((entry) => entry.label === label)
  return { ...shell, home, window, exposed, bridge, ask, item }
}

/** The built renderer in Chromium, from the file that the shell loads, joined to the shell by its preload. */
async function showPage({ window, bridge }) {
  const page = await newPage()
  await page.exposeFunction('callOffice', bridge.call)
  await page.exposeFunction('finished', bridge.finished)
  await page.addInitScript(() => {
    const listeners = new Set()
    globalThis.command = (command) => listeners.forEach((listener) => listener(command))
    globalThis.correlata = {
      call: globalThis.callOffice,
      finished: globalThis.finished,
      onCommand: (listener) => (listeners.add(listener), () => listeners.delete(listener)),
    }
  })
  bridge.onCommand((command) => void page.evaluate((sent) => globalThis.command(sent), command))
  await page.goto(pathToFileURL(window.webContents.file).href)
  return page
}

function projectFile(title = 'Plot') {
  const path = join(scratchFolder(), `${title}.correlata`)
  ProjectFile.write(path, bookOf(PUBLISHED.sheets, { title }))
  return path
}

test("the stand-in agrees with Electron's typings", () => {
  const flags = '--ignoreConfig --noEmit --strict --skipLibCheck --target es2024 --module preserve --types node'.split(
    ' ',
  )
  const { stdout, status } = spawnSync(
    process.execPath,
    [join(ROOT, 'node_modules/typescript/bin/tsc'), ...flags, join(import.meta.dirname, 'stand-in.ts')],
    { encoding: 'utf8' },
  )
  expect([stdout, status]).toEqual(['', 0])
})

test('the window is locked down', async () => {
  const { window, seen, exposed } = await startShell()
  expect(seen.errors).toEqual([])
  expect(window.state).toBe('shown')
  expect(window.options.webPreferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    spellcheck: false,
  })
  expect(seen.isSpellChecking).toBe(false)
  expect(window.webContents.openHandler({})).toEqual({ action: 'deny' })
  const [preventDefault, answer] = [vi.fn(), vi.fn()]
  window.webContents.emit('will-navigate', { preventDefault })
  seen.permissions(window.webContents, 'media', answer)
  expect(preventDefault).toHaveBeenCalled()
  expect(answer).toHaveBeenCalledWith(false)
  expect(Object.keys(exposed.correlata)).toEqual(['call', 'onCommand', 'finished'])
  expect(() => [...seen.handlers.values()][0]({ senderFrame: {} }, 'welcome', {})).toThrow('Only the main page')
  expect(readFileSync(window.webContents.file, 'utf8').replaceAll('&#39;', "'")).toContain(
    "default-src 'none'; script-src 'self';",
  )
})

test('a file arrives by the command line, from the Finder before readiness, or from a second instance', async () => {
  const path = projectFile()
  const byArgument = await startShell({ words: ['--flag', path] })
  expect((await byArgument.ask('openRequested')).path).toBe(path)
  const byFinder = await startShell({ beforeReady: ({ app }) => app.emit('open-file', { preventDefault() {} }, path) })
  expect((await byFinder.ask('openRequested')).path).toBe(path)

  const other = projectFile('Other')
  const second = await startShell({ words: [other], isFirstInstance: false })
  expect(second.seen).toMatchObject({ quits: 1, windows: [] })
  const page = await showPage(byArgument)
  await textOf(page.locator('h1')).toBe('Plot')
  byArgument.electron.app.emit('second-instance', {}, [], '', second.seen.lockData)
  await textOf(page.locator('h1')).toBe('Other')
})

test('the menu follows the language and the recent projects, and dialogs remember their folder', async () => {
  const { ask, item, seen, user } = await startShell()
  expect(item('Print…').enabled).toBe(false)
  expect(await ask('openFile')).toBeNull()
  user.path = projectFile('R&D')
  await ask('openFile')
  await ask('openFile')
  expect(seen.fileDialogs.at(-1).defaultPath).toBe(dirname(user.path))
  expect(seen.recentDocuments).toContain(user.path)
  expect(item('Recent projects').submenu).toMatchObject([{ label: 'R&&D' }])
  await ask('setLanguage', { language: 'ru' })
  expect(item('Печать…').enabled).toBe(true)
  expect(item('Отменить').role).toBeUndefined()
  expect(item('Вставить').role).toBe('paste')
})

test('the menu imports, undoes, prints and saves a PDF through the real page', async () => {
  const shell = await startShell({ words: [projectFile()] })
  const { item, user, seen, home } = shell
  const page = await showPage(shell)
  await expect.poll(() => shownRows(page)).toHaveLength(6)
  user.path = join(home, 'points.csv')
  writeFileSync(user.path, 'Z;1;2')
  item('Import…').click()
  await page.getByRole('button', { name: 'Add to the project' }).click()
  await expect.poll(() => shownRows(page)).toEqual(['A|1000.000|2000.000', 'Z|1.000|2.000'])
  item('Undo').click()
  await expect.poll(() => shownRows(page)).toEqual(['A|1000.000|2000.000'])

  user.path = join(home, 'out.pdf')
  item('Save PDF…').click()
  await page.getByRole('button', { name: 'OK' }).click()
  expect(readFileSync(user.path, 'utf8')).toBe('%PDF stand-in')
  expect(seen.pages[0]).toMatchObject({
    html: expect.stringContaining('Coordinate statement'),
    options: { preferCSSPageSize: true, printBackground: true },
  })

  user.printFailure = 'Print job canceled'
  item('Print…').click()
  await expect.poll(() => seen.windows.slice(1).map(({ state }) => state)).toEqual(['destroyed', 'destroyed'])
  expect(await page.getByRole('dialog').count()).toBe(0)
  user.printFailure = 'No printers'
  item('Print…').click()
  await textOf(page.getByRole('dialog')).toContain('Printing failed (No printers)')
})

test('closing the window saves the cell that is being typed', async () => {
  const path = projectFile()
  const shell = await startShell({ words: [path] })
  const page = await showPage(shell)
  await page.locator('.grid-editor:focus').waitFor()
  await page.keyboard.type('half-typed')
  shell.window.close()
  expect(shell.window.state).toBe('shown')
  await expect.poll(() => shell.window.state).toBe('destroyed')
  const file = ProjectFile.open(path)
  expect(file.book.sheets[1].rows[0].name).toBe('half-typed')
  expect(shell.seen.questions).toEqual([])
})

test('with unsaved work the window closes only on the word of the user', async () => {
  const { window, bridge, ask, user, seen } = await startShell({ words: [projectFile()] })
  await ask('openRequested')
  bridge.onCommand(() => bridge.finished(false))
  window.close()
  await expect.poll(() => seen.questions).toHaveLength(1)
  expect(window.state).toBe('shown')
  user.button = 1
  window.close()
  await expect.poll(() => window.state).toBe('destroyed')
})

test('a crash of the page is shown and logged, and the page comes back', async () => {
  const { window, seen, home } = await startShell()
  window.webContents.emit('render-process-gone', {}, { reason: 'oom' })
  expect(seen.errors).toEqual([expect.stringContaining('renderer: oom')])
  expect(readFileSync(join(home, 'correlata.log'), 'utf8')).toContain('oom')
  expect(window.webContents.reloads).toBe(1)
})

test('the Help menu opens the keys, and shows the log', async () => {
  const shell = await startShell()
  const page = await showPage(shell)
  await page.getByRole('button', { name: 'New project…' }).waitFor()
  expect(shell.item('User guide').accelerator).toBe('F1')
  shell.item('Keyboard shortcuts').click()
  await textOf(page.locator('.Mui-selected[role=button]')).toBe('Keys')
  shell.item('Show the fault log').click()
  expect(readFileSync(shell.seen.shownFiles[0], 'utf8')).toContain(process.platform)
})

test('a project that is replaced by Save As is backed up first', async () => {
  const { ask, user } = await startShell({ words: [projectFile('Ours')] })
  const { book } = await ask('openRequested')
  user.path = projectFile('Theirs')
  await ask('saveAs', { book })
  expect(ProjectFile.open(user.path).book).toEqual(book)
  const { id } = (await ask('listBackups')).findLast(({ source }) => source === user.path)
  expect((await ask('restoreBackup', { id })).book.settings.title).toBe('Theirs')
})
