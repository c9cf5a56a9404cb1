import { COLUMNS } from '../../fieldbook/columns'
import type { HeadOf, Sheet } from '../../fieldbook/fieldbook'
import { FACE_RIGHT, readFigure } from '../../fieldbook/figures'
import { message } from '../../language/message'
import { wrapHalfTurn } from '../../units/angle'
import { type Mapped, PLAIN } from './columns'
import { type Entry, entriesOf, rowOf } from './entries'
import type { TableRow } from './grid'
import { settleStations } from './observations'

const CELLS = COLUMNS.journal.map(({ id }) => id)
const FACES = ['circle.left', 'circle.right', 'vertical.left', 'vertical.right']
const MEASURED = ['circle', 'vertical', 'slope', 'distance', 'rise', 'bearing', ...FACES]

/** A row with a column for each face is two pointings. What it holds once, such as a distance, goes with the first. */
function pointingsOf(entry: Entry): Entry[] {
  const faces = (['left', 'right'] as const).flatMap((side, at) => {
    const [circle, vertical] = [entry[`circle.${side}`], entry[`vertical.${side}`]]
    return (circle ?? vertical) ? [rowOf({ face: String(at + 1), circle, vertical })] : []
  })
  if (faces.length === 0) return [rowOf(entry, CELLS)]
  return faces.map((face, at) => ({
    ...rowOf(entry, at === 0 ? CELLS : ['station', 'set', 'target', 'targetHeight']),
    ...face,
  }))
}

/** Sights are nearly level, so the readings show where the circle has its zero. */
function verticalOf({ columns }: Mapped, pointings: readonly Entry[]): HeadOf<'journal'>['vertical'] {
  const read = pointings.flatMap(({ station, target, face, vertical }) => {
    const { value } = readFigure('vertical', vertical ?? '', PLAIN)
    const isRight = readFigure('face', face ?? '', PLAIN).value === FACE_RIGHT
    return value === undefined
      ? []
      : [{ sight: `${station ?? ''}\n${target ?? ''}`, isRight, value: wrapHalfTurn(value) }]
  })
  if (read.length === 0) return 'none'
  const isZenith = columns.some(({ id, heading }) => id.startsWith('vertical') && heading.quantity === 'zenith')
  if (isZenith || read.filter(({ value }) => Math.abs(Math.tan(value)) > 1).length > read.length / 2) return 'zenith'
  const lefts = new Map(read.filter(({ isRight }) => !isRight).map(({ sight, value }) => [sight, value]))
  const agreement = read
    .filter(({ isRight, value }) => isRight && Math.cos(value) > 0)
    .reduce((sum, { sight, value }) => sum + value * (lefts.get(sight) ?? 0), 0)
  return agreement > 0 ? 'horizon-alike' : 'horizon'
}

export function readJournal(mapped: Mapped, rows: readonly TableRow[]): Sheet[] {
  const entries = entriesOf(mapped, rows)
  // A target is often written once for its two faces.
  entries.forEach((entry, at) => {
    const above = at > 0 ? entries[at - 1] : {}
    if (entry.face && above.face && entry.face !== above.face && (entry.station ?? above.station) === above.station)
      entry.target ??= above.target
  })
  settleStations(mapped, entries, (entry) => MEASURED.some((id) => entry[id]))
  const pointings = entries.flatMap(pointingsOf)
  const vertical = verticalOf(mapped, pointings)
  if (vertical !== 'none')
    mapped.file.notes.push(message(vertical === 'zenith' ? 'table.fromZenith' : 'table.fromHorizon'))
  const slope = mapped.columns.find(({ id }) => id === 'slope')
  if (slope?.heading.quantity === 'distance' && !mapped.isChosen) mapped.file.notes.push(message('table.asSlope'))
  const distances = slope ? 'slope' : 'horizontal'
  return [
    {
      head: { id: '1', name: '', kind: 'journal', vertical, distances, heights: 'all', classId: null },
      rows: pointings,
    },
  ]
}
