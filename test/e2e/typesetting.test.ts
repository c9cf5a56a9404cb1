import { expect, test } from 'vitest'
import { FONTS_LOADED, FONT_FACES } from '../../electron/office/fonts'
import { compute } from '../../shared/analysis/compute'
import { EXAMPLE_IDS } from '../../shared/api'
import { bundleOf } from '../../shared/statements/bundle'
import { bundleHtml } from '../../shared/statements/html/page'
import { STATEMENT_IDS } from '../../shared/statements/kinds'
import { awkwardBook } from '../support/awkward'
import { reportOf } from '../support/books'
import { newPage } from '../support/browser'
import { pdfPages } from '../support/program'
import { randomOf, randomTraverse } from '../support/simulate'

const origin = { version: '9.9.9', fingerprint: 'AAAA-BBBB-CCCC' }

async function show(page, report, ids, language, options) {
  await page.setContent(bundleHtml(bundleOf(report, ids, language, new Date(0), { origin, ...options }), FONT_FACES))
  await page.evaluate(FONTS_LOADED)
}
const printed = async (page) => pdfPages(await page.pdf({ preferCSSPageSize: true }))

test.each(EXAMPLE_IDS)(
  'with long names and eight-digit coordinates, nothing of %s is wider than its page',
  async (example) => {
    const page = await newPage()
    const report = compute(awkwardBook(example))
    const layouts = Object.fromEntries(STATEMENT_IDS.map((id) => [id, { landscape: false }]))
    for (const language of ['en', 'ru', 'uk']) {
      await show(page, report, STATEMENT_IDS, language, { layouts })
      const clipped = await page.evaluate(() =>
        [...document.querySelectorAll('section')].flatMap((section) => {
          const edge = section.getBoundingClientRect().right - parseFloat(getComputedStyle(section).paddingRight)
          const isOut = (one) =>
            one.getBoundingClientRect().right > edge + 1 ||
            (one.matches('td, th') && one.scrollWidth > one.clientWidth + 1)
          const out = [...section.querySelectorAll('td, th, svg, svg text')].find(isOut)
          return out ? [`${section.querySelector('h1').textContent}: ${out.textContent}`] : []
        }),
      )
      expect(clipped).toEqual([])
    }
  },
)

test('the scheme and its signatures keep to one sheet on every paper', async () => {
  const page = await newPage()
  const report = compute(awkwardBook('plane-network'))
  for (const paper of ['A4', 'A3', 'Letter'])
    for (const landscape of [false, true]) {
      await show(page, report, ['scheme'], 'uk', { paper, layouts: { scheme: { landscape } } })
      expect(await printed(page), `${paper} ${landscape}`).toHaveLength(1)
    }
})

test('every sheet of a long traverse has the headings, its number and the stamp; no point is lost or repeated', async () => {
  const page = await newPage()
  const report = reportOf(randomTraverse(randomOf(5), 'connecting', 200).sheets, { title: '"; } <b> \\' })
  await show(page, report, ['coordinates'], 'en')
  const sheets = await printed(page)
  expect(sheets.length).toBeGreaterThan(8)
  sheets.forEach((text, at) => {
    expect(text).toContain('Quadrant bearing')
    expect(text).toContain(`Sheet ${at + 1} of ${sheets.length}`)
    expect(text).toContain('"; } <b> \\ · Correlata 9.9.9 · data AAAA-BBBB-CCCC')
  })
  const names = sheets.join('\n').match(/^T\d+/gm)
  expect(names).toEqual(Array.from({ length: 203 }, (_, at) => `T${at}`))
})
