import type { Place } from '../fieldbook/fieldbook'

/** Whole numbers, as in “3–6, 9”. */
export function runsText(numbers: readonly number[], mostRuns: number): string {
  const runs: [number, number][] = []
  for (const number of [...new Set(numbers)].sort((one, other) => one - other)) {
    const last = runs.at(-1)
    if (last?.[1] === number - 1) last[1] = number
    else runs.push([number, number])
  }
  const shown = runs.slice(0, mostRuns).map(([first, last]) => (first === last ? first : `${first}–${last}`))
  return shown.join(', ') + (runs.length > mostRuns ? ', …' : '')
}

/** The rows of the field book that a figure came from. */
export const rowsText = (places: readonly Place[]): string =>
  runsText(
    places.map(({ row }) => row + 1),
    6,
  )
