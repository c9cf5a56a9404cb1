import { sum } from '../network/plane'

export const mean = (values: readonly number[]): number => sum(values) / values.length

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((one, other) => one - other)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

/** How far repeated measures lie apart, and which of them strays most: of two, the later. */
export function spreadOf(values: readonly number[]): { spread: number; stray: number } {
  const middle = median(values)
  const off = values.map((value) => Math.abs(value - middle))
  return {
    spread: values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b)),
    stray: off.reduce((most, one, at) => (one > off[most] - 1e-12 ? at : most), 0),
  }
}

/** In the order in which each key first occurs. */
export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>()
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item])
  return groups
}
