import type { KeyboardEvent } from 'react'

/** For the box round a table, which is its one stop for Tab: ↑ and ↓ pick the rows that lead somewhere. */
export function stepThroughRows(event: KeyboardEvent<HTMLElement>): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key]
  const box = event.currentTarget
  const rows = [...box.querySelectorAll<HTMLElement>('tr[data-pickable]')]
  if (!step || rows.length === 0) return
  const at = rows.findIndex((row) => row === event.target)
  const top = box.querySelector('thead')?.getBoundingClientRect().bottom ?? 0
  const shown = rows.filter((row) => row.getBoundingClientRect().top >= top - 1)
  const next = at < 0 ? (shown.find((row) => row.ariaCurrent) ?? shown.at(0)) : rows[at + step]
  // Past the last such row the key scrolls, as it does anywhere.
  if (!next) return
  event.preventDefault()
  next.focus({ preventScroll: true })
  next.scrollIntoView({ block: 'nearest' })
  next.click()
}
