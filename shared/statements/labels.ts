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
}

/**
 * Gives each label the start of its baseline, in the first place round its point that covers neither a point nor an
 * earlier label. One that finds no place is left out.
 */
export function placeLabels(labels: readonly Label[], { width, height, size, widthOf }: Surface): Label[] {
  const cellsOf = (left: number, top: number, right: number, bottom: number): number[] => {
    const [cells, step] = [[] as number[], size / 3]
    for (let column = Math.floor(left / step); column <= right / step; column++)
      for (let row = Math.floor(top / step); row <= bottom / step; row++) cells.push(row * 8192 + column)
    return cells
  }
  const taken = new Set(
    labels.flatMap(({ at: [x, y] }) => cellsOf(x - size / 3, y - size / 3, x + size / 3, y + size / 3)),
  )
  return labels.flatMap(({ id, at: [x, y] }) => {
    const [length, gap, cap] = [widthOf(id), 0.75 * size, 0.75 * size]
    const corners: Label['at'][] = [
      [x + gap, y - gap / 2],
      [x + gap, y + gap / 2 + cap],
      [x - gap - length, y - gap / 2],
      [x - gap - length, y + gap / 2 + cap],
      [x - length / 2, y - 1.3 * gap],
      [x - length / 2, y + 1.3 * gap + cap],
    ]
    for (const [left, base] of corners) {
      const cells = cellsOf(left, base - cap, left + length, base)
      if (left < 0 || left + length > width || base < cap || base > height || cells.some((cell) => taken.has(cell)))
        continue
      for (const cell of cells) taken.add(cell)
      return [{ id, at: [left, base] as Label['at'] }]
    }
    return []
  })
}
