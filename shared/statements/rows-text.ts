import type { Place } from '../fieldbook/fieldbook'

const MOST_RUNS = 6

/** The rows of the field book that a figure came from, as in “3–6, 9”. */
export function rowsText(places: readonly Place[]): string {
  const runs: [number, number][] = []
  for (const row of [...new Set(places.map((place) => place.row + 1))].sort((one, other) => one - other)) {
    const last = runs.at(-1)
    if (last?.[1] === row - 1) last[1] = row
    else runs.push([row, row])
  }
  const shown = runs.slice(0, MOST_RUNS).map(([first, last]) => (first === last ? first : `${first}–${last}`))
  return shown.join(', ') + (runs.length > MOST_RUNS ? ', …' : '')
}
