import { readFileSync } from 'node:fs'
import { chromium } from 'playwright-core'
import { afterAll, expect, onTestFinished } from 'vitest'
import { findChromium, packagedChromium } from '../../electron/browser/chromium'
import { ROOT, pdfPages, scratchFolder, startHost } from './program'

let launched
afterAll(async () => (await launched)?.close())

export function browser() {
  return (launched ??= (async () => {
    const found = (await packagedChromium(ROOT)) ?? (await findChromium(ROOT))
    if (!found) throw new Error('The browser tests need Chrome, Edge or Chromium. Name one in CORRELATA_CHROMIUM.')
    const args = ['--disable-gpu', '--disable-quic', '--font-render-hinting=none', '--allow-file-access-from-files']
    return chromium.launch({ executablePath: found.path, env: found.env, args })
  })())
}

/** A page on an office screen. The test fails on any uncaught error or breach of the content security policy. */
export async function newPage() {
  const context = await (await browser()).newContext({ viewport: { width: 1366, height: 768 }, locale: 'en-US' })
  const page = await context.newPage()
  page.setDefaultTimeout(20_000)
  const faults = []
  page.on('pageerror', (error) => faults.push(error.message))
  page.on('console', (entry) => /Content Security Policy/.test(entry.text()) && faults.push(entry.text()))
  onTestFinished(async () => {
    await context.close()
    expect(faults).toEqual([])
  })
  return page
}

export async function openApp(home = scratchFolder(), ...words) {
  const [host, page] = await Promise.all([startHost(home, ...words), newPage()])
  await page.goto(host.url)
  return { page, host, home }
}

export async function openExample(title) {
  const app = await openApp()
  await app.page.getByRole('region', { name: 'Examples' }).getByText(title).click()
  await app.page.locator('aside[aria-busy=false]').waitFor()
  return app
}

const KEYPAD = { '-': 'NumpadSubtract', '*': 'NumpadMultiply', '+': 'NumpadAdd' }

/** Types each text and presses the keypad's Enter after it. */
export async function fill(page, ...texts) {
  for (const text of texts) {
    for (const character of text)
      await (KEYPAD[character] ? page.keyboard.press(KEYPAD[character]) : page.keyboard.type(character))
    await page.keyboard.press('NumpadEnter')
  }
}

export async function newProject(page, title, choices = {}) {
  await page.getByRole('button', { name: 'New project…' }).click()
  await page.getByLabel('Job').fill(title)
  for (const [label, option] of Object.entries(choices))
    await page.getByLabel(label, { exact: true }).selectOption({ label: option })
  await page.keyboard.press('Enter')
  await page.locator('.grid-editor:focus').waitFor()
}

/** The grid as it is shown, a line for each row that has anything in it. */
export function shownRows(page) {
  return page.locator('[role=grid] [aria-rowindex]').evaluateAll((rows) =>
    rows
      .map((row) =>
        [...row.querySelectorAll('[role=gridcell]:not(.implied)')]
          .map((cell) => cell.textContent)
          .join('|')
          .replace(/\|+$/, ''),
      )
      .filter(Boolean),
  )
}

export function paste(page, text) {
  return page.locator('.grid-editor').evaluate((input, content) => {
    const clipboardData = new DataTransfer()
    clipboardData.setData('text/plain', content)
    input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
  }, text)
}

export const openTab = (page, name) => page.getByRole('tab', { name, exact: true }).click()
export const textOf = (locator) => expect.poll(() => locator.allInnerTexts().then((texts) => texts.join('\n')))
export const saved = (page) => textOf(page.locator('header [role=status]')).toBe('Saved')

export async function savePdf(page) {
  await openTab(page, 'Statements')
  const [download] = await Promise.all([
    page.waitForEvent('download', { timeout: 60_000 }),
    page.getByRole('button', { name: 'Save PDF…' }).click(),
  ])
  const bytes = readFileSync(await download.path())
  return { bytes, pages: await pdfPages(bytes) }
}

export async function chooseFile(page, button, name, content) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button.click()])
  await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) })
}
