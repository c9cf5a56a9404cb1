import { existsSync } from 'node:fs'
import { setTimeout as pause } from 'node:timers/promises'
import Database from 'better-sqlite3'
import { expect, test } from 'vitest'
import { ProjectFile } from '../../../electron/office/project-file'
import { applyEdits } from '../../../shared/fieldbook/edits'
import { NO_CHOICES } from '../../../shared/formats/choices'
import { randomEdit } from '../../support/edits'
import { BOOK, newFile } from '../../support/files'
import { scratchFolder, startHost } from '../../support/program'
import { randomOf, seeds } from '../../support/simulate'

const [LANES, KILLS, IMPORTED] = [2, 100, 1500]
const rowsIn = ({ sheets }) => sheets.flatMap(({ rows }) => rows)

/** Edits, undoes and imports until the host dies. Returns the last acknowledged state, and what was under way. */
async function workUntilKilled(host, random, round, isImporting) {
  const { project, notes, ...opened } = await host.ask('openRequested')
  expect(notes).toEqual([])
  const state = { book: opened.book, revision: opened.revision, acknowledged: 0, underWay: null }
  const change = async (underWay, name, argument) => {
    state.underWay = underWay
    const { revision, edits = argument.edits } = await host.ask(name, {
      project,
      revision: state.revision,
      ...argument,
    })
    Object.assign(state, { book: applyEdits(state.book, edits).book, revision, acknowledged: state.acknowledged + 1 })
  }
  const edit = () => {
    const edits = [randomEdit(random, state.book)]
    return change({ book: applyEdits(state.book, edits).book }, 'edit', { id: `${round} ${state.revision}`, edits })
  }
  await edit()
  const text = `Name;X;Y\n${seeds(IMPORTED)
    .map((at) => `I${round}_${at};${at};${round}`)
    .join('\n')}`
  const file = { name: 'day.csv', base64: Buffer.from(text).toString('base64') }
  const choices = NO_CHOICES
  const pending = isImporting && (await host.ask('chooseImport', { file })).pending
  if (pending) await host.ask('previewImport', { project, pending, choices })

  const killed = pause(random.uniform(0, isImporting ? 90 : 60)).then(() => host.stop('SIGKILL'))
  try {
    if (pending) await change({ prefix: `I${round}_` }, 'importFile', { pending, choices })
    for (;;) {
      const before = state.book
      await edit()
      if (random.uniform() < 0.2) await change({ book: before }, 'undo', {})
    }
  } catch (error) {
    if (error.isRefusal) throw error
  }
  await killed
  return state
}

async function lane(seed, tally) {
  const [home, path, random] = [scratchFolder(), newFile(), randomOf(seed)]
  let last = { book: BOOK, revision: 0 }
  for (const round of seeds(KILLS)) {
    const host = await startHost(home, path)
    const { book, revision, underWay, acknowledged } = await workUntilKilled(host, random, round, round % 4 === 0)
    expect(revision - acknowledged).toBe(last.revision)
    tally.acknowledged += acknowledged
    tally.inTransaction += Number(existsSync(`${path}-journal`))
    tally.inImport += Number('prefix' in underWay)

    // What was under way is there whole, or not at all.
    last = ProjectFile.open(path)
    expect([revision, revision + 1]).toContain(last.revision)
    if (last.revision === revision) expect(last.book).toEqual(book)
    else if (underWay.book) expect(last.book).toEqual(underWay.book)
    else expect(rowsIn(last.book).filter(({ name }) => name?.startsWith(underWay.prefix))).toHaveLength(IMPORTED)
    const database = new Database(path)
    expect(database.pragma('integrity_check', { simple: true })).toBe('ok')
    expect(database.prepare('SELECT count(*) FROM change_log').pluck().get()).toBe(last.revision)
    database.close()
  }
}

test(
  'killed at 200 random moments, the host loses no acknowledged change and leaves a sound file',
  { timeout: 900_000 },
  async ({ annotate }) => {
    const tally = { acknowledged: 0, inTransaction: 0, inImport: 0 }
    await Promise.all(seeds(LANES).map((seed) => lane(seed, tally)))
    expect(tally.acknowledged).toBeGreaterThanOrEqual(LANES * KILLS)
    await annotate(JSON.stringify(tally))
  },
)
