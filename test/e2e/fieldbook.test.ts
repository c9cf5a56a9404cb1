import { expect, test } from 'vitest'
import { expectAccessible } from '../support/axe'
import {
  chooseFile,
  fill,
  newProject,
  openApp,
  openExample,
  openTab,
  paste,
  saved,
  shownRows,
  textOf,
} from '../support/browser'
import { seeds } from '../support/simulate'

async function emptyProject() {
  const app = await openApp()
  await newProject(app.page, 'Job')
  return app
}

const importFile = (page, ...file) => chooseFile(page, page.getByRole('button', { name: 'Import…' }), ...file)

test('a bad cell keeps its text, says why, and stays out', async () => {
  const { page } = await openExample('Closed traverse')
  await page.keyboard.press('ArrowDown')
  await page.keyboard.press('ArrowRight')
  await fill(page, '101 61 00', '-5')
  await textOf(page.locator('[role=gridcell][aria-invalid]')).toBe('101 61 00\n-5')
  await textOf(page.getByRole('complementary')).toMatch(
    /row 2, “Angle”\s+Minutes must be less than 60, but are 61[^]*must be greater than zero/,
  )
  await openTab(page, 'Results')
  await textOf(page.getByRole('alert')).toContain('Cells of the field book that are left out: 2')
  expect(await page.locator('body').innerText()).not.toContain('NaN')
})

test('a bare angle follows the setting, and shows how it was read', async () => {
  const { page } = await emptyProject()
  await fill(page, 'A', '0', '0', '', 'A')
  await page.keyboard.type('101.1030')
  await textOf(page.locator('.grid-popup')).toBe('101°10′30″')
  await openTab(page, 'Settings')
  await page.getByLabel('A bare 101.1030 is read as').selectOption('degrees')
  await openTab(page, 'Field book')
  expect(await shownRows(page)).toEqual(['A|101°06′10.8″'])
  await textOf(page.getByText('Typed:')).toContain('Typed: 101.1030. Read as: 101°06′10.8″')
})

test('a pasted block is one step to undo and redo, and copies back as it was typed', async () => {
  const { page } = await emptyProject()
  await paste(page, 'ПЗ-14\t6 214 380,25\t7381422,61\r\n"=1+1"\t1\t2\t3\r\n')
  const rows = ['ПЗ-14|6214380.250|7381422.610', '=1+1|1.000|2.000|3.000']
  expect(await shownRows(page)).toEqual(rows)
  await page.keyboard.press('Control+z')
  await expect.poll(() => shownRows(page)).toEqual([])
  await page.keyboard.press('Control+y')
  await expect.poll(() => shownRows(page)).toEqual(rows)

  await page.keyboard.press('Shift+ArrowRight')
  await page.keyboard.press('Control+c')
  await page.keyboard.press('Control+ArrowDown')
  await page.keyboard.press('Home')
  await page.keyboard.press('ArrowDown')
  await page.keyboard.press('Control+v')
  await expect.poll(() => shownRows(page)).toEqual([...rows, 'ПЗ-14|6214380.250'])

  await paste(page, seeds(12).join('\t'))
  await textOf(page.getByRole('dialog')).toContain('12 columns')
})

test('rows are inserted, deleted and corrected from the keyboard', async () => {
  const { page } = await emptyProject()
  await fill(page, 'A', '1', '2', 'C', '5', '6')
  await page.keyboard.press('ArrowUp')
  await page.keyboard.press('Insert')
  await fill(page, 'B', '3', '4')
  await page.keyboard.press('F2')
  await fill(page, '1')
  await page.keyboard.type('999')
  await page.keyboard.press('Escape')
  await page.keyboard.press('Control+Home')
  await page.keyboard.press('Control+Delete')
  expect(await shownRows(page)).toEqual(['B|3.000|4.000', 'C1|5.000|6.000'])
})

test('a name is completed on request, and never by itself', async () => {
  const { page } = await emptyProject()
  await fill(page, 'ПЗ-15', '0', '0', '10', '5', '5', '')
  await page.keyboard.type('15')
  await textOf(page.getByRole('listbox')).toBe('ПЗ-15')
  await fill(page, '*', '', '', '', '1')
  expect(await shownRows(page)).toEqual(['ПЗ-15', '1'])
})

test('look-alike names are flagged, and merged in one click', async () => {
  const { page } = await emptyProject()
  await fill(page, 'T1', '0', '0', '', 'Т1')
  await page.getByRole('button', { name: 'Make both “T1”' }).click()
  expect(await shownRows(page)).toEqual(['T1'])
  await textOf(page.getByRole('complementary')).not.toContain('differ only by')
})

test('an import is one undo step, and a bad file changes nothing', async () => {
  const { page } = await emptyProject()
  await importFile(page, 'bad.csv', 'Name;X;Y\nA;1;2\nB;3;4o\n')
  await textOf(page.getByRole('dialog')).toMatch(/bad\.csv: Line 3: “4o” is not a number/)
  await page.getByRole('button', { name: 'Cancel' }).click()
  expect(await shownRows(page)).toEqual([])
  await importFile(page, 'good.csv', 'Name;X;Y\n<b>;1,5;2\n')
  await textOf(page.getByRole('dialog')).toContain('Known points, rows: 1')
  expect(await shownRows(page)).toEqual([])
  await page.getByRole('button', { name: 'Add to the project' }).click()
  await expect.poll(() => shownRows(page)).toEqual(['<b>|1.500|2.000'])
  await page.getByRole('button', { name: 'Undo', exact: true }).click()
  await expect.poll(() => shownRows(page)).toEqual([])
})

test('what could not be saved stays in the window, and is saved once when the link is back', async () => {
  const { page } = await emptyProject()
  // The office gets the first edit, but its answer is lost.
  await page.route('**/api/edit', (route) => route.fetch().then(() => route.abort()))
  await fill(page, 'A', '1', '2')
  await textOf(page.getByRole('alert')).toContain('What you typed is still in this window')
  await page.unrouteAll({ behavior: 'wait' })
  await page
    .getByRole('button', { name: 'Try again' })
    .click({ timeout: 2000 })
    .catch(() => saved(page))
  await saved(page)
  await page.reload()
  await expect.poll(() => shownRows(page)).toEqual(['A|1.000|2.000'])
})

test('a point is renamed in every sheet, as one undo step', async () => {
  const { page } = await openExample('Closed traverse')
  await page.keyboard.press('Control+H')
  await page.getByLabel('Present name').fill('101')
  await page.getByLabel('New name').fill('GP7')
  await expectAccessible(page, 'renaming')
  await page.keyboard.press('Enter')
  const names = async () => (await shownRows(page)).map((row) => row.split('|')[0]).join()
  await expect.poll(names).toBe('GP7,1,2,3,4,5,GP7')
  await textOf(page.locator('aside[aria-busy=false]')).toMatch(/GP7[^]*1:5360/)
  await page.getByRole('button', { name: 'Undo', exact: true }).click()
  await expect.poll(() => page.getByRole('gridcell', { name: '101', exact: true }).count()).toBeGreaterThan(0)
})
