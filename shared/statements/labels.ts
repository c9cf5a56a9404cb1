/** On a page or a screen, from its top left corner. */
export interface Label {
  id: string
  at: [x: number, y: number]
}

interface Surface {
  width: number
  height: number
  /** Of the type. */
  size: number
  widthOf: (text: string) => number
  /** Places along what is drawn, which a label keeps off where it can. */
  ink?: Iterable<Label['at']>
}

/**
 * Gives each label the start of its baseline, in the first place round its point that covers neither a point nor an
 * earlier label. One that finds no place is left out.
 */
export function placeLabels(labels: readonly Label[], { width, height, size, widthOf, ink = [] }: Surface): Label[] {
  const cellsOf = (left: number, top: number, right: number, bottom: number): number[] => {
    const [cells, step] = [[] as number[], size / 3]
    for (let column = Math.floor(left / step); column <= right / step; column++)
      for (let row = Math.floor(top / step); row <= bottom / step; row++) cells.push(row * 8192 + column)
    return cells
  }
  const taken = new Set(
    labels.flatMap(({ at: [x, y] }) => cellsOf(x - size / 3, y - size / 3, x + size / 3, y + size / 3)),
  )
  const inked = new Set<number>()
  for (const [x, y] of ink) inked.add(cellsOf(x, y, x, y)[0])
  return labels.flatMap(({ id, at: [x, y] }) => {
    const [length, cap] = [widthOf(id), 0.75 * size]
    const corners = (inked.size > 0 ? [0.75 * size, 1.25 * size] : [0.75 * size]).flatMap((gap): Label['at'][] => [
      [x + gap, y - gap / 2],
      [x + gap, y + gap / 2 + cap],
      [x - gap - length, y - gap / 2],
      [x - gap - length, y + gap / 2 + cap],
      [x - length / 2, y - 1.3 * gap],
      [x - length / 2, y + 1.3 * gap + cap],
    ])
    let best: { at: Label['at']; cells: number[]; covered: number } | undefined
    for (const [left, base] of corners) {
      const cells = cellsOf(left, base - cap, left + length, base)
      if (left < 0 || left + length > width || base < cap || base > height || cells.some((cell) => taken.has(cell)))
        continue
      const covered = cells.filter((cell) => inked.has(cell)).length
      if (!best || covered < best.covered) best = { at: [left, base], cells, covered }
      if (covered === 0) break
    }
    for (const cell of best?.cells ?? []) taken.add(cell)
    return best ? [{ id, at: best.at }] : []
  })
}
