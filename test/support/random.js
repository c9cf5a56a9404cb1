/** Seeded, so that every run draws the same cases. */
export function randomOf(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) >>> 0
  const uniform = (low = 0, high = 1) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return low + ((high - low) * (((state ^ (state >>> 15)) >>> 0) + 0.5)) / 2 ** 32
  }
  return {
    uniform,
    whole: (low, high) => Math.floor(uniform(low, high + 1)),
    normal: () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform()),
    pick: (list) => list[Math.floor(uniform(0, list.length))],
    shuffled: (list) =>
      list
        .map((item) => [uniform(), item])
        .sort(([one], [other]) => one - other)
        .map(([, item]) => item),
  }
}
