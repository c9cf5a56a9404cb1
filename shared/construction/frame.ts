import { type Network, type Observation, pointsOf } from '../network/network'
import { bearingOf, distanceOf, polarPoint } from '../network/plane'
import type { Bundle, Ray } from '../network/rays'
import { type Sights, bearingAlong, distanceAlong } from '../network/sights'
import { ARCSECOND, wrapHalfTurn } from '../units/angle'
import type { XY } from '../units/axes'
import { type Fix, type FixKind, fixByLoci } from './fix'
import { type Anchor, type Locus, misfitOf } from './loci'

export type StepKind = FixKind | 'origin' | 'local-figure' | 'search' | 'rough'

/** One point of a construction, and the earlier points that it was fixed from. */
export interface Step {
  kind: StepKind
  point: number
  from: number[]
}

/** Which observations hold in a frame. A local frame has its own north, and may have its own scale or be a mirror image. */
export interface Trust {
  bearings: boolean
  distances: boolean
  angles: boolean
}

/** Better positions for the `newest` points, from these observations among placed points; null if there are none to be had. */
export type Refine = (
  network: Network,
  newest: readonly number[],
  observations: readonly Observation[],
  positions: ReadonlyMap<number, XY>,
) => XY[] | null

/** A new point that misses one of its loci by this share of the sight shows that errors are building up. */
const DRIFT = 2e-3
/** Polar points on bearings that angles carried do not feed each other's errors, so they may miss by far more. */
const CARRIED_DRIFT = 0.25
/** In fewer points than this, carried bearings stay close enough as they are. */
const LARGE = 2000
/** In standard deviations. A bearing that differs by more has a blunder behind it. */
const AGREEING = 30
const FEWEST_REFINED = 30
// No approximate position is better than this, whatever the observations claim.
const FINEST_ANGLE = ARCSECOND
const FINEST_DISTANCE = 0.001
/** Weaker fixes wait, in case a better one turns up. */
const STRONG = 2e-3

/** A system of coordinates that grows point by point. */
export class Frame {
  readonly positions = new Map<number, Anchor>()
  readonly steps: Step[] = []
  /** Nothing at all told the whole network from its mirror image. */
  mayBeMirrored = false
  private readonly orientations = new Map<Bundle, number>()
  private readonly orientedOnPlaced = new Set<Bundle>()
  private readonly unspread: Bundle[] = []
  private readonly unoriented: number[] = []
  private readonly waiting = new Set<number>()
  /** How many steps there were at the last two refinements. */
  private refined = [0, 0]
  private readonly weak = new Map<number, number>()

  constructor(
    readonly sights: Sights,
    readonly trust: Trust,
    readonly refine?: Refine,
  ) {
    if (!trust.bearings) return
    sights.network.observations.forEach(({ kind, from, to, value }) => {
      const ray = kind === 'bearing' && sights.ray(from, to)
      if (!ray) return
      this.orient(ray, value)
      this.orient(ray.back, value + Math.PI)
    })
  }

  /** Places several points at once, so that each station is oriented on its longest sight among them. */
  place(positions: Iterable<readonly [number, XY]>, step?: Omit<Step, 'point'>): void {
    for (const [point, position] of positions) if (this.add(point, position, step)) this.unoriented.push(point)
    // With no point left to fix, the orientations can wait until they are asked for.
    if (this.positions.size < this.sights.network.points.length) this.orientPlaced()
  }

  /** The bearing of a line, where angles have carried it there. Its ends need not be placed. */
  bearing(ray: Ray): { value: number; stdev: number } | null {
    if (this.unoriented.length > 0) this.orientPlaced()
    const given = this.trust.bearings ? bearingAlong(ray) : null
    return given ?? this.carriedBearing(ray, 0) ?? this.carriedBearing(ray.back, Math.PI)
  }

  lociOf(point: number): Locus[] {
    if (this.unoriented.length > 0) this.orientPlaced()
    const loci: Locus[] = []
    this.sights.raysFrom[point].forEach(({ to, back }) => {
      const from = this.positions.get(to)
      if (!from) return
      const ray = this.bearing(back)
      if (ray) loci.push({ kind: 'ray', from, value: ray.value, stdev: Math.max(ray.stdev, FINEST_ANGLE) })
      const circle = this.trust.distances ? distanceAlong(back) : null
      if (circle)
        loci.push({ kind: 'circle', from, value: circle.value, stdev: Math.max(circle.stdev, FINEST_DISTANCE) })
    })
    const arcs = this.trust.angles ? this.arcsAt(point) : []
    // Only the first few loci are crossed, so those of both kinds come early.
    return arcs.length > 0 ? arcs.slice(0, 3).concat(loci, arcs.slice(3)) : loci
  }

  fix(point: number, loci = this.lociOf(point)): Fix {
    const { given, side } = this.sights.network.points[point]
    const from = side && this.trust.angles ? this.positions.get(side.from) : undefined
    const to = side && this.positions.get(side.to)
    // Any position on the side that the user picked serves as a rough one.
    const picked =
      from && to && polarPoint(from, bearingOf(from, to) + (side.isRight ? 0.5 : -0.5) * Math.PI, distanceOf(from, to))
    return fixByLoci(loci, picked ?? (this.trust.bearings ? given : undefined))
  }

  /** Fixes every point that can be, breadth first, which keeps the chains of approximations short. */
  grow(): void {
    for (;;) {
      for (const point of this.waiting) {
        this.waiting.delete(point)
        this.tryToFix(point, STRONG)
      }
      if (this.weak.size === 0) return
      const [point] = [...this.weak].reduce((one, other) => (other[1] < one[1] ? other : one))
      this.weak.delete(point)
      this.tryToFix(point, Infinity)
    }
  }

  private add(point: number, { x, y }: XY, step?: Omit<Step, 'point'>): boolean {
    if (this.positions.has(point)) return false
    this.positions.set(point, { point, x, y })
    this.weak.delete(point)
    if (step) this.steps.push({ kind: step.kind, from: step.from, point })
    return true
  }

  private orientPlaced(): void {
    this.unoriented.splice(0).forEach((point) => this.lookAround(point))
    this.spreadOrientations()
  }

  /** Orients what a newly placed point can orient, and queues the points that it may help to fix. */
  private lookAround(point: number): void {
    this.sights.bundlesAt[point].forEach((bundle) => this.orientOnPlaced(bundle))
    this.sights.raysFrom[point].forEach(({ to, back }) => {
      if (this.positions.has(to)) this.orientOnPlaced(back.bundle)
      else this.waiting.add(to)
    })
  }

  private carriedBearing({ bundle, direction }: Ray, turn: number): { value: number; stdev: number } | null {
    const orientation = bundle && this.orientations.get(bundle)
    return bundle && orientation !== undefined ? { value: orientation + direction + turn, stdev: bundle.stdev } : null
  }

  /** From the angles between placed targets, where the point's own orientation is still unknown. */
  private arcsAt(point: number): Locus[] {
    const arcs: Locus[] = []
    this.sights.bundlesAt[point].forEach((bundle) => {
      if (this.orientations.has(bundle)) return
      const stdev = Math.max(bundle.stdev, FINEST_ANGLE)
      let from: Anchor | undefined
      let previous = 0
      bundle.rays.forEach(({ to: target, direction }) => {
        const to = this.positions.get(target)
        if (!to) return
        if (from) arcs.push({ kind: 'arc', from, to, value: direction - previous, stdev })
        from = to
        previous = direction
      })
    })
    return arcs
  }

  private tryToFix(point: number, weakest: number): void {
    if (this.positions.has(point)) return
    const loci = this.lociOf(point)
    const fix = this.fix(point, loci)
    if (fix.outcome !== 'fixed') return
    if (fix.weakness > weakest) return void this.weak.set(point, fix.weakness)
    this.add(point, fix.position, fix)
    this.lookAround(point)
    this.spreadOrientations()
    const isCarried =
      fix.kind === 'polar' && !this.sights.bundlesAt[fix.from[0]].some((bundle) => this.orientedOnPlaced.has(bundle))
    const limit = isCarried ? CARRIED_DRIFT : DRIFT
    const isDrifting = (locus: Locus): boolean =>
      Math.abs(misfitOf(locus, fix.position).off * locus.stdev) > limit * (locus.kind === 'circle' ? locus.value : 1)
    if (this.steps.length >= this.refined[1] + FEWEST_REFINED && loci.some(isDrifting)) this.refineNewest()
  }

  /** Each point is refined twice at most, so the work stays in proportion to the network. */
  private refineNewest(): void {
    // The first two points of a frame of its own are what holds it.
    const newest = this.steps.slice(Math.max(this.refined[0], this.trust.bearings ? 0 : 2)).map(({ point }) => point)
    this.refined = [this.refined[1], this.steps.length]
    const isTrusted = ({ kind }: Observation): boolean =>
      kind === 'distance' ? this.trust.distances : kind === 'bearing' ? this.trust.bearings : this.trust.angles
    const observations = this.sights
      .around(newest)
      .filter((one) => isTrusted(one) && pointsOf(one).every((point) => this.positions.has(point)))
    this.refine?.(this.sights.network, newest, observations, this.positions)?.forEach(({ x, y }, at) =>
      this.positions.set(newest[at], { point: newest[at], x, y }),
    )
    // A station that no angle carried a bearing to was oriented on positions that have now moved.
    for (const bundle of newest.flatMap((point) => this.sights.bundlesAt[point])) {
      if (!this.orientedOnPlaced.has(bundle)) continue
      this.orientations.delete(bundle)
      this.orientOnPlaced(bundle)
    }
    this.spreadOrientations()
  }

  private orient({ bundle, direction }: Ray, bearing: number): void {
    if (!bundle || !this.trust.angles || this.orientations.has(bundle)) return
    this.orientations.set(bundle, bearing - direction)
    this.unspread.push(bundle)
  }

  private orientOnPlaced(bundle: Bundle | undefined): void {
    const station = bundle && !this.orientations.has(bundle) && this.positions.get(bundle.station)
    if (!station) return
    let longest: { ray: Ray; target: XY; length: number } | undefined
    for (const ray of bundle.rays) {
      const target = this.positions.get(ray.to)
      const length = target ? distanceOf(station, target) : 0
      if (target && length > (longest?.length ?? -1)) longest = { ray, target, length }
    }
    if (!longest) return
    this.orientedOnPlaced.add(bundle)
    this.orient(longest.ray, bearingOf(station, longest.target))
  }

  /** Bearings that are carried along separate paths drift apart, so each station takes the mean of those that reach it. */
  private blendOrientation(bundle: Bundle): void {
    const own = this.orientations.get(bundle) ?? 0
    let total = 0
    let count = 0
    for (let at = 0; at < bundle.rays.length; at++) {
      const { back, direction } = bundle.rays[at]
      const orientation = back.bundle && this.orientations.get(back.bundle)
      if (orientation === undefined) continue
      const apart = wrapHalfTurn(orientation + back.direction + Math.PI - direction - own)
      if (Math.abs(apart) > AGREEING * Math.max(bundle.stdev, FINEST_ANGLE)) continue
      total += apart
      count++
    }
    if (count > 0) this.orientations.set(bundle, own + total / count)
  }

  /** Carries bearings on by the angles alone. Taken from approximate positions instead, their errors would feed each other. */
  private spreadOrientations(): void {
    const isLarge = this.sights.network.points.length > LARGE
    for (const bundle of this.unspread) {
      if (isLarge) this.blendOrientation(bundle)
      const orientation = this.orientations.get(bundle) ?? 0
      const isPlaced = this.positions.has(bundle.station)
      bundle.rays.forEach(({ from, to, direction, back }) => {
        if (isPlaced !== this.positions.has(to)) this.waiting.add(isPlaced ? to : from)
        this.orient(back, orientation + direction + Math.PI)
      })
    }
    this.unspread.length = 0
  }
}
