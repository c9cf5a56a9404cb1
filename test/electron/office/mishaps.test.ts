import { chmodSync, existsSync, readFileSync, readdirSync, renameSync, utimesSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import Database from 'better-sqlite3'
import { expect, onTestFinished, test, vi } from 'vitest'
import { Backups, rotated } from '../../../electron/office/backups'
import { ProjectFile } from '../../../electron/office/project-file'
import { applyEdits } from '../../../shared/fieldbook/edits'
import { english } from '../../support/books'
import { BOOK, newFile, retitle } from '../../support/files'
import { openOffice, scratchFolder, startHostUnder } from '../../support/program'
import { seeds } from '../../support/simulate'

const onPosix = test.skipIf(process.platform === 'win32')
const LONG = [{ type: 'rows', sheet: '1', at: 1, remove: 0, rows: seeds(9000).map((at) => ({ name: `Point ${at}` })) }]

async function opened(path, home = scratchFolder()) {
  const { ask, office } = openOffice(home)
  office.requestedFile = path
  const { project, notes } = await ask('openRequested')
  const edit = (edits, revision = 0) => ask('edit', { project, revision, id: String(revision), edits })
  return { ask, office, edit, notes: notes.map((note) => english.say(note)).join(' ') }
}

test('on a full disk the edit is refused and the file stays whole; with room again it goes through', async () => {
  const path = newFile()
  const { edit } = await opened(path)
  const { pragma } = Database.prototype
  // SQLite's own way of running out of room.
  const full = vi.spyOn(Database.prototype, 'pragma').mockImplementation(function (...words) {
    pragma.call(this, 'max_page_count = 20')
    return pragma.apply(this, words)
  })
  await expect(edit(LONG)).rejects.toThrow('The disk is full')
  full.mockRestore()
  expect(ProjectFile.open(path).book).toEqual(BOOK)
  await edit(LONG)
  expect(ProjectFile.open(path).book.sheets[0].rows).toHaveLength(9001)
})

onPosix('when the system refuses a write halfway, the file stays whole and the work can be downloaded', async () => {
  const [home, path] = [scratchFolder(), newFile()]
  const { ask } = await startHostUnder(['sh', '-c', 'ulimit -f 400; exec "$@"', 'sh'], home, path)
  const { project } = await ask('openRequested')
  await expect(ask('edit', { project, revision: 0, id: 'a', edits: LONG })).rejects.toThrow('save elsewhere')
  expect(ProjectFile.open(path).book).toEqual(BOOK)
  const { book } = applyEdits(BOOK, LONG)
  await expect(ask('saveAs', { book })).rejects.toThrow('save elsewhere')
  expect(readdirSync(join(home, 'Projects'))).toEqual([])
  const rescued = join(scratchFolder(), 'rescued.correlata')
  writeFileSync(rescued, Buffer.from((await ask('downloadProject', { book })).base64, 'base64'))
  expect(ProjectFile.open(rescued).book).toEqual(book)
})

test('a read-only file opens and says so, refuses edits, and can be saved elsewhere', async () => {
  const [home, path] = [scratchFolder(), newFile()]
  chmodSync(path, 0o444)
  // Permissions do not bind root.
  if (process.geteuid?.() === 0) {
    for (const folder of [home, dirname(path)]) chmodSync(folder, 0o777)
    const seen = openOffice(home)
    process.seteuid(65_534)
    try {
      return await tryReadOnly(seen, path)
    } finally {
      process.seteuid(0)
    }
  }
  await tryReadOnly(openOffice(home), path)
})

async function tryReadOnly({ ask, office }, path) {
  office.requestedFile = path
  const { project, notes } = await ask('openRequested')
  expect(notes.map(({ key }) => key)).toEqual(['disk.denied', 'note.onlyReading'])
  await expect(ask('edit', { project, revision: 0, id: 'a', edits: retitle('New') })).rejects.toThrow('read-only')
  const { book } = applyEdits(BOOK, retitle('New'))
  expect(ProjectFile.open((await ask('saveAs', { book })).path).book).toEqual(book)
}

test('a drive that vanishes is reported; work goes on when it is back, or is saved elsewhere', async () => {
  const path = newFile()
  const [drive, away] = [dirname(path), join(scratchFolder(), 'away')]
  const { ask, edit } = await opened(path)
  renameSync(drive, away)
  await expect(edit(retitle('One'))).rejects.toThrow('cannot be found')
  renameSync(away, drive)
  await edit(retitle('One'))
  expect(ProjectFile.open(path).book.settings.title).toBe('One')

  renameSync(drive, away)
  const { book } = applyEdits(BOOK, retitle('Two'))
  expect(ProjectFile.open((await ask('saveAs', { book })).path).book).toEqual(book)
})

test('with the projects folder out of reach, a new project is made elsewhere, and says where', async () => {
  const { ask, home } = openOffice()
  writeFileSync(join(home, 'Projects'), 'in the way')
  const { path, notes } = await ask('createProject', { book: BOOK })
  expect(english.say(notes.at(-1))).toBe(`You are now working in ${path}`)
  expect(ProjectFile.open(path).book).toEqual(BOOK)
})

test('a project that is open in another window says so, and can be edited once that has closed', async () => {
  const path = newFile()
  const [first, second] = [await opened(path), await opened(path)]
  expect([first.notes, second.notes]).toEqual(['', expect.stringContaining('is open in another window')])
  await expect(second.edit(retitle('Second'))).rejects.toThrow('is open in another window')
  first.office.close()
  await second.edit(retitle('Second'))
  second.office.close()
  expect(readdirSync(dirname(path))).toEqual(['job.correlata'])
})

test("another PC's lock is respected while that PC keeps it fresh", async () => {
  const path = newFile()
  writeFileSync(`${path}.lock`, JSON.stringify({ id: 'x', author: 'desk@PC-7', host: 'PC-7', pid: 2 ** 30 }))
  const { notes, edit } = await opened(path)
  expect(notes).toContain('desk@PC-7')
  const earlier = new Date(Date.now() - 6 * 60_000)
  utimesSync(`${path}.lock`, earlier, earlier)
  expect((await edit(retitle('New'))).revision).toBe(1)
})

test('backups are made on opening, after ten minutes of work and on closing, but never of the same state twice', async () => {
  const [home, path] = [scratchFolder(), newFile()]
  const { ask, edit, office } = await opened(path, home)
  const revisions = async () => (await ask('listBackups')).map(({ revision }) => revision)
  await edit(retitle('One'))
  expect(await revisions()).toEqual([0])
  const later = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 11 * 60_000)
  onTestFinished(() => later.mockRestore())
  await edit(retitle('Two'), 1)
  await edit(retitle('Three'), 2)
  expect(await revisions()).toEqual([2, 0])
  office.close()
  ;(await opened(path, home)).office.close()
  expect(await revisions()).toEqual([3, 2, 0])

  const before = readFileSync(path)
  const restored = await ask('restoreBackup', { id: (await ask('listBackups'))[1].id })
  expect(restored).toMatchObject({ book: { settings: { title: 'Two' } }, canUndo: true })
  expect(readFileSync(path).equals(before)).toBe(true)
})

test('of a year of backups, the last ten, a fortnight of days and twelve months are kept, within a gigabyte', () => {
  // Two a day, through 2030.
  const copies = seeds(730).map((at) => ({
    time: new Date(Date.UTC(2030, 11, 31, 18 - 12 * at)).toISOString(),
    bytes: 1,
  }))
  const days = rotated(copies).map(({ time }) => time.slice(5, 10))
  expect(days.slice(0, 10)).toEqual([31, 31, 30, 30, 29, 29, 28, 28, 27, 27].map((day) => `12-${day}`))
  expect(days.slice(18, 22)).toEqual(['12-18', '11-30', '10-31', '09-30'])
  expect(days).toHaveLength(10 + 9 + 11)
  expect(rotated(copies.map((copy) => ({ ...copy, bytes: 2 ** 30 })))).toHaveLength(2)

  const [backups, file] = [new Backups(scratchFolder()), ProjectFile.open(newFile())]
  for (const at of seeds(13)) {
    file.apply(retitle(String(at)))
    backups.make(file, { now: new Date(Date.UTC(2030, 0, 1, 0, at)) })
  }
  expect(backups.list().map(({ revision }) => revision)).toEqual([13, 12, 11, 10, 9, 8, 7, 6, 5, 4])
  expect(backups.list().every(({ id }) => existsSync(backups.find(id).path))).toBe(true)
})
