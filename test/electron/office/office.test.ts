import { readFileSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { CALLS, EXAMPLE_IDS } from '../../../shared/api'
import { bookOf } from '../../support/books'
import { BOOK, newFile, retitle } from '../../support/files'
import { openOffice, scratchFolder } from '../../support/program'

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

  test('a title never leads out of the projects folder, nor onto an older project', async () => {
    const { ask, home } = openOffice()
    for (const title of ['../up', '../up', 'CON', '']) await ask('createProject', { book: bookOf([], { title }) })
    await ask('closeProject')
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

  test('no field of any call takes a value of the wrong type, and a refused call changes nothing', async () => {
    const { ask, office } = openOffice()
    const { project } = await ask('createProject', { book: BOOK })
    const junk = fc.oneof(fc.anything(), fc.constantFrom('../../x', '__proto__', -1, 1e99, [[]], { type: 'rows' }))
    let refused = 0
    for (const [name, schema] of Object.entries(CALLS))
      for (const [field, shape] of Object.entries(schema.shape))
        for (const value of fc.sample(junk, { seed: 1, numRuns: 25 }).filter((one) => !shape.safeParse(one).success)) {
          const reply = await office.call(name, {
            project,
            revision: 0,
            id: 'a',
            edits: [],
            language: 'en',
            [field]: value,
          })
          expect(reply, `${name}.${field}`).toMatchObject({ ok: false, reason: { key: 'fault.badCall' } })
          refused++
        }
    expect(refused).toBeGreaterThan(1000)
    await expect(ask('restoreBackup', { id: `../../${newFile()}` })).rejects.toThrow('no longer there')
    await expect(
      ask('edit', { project, revision: 0, id: 'a', edits: [...retitle('New'), { type: 'remove-sheet', sheet: 'x' }] }),
    ).rejects.toThrow('no longer in the project')
    expect((await ask('welcome')).open).toMatchObject({ book: BOOK, revision: 0 })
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

  test('closing drops the work that waits, so that no worker outlives the office', async () => {
    const { ask, office } = openOffice()
    const { project } = await ask('createProject', { book: BOOK })
    const waiting = ask('compute', { project })
    office.close()
    await expect(waiting).rejects.toThrow('stopped')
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
