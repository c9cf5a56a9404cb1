// A browser drops the focus when its control is removed or disabled, and whoever works by keyboard is left nowhere.
// This puts it back, for the whole page: a closed dialog, a removed chip, another tab, a button that was busy.

const MODAL = '.MuiModal-root'

/** What had the focus and its ancestors, innermost first. Removal cuts those links, so they are noted beforehand. */
let latest: HTMLElement[] = []
/** The same, of the last focus outside any dialog or menu. */
let inPage: HTMLElement[] = []
let wasDisabled = false

function note(event: FocusEvent): void {
  latest = event.composedPath().filter((one) => one instanceof HTMLElement)
  if (!latest.some((one) => one.matches(MODAL))) inPage = latest
  wasDisabled = false
}

function focusOn(element: HTMLElement): void {
  // A panel, and not some control in it, which a second Enter would set off. Tab goes on from there.
  if (element.tabIndex < 0 && !element.hasAttribute('tabindex')) {
    element.tabIndex = -1
    element.addEventListener('blur', () => element.removeAttribute('tabindex'), { once: true })
  }
  element.focus({ preventScroll: true })
}

function restore(): void {
  const last = latest.at(0)
  if (!last) return
  wasDisabled ||= last.matches(':disabled')
  if (document.activeElement !== document.body || (last.isConnected && !wasDisabled)) return
  const isModalOpen = latest.some((one) => one.isConnected && one.matches(MODAL))
  const nearest = (isModalOpen ? latest : inPage).find((one) => one.isConnected)
  if (nearest && nearest !== document.body) focusOn(nearest)
}

document.addEventListener('focusin', note)
new MutationObserver(restore).observe(document.body, { subtree: true, childList: true, attributeFilter: ['disabled'] })
