import { readFileSync } from 'node:fs'
import { expect } from 'vitest'
import { fill, openTab, saved, shownRows, textOf } from '../support/browser'
import { pdfPages } from '../support/program'

/**
 * The smoke test, for any host. `start` gives the page, `stop` to close the program, and `savePdf` to press the given
 * button and return the file. The answer is the milliseconds from each start until the first page could be used.
 */
export async function smokeSteps(start) {
  const times = []
  const open = async (shelf) => {
    const began = performance.now()
    const program = await start()
    const entry = program.page.getByRole('region', { name: shelf }).getByRole('button', { name: /^Closed traverse/ })
    await entry.click({ trial: true })
    times.push(Math.round(performance.now() - began))
    await entry.click()
    await program.page.locator('aside[aria-busy=false]').waitFor()
    return program
  }
  const misclosure = ({ page }) => textOf(page.getByRole('group', { name: 'Angular' }))

  const first = await open('Examples')
  await misclosure(first).toContain('+54″')
  await openTab(first.page, 'Results')
  await textOf(first.page.getByRole('alert')).toBe('All misclosures are within their limits.')
  await openTab(first.page, 'Field book')
  await first.page.getByRole('gridcell', { name: '105°14′54″' }).click()
  await fill(first.page, '105 14 24')
  await saved(first.page)
  await misclosure(first).toContain('+24″')
  await first.stop()

  const second = await open('Recent projects')
  await expect.poll(async () => (await shownRows(second.page))[0]).toContain('101|105°14′24″')
  await misclosure(second).toContain('+24″')
  await openTab(second.page, 'Statements')
  const [statement] = await pdfPages(await second.savePdf(second.page.getByRole('button', { name: 'Save PDF…' })))
  expect(statement).toContain('Coordinate statement')
  expect(statement).toContain('105°14′24″')
  await second.stop()
  return times
}

/** The origins that Chromium asked for anything, from the file of its --log-net-log. It sees more than a page does. */
export function originsIn(log) {
  // Not parsed as JSON: the end of the file may be missing.
  const text = readFileSync(log, 'utf8')
  expect(text).toContain('"constants"')
  return [...new Set([...text.matchAll(/"url":"((?:http|ws)s?:\/\/[^/"]+)/g)].map(([, origin]) => origin))]
}
