import { FACE_LEFT } from '../../fieldbook/figures'
import { ARCSECOND, DEGREE } from '../../units/angle'
import type { NetworkBuilder } from '../builder'
import { atMost } from '../records'
import { groupBy, mean, median } from '../repeats'
import type { Weighting } from '../weighting'
import { type JournalHead, type Pointing, zenithOf } from './pointings'

/** The pointings of one set at one target, on one line of sight. */
export interface Sight {
  from: string
  to: string
  pointings: Pointing[]
  /** Free of index error. */
  zenith?: number
  /** In sets of two faces. */
  repeats: number
  head: JournalHead
  weighting: Weighting
}

const STEEP = 20 * DEGREE

export const hasDistance = ({ slope, distance }: Pointing): boolean => (slope ?? distance) !== undefined

/** Beside a pointing with a distance, one without is often made at the foot of the pole, for the direction alone. */
function verticalsOf(pointings: readonly Pointing[], isLeft: boolean): (Pointing & { vertical: number })[] {
  const all = pointings.filter(
    (one): one is Pointing & { vertical: number } => one.vertical !== undefined && (one.face === FACE_LEFT) === isLeft,
  )
  return all.some(hasDistance) ? all.filter(hasDistance) : all
}

/** A set-up's sights. One in a single face takes the index error that the others show. */
export function sightsOf(
  from: string,
  sets: readonly Pointing[][],
  { head, weighting }: Pick<Sight, 'head' | 'weighting'>,
  builder: NetworkBuilder,
): Sight[] {
  const errors: number[] = []
  const read = sets
    .flatMap((set) => [...groupBy(set, ({ target, heights }) => `${heights} ${target}`).values()])
    .map((pointings) => {
      const faces = [true, false].map((isLeft) => verticalsOf(pointings, isLeft))
      const [left, right] = faces.map((own) =>
        own.length > 0 ? mean(own.map(({ vertical, face }) => zenithOf(vertical, face, head))) : undefined,
      )
      if (left !== undefined && right !== undefined) {
        const error = (left - right) / 2
        const { at, target } = faces[1][faces[1].length - 1]
        // From the horizon, angles run the other way.
        const check = atMost(head.vertical === 'zenith' ? error : -error, weighting.limits.indexError * ARCSECOND)
        builder.derive(at('indexError'), check.value)
        builder.judge(check, at('vertical'), 'journal.indexError', 'angle', target)
        if (check.passed) errors.push(error)
      }
      return { pointings, left, right, repeats: faces.flat().length / 2 }
    })

  const error = errors.length > 0 ? median(errors) : 0
  const sights = read.map(({ pointings, left, right, repeats }): Sight => {
    const faces = [left === undefined ? [] : left - error, right === undefined ? [] : right + error].flat()
    const zenith = faces.length > 0 ? mean(faces) : undefined
    return { from, to: pointings[0].target, pointings, zenith, repeats, head, weighting }
  })
  const tilted = sights.flatMap(({ zenith }) => zenith ?? [])
  if (tilted.length > 1 && tilted.every((zenith) => zenith < STEEP || zenith > Math.PI - STEEP))
    builder.report('warning', sights[0].pointings[0].at('vertical'), 'journal.allSteep')
  return sights
}
