import { readFileSync, readdirSync, renameSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import Database from 'better-sqlite3'
import { describe, expect, test } from 'vitest'
import { ProjectFile } from '../../../electron/office/project-file'
import { CALLS, EXAMPLE_IDS } from '../../../shared/api'
import { applyEdits } from '../../../shared/fieldbook/edits'
import { PUBLISHED, bookOf, refusalOf } from '../../support/books'
import { randomEdit } from '../../support/edits'
import { openOffice, scratchFolder } from '../../support/program'
import { randomOf } from '../../support/simulate'

const BOOK = bookOf(PUBLISHED.sheets, { title: 'Plot' })
const retitle = (title) => [{ type: 'settings', settings: { title } }]

function newFile() {
  const path = join(scratchFolder(), 'job.correlata')
  ProjectFile.write(path, BOOK)
  return path
}

function change(path, sql) {
  const database = new Database(path)
  database.exec(sql)
  database.close()
}

describe('the project file', () => {
  test('holds every edit, and its history, across restarts, as one file', () => {
    const path = newFile()
    const random = randomOf(3)
    const books = [BOOK]
    const reopened = (work) => {
      const file = ProjectFile.open(path)
      work(file)
      expect(readdirSync(dirname(path))).toEqual([basename(path)])
      file.close()
    }
    while (books.length < 40) {
      const edit = randomEdit(random, books.at(-1))
      reopened((file) => file.apply([edit]))
      books.push(applyEdits(books.at(-1), [edit]).book)
    }
    for (const [direction, states] of [
      ['undo', books.toReversed()],
      ['redo', books],
    ]) {
      for (const book of states) {
        reopened((file) => {
          expect(file.book).toEqual(book)
          file.travel(direction)
        })
      }
    }
  })

  test.each([
    ['newer', (path) => change(path, 'PRAGMA user_version = 999'), 'saved by a newer Correlata'],
    ['foreign', (path) => change(path, 'PRAGMA application_id = 7'), 'not a Correlata project'],
    ['empty', (path) => writeFileSync(path, ''), 'not a Correlata project'],
    ['cut short', (path) => writeFileSync(path, readFileSync(path).subarray(0, 9000)), 'damaged'],
    ['garbled', (path) => change(path, "UPDATE sheet_row SET cells = '{'"), 'damaged'],
    ['without a table', (path) => change(path, 'DROP TABLE setting'), 'damaged'],
  ])('is refused and left untouched when %s', (_, spoil, words) => {
    const path = newFile()
    spoil(path)
    const before = readFileSync(path)
    expect(refusalOf(() => ProjectFile.open(path))).toContain(words)
    expect(readFileSync(path).equals(before)).toBe(true)
  })

  test('is not written over when another window has changed it', () => {
    const path = newFile()
    const [one, other] = [ProjectFile.open(path), ProjectFile.open(path)]
    one.apply(retitle('one'))
    expect(refusalOf(() => other.apply(retitle('other')))).toContain('changed in another window')
    expect(other.book).toEqual(BOOK)
    one.close()
    other.close()
  })
})

describe('the office', () => {
  test.each(EXAMPLE_IDS)('the example %s opens and meets its limits', async (id) => {
    const { ask } = openOffice()
    const { report } = await ask('compute', await ask('openExample', { id }))
    expect(report.verdict.faulty).toBe(false)
    expect(report.problems).toEqual([])
  })

  test('a stale result is not printed', async () => {
    const { ask } = openOffice()
    const { project } = await ask('createProject', { book: BOOK })
    await ask('edit', { project, revision: 0, id: 'a', edits: retitle('New') })
    const order = { project, statements: ['catalogue'], language: 'en' }
    for (const name of ['preview', 'savePdf'])
      await expect(ask(name, { ...order, revision: 0 })).rejects.toThrow('older than the field book')
    expect((await ask('preview', { ...order, revision: 1 })).html).toContain('<title>New</title>')
  })

  test('an edit that is sent twice counts once, and one from an older state is refused', async () => {
    const { ask } = openOffice()
    const { project } = await ask('createProject', { book: BOOK })
    const edit = { project, revision: 0, id: 'a', edits: retitle('New') }
    expect([(await ask('edit', edit)).revision, (await ask('edit', edit)).revision]).toEqual([1, 1])
    await expect(ask('edit', { ...edit, id: 'b' })).rejects.toThrow('changed in another window')
  })

  test.skipIf(process.platform === 'win32')('when the file has gone, the work can be saved elsewhere', async () => {
    const { ask } = openOffice()
    const { project, path } = await ask('createProject', { book: BOOK })
    renameSync(path, `${path}.moved`)
    await expect(ask('edit', { project, revision: 0, id: 'a', edits: retitle('New') })).rejects.toThrow(
      'cannot be found',
    )
    const book = applyEdits(BOOK, retitle('New')).book
    expect((await ask('saveAs', { book })).book).toEqual(book)
  })

  test('a title never leads out of the projects folder, nor onto an older project', async () => {
    const { ask, home } = openOffice()
    for (const title of ['../up', '../up', 'CON', '']) await ask('createProject', { book: bookOf([], { title }) })
    expect(readdirSync(join(home, 'Projects')).sort()).toEqual(
      ['Correlata CON', 'Correlata', 'up (2)', 'up'].map((name) => `${name}.correlata`),
    )
  })

  test('the window cannot name a file that the user did not pick', async () => {
    await expect(openOffice().ask('openRecent', { path: newFile() })).rejects.toThrow('not among the recent projects')
  })

  test('every call is checked', async () => {
    const { ask } = openOffice()
    for (const name of [...Object.keys(CALLS), 'constructor', 7])
      await expect(ask(name, null)).rejects.toThrow('does not understand')
  })

  test('a worker that dies is reported and logged, and the project stays whole', async () => {
    const home = scratchFolder()
    const workerPath = join(home, 'worker.cjs')
    writeFileSync(workerPath, 'throw new Error("out of order")')
    const { ask } = openOffice(home, { workerPath })
    await expect(ask('compute', await ask('createProject', { book: BOOK }))).rejects.toThrow('out of order')
    expect(readFileSync(join(home, 'correlata.log'), 'utf8')).toContain('out of order')
    expect((await ask('welcome')).open.book).toEqual(BOOK)
  })

  test('a long computation tells its phase, and can be stopped', async () => {
    const home = scratchFolder()
    const workerPath = join(home, 'worker.cjs')
    const endless = `const { parentPort } = require('node:worker_threads')
      parentPort.on('message', () => { parentPort.postMessage({ phase: 'iteration' }); for (;;); })`
    writeFileSync(workerPath, endless)
    const { ask } = openOffice(home, { workerPath })
    const { project } = await ask('createProject', { book: BOOK })
    const result = ask('compute', { project }).catch((error) => error.message)
    await expect.poll(() => ask('progress', { project })).toBe('iteration')
    await ask('cancel', { project })
    expect(await result).toContain('The computation was stopped')
  })

  test('a computation that never ends blocks no edit, and gives way to the next', async () => {
    const home = scratchFolder()
    const workerPath = join(home, 'worker.cjs')
    const endless = `const { parentPort } = require('node:worker_threads')
      parentPort.on('message', ({ values: [, book] }) => { while (book.settings.title === 'Plot'); parentPort.postMessage({ ok: true, value: 'done' }) })`
    writeFileSync(workerPath, endless)
    const { ask } = openOffice(home, { workerPath })
    const { project } = await ask('createProject', { book: BOOK })
    const first = ask('compute', { project }).catch((error) => error.message)
    await ask('edit', { project, revision: 0, id: 'a', edits: retitle('New') })
    expect(await ask('compute', { project })).toEqual({ revision: 1, report: 'done' })
    expect(await first).toContain('stopped for a newer one')
  })
})
