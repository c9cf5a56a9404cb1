import { expect } from 'vitest'

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key)
}

/** Runs in the page. Null if the focus shows, or else the element that hides it. */
function hiddenFocus() {
  const element = document.activeElement
  // Tab passes through the browser's own bar between the end of the page and its start.
  if (element === document.body) return null
  const isRinged = (one) => one && getComputedStyle(one).outlineStyle !== 'none'
  // Fields, the grid's cursor and the preview show it by their borders.
  const isBordered = element.matches('.MuiInputBase-root.Mui-focused *, .grid-editor, iframe')
  const parts = [element, element.parentElement, element.nextElementSibling]
  return isBordered || parts.some(isRinged) ? null : element.outerHTML.slice(0, 200)
}

export const hasFocus = (locator) => locator.evaluate((element) => element === document.activeElement)

/** Presses Tab until the target has the focus. Every stop on the way must show that it has it. */
export async function tabTo(target, key = 'Tab') {
  const page = target.page()
  for (let stops = 0; stops < 80; stops++) {
    if (await hasFocus(target)) return
    await page.keyboard.press(key)
    expect(await page.evaluate(hiddenFocus)).toBeNull()
  }
  throw new Error(`${key} never reaches ${target}`)
}
