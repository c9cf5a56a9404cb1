import { existsSync, readFileSync, readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { expectAccessible } from '../support/axe'
import { openApp, textOf } from '../support/browser'
import { ROOT } from '../support/program'

const DOCS = join(ROOT, 'docs')

test('F1 opens the guide in the language of the window, with its pictures and links, and asks no other host', async () => {
  const { page, host } = await openApp()
  const requests = []
  page.on('request', (request) => requests.push(request.url()))
  const article = page.getByRole('article')
  for (const [language, title] of [
    ['Русский', 'Руководство пользователя'],
    ['Українська', 'Посібник користувача'],
    ['English', 'User guide'],
  ]) {
    await page.keyboard.press('Escape')
    await page.getByRole('button', { name: language }).click()
    await page.keyboard.press('F1')
    await textOf(article.locator('h1')).toBe(title)
    await expect
      .poll(() =>
        article.locator('img').evaluateAll((all) => all.length > 0 && all.every((one) => one.naturalWidth > 0)),
      )
      .toBe(true)
  }
  await expectAccessible(page, 'help')
  await article.locator('a[data-page="statements.md"]').first().click()
  await textOf(article.locator('h1')).toBe('Statements')
  expect(page.url()).toBe(host.url)
  expect(requests.filter((url) => !url.startsWith(new URL(host.url).origin))).toEqual([])
})

test('the chosen theme outlasts a restart', async () => {
  const { page, host, home } = await openApp()
  const lightness = (one) =>
    expect.poll(() => one.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)[0])))
  await lightness(page).toBeGreaterThan(200)
  await page.getByRole('button', { name: 'Theme' }).click()
  await Promise.all([page.waitForResponse('**/setTheme'), page.getByRole('menuitem', { name: 'Dark' }).click()])
  await lightness(page).toBeLessThan(60)
  await host.stop()
  await lightness((await openApp(home)).page).toBeLessThan(60)
})

test('every link of the manual leads somewhere, and the three guides have the same sections', () => {
  const pages = readdirSync(DOCS, { recursive: true }).filter((name) => name.endsWith('.md'))
  for (const path of [join(ROOT, 'README.md'), ...pages.map((name) => join(DOCS, name))])
    for (const [, target] of readFileSync(path, 'utf8').matchAll(/\]\((?!https?:|#)([^)#\s]+\.\w+)[^)]*\)/g))
      expect(existsSync(join(dirname(path), target)), `${path}: ${target}`).toBe(true)
  const counts = ['guide.md', 'guide.ru.md', 'guide.uk.md'].map(
    (name) => readFileSync(join(DOCS, name), 'utf8').match(/^## /gm).length,
  )
  expect(new Set(counts).size).toBe(1)
})
