import { readFileSync, renameSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { ProjectFile } from '../../electron/office/project-file'
import { expectAccessible } from '../support/axe'
import { browser, fill, openApp, saved, shownRows, textOf } from '../support/browser'
import { newFile } from '../support/files'
import { scratchFolder, startHost } from '../support/program'

const button = (page, name) => page.getByRole('button', { name, exact: true })
async function fromFileMenu(page, name) {
  await button(page, 'File').click()
  await page.getByRole('menuitem', { name }).click()
}
async function openPlot() {
  const path = newFile()
  const app = await openApp(scratchFolder(), path)
  await app.page.locator('.grid-editor:focus').waitFor()
  return { ...app, path }
}

test('with the drive gone, what is typed stays, can be downloaded, and is saved when the drive is back', async () => {
  const { page, path } = await openPlot()
  const away = join(scratchFolder(), 'away')
  renameSync(dirname(path), away)
  await fill(page, 'B')
  await textOf(page.getByRole('alert')).toMatch(/cannot be found[^]*still in this window/)
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download a copy').click()])
  expect(ProjectFile.open(await download.path()).book.sheets[1].rows[0].name).toBe('B')
  renameSync(away, dirname(path))
  await button(page, 'Try again').click()
  await saved(page)
  await fromFileMenu(page, 'Log of changes…')
  await textOf(page.getByRole('dialog')).toMatch(/Traverse, row 1, .Point.: was A, now B/)
  await expectAccessible(page, 'the log of changes')
})

test('a second window on the project says that it is read only; the log puts settings into words', async () => {
  const { page, path } = await openPlot()
  const second = (await openApp(scratchFolder(), path)).page
  await button(second, 'OK').click()
  await textOf(second.locator('header [role=status]')).toBe('Read only')
  await page.keyboard.press('Alt+5')
  await page.getByLabel('Projection').selectOption('utm')
  await saved(page)
  await fromFileMenu(page, 'Log of changes…')
  await textOf(page.getByRole('dialog')).toMatch(/reference surface: was off, now on\nProjection: was None.*, now UTM/)
})

test('a damaged project leads to its backups, and comes back whole', async () => {
  const { page, path } = await openPlot()
  await fill(page, 'B')
  await saved(page)
  const rows = await shownRows(page)
  await fromFileMenu(page, 'Close project')
  const recent = page.getByRole('region', { name: 'Recent projects' }).getByRole('button')
  await recent.waitFor()
  writeFileSync(path, readFileSync(path).subarray(0, 5000))
  await recent.click()
  await textOf(page.getByRole('dialog')).toContain('is damaged')
  await page.getByRole('dialog').getByRole('button', { name: 'Backups…' }).click()
  await button(page, 'Restore').first().waitFor()
  await expectAccessible(page, 'backups')
  await button(page, 'Restore').first().click()
  await button(page, 'OK').click()
  await expect.poll(() => shownRows(page)).toEqual(rows)
})

test('after a fault in drawing, or a crash of the page, the work is there and the fault is in the log', async () => {
  const [home, path] = [scratchFolder(), newFile()]
  const { url } = await startHost(home, path)
  // Not newPage, which fails a test on any fault.
  const context = await (await browser()).newContext()
  const page = await context.newPage()
  await page.goto(url)
  await page.locator('.grid-editor:focus').waitFor()
  await page.route('**/api/compute', (route) =>
    route.fulfill({ json: { ok: true, value: { revision: 1, report: {} } } }),
  )
  await fill(page, 'B')
  await textOf(page.getByRole('alert')).toContain(`Details are in ${join(home, 'correlata.log')}`)
  await expect.poll(() => readFileSync(join(home, 'correlata.log'), 'utf8')).toContain('window: TypeError')

  await Promise.all([
    page.waitForEvent('crash'),
    void (await context.newCDPSession(page)).send('Page.crash').catch(() => undefined),
  ])
  const again = await context.newPage()
  await again.goto(url)
  await expect.poll(async () => (await shownRows(again))[0]).toMatch(/^B\|/)
  await context.close()
})
