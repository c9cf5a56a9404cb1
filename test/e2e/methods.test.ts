import { expect, test } from 'vitest'
import { fill, newProject, openApp, openExample, openTab, paste, savePdf, shownRows, textOf } from '../support/browser'
import { exampleOf } from '../support/methods'

/** Starts a project of this kind, pastes an example's known points, and goes on to the form. */
async function startWith(kind, example) {
  const { page } = await openApp()
  const [known, ...forms] = exampleOf(example).sheets
  await newProject(page, 'Job', { 'Kind of work': kind })
  await paste(page, known.rows.map(({ name, x, y }) => [name, x, y].join('\t')).join('\n'))
  await page.keyboard.press('Control+ArrowDown')
  await page.keyboard.press('ArrowDown')
  await fill(page, '')
  return { page, forms }
}

/** Every filled cell in reading order: Enter alone must lead to each. */
const typedCells = ({ rows }, columns) =>
  rows.flatMap((row) => columns.split(' ').flatMap((column) => row[column] ?? []))
const marked = (page) =>
  page.getByRole('group', { name: 'What the cell means' }).locator('[data-active]').allTextContents()
const printed = async (page) => (await savePdf(page)).pages.join('\n').replace(/\s+/g, ' ')
const TWICE = 'Checked twice: conditions and observation equations give coordinates at most 0.000 mm apart'

test('a chain of quadrangles, from its form to its statement', async () => {
  const { page, forms } = await startWith('Chain of quadrangles, by bearings', 'quadrangle-chain')
  const cells = typedCells(forms[0], 'name opposite along across')
  await fill(page, ...cells.slice(0, 4))
  expect(await marked(page)).toEqual(['α2'])
  await fill(page, ...cells.slice(4))
  await openTab(page, 'Results')
  await textOf(page.getByRole('region', { name: 'Quadrangles' })).toContain('Successive intersections')
  const text = await printed(page)
  expect(text).toMatch(
    /Chain of quadrangles without diagonals.*Bearing: v7.*\[pvv\] = ([\d.]+); −\[kw\] = \1.*the same points within 0.0 mm/,
  )
  expect(text).toContain(TWICE)
})

test('a local triangulation, from its form to its statement', async () => {
  const { page, forms } = await startWith('Local triangulation', 'central-systems')
  const cells = typedCells(forms[0], 'centre first second alpha beta gamma')
  await fill(page, ...cells.slice(0, 5))
  expect(await marked(page)).toEqual(['γ'])
  await fill(page, ...cells.slice(5), '')
  await paste(
    page,
    forms[1].rows
      .map(({ station, backsight, target, angle }) => [station, backsight, target, angle].join('\t'))
      .join('\n'),
  )
  await openTab(page, 'Results')
  await openTab(page, 'Two groups')
  await textOf(page.getByRole('region', { name: 'Two groups' })).toContain('differs from the joint solution by 0.0000')
  expect(await printed(page)).toMatch(/Conditions: 22\. Figure: 8; Angle sum: 8; Typical: 6.*Normal equations.*Ferrero/)
})

test('the Hansen problem, from its form to its statement', async () => {
  const { page } = await startWith('Hansen problem', 'hansen')
  await fill(page, 'A', 'B', 'P', 'Q', '45', '45')
  expect(await marked(page)).toEqual(['β3'])
  await fill(page, '45', '45')
  // The paper's square: P and Q are A and B moved at a right angle by the length of AB.
  expect(await printed(page)).toMatch(
    /P 10833\.409 10884\.620 85\.7 .* 148\.5 Q 11101\.410 12106\.003.*K = b \/ b′ = 1250\.44/,
  )
})

test('counter traverses, from their form to their statement', async () => {
  const { page, forms } = await startWith('Counter traverses', 'counter-traverses')
  await page.getByLabel('Meeting point').fill('P')
  await page.keyboard.press('Enter')
  const cells = typedCells(forms[0], 'name angle distance')
  await fill(page, ...cells.slice(0, 2))
  expect(await marked(page)).toEqual(['β'])
  await fill(page, ...cells.slice(2))
  expect(await printed(page)).toMatch(
    /Longitudinal.*The angle at P serves only this check.*Stretched: .*Bent: .*Less joint least squares/,
  )
})

test('a trilateration, with sides picked on the sketch and on the plan, to its weight functions', async () => {
  const { page } = await startWith('Trilateration with weight functions', 'trilateration')
  await fill(page, 'I', 'A', '600', '', '0', 'II', 'A', '500', 'I', '500')
  await textOf(page.getByRole('complementary')).toContain('II. Two mirror-image positions')
  await page.getByRole('group', { name: 'What the cell means' }).getByRole('button', { name: 'Right' }).click()
  await fill(page, '', 'III', 'I', '400', 'II', '300')
  expect((await shownRows(page))[1]).toBe('II|A|500.000|I|500.000|Right')
  await openTab(page, 'Results')
  const candidates = page.getByRole('button', { name: 'Point III lies here' })
  await expect.poll(() => candidates.count()).toBe(2)
  const lefts = await candidates.evaluateAll((chips) => chips.map((chip) => chip.getBoundingClientRect().left))
  await candidates.nth(lefts.indexOf(Math.max(...lefts))).click()
  await textOf(page.getByRole('table')).toMatch(/III\s+5600.000\s+5400.000/)

  await openTab(page, 'Functions')
  await page.getByLabel('Points').fill('A I')
  await page.keyboard.press('Enter')
  await textOf(page.getByRole('region', { name: 'Functions' })).toContain('Coefficients f')
  // A side that nothing else checks is as good as it was measured: 10 mm + 5 ppm.
  expect(await printed(page)).toMatch(
    /Weight functions.*Distance A – I 600.000 [\d.]+ [\d.]+ 13.00 mm.*Weakest point: III.*Weakest side/,
  )
})

test('a tool takes points from the project, and gives its result back', async () => {
  const { page } = await openExample('Closed traverse')
  await openTab(page, 'Tools')
  await page.getByRole('button', { name: 'Forward problem' }).click()
  await page.getByRole('combobox', { name: 'Point A' }).fill('101')
  await page.keyboard.press('Enter')
  await page.getByLabel('Bearing from A to P').click()
  await fill(page, '90', '100')
  await textOf(page.locator('main [role=status]')).toContain('P: X = 5420.18 m, Y = 3287.45 m')
  await page.getByLabel('Name').fill('new')
  await page.getByRole('button', { name: 'Add to the known points' }).click()
  await openTab(page, 'Field book')
  await page.getByRole('button', { name: 'Known points' }).click()
  expect(await shownRows(page)).toContain('new|5420.18|3287.45')
})

test('dragging P in the planner changes its ellipse', async () => {
  const { page } = await openExample('The trapezium')
  await openTab(page, 'Tools')
  await page.getByRole('button', { name: 'Hansen planner' }).click()
  await expect.poll(() => page.getByRole('img', { name: /The larger error/ }).textContent()).toContain('best region')
  const size = async () => Number(await page.locator('ellipse').first().getAttribute('ry'))
  const before = await size()
  const { x, y } = await page.getByRole('button', { name: 'P', exact: true }).boundingBox()
  await page.mouse.move(x + 8, y + 8)
  await page.mouse.down()
  await page.mouse.move(x + 60, y + 120, { steps: 4 })
  await page.mouse.up()
  await expect.poll(size).toBeGreaterThan(1.5 * before)
})
