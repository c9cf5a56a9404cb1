import { copyFileSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import Database from 'better-sqlite3'
import { expect, test } from 'vitest'
import { ProjectFile } from '../../../electron/office/project-file'
import { FORMAT_VERSION } from '../../../electron/office/schema'
import { compute } from '../../../shared/analysis/compute'
import { applyEdits } from '../../../shared/fieldbook/edits'
import { PUBLISHED, pointOf, refusalOf } from '../../support/books'
import { randomEdit } from '../../support/edits'
import { BOOK, newFile, retitle } from '../../support/files'
import { ROOT, openOffice, scratchFolder } from '../../support/program'
import { randomOf, seeds } from '../../support/simulate'

function change(path, sql) {
  const database = new Database(path)
  database.exec(sql)
  database.close()
}

test('holds every edit, and its history, across restarts, as one file', () => {
  const path = newFile()
  const random = randomOf(3)
  const books = [BOOK]
  const reopened = (work) => {
    const file = ProjectFile.open(path)
    work(file)
    expect(readdirSync(dirname(path))).toEqual([basename(path)])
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
  [
    'changed in one digit',
    (path) => writeFileSync(path, readFileSync(path, 'latin1').replace('147.02', '147.03'), 'latin1'),
    'damaged',
  ],
  ['without a row', (path) => change(path, 'DELETE FROM sheet_row WHERE position = 2'), 'damaged'],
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
})

test('is refused and left untouched wherever it is cut off', () => {
  const path = newFile()
  ProjectFile.open(path).apply(retitle('New'))
  const [whole, random] = [readFileSync(path), randomOf(1)]
  const pageEnds = seeds(whole.length / 4096).map((page) => 4096 * page)
  for (const length of [
    ...pageEnds,
    15,
    99,
    100,
    whole.length - 1,
    ...seeds(40).map(() => random.whole(0, whole.length - 1)),
  ]) {
    writeFileSync(path, whole.subarray(0, length))
    expect(
      refusalOf(() => ProjectFile.open(path)),
      `at ${length}`,
    ).toMatch(/damaged|not a Correlata project/)
    expect(readFileSync(path).equals(whole.subarray(0, length))).toBe(true)
  }
})

test('is not written over when it was replaced by another copy at the same revision', () => {
  const [path, other] = [newFile(), newFile()]
  const file = ProjectFile.open(path)
  file.apply(retitle('Ours'))
  ProjectFile.open(other).apply(retitle('Theirs'))
  change(other, "UPDATE change_log SET time = '2000-01-01T00:00:00.000Z'")
  copyFileSync(other, path)
  expect(refusalOf(() => file.apply(retitle('Ours again')))).toContain('changed in another window')
})

test('does not take on the journal that a deleted file of its name left behind', () => {
  const path = newFile()
  const database = new Database(path)
  database.exec('PRAGMA cache_size = 1; BEGIN; DELETE FROM sheet_row; CREATE TABLE filler AS SELECT zeroblob(1000000)')
  const journal = readFileSync(`${path}-journal`)
  database.close()
  rmSync(path)
  writeFileSync(`${path}-journal`, journal)
  const { book } = applyEdits(BOOK, retitle('Another job'))
  ProjectFile.write(path, book)
  expect(ProjectFile.open(path).book).toEqual(book)
})

test('logs what was changed, also by undoing, and keeps the log across a restart', () => {
  const path = newFile()
  const file = ProjectFile.open(path)
  file.apply([{ type: 'rows', sheet: '1', at: 0, remove: 1, rows: [{ name: 'A', x: '1001', y: '2000' }] }])
  file.travel('undo')
  file.apply([...retitle('New'), { type: 'remove-sheet', sheet: '2' }])
  const cell = { type: 'cell', sheet: { kind: 'points' }, row: 0, column: 'x' }
  expect(ProjectFile.open(path).log()).toMatchObject([
    {
      revision: 3,
      changes: [
        { type: 'setting', name: 'title', from: 'Plot', to: 'New' },
        { type: 'sheet', added: false, rows: 6 },
      ],
    },
    { revision: 2, action: 'undo', changes: [{ ...cell, from: '1001', to: '1000' }] },
    { revision: 1, action: 'edit', changes: [{ ...cell, from: '1000', to: '1001' }] },
  ])
})

// Each was written by the version of its format. It has a sheet of every kind, one step to undo and one to redo.
const FIXTURES = join(ROOT, 'test', 'fixtures')

test.each(seeds(FORMAT_VERSION).map((at) => at + 1))(
  'of format %i opens whole, and is migrated only after a backup',
  async (version) => {
    const path = join(scratchFolder(), 'old.correlata')
    copyFileSync(join(FIXTURES, `format-${version}.correlata`), path)
    const before = readFileSync(path)
    expect(before.readUInt32BE(60)).toBe(version)
    const { ask, office } = openOffice()
    office.requestedFile = path
    const { project, revision, book } = await ask('openRequested')
    const expected = JSON.parse(readFileSync(join(FIXTURES, 'project.json'), 'utf8'))
    expect(book).toMatchObject(expected)
    expect(Math.abs(pointOf(compute(book), '3').x - PUBLISHED.coordinates[3][0])).toBeLessThan(0.011)
    expect(readFileSync(path).equals(before)).toBe(true)

    await ask('redo', { project, revision })
    expect(ProjectFile.open(path).book.sheets[0].rows[1]).toEqual({ name: 'Z', x: '1', y: '2' })
    for (const step of [1, 2]) await ask('undo', { project, revision: revision + step })
    expect(ProjectFile.open(path).book).toMatchObject({
      ...expected,
      settings: { ...expected.settings, organisation: '' },
    })
    expect(readFileSync(path).readUInt32BE(60)).toBe(FORMAT_VERSION)
    const kept = (await ask('listBackups')).filter(({ isOldFormat }) => isOldFormat)
    expect(kept).toHaveLength(version < FORMAT_VERSION ? 1 : 0)
    for (const { id } of kept) expect((await ask('restoreBackup', { id })).book).toMatchObject(expected)
  },
)

test('is not migrated if no backup can be made', async () => {
  const [home, path] = [scratchFolder(), join(scratchFolder(), 'old.correlata')]
  copyFileSync(join(FIXTURES, 'format-1.correlata'), path)
  writeFileSync(join(home, 'Backups'), 'in the way')
  const { ask, office } = openOffice(home)
  office.requestedFile = path
  const { project, revision, notes } = await ask('openRequested')
  expect(notes).toMatchObject([{ key: 'backups.failed' }])
  await expect(ask('edit', { project, revision, id: 'a', edits: retitle('New') })).rejects.toThrow('Backups')
  expect(readFileSync(path).equals(readFileSync(join(FIXTURES, 'format-1.correlata')))).toBe(true)
})
