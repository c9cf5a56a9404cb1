import { sum } from '../../network/plane'
import type { Line } from './lines'

/** Excel refuses a sheet with more. After them it breaks the pages itself. */
const MOST_BREAKS = 1023

const heightOf = (lines: readonly Line[]): number => sum(lines.map(({ height }) => height))

/** Lines that a page break must not part. A run too tall for any page is given up line by line. */
function* runsOf(lines: Iterable<Line>, room: number): Generator<Line[]> {
  let run: Line[] = []
  for (const line of lines) {
    run.push(line)
    if (heightOf(run) > room) yield* run.splice(0, run.length - 1).map((one) => [one])
    if (line.keepsWithNext) continue
    yield run
    run = []
  }
  if (run.length > 0) yield run
}

function withGuests(line: Line): Line {
  const { guests } = line
  if (!guests) return line
  const boxes = line.boxes.map((box, at) =>
    guests.boxes[at].text ? { ...guests.boxes[at], borders: box.borders } : box,
  )
  return { ...line, boxes }
}

function closed(line: Line): Line {
  const boxes = line.headings ? line.boxes.map((box) => ({ ...box, borders: `${box.borders ?? ''}b` })) : line.boxes
  return { ...line, boxes, endsPage: true }
}

/**
 * Divides a sheet into pages of a given height, in points. Excel repeats one set of rows on every page, which serves
 * a sheet with one table; where there are more, each one's headings are written again after a break.
 */
export function* paged(lines: Iterable<Line>, room: number, hasPrintTitles: boolean): Generator<Line> {
  let [used, breaks, titles] = [0, 0, 0]
  let last: Line | undefined
  for (const run of runsOf(lines, room)) {
    if (last && used + heightOf(run) > room && breaks < MOST_BREAKS) {
      const opening = [...(hasPrintTitles ? [] : (run[0].headings ?? [])), ...(last.guests ? [last.guests] : [])]
      yield closed(last)
      yield* opening
      used = titles + heightOf(opening)
      breaks++
      last = undefined
    }
    for (const line of run) {
      if (last) yield withGuests(last)
      last = line
      used += line.height
      if (hasPrintTitles && line.isHeading) titles += line.height
    }
  }
  if (last) yield last
}
