import { KINDS } from './kinds'
import { NONE, type Network } from './network'

export interface Line {
  from: number
  to: number
  /** Its length was measured; otherwise it was only sighted. */
  isMeasured: boolean
}

/** Each line that is observed in the plane, once, in the order and the sense in which it was first written. */
export function observedLines({ points, observations }: Network): Line[] {
  const lines: Line[] = []
  const linesAt = points.map((): Line[] => [])
  const add = (from: number, to: number, isMeasured: boolean): void => {
    // The shorter list, since a station may have thousands of side shots.
    const own = linesAt[linesAt[from].length < linesAt[to].length ? from : to]
    let line = own.find((other) => (other.from === from && other.to === to) || (other.from === to && other.to === from))
    if (!line) {
      line = { from, to, isMeasured }
      lines.push(line)
      linesAt[from].push(line)
      linesAt[to].push(line)
    }
    line.isMeasured ||= isMeasured
  }
  observations.forEach(({ kind, from, to, backsight }) => {
    if (!KINDS[kind].plane || from === to) return
    if (backsight !== NONE) add(from, backsight, false)
    add(from, to, !KINDS[kind].angular)
  })
  return lines.filter(({ from, to }) => !points[from].mark && !points[to].mark)
}
