import { expect, test } from 'vitest'
import {
  chooseFile,
  fill,
  newProject,
  openApp,
  openExample,
  openTab,
  savePdf,
  shownRows,
  textOf,
} from '../support/browser'

const aside = (page) => textOf(page.getByRole('complementary'))

test('circle readings are typed from the keypad, checked at once, and a bad one is switched off', async () => {
  const { page } = await openApp()
  await newProject(page, 'Journal', {
    'Kind of work': 'Station journal: circle readings',
    'Vertical circle': 'Not read',
  })
  await fill(page, '1', '0', '0', '2', '100', '0', '')
  await fill(
    page,
    '1',
    '2',
    '1',
    '0-00-10',
    '',
    '3',
    '1',
    '90-00-10',
    '50',
    '3',
    '2',
    '271-00-00',
    '',
    '2',
    '2',
    '180',
    '',
  )
  await aside(page).toContain('2C to 3 is 0°59′50″; the limit is 120.0″')
  await page.getByRole('button', { name: /row 3/ }).click()
  await page.keyboard.press('NumpadDivide')
  await page.getByRole('textbox', { name: 'Reason' }).fill('misread')
  await page.keyboard.press('Enter')
  await expect.poll(async () => (await shownRows(page)).at(-1)).toMatch(/\+10.0″\|0°00′00.0″$/)
  await aside(page).not.toContain('2C to 3')
  expect((await savePdf(page)).pages.join()).toMatch(/1 – 3 271-00-00 Switched off: misread.*3 0.000 50.000/s)
})

test('a levelling journal is typed from the keypad, with a turning point that has no name', async () => {
  const { page } = await openApp()
  await newProject(page, 'Levels', { 'Kind of work': 'Levelling journal: staff readings', 'Staffs are read': 'Once' })
  await fill(page, '1', '100', '2', '101', '')
  await fill(page, '1', '1500', '', '', '1000', '1800', '7', '', '1200', '2', '1290')
  await aside(page).toMatch(/\+10.0 mm.*±14.1 mm.*3300 − 2290 = 1010/s)
  await openTab(page, 'Results')
  await textOf(page.getByRole('main')).toContain('101.095')
})

test('a derived value leads back to its row', async () => {
  const { page } = await openExample('Total station journal')
  await openTab(page, 'Results')
  await openTab(page, 'Side shots')
  await page.getByRole('row', { name: /104/ }).dblclick()
  await expect.poll(() => page.locator('.grid-editor').getAttribute('aria-label')).toBe('Slope distance, m, 16')
})

const day = (station, ...shots) =>
  [
    'UNITS   M,D',
    `STN     ${station},1.5,`,
    'XYZ     2000,1000,50',
    'BKB     R,0.0000,0.0000',
    'BS      R,1.5',
    'HV      0.0000,90.0000',
    ...shots,
    'NOISE',
  ].join('\r\n')

test('two days of an instrument become one project, through the preview', async () => {
  const { page } = await openApp()
  await chooseFile(
    page,
    page.getByRole('button', { name: 'Open…' }),
    'monday.gt7',
    day('S', 'SS      1,1.5,', 'SD      90.0000,90.0000,10'),
  )
  await textOf(page.getByRole('dialog')).toMatch(/GTS-7.*None of the file’s points is held fixed/s)
  await page.getByRole('tab', { name: /Lines passed over/ }).click()
  await textOf(page.getByRole('dialog')).toContain('NOISE')
  await page.getByRole('tab', { name: /^Points/ }).click()
  await page.getByLabel('S: Fixed in plan').check()
  await page.getByLabel(/Hold the instrument’s own orientation/).check()
  await page.getByRole('button', { name: 'Create' }).click()

  await chooseFile(
    page,
    page.getByRole('button', { name: 'Import…' }),
    'tuesday.gt7',
    day('S', 'SS      1,1.5,', 'SD      180.0000,90.0000,20'),
  )
  await textOf(page.getByRole('dialog')).toContain('taken as the same points, 2; kept apart, 1')
  await page.getByRole('button', { name: 'Add to the project' }).click()
  await openTab(page, 'Results')
  await textOf(page.getByRole('main')).toMatch(/1\s+1000.000\s+2010.000.*1\/2\s+980.000\s+2000.000/s)
})

test('the columns of a table are corrected in the preview', async () => {
  const { page } = await openApp()
  await chooseFile(page, page.getByRole('button', { name: 'Open…' }), 'points.csv', 'A;200.5;100.5\nB;400.5;300.5\n')
  await page.getByLabel('Column 2').selectOption('y')
  await page.getByLabel('Column 3').selectOption('x')
  await page.getByRole('button', { name: 'Create' }).click()
  await expect.poll(() => shownRows(page)).toEqual(['A|100.500|200.500', 'B|300.500|400.500'])
})
