import type { ClassId, ClassLimits } from '../fieldbook/classes'
import type { Instrument } from '../fieldbook/instruments'
import type { Settings } from '../fieldbook/settings'
import { KINDS } from '../network/kinds'
import type { ObservationKind } from '../network/network'
import { ARCSECOND } from '../units/angle'

/** Of a taped height of instrument or target, where no instrument says otherwise. */
const TAPED_HEIGHT = 0.005

export interface Weighted {
  stdev: number
  /** Of each end. What it does to an angle depends on the lengths of the sights, and is added once they are known. */
  centring?: number
}

/** The standard deviations of a sheet's observations: from its instrument, or else from its class. */
export class Weighting {
  readonly limits: ClassLimits
  readonly instrument: Instrument | undefined

  constructor(settings: Settings, head: { classId?: ClassId | null; instrument?: string }) {
    this.limits = settings.classes[head.classId ?? settings.classId]
    this.instrument = settings.instruments.find(({ id }) => id === (head.instrument ?? settings.instrument))
  }

  /** Of one height of instrument or target. */
  get height(): number {
    return this.instrument ? this.instrument.height / 1000 : TAPED_HEIGHT
  }

  /** `repeats` counts sets of two faces, or the ends that a side was measured from. A class's figures allow for those. */
  of(kind: ObservationKind, value: number, repeats = 1): Weighted {
    const { instrument } = this
    if (!instrument) return { stdev: classStdev(kind, value, this.limits) }
    const centring = instrument.centring / 1000
    if (!KINDS[kind].angular) {
      const own = instrument.distance / 1000 + (instrument.ppm * value) / 1e6
      return { stdev: Math.sqrt(own ** 2 / repeats + 2 * centring ** 2) }
    }
    const seconds = kind === 'zenith' ? instrument.zenith : instrument.direction * (kind === 'angle' ? Math.SQRT2 : 1)
    return { stdev: (seconds * ARCSECOND) / Math.sqrt(repeats), centring: kind === 'zenith' ? 0 : centring }
  }
}

export function classStdev(kind: ObservationKind, value: number, limits: ClassLimits): number {
  // A coordinate is no length, and takes only the constant part.
  if (!KINDS[kind].angular)
    return limits.distanceStdev / 1000 + (kind.length === 1 ? 0 : (limits.distancePpm * Math.abs(value)) / 1e6)
  // An angle is the difference of two directions.
  return (limits.angleStdev * ARCSECOND) / (kind === 'direction' ? Math.SQRT2 : 1)
}
