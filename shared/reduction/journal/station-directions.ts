import type { ClassLimits } from '../../fieldbook/classes'
import { ARCSECOND, meanAngle, wrapHalfTurn, wrapTurn } from '../../units/angle'
import type { NetworkBuilder } from '../builder'
import { type MeanDirection, type SetRecord, type SetTarget, atMost } from '../records'
import { groupBy, mean, spreadOf } from '../repeats'

const SETTLED = 1e-12
const MOST_ROUNDS = 200

interface Oriented {
  targets: SetTarget[]
  orientation: number
}

/** Takes from `left` the sets that common targets link to its first, each turned roughly onto the others. */
function takeLinked(left: Set<SetRecord>): Oriented[] {
  const linked: Oriented[] = []
  const rough = new Map<string, number>()
  for (let before = -1; linked.length > before;) {
    before = linked.length
    for (const set of left) {
      const common = linked.length === 0 ? set.targets[0] : set.targets.find(({ target }) => rough.has(target))
      if (!common) continue
      const orientation = (rough.get(common.target) ?? 0) - common.direction
      for (const { target, direction } of set.targets)
        if (!rough.has(target)) rough.set(target, direction + orientation)
      linked.push({ targets: set.targets, orientation })
      left.delete(set)
    }
  }
  return linked
}

/** The station adjustment: least squares of the directions and each set's orientation, so a set may lack targets. */
function meanDirections(sets: readonly Oriented[], limits: ClassLimits, builder: NetworkBuilder): MeanDirection[] {
  const byTarget = groupBy(
    sets.flatMap((set) => set.targets.map((one) => ({ set, ...one }))),
    ({ target }) => target,
  )
  const meanOf = (target: string): number =>
    meanAngle((byTarget.get(target) ?? []).map(({ set, direction }) => direction + set.orientation))
  const repeated = sets.map(({ targets }) => targets.filter(({ target }) => (byTarget.get(target)?.length ?? 0) > 1))
  for (let [round, moved] = [0, sets.length - 1]; round < MOST_ROUNDS && moved > SETTLED; round++) {
    moved = 0
    const means = new Map([...byTarget.keys()].map((target) => [target, meanOf(target)]))
    sets.forEach((set, at) => {
      const turn = mean(
        repeated[at].map((one) => wrapHalfTurn((means.get(one.target) ?? 0) - one.direction - set.orientation)),
      )
      set.orientation += turn
      moved += Math.abs(turn)
    })
  }

  // Sets are compared as on paper: each with its zero on one target, that of the most sets.
  const [zero, atZero] = [...byTarget].reduce((best, other) => (other[1].length > best[1].length ? other : best))
  const zeros = new Map(atZero.map(({ set, direction }) => [set, direction]))
  const [first, zeroMean] = [meanOf(sets[0].targets[0].target), meanOf(zero)]
  return [...byTarget].map(([target, all]) => {
    const readings = all.flatMap((one) => one.readings.map(({ place }) => place))
    const result = { target, value: wrapTurn(meanOf(target) - first), sets: all.length, readings }
    if (all.length < 2 || target === zero) return result
    const reduced = all.map(({ set, direction }) => direction - (zeros.get(set) ?? zeroMean - set.orientation))
    const { spread, stray } = spreadOf(reduced.map((direction) => wrapHalfTurn(direction - reduced[0])))
    const check = atMost(spread, limits.sets * ARCSECOND)
    builder.judge(check, all[stray].readings[0].place, 'journal.sets', 'angle', target)
    return { ...result, spread: check }
  })
}

/** The mean directions of a set-up, a list for each group of sets that has an orientation of its own. */
export function stationDirections(
  sets: readonly SetRecord[],
  limits: ClassLimits,
  builder: NetworkBuilder,
): MeanDirection[][] {
  // One target alone makes no angle with anything.
  const left = new Set(sets.filter(({ targets }) => targets.length > 1))
  const groups: MeanDirection[][] = []
  while (left.size > 0) groups.push(meanDirections(takeLinked(left), limits, builder))
  return groups
}
