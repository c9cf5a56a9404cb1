import type { ReadOptions } from '../imported'
import { type Angle, type Figure, type Figures, angleOf, turned } from './figures'
import type { Line } from './lines'
import { type Log, damaged } from './log'

export type VerticalCircle = 'zenith' | 'horizon' | 'horizon-alike'

/** One pointing, as a reader finds it. */
export interface Sight {
  line: Line
  target: string
  /** Where the record itself names its station. */
  from?: string
  face?: 1 | 2
  circle?: Angle
  /** In place of a circle reading. */
  azimuth?: Angle
  vertical?: Angle
  /** From the zenith, unless stated. */
  verticalCircle?: VerticalCircle
  slope?: Figure
  distance?: Figure
  /** From the instrument's axis to the prism. */
  rise?: Figure
  /** From the station's mark to the target's. */
  groundRise?: Figure
  /** In place of the one in force. */
  targetHeight?: Figure
  note?: string
  /** Which readings are kept but not used. */
  off?: 'all' | 'heights'
}

export interface Backsight {
  line: Line
  target?: string
  circle?: Angle
  azimuth?: Angle
}

export interface SetUp {
  station: string
  /** Absent where no record opens the set-up. */
  line?: Line
}

/** The sights on one orientation of the circle. */
export interface Circle {
  setUp: SetUp
  pointings: Pointing[]
  backsight?: Backsight
  /** Radians from a reading to its azimuth. */
  orientation?: number
}

export interface Pointing extends Sight {
  set: Circle
  instrumentHeight?: Figure
}

/** What a damaged line may have held, so that the lines after it cannot rely on what came before. */
export type Loss = 'station' | 'circle' | 'instrumentHeight' | 'targetHeight'

/** Follows a total station through its set-ups. */
export class Journal {
  readonly pointings: Pointing[] = []
  readonly occupied = new Set<string>()
  private set?: Circle
  /** For azimuths that cannot be put on the circle of `set`. */
  private azimuths?: Circle
  private heights: { instrumentHeight?: Figure; targetHeight?: Figure } = {}
  private readonly doubts = new Set<Loss>()
  private unnamed = 0

  constructor(
    private readonly options: ReadOptions,
    private readonly log: Log,
    private readonly figures: Figures,
  ) {}

  get station(): string | undefined {
    return this.set?.setUp.station
  }

  get backsight(): Backsight | undefined {
    return this.set?.backsight
  }

  get instrumentHeight(): Figure | undefined {
    return this.heights.instrumentHeight
  }

  get targetHeight(): Figure | undefined {
    return this.heights.targetHeight
  }

  /** Leaves the heights in force. Returns the name, which is made up for a station that has none. */
  occupy(name: string | undefined, line?: Line): string {
    const station = name ?? this.nextUnnamed()
    this.occupied.add(station)
    this.set = { setUp: { station, line }, pointings: [] }
    this.azimuths = undefined
    if (line) this.log.pass(line, 'noSights')
    return station
  }

  setHeight(which: 'instrumentHeight' | 'targetHeight', height: Figure | undefined): void {
    this.heights[which] = height
    this.doubts.delete(which)
  }

  /** For the sights of this set that came before their station's record. */
  fillInstrumentHeight(height: Figure | undefined): void {
    for (const pointing of this.set?.pointings ?? []) pointing.instrumentHeight ??= height
  }

  /** The circle may have been turned. */
  newCircle(): void {
    if (this.set?.pointings.length) this.set = { setUp: this.set.setUp, pointings: [] }
  }

  orient(backsight: Backsight, from?: string): void {
    const { line, circle, azimuth } = backsight
    const { setUp } = this.setAt(from)
    this.set = { setUp, pointings: [], backsight, orientation: circle && azimuth && azimuth.value - circle.value }
    this.log.pass(line, 'noSights')
  }

  /** The readings of the current set are azimuths. */
  markOriented(): void {
    this.setAt().orientation = 0
  }

  lose(losses: readonly Loss[]): void {
    for (const loss of losses) {
      if (loss === 'station') this.set = undefined
      else if (loss === 'circle') this.set &&= { setUp: this.set.setUp, pointings: [] }
      else {
        this.heights[loss] = undefined
        this.doubts.add(loss)
      }
    }
  }

  /** The pointing that is returned may still be amended. */
  sight(sight: Sight): Pointing {
    const { line, target, azimuth, slope, distance, groundRise } = sight
    if (!(sight.circle ?? azimuth ?? sight.vertical ?? slope ?? distance)) damaged(line.text, 'readings')
    const { vertical, verticalCircle = 'zenith' } = sight
    if (vertical && verticalCircle === 'zenith' && vertical.value < 0) damaged(vertical.text, 'zenith')
    let set = this.setAt(sight.from)
    if (azimuth && set.orientation === undefined)
      set = this.azimuths ??= { setUp: set.setUp, pointings: [], orientation: 0 }
    const { instrumentHeight } = this.heights
    const targetHeight = sight.targetHeight ?? this.heights.targetHeight
    const pointing: Pointing = { ...sight, set, instrumentHeight, targetHeight }
    if (azimuth) pointing.circle = turned(azimuth, -(set.orientation ?? 0))
    if (groundRise && !sight.vertical) {
      const rise = groundRise.value - (instrumentHeight?.value ?? 0) + (targetHeight?.value ?? 0)
      pointing.rise = this.figures.ofMetres(rise)
      this.log.note('groundRise')
    }
    if (slope && pointing.rise && !sight.vertical) {
      const square = slope.value ** 2 - pointing.rise.value ** 2
      pointing.distance ??= this.figures.ofMetres(Math.sqrt(Math.max(square, 0)), 'distance')
      pointing.slope = undefined
    }
    if (target === set.setUp.station) {
      pointing.off = 'all'
      this.log.note('selfSight', line.number)
    } else if (this.doubts.has('instrumentHeight') || (this.doubts.has('targetHeight') && !targetHeight)) {
      pointing.off ??= 'heights'
      this.log.note('lostHeight', line.number)
    }
    set.pointings.push(pointing)
    this.pointings.push(pointing)
    return pointing
  }

  private setAt(from?: string): Circle {
    if (this.set && (from === undefined || from === this.station)) return this.set
    if (from === undefined && this.doubts.has('instrumentHeight')) this.setHeight('instrumentHeight', undefined)
    const station = this.occupy(from)
    return this.setAt(station)
  }

  private nextUnnamed(): string {
    const isFirst = this.occupied.size === 0
    const name = (isFirst && this.options.station?.trim()) || `?${this.unnamed + 1}`
    this.unnamed++
    if (isFirst) this.log.open.add('station')
    this.log.note(isFirst ? 'noStation' : 'unnamedStations', name)
    return name
  }
}

/** Over half a turn in the second face. */
export function zenithOf({ vertical, verticalCircle = 'zenith', face }: Sight): Angle | undefined {
  if (!vertical || verticalCircle === 'zenith') return vertical
  const zenith = Math.PI / 2 - vertical.value
  const readsAsFirst = verticalCircle === 'horizon-alike' && face === 2 && Math.sin(zenith) > 0
  return angleOf(readsAsFirst ? -zenith : zenith, vertical.unit)
}

export function faceOf(sight: Sight): 1 | 2 | undefined {
  const zenith = zenithOf(sight)
  if (!zenith || sight.verticalCircle === 'horizon-alike') return sight.face
  return Math.sin(zenith.value) < 0 ? 2 : 1
}

/** In metres, on a flat earth: enough to tell one place from another. */
export function reachOf(sight: Sight): { across: number; up?: number } | undefined {
  const { slope, distance, rise } = sight
  const zenith = zenithOf(sight)?.value
  if (slope && zenith !== undefined)
    return { across: slope.value * Math.abs(Math.sin(zenith)), up: slope.value * Math.cos(zenith) }
  return distance && { across: distance.value, up: rise?.value }
}
