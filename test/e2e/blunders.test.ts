import { expect, test } from 'vitest'
import { fill, openExample, openTab, savePdf, textOf } from '../support/browser'

const cursor = (page) => expect.poll(() => page.locator('.grid-editor').getAttribute('aria-label'))
const picked = (page) => expect.poll(() => page.getByRole('img', { name: 'Plan' }).getAttribute('aria-description'))

test('three clicks lead from a failing traverse to a closed one, and the statement says what was mended', async () => {
  const { page } = await openExample('Closed traverse')
  const aside = page.getByRole('complementary')
  await page.locator('[aria-rowindex="4"] [role=gridcell]').nth(2).click()
  const written = Number(await page.locator('.grid-editor').getAttribute('aria-description'))
  await fill(page, (written + 10).toFixed(2))
  await aside.getByRole('img', { name: 'OVER THE LIMIT' }).waitFor()

  await page.getByRole('button', { name: 'Find blunders' }).click()
  await textOf(aside).toMatch(
    new RegExp(
      `m too long. ${written.toFixed(2)} instead of ${(written + 10).toFixed(2)} closes the traverse to 1:\\d`,
    ),
  )
  await aside.getByRole('button', { name: /row 3/ }).first().click()
  await cursor(page).toBe('Distance to next, m, 3')
  await aside.getByRole('button', { name: 'Apply the fix' }).first().click()

  await textOf(aside).toContain('No blunder was found')
  expect(await aside.getByRole('img', { name: 'OVER THE LIMIT' }).count()).toBe(0)
  expect((await savePdf(page)).pages.join()).toContain(`${(written + 10).toFixed(2)} Mended to ${written.toFixed(2)}`)
  await page.getByRole('button', { name: 'Undo' }).click()
  await aside.getByRole('img', { name: 'OVER THE LIMIT' }).waitFor()
})

test('what is picked in the field book, the results or the plan is picked in all three', async () => {
  const { page } = await openExample('Total station journal')
  await page.locator('[aria-rowindex="7"] [role=gridcell]').nth(5).click()
  await picked(page).toBe('1 – 2')
  await openTab(page, 'Results')
  await openTab(page, 'Corrections')
  await textOf(page.locator('tr[aria-current]')).toMatch(/^Direction\s+1\s+2/)

  await openTab(page, 'Coordinates')
  await page.getByRole('row', { name: /^GP208/ }).click()
  await picked(page).toBe('GP208')
  await page.getByLabel('Find a point').fill('3')
  await page.keyboard.press('Enter')
  await textOf(page.locator('tr[aria-current]')).toMatch(/^3\s/)
  await openTab(page, 'Field book')
  await cursor(page).toBe('Station, 18')
})

test('a click on the plan picks the line under it, and lines are coloured on request', async () => {
  const { page } = await openExample('Hansen')
  await openTab(page, 'Results')
  const plan = page.getByRole('img', { name: 'Plan' })
  const { width, height } = await plan.boundingBox()
  // Some line of the figure crosses the middle of the plan.
  for (let y = 100; y < height && !(await plan.getAttribute('aria-description')); y += 10)
    await plan.click({ position: { x: width / 2, y } })
  await picked(page).toMatch(/^\S+ – \S+$/)
  await page.getByLabel('Colour lines by').selectOption('Redundancy')
  await textOf(page.getByRole('main')).toContain('r below 0.05')
})

test('a survey is planned by clicks, and its forecast follows a dragged point', async () => {
  const { page } = await openExample('Closed traverse')
  await openTab(page, 'Tools')
  await page.getByRole('button', { name: 'Plan a survey' }).click()
  const board = page.getByRole('group', { name: 'Plan of the survey' })
  const point = (name) => board.getByRole('button', { name, exact: true })
  const status = page.locator('main [role=status]')
  for (const x of [100, 250]) await board.click({ position: { x, y: 400 } })
  await page.getByRole('button', { name: 'Add new points' }).click()
  await board.click({ position: { x: 300, y: 250 } })
  await textOf(status).toContain('The sights do not fix 1.')
  await page.getByRole('button', { name: 'Add sights' }).click()
  for (const name of ['K1', 'K2', '1']) await point(name).click()
  await textOf(status).toContain('Weakest point: 1')
  const error = async () => Number(/M = ([\d.]+)/.exec(await status.innerText())?.[1])
  const before = await error()

  await point('1').hover()
  await page.mouse.down()
  await page.mouse.move(800, 200, { steps: 4 })
  await expect.poll(error).toBeGreaterThan(before)
  await page.mouse.up()
  const suggestion = page.getByRole('button', { name: /: M = / }).first()
  await textOf(page.locator('header [role=status]')).toBe('Saved')
  await suggestion.click()
  await textOf(status).toContain('Redundant observations: 2')
})
