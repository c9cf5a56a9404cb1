import axe from 'axe-core'
import { expect } from 'vitest'

/** Runs in the page. A colour that is half-way through a transition is not the one to judge. */
async function findings(options) {
  for (const animation of document.getAnimations())
    if (animation.effect.getComputedTiming().endTime !== Infinity) animation.finish()
  const { violations } = await window.axe.run(document, options)
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`))
}

/**
 * Fails the test, but lets it go on, if axe finds anything serious or critical on the page in either theme.
 * The page must be following the system's theme, as it does by default.
 */
export async function expectAccessible(page, screen) {
  // Evaluated, since the content security policy lets in no script tag.
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source)
  // No script runs in the preview's frame, axe included, so the frame itself is judged but not its page.
  const common = { resultTypes: ['violations'], iframes: false }
  // Only colours differ between the themes, so the second needs only the rules about colour.
  const runs = { dark: { ...common, runOnly: ['color-contrast', 'link-in-text-block'] }, light: common }
  for (const [colorScheme, options] of Object.entries(runs)) {
    await page.emulateMedia({ colorScheme })
    await page.locator(`html[data-theme=${colorScheme}]`).waitFor({ state: 'attached' })
    expect.soft(await page.evaluate(findings, options), `${screen}, ${colorScheme}`).toEqual([])
  }
}
