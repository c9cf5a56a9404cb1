import { type Figure, turned } from './figures'
import type { Block } from './gsi-block'
import type { Job } from './job'
import { type Sight, faceOf, reachOf } from './journal'
import type { Position } from './points'

/** Where the instrument believed itself to be, in metres. */
interface Stand {
  north: number
  east: number
  /** The height of its axis. */
  axis?: number
  /** Room for rounding, and for a scale factor that the file does not state. */
  slack: number
  /** Room in height for curvature and refraction, which the instrument may or may not allow for. */
  sag?: number
}

const SLACK = 0.02
const PER_METRE = 0.001
const SAG_PER_SQUARE_METRE = 1e-7
const HIGHEST_TRIPOD = 3
/** Metres. Stations are looked up in squares of this side. */
const SQUARE = 0.1

const isNear = (a: Stand, b: Stand): boolean => Math.hypot(a.north - b.north, a.east - b.east) < a.slack + b.slack

function standAt({ north, east, height }: Position, above?: Figure): Stand | undefined {
  const axis = height && above && height.value + above.value
  return north && east && { north: north.value, east: east.value, axis, slack: SLACK }
}

/** From the station's words, or else worked back from the coordinates that the instrument computed for the target. */
function standOf(block: Block, sight: Sight, targetHeight?: Figure): Stand | undefined {
  if (block.station.north) return standAt(block.station, block.instrumentHeight)
  const [reach, prism] = [reachOf(sight), standAt(block.target, targetHeight)]
  if (!reach || !prism || !sight.circle || (prism.north === 0 && prism.east === 0)) return undefined
  const azimuth = sight.circle.value + (faceOf(sight) === 2 ? Math.PI : 0)
  return {
    north: prism.north - reach.across * Math.cos(azimuth),
    east: prism.east - reach.across * Math.sin(azimuth),
    axis: prism.axis === undefined || reach.up === undefined ? undefined : prism.axis - reach.up,
    slack: SLACK + PER_METRE * reach.across,
    sag: SAG_PER_SQUARE_METRE * reach.across ** 2,
  }
}

/** But for their block numbers. */
const isSameData = (a: Block, b: Block): boolean => a.line.text.slice(7) === b.line.text.slice(7)

class Places {
  private readonly squares = new Map<string, Position & { name: string }>()

  add(name: string, position: Position): void {
    const stand = standAt(position)
    if (stand) this.squares.set(Places.key(stand, 0, 0), { ...position, name })
  }

  at(stand: Stand): (Position & { name: string }) | undefined {
    return [0, -1, 1]
      .flatMap((north) => [0, -1, 1].map((east) => this.squares.get(Places.key(stand, north, east))))
      .find((place) => {
        const there = place && standAt(place)
        return there && isNear(there, { ...stand, slack: SLACK })
      })
  }

  private static key(stand: Stand, north: number, east: number): string {
    return `${Math.round(stand.north / SQUARE) + north} ${Math.round(stand.east / SQUARE) + east}`
  }
}

export const isStation = ({ name, code, sight, staff, station, instrumentHeight, target }: Block): boolean =>
  name !== undefined &&
  !sight &&
  !staff &&
  (code !== undefined || station.north !== undefined || (instrumentHeight !== undefined && !target.north))

/** GSI has no one way to mark a station, and often marks none. This decides where each sight was taken from. */
export class GsiStations {
  private readonly given = new Places()
  private readonly unnamed = new Places()
  /** For each sight of a resection, the station block that follows it. */
  private readonly resections = new Map<Block, Block>()
  private opened?: Block
  private stand?: Stand
  /** Word 88 of the last sight of this set-up. */
  private typedHeight?: Figure

  constructor(
    private readonly job: Job,
    blocks: readonly (Block | null)[],
  ) {
    const known = new Map<string, Position>()
    for (const block of blocks) {
      if (!block?.name || block.sight) continue
      const position = block.station.north ? block.station : block.target
      this.given.add(block.name, position)
      if (position.north) known.set(block.name, position)
    }
    const storesCoordinates = blocks.some((block) => block?.sight && block.target.north)
    blocks.forEach((station, index) => {
      const stand = station?.isResected && isStation(station) ? standAt(station.station) : undefined
      if (!station || !stand) return
      for (let at = index - 1; at >= 0; at--) {
        const block = blocks[at]
        if (!block?.sight || block.target.north) break
        const [target, reach] = [standAt(known.get(block.sight.target) ?? {}), reachOf(block.sight)]
        const side = target && Math.hypot(target.north - stand.north, target.east - stand.east)
        const fits = side === undefined || !reach ? storesCoordinates : Math.abs(side - reach.across) < SQUARE
        if (!reach || !fits) break
        this.resections.set(block, station)
      }
    })
  }

  station(block: Block): void {
    const { journal, points, log } = this.job
    const { line, name = '', station, note } = block
    const { opened } = this
    const isCopy = opened?.line.number === line.number - 1 && opened.name === name && isSameData(opened, block)
    if (isCopy) return log.pass(line, 'repeated')
    if (opened !== block) {
      if (block.isResected && journal.station !== name) log.note('resectionUnseen', name)
      this.open(block)
    } else if (!block.orientation) journal.newCircle()
    if (station.north ?? station.height) points.add({ line, name, ...station, origin: 'given', note })
  }

  sight(block: Block, sight: Sight): void {
    const { journal, log } = this.job
    const resection = this.resections.get(block)
    if (resection) {
      if (this.opened !== resection) this.open(resection)
      log.note('resection', resection.name)
      journal.sight({ ...sight, circle: sight.circle && turned(sight.circle, resection.orientation?.value ?? 0) })
      return
    }
    const stand = standOf(block, sight, journal.targetHeight)
    this.follow(block, stand)
    journal.sight(sight)
    if (stand && block.target.north) journal.markOriented()
  }

  private open(block: Block): void {
    this.job.journal.occupy(block.name, block.line)
    this.job.journal.setHeight('instrumentHeight', block.instrumentHeight)
    this.opened = block
    this.stand = standAt(block.station, block.instrumentHeight)
    this.typedHeight = undefined
  }

  private follow(block: Block, stand: Stand | undefined): void {
    const { journal, figures, log } = this.job
    const { instrumentHeight: typed, line } = block
    const isRetyped = typed && this.typedHeight && typed.value !== this.typedHeight.value
    const before = this.stand
    const hasMoved = stand && before ? !isNear(stand, before) : isRetyped
    this.typedHeight = typed ?? this.typedHeight
    if (journal.station === undefined || hasMoved) {
      if (journal.station !== undefined) log.note('moved', line.number)
      return this.openUnnamed(block, stand)
    }
    const lift = stand?.axis === undefined || before?.axis === undefined ? 0 : stand.axis - before.axis
    const isLifted = Math.abs(lift) > SLACK + (stand?.sag ?? 0) + (before?.sag ?? 0)
    if (isRetyped || isLifted) {
      const height = isRetyped ? typed : figures.ofMetres((journal.instrumentHeight?.value ?? 0) + lift)
      journal.occupy(journal.station)
      journal.setHeight('instrumentHeight', height)
      log.note('setUpAgain', line.number)
    } else if (typed && !journal.instrumentHeight) journal.setHeight('instrumentHeight', typed)
    if (stand && (isRetyped || isLifted || before?.axis === undefined)) this.stand = stand
  }

  private openUnnamed({ line, instrumentHeight: typed }: Block, stand: Stand | undefined): void {
    const { journal, figures, points, log } = this.job
    const earlier = stand && this.unnamed.at(stand)
    const name = journal.occupy(earlier?.name)
    this.stand = stand
    journal.setHeight('instrumentHeight', typed)
    if (!stand) return
    const given = this.given.at(stand)
    const { axis } = stand
    const below = (earlier ?? given)?.height?.value
    const isMark = axis !== undefined && below !== undefined && Math.abs(axis - below) < HIGHEST_TRIPOD
    if (!typed && axis !== undefined) journal.setHeight('instrumentHeight', figures.ofMetres(isMark ? axis - below : 0))
    if (earlier) return
    const position = {
      north: given?.north ?? figures.ofMetres(stand.north),
      east: given?.east ?? figures.ofMetres(stand.east),
      height: axis === undefined ? undefined : figures.ofMetres(axis - (journal.instrumentHeight?.value ?? 0)),
    }
    this.unnamed.add(name, position)
    points.add({ line, name, ...position, origin: 'implied' })
    log.note('impliedStations', name)
    if (given && given.name !== name) log.note('standsOn', `${name} = ${given.name}`)
  }
}
