import { getDocumentProxy } from 'unpdf'
import { expect, test } from 'vitest'
import { PUBLISHED } from '../support/books'
import { fill, newProject, openApp, openExample, openTab, savePdf, saved, shownRows, textOf } from '../support/browser'

test('a closed traverse goes from the keyboard to a printed statement, and is whole after a restart', async () => {
  const { page, host, home } = await openApp()
  await newProject(page, 'Plot 17', { Method: 'Compass rule' })
  await fill(page, 'A', '1000', '2000', '')
  await fill(page, 'A', '103-02-48', '147,02', '45')
  await fill(
    page,
    '2',
    '117 27 24',
    '124.47',
    '3',
    '113.0018',
    '132,3',
    '4',
    '110°58′42″',
    '165.68',
    '5',
    '95 30,2',
    '164.02',
    'A',
  )

  await textOf(page.getByRole('group', { name: 'Angular' })).toMatch(/−36″[^]*limit ±134″/)
  await textOf(page.getByRole('group', { name: 'Relative' })).toMatch(/1:44[3-7]0[^]*limit 1:2000/)
  const typed = [
    'A|103°02′48″|147.020|45°00′00″',
    '2|117°27′24″|124.470',
    '3|113°00′18″|132.300',
    '4|110°58′42″|165.680',
    '5|95°30′12″|164.020',
    'A',
  ]
  expect(await shownRows(page)).toEqual(typed)

  await page.keyboard.press('Alt+2')
  await textOf(page.getByRole('alert')).toBe('All misclosures are within their limits.')
  const { bytes, pages } = await savePdf(page)
  expect(pages).toHaveLength(2)
  for (const text of pages) {
    for (const [id, [x, y]] of Object.entries(PUBLISHED.coordinates)) {
      const [, printedX, printedY] = new RegExp(
        `^(?:\\d )?${id}(?= \\d{2,}) [^]*?(1\\d{3}\\.\\d{3}) (\\d{4}\\.\\d{3})`,
        'm',
      ).exec(text)
      expect(Math.abs(printedX - x)).toBeLessThanOrEqual(0.01)
      expect(Math.abs(printedY - y)).toBeLessThanOrEqual(0.01)
    }
  }
  expect(pages[0]).toContain('Sheet 1 of 2')
  const document = await getDocumentProxy(new Uint8Array(bytes))
  const millimetres = async (number) =>
    (await document.getPage(number)).view.slice(2).map((size) => Math.round((size / 72) * 25.4))
  expect([await millimetres(1), await millimetres(2)]).toEqual([
    [297, 210],
    [210, 297],
  ])

  await host.stop('SIGKILL')
  const { page: again } = await openApp(home)
  await again.getByRole('region', { name: 'Recent projects' }).getByText('Plot 17', { exact: true }).click()
  await expect.poll(() => shownRows(again)).toEqual(typed)
  await textOf(again.getByRole('group', { name: 'Angular' })).toContain('−36″')
  await again.getByRole('button', { name: 'Known points' }).click()
  expect(await shownRows(again)).toEqual(['A|1000.000|2000.000'])
  await openTab(again, 'Settings')
  expect(await again.getByLabel('Method').inputValue()).toBe('compass')
})

test('a connecting traverse of right angles is filled from the keypad alone', async () => {
  const { page } = await openApp()
  await newProject(page, 'Road', { Traverse: 'Connecting', Angles: 'Right' })
  await fill(page, '10', '0', '0', '20', '100', '100', '')
  // North for 100 m, then east for 100 m: the right angle at the corner is 90°.
  await fill(page, '', '0', '10', '180', '100', '1', '90-00-30', '100', '20', '180', '90')
  await textOf(page.getByRole('group', { name: 'Angular' })).toContain('+30″')
  expect(await shownRows(page)).toEqual([
    '|||0°00′00″',
    '10|180°00′00″|100.000',
    '1|90°00′30″|100.000',
    '20|180°00′00″||90°00′00″',
  ])
})

test('a result that is older than the field book is marked, and cannot be printed', async () => {
  const { page } = await openExample('Closed traverse')
  await textOf(page.getByRole('group', { name: 'Angular' })).toContain('limit')
  const { promise: released, resolve: release } = Promise.withResolvers()
  await page.route('**/api/compute', (route) => released.then(() => route.continue()))
  await page.keyboard.press('ArrowRight')
  await fill(page, '10 00 00')
  await saved(page)

  await openTab(page, 'Statements')
  await textOf(page.getByRole('alert')).toContain('older than the field book')
  expect(await page.getByRole('button', { name: 'Print…' }).isDisabled()).toBe(true)
  expect(await page.getByRole('button', { name: 'Save PDF…' }).isDisabled()).toBe(true)
  release()
  await textOf(page.getByRole('alert')).toContain('do not meet the limits')
  await expect.poll(() => page.getByRole('button', { name: 'Print…' }).isEnabled()).toBe(true)
  await textOf(page.frameLocator('iframe').locator('body')).toContain('OVER THE LIMIT')
})

test('Print hands the previewed page to the browser', async () => {
  const { page } = await openExample('Closed traverse')
  await openTab(page, 'Statements')
  await textOf(page.frameLocator('iframe').locator('h1')).toBe('Coordinate statement\nCatalogue of coordinates')
  await page
    .locator('iframe')
    .evaluate((frame) => void (frame.contentWindow.print = () => (document.title = 'printed')))
  await page.keyboard.press('Control+p')
  await expect.poll(() => page.title()).toBe('printed')
})

test('the plan zooms, pans and returns to the whole', async () => {
  const { page } = await openExample('Network of directions')
  await openTab(page, 'Results')
  const picture = () =>
    page
      .locator('canvas')
      .evaluate(
        (canvas) =>
          new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => done(canvas.toDataURL())))),
      )
  await textOf(page.getByRole('group', { name: 'Scale' })).toMatch(/ellipses: \d+ mm\s+200 m/)
  const whole = await picture()
  await page.getByRole('button', { name: 'Zoom in' }).dblclick()
  await textOf(page.getByRole('group', { name: 'Scale' })).toContain('100 m')
  const zoomed = await picture()
  await page.mouse.move(1000, 400)
  await page.mouse.down()
  await page.mouse.move(1100, 450)
  await page.mouse.up()
  await expect.poll(picture).not.toBe(zoomed)
  await page.getByRole('button', { name: 'Show all' }).click()
  await expect.poll(picture).toBe(whole)
})

test('the language is kept, and reaches the statement', async () => {
  const { page } = await openExample('Closed traverse')
  await page.getByRole('button', { name: 'Українська' }).click()
  await openTab(page, 'Відомості')
  await textOf(page.frameLocator('iframe').locator('body')).toMatch(
    /Відомість обчислення координат[^]*Пн\.Сх\.[^]*5420,18/,
  )
  await page.reload()
  await textOf(page.getByRole('tab', { selected: true })).toBe('Журнал')
  expect(await page.locator('html').getAttribute('lang')).toBe('uk')
})
