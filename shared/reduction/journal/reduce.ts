import type { Sheet } from '../../fieldbook/fieldbook'
import { hasControl, observedDimensions } from '../../network/control'
import type { NetworkBuilder } from '../builder'
import { groupBy } from '../repeats'
import { Weighting } from '../weighting'
import { type Leg, legsOf } from './legs'
import { Line } from './lines'
import { type JournalHead, type SetUp, readSetUps } from './pointings'
import { reduceSet } from './set-directions'
import { splitSets } from './sets'
import { sightsOf } from './sights'
import { stationDirections } from './station-directions'

/** Observes the directions of a set-up, and returns its legs. */
function reduceSetUp({ station, pointings }: SetUp, head: JournalHead, builder: NetworkBuilder): Leg[] {
  const weighting = new Weighting(builder.settings, head)
  const { limits } = weighting
  const split = splitSets(pointings, builder)
  const isLabelled = new Set(split.map(([{ label }]) => label)).size === split.length
  const sets = split.flatMap((set, at) => {
    const label = (isLabelled && set[0].label) || String(at + 1)
    if (split.length > 1) builder.derive(set[0].at('set'), label)
    return reduceSet(set, label, limits, builder) ?? []
  })
  const groups = stationDirections(sets, limits, builder)
  for (const directions of groups) {
    const set = builder.network.setCount++
    for (const { target, value, readings } of directions) {
      builder.observe({
        ...{ kind: 'direction', from: station, to: target, set, value, place: readings[0], readings },
        ...weighting.of('direction', value, readings.length / 2),
        isReduced: head.isReduced,
      })
    }
  }
  if (sets.length > 0)
    builder.records.stations.push({
      classId: head.classId ?? builder.settings.classId,
      station,
      sets,
      directions: groups.flat(),
    })

  const directed = new Set(groups.flat().map(({ target }) => target))
  for (const { at, target, face = 1, circle, vertical, bearing, slope, distance } of pointings) {
    if (circle !== undefined || vertical !== undefined) builder.derive(at('face'), face)
    if (bearing !== undefined)
      builder.observe({ kind: 'bearing', from: station, to: target, value: bearing, stdev: 0, place: at('bearing') })
    else if (circle !== undefined && !directed.has(target) && (slope ?? distance) === undefined) {
      builder.report('warning', at('circle'), 'row.loneDirection', { point: station })
      directed.add(target)
    }
  }
  return sightsOf(station, split, { head, weighting }, builder).flatMap((sight) =>
    legsOf(sight, builder.settings.reductions),
  )
}

/** Observes the directions and distances of all journals, and returns their lines. A line may span two sheets. */
export function reduceJournals(sheets: readonly Sheet<JournalHead>[], builder: NetworkBuilder): Line[] {
  const legs = sheets.flatMap((sheet) =>
    readSetUps(sheet, builder).flatMap((setUp) => reduceSetUp(setUp, sheet.head, builder)),
  )
  const byLine = groupBy(legs, ({ sight: { from, to } }) => (from < to ? `${from}\n${to}` : `${to}\n${from}`))
  const lines = [...byLine.values()].map((own) => new Line(own, builder))
  for (const line of lines) {
    line.observeDistance()
    builder.records.lines.push(line.record)
  }
  return lines
}

/** Vertical angles are often read only to level the distances: a plane survey with no height at all asks for none. */
export function wantsHeights(lines: readonly Line[], builder: NetworkBuilder): boolean {
  const { network } = builder
  if (lines.length === 0 || !hasControl(network).plane) return true
  const levelled = observedDimensions(network).height
  return lines.some(({ record }) =>
    [record.from, record.to].some((id) => {
      const point = builder.indexOf(id)
      return point !== undefined && (network.points[point].height !== undefined || levelled[point] === 1)
    }),
  )
}
