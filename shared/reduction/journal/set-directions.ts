import type { ClassLimits } from '../../fieldbook/classes'
import type { Place } from '../../fieldbook/fieldbook'
import { FACE_LEFT } from '../../fieldbook/figures'
import { ARCMINUTE, ARCSECOND, meanAngle, wrapHalfTurn, wrapTurn } from '../../units/angle'
import type { NetworkBuilder } from '../builder'
import { type Check, type SetRecord, type SetTarget, atMost } from '../records'
import { groupBy, median, spreadOf } from '../repeats'
import type { Pointing } from './pointings'

/** No instrument has such a 2C at every target: the circle was turned between the faces. */
const TURNED = 10 * ARCMINUTE

type Read = Pointing & { circle: number }

/** The mean of a target's readings in one face. Those of the first target, with others between, close the horizon. */
function meanReading(
  readings: readonly Read[],
  closesHorizon: boolean,
  limits: ClassLimits,
  builder: NetworkBuilder,
): { value?: number; horizon?: Check } {
  if (readings.length < 2) return { value: readings.at(0)?.circle }
  const offsets = readings.map(({ circle }) => wrapHalfTurn(circle - readings[0].circle))
  const { spread, stray } = spreadOf(offsets)
  const check = atMost(spread, (closesHorizon ? limits.halfSets : limits.sets) * ARCSECOND)
  builder.judge(check, readings[stray].at('circle'), closesHorizon ? 'journal.horizon' : 'journal.repeated', 'angle')
  return {
    value: meanAngle(readings.map(({ circle }) => circle)),
    horizon: closesHorizon ? { ...check, value: offsets.length === 2 ? offsets[1] : spread } : undefined,
  }
}

/** One set's directions from its first target, with its checks. Null when no circle was read. */
export function reduceSet(
  pointings: readonly Pointing[],
  label: string,
  limits: ClassLimits,
  builder: NetworkBuilder,
): SetRecord | null {
  const byTarget = groupBy(
    pointings.filter((one): one is Read => one.circle !== undefined),
    ({ target }) => target,
  )
  if (byTarget.size === 0) return null
  const record: SetRecord = { label, targets: [] }
  for (const [target, all] of byTarget) {
    const [left, right] = [true, false].map((isLeft) => {
      const own = all.filter(({ face }) => (face === FACE_LEFT) === isLeft)
      const { value, horizon } = meanReading(own, record.targets.length === 0 && byTarget.size > 1, limits, builder)
      if (horizon && Math.abs(horizon.value) >= Math.abs(record.horizon?.value ?? 0)) record.horizon = horizon
      return value
    })
    record.targets.push({
      target,
      left,
      right,
      direction: 0,
      readings: all.map(({ at, face = FACE_LEFT, circle }) => ({ face, value: circle, place: at('circle') })),
    })
  }

  const pairs = record.targets.flatMap((one) =>
    one.left === undefined || one.right === undefined
      ? []
      : [{ one, twoC: wrapHalfTurn(one.left - one.right + Math.PI) }],
  )
  const offsets = pairs.map(({ twoC }) => wrapHalfTurn(twoC - pairs[0].twoC))
  const usual = pairs.length > 0 ? pairs[0].twoC + median(offsets) : 0
  const lastOf = ({ readings }: SetTarget): Place => readings[readings.length - 1].place
  if (pairs.length < 2 || pairs.some(({ twoC }) => Math.abs(twoC) < TURNED)) {
    for (const { one, twoC } of pairs) {
      one.collimation = atMost(twoC, limits.collimation * ARCSECOND)
      builder.derive({ ...lastOf(one), column: 'collimation' }, twoC)
      builder.judge(one.collimation, lastOf(one), 'journal.collimation', 'angle', one.target)
    }
  }
  if (pairs.length > 1) {
    const { spread, stray } = spreadOf(offsets)
    record.halfSets = atMost(spread, limits.halfSets * ARCSECOND)
    // A 2C over its limit has pointed at the reading already.
    if (pairs.every(({ one }) => one.collimation?.passed !== false))
      builder.judge(record.halfSets, lastOf(pairs[stray].one), 'journal.halfSets', 'angle')
  }

  // A target in one face takes the set's usual 2C, so that it agrees with those read in both.
  const means = record.targets.map(({ left, right }) => {
    const faces = [left === undefined ? [] : left - usual / 2, right === undefined ? [] : right - Math.PI + usual / 2]
    return meanAngle(faces.flat())
  })
  record.targets.forEach((one, at) => {
    one.direction = wrapTurn(means[at] - means[0])
    builder.derive({ ...lastOf(one), column: 'direction' }, one.direction)
  })
  return record
}
