import { readFileSync } from 'node:fs'
import { strFromU8, unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { chooseFile, openApp, openExample, openTab, savePdf, saved, textOf } from '../support/browser'
import { logoOf } from '../support/bundles'

async function downloaded(page, button) {
  const [download] = await Promise.all([page.waitForEvent('download', { timeout: 60_000 }), button.click()])
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) }
}

test('a bundle is ticked, ordered, previewed by sheets and saved in every format; the office keeps its habits', async () => {
  const { page, host, home } = await openExample('Connecting traverse')
  const button = (name) => page.getByRole('button', { name, exact: true })
  await openTab(page, 'Settings')
  await page.getByLabel('Organisation').fill('Survey & Sons')
  await chooseFile(page, button('Add a logo…'), 'logo.txt', 'no picture')
  await textOf(page.getByRole('dialog')).toContain('logo.txt is not a picture')
  await button('OK').click()
  await chooseFile(page, button('Add a logo…'), 'logo.png', Buffer.from(logoOf(96, 32).base64, 'base64'))
  await page.getByRole('img', { name: 'Logo' }).waitFor()
  await saved(page)

  await openTab(page, 'Statements')
  await button('All').click()
  await button('Move up: Scheme of the network').click()
  await button('Page layout: Scheme of the network').click()
  await page.getByRole('dialog').getByLabel('Paper').selectOption('A3')
  await page.keyboard.press('Escape')
  await page.getByLabel('Language of the statements').selectOption('ru')
  const preview = page.frameLocator('iframe')
  await textOf(preview.locator('h1')).toMatch(/^Материалы вычислений\n[^]*Схема сети\nКаталог координат$/)
  const { pages } = await savePdf(page)
  await textOf(preview.locator('.foot').last()).toBe(`Лист ${pages.length} из ${pages.length}`)
  const fingerprint = /[\dA-F-]{14}/.exec(await page.getByText('Fingerprint of the data').innerText())[0]
  for (const text of pages) expect(text).toContain(fingerprint)

  for (const name of ['Word…', 'Excel…']) {
    const parts = unzipSync((await downloaded(page, button(name))).bytes)
    expect(Object.keys(parts).some((part) => part.endsWith('.png'))).toBe(true)
    const text = Object.values(parts)
      .map((part) => strFromU8(part))
      .join()
    for (const words of ['Survey &amp; Sons', 'Каталог координат', fingerprint]) expect(text).toContain(words)
  }
  expect((await downloaded(page, button('HTML…'))).bytes.toString()).toContain('size: A3')

  await host.stop()
  const again = (await openApp(home)).page
  await again.getByRole('button', { name: 'New project…' }).click()
  await again.getByRole('button', { name: 'Create' }).click()
  await openTab(again, 'Settings')
  await again.getByRole('img', { name: 'Logo' }).waitFor()
  await openTab(again, 'Statements')
  expect(await again.getByLabel('Language of the statements').inputValue()).toBe('ru')
})

test('a results table is copied whole, a parcel reaches its statement, and the result goes out as a drawing', async () => {
  const { page } = await openExample('Closed traverse')
  await page.context().grantPermissions(['clipboard-read'])
  await openTab(page, 'Results')
  await page.getByRole('cell', { name: '101', exact: true }).click()
  await page.keyboard.press('Control+C')
  await page.getByRole('button', { name: 'Copied' }).waitFor()
  const lines = (await page.evaluate(() => navigator.clipboard.readText())).trim().split(/\r?\n/)
  expect(lines).toHaveLength(7)
  expect(lines[1]).toMatch(/^101\t5420\.18\t3187\.45\t/)

  await openTab(page, 'Tools')
  await page.getByText('Parcel area').click()
  await page.getByLabel('Corners, in order round the parcel').fill('101 1 2 3 4 5')
  await page.getByLabel('Parcel', { exact: true }).fill('Lot 7')
  await page.getByRole('button', { name: 'Add to the statement of areas' }).click()
  const area = await page.getByText(/^Area: /).innerText()
  await openTab(page, 'Statements')
  await textOf(page.frameLocator('iframe').locator('section').last()).toContain(area)

  await page.keyboard.press('Control+E')
  const { name, bytes } = await downloaded(page, page.getByRole('button', { name: /^DXF/ }))
  expect(name).toMatch(/\.dxf$/)
  expect(bytes.toString()).toMatch(/ENTITIES[^]*EOF\s*$/)
})
