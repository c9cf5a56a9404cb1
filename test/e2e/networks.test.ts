import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { fill, newProject, openApp, openExample, openTab, savePdf, textOf } from '../support/browser'

test('a line of levels is typed from the keypad, adjusted and printed', async () => {
  const { page } = await openApp()
  await newProject(page, 'Levels', { 'Kind of work': 'Levelling network' })
  await fill(page, 'A', '100', 'B', '103', '')
  await fill(page, 'A', '1', '-1,000', '1', '1', 'B', '4,012', '3')
  await openTab(page, 'Results')
  // A quarter of the 12 mm falls to the first kilometre.
  await textOf(page.getByRole('main')).toContain('98.997')
  expect((await savePdf(page)).pages.join()).toContain('98.997')
})

test('a network in 3D shows its reliability, and is exported', async () => {
  const { page } = await openExample('Total station with GNSS')
  await openTab(page, 'Results')
  await openTab(page, 'Reliability')
  await textOf(page.getByRole('main')).toContain('Smallest detectable')
  await page.getByRole('button', { name: 'File' }).click()
  await page.getByText('Export…').click()
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('GNU Gama XML').click()])
  expect(readFileSync(await download.path(), 'utf8')).toMatch(/<z-angle .*<vec /s)
})
