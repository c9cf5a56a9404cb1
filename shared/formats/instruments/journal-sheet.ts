import type { HeadOf, Row, Sheet } from '../../fieldbook/fieldbook'
import { excerpt } from '../imported'
import { type Angle, angleOf } from './figures'
import { type Circle, type Pointing, faceOf, reachOf, zenithOf } from './journal'
import type { Log } from './log'

/** Metres. Two distances further apart than this are not to one point. */
const OTHER_POINT = 0.5

const SWITCHED_OFF = {
  all: ['circle', 'vertical', 'slope', 'distance', 'rise'],
  heights: ['vertical', 'slope', 'rise'],
}

const isDirection = ({ circle, off }: Pointing): boolean => circle !== undefined && off !== 'all'

/** The reading on the backsight, where only the record of the orientation has it. */
function backsightOf(set: Circle): Pointing | undefined {
  const { backsight, pointings, setUp } = set
  const directions = pointings.filter(isDirection)
  if (!backsight?.target || !backsight.circle || backsight.target === setUp.station) return undefined
  if (directions.length === 0 || directions.some(({ target }) => target === backsight.target)) return undefined
  const { line, target, circle } = backsight
  return { set, line, target, circle, instrumentHeight: pointings[0].instrumentHeight }
}

/** One bearing orients a set: that to its backsight, or else to its first target. */
function bearingOf({ backsight, orientation }: Circle, pointings: Pointing[]): [Pointing, Angle] | undefined {
  const directions = pointings.filter(isDirection)
  const back = directions.find(({ target }) => target === backsight?.target)
  if (back && backsight?.azimuth) return [back, backsight.azimuth]
  const first = directions.at(0)
  if (!first?.circle || orientation === undefined) return undefined
  return [first, angleOf(first.circle.value + orientation + (faceOf(first) === 2 ? Math.PI : 0), first.circle.unit)]
}

function noteReusedNames(pointings: readonly Pointing[], log: Log): void {
  const first = new Map<string, number>()
  for (const pointing of pointings) {
    const across = reachOf(pointing)?.across
    if (across === undefined || pointing.off === 'all') continue
    const key = `${pointing.set.setUp.station}\n${pointing.target}`
    const earlier = first.get(key)
    if (earlier === undefined) first.set(key, across)
    else if (Math.abs(across - earlier) > OTHER_POINT) log.note('reusedNames', pointing.target)
  }
}

function readingCells(pointing: Pointing, isAsWritten: boolean, bearing?: Angle): Row {
  const { circle, slope, distance, rise, off } = pointing
  const vertical = isAsWritten ? pointing.vertical : zenithOf(pointing)
  const cells: Row = {
    circle: circle?.text,
    vertical: vertical?.text,
    slope: slope?.text,
    distance: slope ? undefined : distance?.text,
    rise: distance && !slope && !vertical ? rise?.text : undefined,
  }
  const tellsFace = vertical && off !== 'heights' && !(isAsWritten && pointing.verticalCircle?.startsWith('horizon'))
  const switched = (off ? SWITCHED_OFF[off] : []).filter((column) => cells[column])
  return {
    face: tellsFace ? undefined : faceOf(pointing)?.toString(),
    ...cells,
    targetHeight: pointing.targetHeight?.text,
    bearing: bearing?.text,
    off: [...switched, ...(bearing ? ['bearing'] : [])].join(' '),
  }
}

export function filled(row: Row): Row {
  const cells: Record<string, string> = {}
  for (const column in row) if (row[column]) cells[column] = row[column]
  return cells
}

export function journalSheet(id: string, measured: readonly Pointing[], log: Log): Sheet<HeadOf<'journal'>> {
  const circles = new Set(
    measured.flatMap(({ vertical, verticalCircle = 'zenith' }) => (vertical ? verticalCircle : [])),
  )
  const labels = new Map<Circle, string>()
  const setCounts = new Map<string, number>()
  const bearings = new Map<Pointing, Angle>()

  const pointings = measured.flatMap((pointing) => {
    const { set } = pointing
    if (labels.has(set)) return [pointing]
    const count = (setCounts.get(set.setUp.station) ?? 0) + 1
    setCounts.set(set.setUp.station, count)
    labels.set(set, String(count))
    for (const line of [set.setUp.line, set.backsight?.line]) if (line) log.take(line)
    const backsight = backsightOf(set)
    const bearing = bearingOf(set, backsight ? [backsight] : set.pointings)
    if (bearing) bearings.set(...bearing)
    if (backsight) log.note('backsightRows', backsight.line.number)
    return backsight ? [backsight, pointing] : [pointing]
  })
  if (bearings.size > 0) log.note('bearings')
  if (circles.size > 1) log.note('mixedVerticals')
  noteReusedNames(measured, log)

  const rows = pointings.map((pointing, index) => {
    const { set, instrumentHeight, target, note = '', line } = pointing
    const above = index > 0 ? pointings[index - 1] : undefined
    const isNewSetUp = above?.set.setUp !== set.setUp
    const isNewHeight = isNewSetUp || above.instrumentHeight?.value !== instrumentHeight?.value
    log.take(line)
    return filled({
      station: isNewSetUp ? set.setUp.station : undefined,
      instrumentHeight: isNewHeight ? instrumentHeight?.text : undefined,
      set: above?.set === set ? undefined : labels.get(set),
      target,
      ...readingCells(pointing, circles.size === 1, bearings.get(pointing)),
      note: excerpt(note),
      line: String(line.number),
    })
  })
  const vertical = circles.size > 1 ? 'zenith' : ([...circles].at(0) ?? 'none')
  const distances = measured.some(({ slope }) => slope) ? 'slope' : 'horizontal'
  return { head: { id, name: '', kind: 'journal', vertical, distances, heights: 'measured', classId: null }, rows }
}
