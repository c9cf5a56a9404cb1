import { message } from '../language/message'
import { hasControl } from '../network/control'
import { named } from '../network/describe'
import { NONE, type Observation } from '../network/network'
import { distanceOf } from '../network/plane'
import { wrapTurn } from '../units/angle'
import type { XY } from '../units/axes'
import type { NetworkBuilder } from './builder'
import { addCentring } from './centring'
import { EARTH_RADIUS, Grid } from './earth'
import { bendOf } from './journal/legs'
import type { Line } from './journal/lines'
import { mean } from './repeats'

/** Where the points roughly are. */
export interface Site {
  positions: ReadonlyMap<number, XY>
  heights: ReadonlyMap<number, number>
}

const isSpatial = ({ kind }: Observation): boolean => kind === 'zenith' || kind === 'slope-distance'

/** The reductions that need to know where the points are: to a surface, to a grid, and centring. */
export class SiteReductions {
  private readonly grid: Grid | null = null

  /** `waiting` are the lines whose vertical angles have no distance yet. */
  constructor(
    private readonly builder: NetworkBuilder,
    private readonly waiting: readonly Line[],
  ) {
    const { projection, scale, arcToChord } = builder.settings.reductions
    if (projection === 'none' || !(scale || arcToChord) || builder.onGround.length === 0) return
    const grid = new Grid(projection, builder.settings.reductions)
    const outside = builder.network.points.find(({ given }) => given && !grid.holds(given))
    if (outside) this.complain('reduction.outsideZone', outside.id)
    else if (!hasControl(builder.network).plane && !builder.network.points.some(({ given }) => given))
      this.complain('reduction.noControl')
    else this.grid = grid
  }

  get areNeeded(): boolean {
    const { onGround, centred, settings } = this.builder
    const { height, curvature } = settings.reductions
    return (
      this.grid !== null ||
      centred.size > 0 ||
      this.needLengths ||
      (height && onGround.length > 0) ||
      (curvature && onGround.some(isSpatial))
    )
  }

  /** These want adjusted positions; for all the rest, approximate ones will do. */
  get needLengths(): boolean {
    return this.waiting.length > 0
  }

  apply(site: Site): void {
    const { builder } = this
    const { points } = builder.network
    // A mark is only a direction: its distance is made up.
    const at = (point: number): XY | undefined => (points.at(point)?.mark ? undefined : site.positions.get(point))
    const heightOf = this.heightsOn(site)
    const scaleOf = (from: number, to: number, start: XY, end: XY): number[] => {
      const { height, surfaceHeight, scale } = builder.settings.reductions
      const radius = this.grid?.radius(start) ?? EARTH_RADIUS
      const toSurface =
        height && heightOf ? (radius + surfaceHeight) / (radius + (heightOf(from) + heightOf(to)) / 2) : 1
      return [toSurface, scale ? (this.grid?.scale(start, end) ?? 1) : 1]
    }

    for (const [observation, centring] of builder.centred) addCentring(observation, centring, at)
    for (const observation of builder.onGround) {
      const { from, to, backsight } = observation
      const start = at(from)
      if (!start) continue
      const end = at(to) ?? start
      const rise = (site.heights.get(to) ?? 0) - (site.heights.get(from) ?? 0) + (observation.lift ?? 0)
      const [back, scales] = [backsight === NONE ? start : (at(backsight) ?? start), scaleOf(from, to, start, end)]
      this.correct(observation, [start, back, end], rise, scales)
    }
    for (const line of this.waiting) {
      const [from, to] = [line.record.from, line.record.to].map((id) => builder.indexOf(id) ?? points.length)
      const [start, end] = [at(from), at(to)]
      if (!start || !end) continue
      const [toSurface, toGrid] = scaleOf(from, to, start, end)
      const level = distanceOf(start, end) / toSurface / toGrid
      line.takeHeights(level)
      line.observeDifference(level)
    }
  }

  private correct(
    observation: Observation,
    [start, back, end]: XY[],
    rise: number,
    [toSurface, toGrid]: number[],
  ): void {
    const { kind, value, place } = observation
    const { reductions } = this.builder.settings
    const level = distanceOf(start, end)
    let [height, projection] = [0, 0]
    if (kind === 'direction' || kind === 'angle') {
      if (this.grid && reductions.arcToChord)
        projection = this.grid.arcToChord(start, end) - this.grid.arcToChord(start, back)
      observation.value = wrapTurn(value + projection)
    } else if (kind === 'zenith') {
      // In space only the level part of a sight is scaled.
      const midway = value - bendOf(reductions) * level
      observation.value = Math.atan2(toSurface * toGrid * Math.sin(midway), Math.cos(midway))
      height = observation.value - value
    } else {
      const share = kind === 'distance' ? 1 : level ** 2 / (level ** 2 + rise ** 2 || 1)
      height = value * share * (toSurface - 1)
      projection = value * share * toSurface * (toGrid - 1)
      observation.value = value + height + projection
    }
    if (place && (height !== 0 || projection !== 0))
      this.builder.records.grid.push({
        ...named(observation, this.builder.network),
        before: value,
        height,
        projection,
        place,
      })
  }

  /** Heights that rest on nothing given start from zero, and are no heights above anything. */
  private heightsOn({ heights }: Site): ((point: number) => number) | null {
    const { network, settings } = this.builder
    const given = network.points.flatMap(({ height }) => height ?? [])
    const usual = settings.reductions.meanHeight ?? (given.length > 0 ? mean(given) : null)
    if (usual === null) {
      if (settings.reductions.height) this.complain('reduction.noHeight')
      return null
    }
    const isTied = hasControl(network).height
    return (point) => (isTied ? heights.get(point) : undefined) ?? network.points[point].height ?? usual
  }

  private complain(key: `reduction.${'outsideZone' | 'noControl' | 'noHeight'}`, point = ''): void {
    this.builder.problems.push({ severity: 'error', message: message(key, { point }) })
  }
}
