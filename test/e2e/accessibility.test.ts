import { expect, test } from 'vitest'
import { INKS } from '../../renderer/app/ink'
import { ADDED_KINDS } from '../../shared/fieldbook/jobs'
import { TEXTS } from '../../shared/language/texts'
import { expectAccessible } from '../support/axe'
import { chooseFile, fill, newProject, openApp, openExample, openTab, paste, textOf } from '../support/browser'

const button = (page, name) => page.getByRole('button', { name, exact: true })
const computed = (page) => page.locator('aside[aria-busy=false]').waitFor()

async function fromFileMenu(page, name) {
  await button(page, 'File').click()
  await page.getByRole('menuitem', { name }).click()
  await page.locator('[role=menu]').waitFor({ state: 'detached' })
}

async function checkStatements(page, screen) {
  await openTab(page, 'Statements')
  await page.getByText('Fingerprint of the data').waitFor()
  await expectAccessible(page, screen)
}

async function checkViews(page, names) {
  await openTab(page, 'Results')
  for (const name of names) {
    await openTab(page, name)
    if (!['Misclosures', 'Blunders', 'Remarks', 'Functions'].includes(name)) await page.locator('td').first().waitFor()
    await expectAccessible(page, `Results: ${name}`)
  }
}

test('the start page, the dialogs and the menus', async () => {
  const { page } = await openApp()
  await button(page, 'New project…').waitFor()
  await expectAccessible(page, 'Start page')
  await button(page, 'New project…').click()
  await expectAccessible(page, 'New project')
  await page.keyboard.press('Escape')

  await chooseFile(page, button(page, 'Open…'), 'points.csv', 'A;200.5;100.5\nB;400.5;300.5\n')
  await page.getByLabel('Column 2').waitFor()
  await expectAccessible(page, 'Import of a table')
  await button(page, 'Create').click()
  await computed(page)
  const shots = 'UNITS   M,D\nSTN     A,1.5,\nXYZ     2000,1000,50\nSS      1,1.5,\nSD      90.0000,90.0000,10\nNOISE'
  await chooseFile(page, button(page, 'Import…'), 'day.gt7', shots)
  for (const name of ['What was found', 'Points', 'Names already', 'Lines passed over']) {
    await page.getByRole('tab', { name: new RegExp(`^${name}`) }).click()
    await expectAccessible(page, `Import: ${name}`)
  }
  await page.keyboard.press('Escape')

  await button(page, 'File').click()
  await expectAccessible(page, 'File menu')
  await page.getByRole('menuitem', { name: 'Export…' }).click()
  await page.locator('[role=menu]').waitFor({ state: 'detached' })
  await expectAccessible(page, 'Export')
  await page.keyboard.press('Escape')
  await paste(page, Array(20).fill('1').join('\t'))
  await page.getByRole('dialog').waitFor()
  await expectAccessible(page, 'Notice')
})

test('an empty project says what to do next on every tab, and known points alone are no cause for alarm', async () => {
  const { page } = await openApp()
  const note = () => textOf(page.getByRole('note'))
  await newProject(page, 'Empty')
  await computed(page)
  await note().toContain('Start with the known points')
  await expectAccessible(page, 'No known points')
  await page.keyboard.press('Alt+PageDown')
  await note().toMatch(/This sheet is empty[^]*no known points yet/)
  await openTab(page, 'Statements')
  await note().toContain('Nothing to print yet')
  await expectAccessible(page, 'No statements')
  await openTab(page, 'Tools')
  await note().toContain('Give points A and B')
  await button(page, 'Plan a survey').click()
  await note().toContain('Place the known points')
  await expectAccessible(page, 'No planned points')
  await openTab(page, 'Results')
  await note().toContain('No results yet')
  await expectAccessible(page, 'No results')

  await button(page, 'Go to the field book').click()
  await fill(page, 'A', '0', '0', 'B', '100', '0')
  await expect.poll(() => page.getByRole('note').count()).toBe(0)
  await checkStatements(page, 'Statements of known points')
  await textOf(page.getByRole('alert')).toMatch(/^The project has only known points so far\.\s+You can print them/)
})

test('every kind of sheet, and every look of a cell', async () => {
  const { page } = await openApp()
  await newProject(page, 'Sheets')
  await fill(page, 'T1', '0', '0', 'Т1', 'wrong', '5', '', 'T1', '10', '20', '30', '2', '90')
  await page.keyboard.press('Control+Home')
  await page.keyboard.press('F4')
  await page.keyboard.press('Alt+PageUp')
  await page.keyboard.press('Control+a')
  await computed(page)
  await expectAccessible(page, 'Selected cells with faults')
  await page.keyboard.type('T')
  await page.keyboard.press('ArrowDown')
  await expectAccessible(page, 'Names to pick from')
  await page.keyboard.press('Escape')
  await page.keyboard.press('Alt+PageDown')
  await expectAccessible(page, 'Readings switched off')
  await checkViews(page, ['Remarks'])

  await openTab(page, 'Field book')
  for (const kind of ADDED_KINDS) {
    await button(page, 'Add a sheet').click()
    await page.getByRole('menuitem', { name: TEXTS.en[`sheet.${kind}`], exact: true }).click()
    await page.locator('[role=menu]').waitFor({ state: 'detached' })
    await computed(page)
    await expectAccessible(page, `Sheet: ${kind}`)
  }
})

test('every view of the results', async () => {
  const { page } = await openApp()
  for (const [example, ...views] of [
    [
      'Total station journal',
      'Coordinates',
      'Heights',
      'Misclosures',
      'Blunders',
      'Corrections',
      'Sides',
      'Reliability',
      'Side shots',
      'Angle journal',
      'Reductions',
      'Height differences',
      'Functions',
    ],
    ['Levelling journal', 'Lines and loops', 'Levelling journal'],
    ['Counter traverses', 'Counter traverses'],
    ['Hansen problem', 'Hansen problem'],
    ['Chain of quadrangles', 'Quadrangles'],
    ['Two central systems', 'Triangulation', 'Two groups'],
  ]) {
    await page.getByRole('region', { name: 'Examples' }).getByText(example).click()
    await computed(page)
    if (example.endsWith('journal')) await expectAccessible(page, example)
    await checkViews(page, views)
    await fromFileMenu(page, 'Close project')
  }
})

test('a failed traverse, its statements and the settings', async () => {
  const { page } = await openExample('Closed traverse')
  await page.keyboard.press('ArrowRight')
  await fill(page, '10 00 00')
  await button(page, 'Find blunders').click()
  await button(page, 'Switch it off').first().waitFor()
  await expectAccessible(page, 'Blunders found')
  await checkStatements(page, 'Statements')
  await page
    .getByRole('button', { name: /^Page layout/ })
    .first()
    .click()
  await expectAccessible(page, 'Page layout')
  await page.keyboard.press('Escape')
  await openTab(page, 'Field book')
  await button(page, 'Switch it off').first().click()
  await openTab(page, 'Results')
  await page.getByLabel('Method').selectOption('conditions')
  await checkViews(page, ['Conditions', 'Excluded'])
  await openTab(page, 'Settings')
  await expectAccessible(page, 'Settings')
  await button(page, 'Add an instrument').click()
  await page.locator('table').last().scrollIntoViewIfNeeded()
  await expectAccessible(page, 'Settings: instruments and classes')
  await page.route('**/api/edit', (route) => route.abort())
  await button(page, 'Add an instrument').click()
  await button(page, 'Try again').waitFor()
  await expectAccessible(page, 'An entry that cannot be saved')
})

test('every tool', async () => {
  const { page } = await openExample('Closed traverse')
  const answered = () => page.locator('canvas').waitFor()
  await openTab(page, 'Tools')
  for (const [tool, ...typed] of [
    ['Forward problem', '0', '0', '45', '100'],
    ['Inverse problem', '0', '0', '', '30', '40'],
    ['Angular intersection', '0', '0', '', '0', '100', '80', '80'],
    ['Linear intersection', '0', '0', '', '0', '100', '80', '80'],
    ['Resection', '0', '0', '', '50', '100', '', '0', '200', '40', '40'],
  ]) {
    await button(page, tool).click()
    await page.getByLabel('X, m').first().focus()
    await fill(page, ...typed)
    await answered()
    await expectAccessible(page, tool)
  }
  await button(page, 'Parcel area').click()
  await page.getByLabel('Corners').fill('101 1 2 3')
  await answered()
  await page.getByLabel('Parcel', { exact: true }).fill('Plot')
  await page.keyboard.press('Enter')
  await button(page, 'Plot').waitFor()
  await expectAccessible(page, 'Parcel area')
  await button(page, 'Plan a survey').click()
  await button(page, 'Hansen problem').click()
  await page.getByText('Weakest point').first().waitFor()
  await button(page, 'P').click()
  await expectAccessible(page, 'Plan a survey')
  await button(page, 'Hansen planner').click()
  await page.getByText('best region').waitFor()
  await expectAccessible(page, 'Hansen planner')
  await checkViews(page, ['Areas'])
})

test('the plan is drawn again when the theme changes, and the preview stays white paper', async () => {
  const { page } = await openExample('Closed traverse')
  // A known point's triangle has a dot at its centre, in the full colour.
  const isDrawnIn = (ink) =>
    page.locator('canvas').evaluate((canvas, colour) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height)
      const pixels = new DataView(data.buffer)
      return data.some((_, at) => at % 4 === 0 && pixels.getUint32(at) === parseInt(`${colour.slice(1)}ff`, 16))
    }, ink.known)
  const inks = () => Promise.all([INKS.light, INKS.dark].map(isDrawnIn))
  await expect.poll(inks).toEqual([true, false])
  await page.emulateMedia({ colorScheme: 'dark' })
  await expect.poll(inks).toEqual([false, true])
  await openTab(page, 'Statements')
  const sheet = page.frameLocator('iframe').locator('section').first()
  const { color, background } = await sheet.evaluate((section) => {
    const { color, background } = getComputedStyle(section)
    return { color, background }
  })
  expect([color, background]).toEqual(['rgb(0, 0, 0)', expect.stringContaining('rgb(255, 255, 255)')])
})
