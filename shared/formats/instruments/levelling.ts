import type { Row, Sheet } from '../../fieldbook/fieldbook'
import { excerpt } from '../imported'
import type { Figure } from './figures'
import { filled } from './journal-sheet'
import type { Line } from './lines'
import type { Log } from './log'
import type { Points } from './points'

export interface StaffReading {
  line: Line
  name: string
  side: 'back' | 'fore' | 'intermediate'
  /** Where the record says whether it is the first or the second reading of its staff. */
  turn?: 1 | 2
  reading: Figure
  length?: Figure
  note?: string
}

type LevelSetUp = Record<StaffReading['side'], StaffReading[]>
type LevelLine = LevelSetUp[]

/** Metres. A line that comes back to a point does so closer than this. */
const OTHER_POINT = 0.05
/** Two heights and two readings are each rounded in their last place. */
const ROUNDING_STEPS = 3

const isNumbered = (name: string): boolean => /^\d+$/.test(name)
const lastPlaceOf = ({ text }: Figure): number => 10 ** -(/\.(\d*)/.exec(text)?.[1].length ?? 0)
const meanOf = (readings: StaffReading[]): number =>
  readings.reduce((sum, { reading }) => sum + reading.value, 0) / readings.length

/** Gathers staff readings, in any order of back and fore, into set-ups and lines. */
export class Levelling {
  private readonly lines: LevelLine[] = [[]]
  private readonly read = new Set<string>()
  private setUp?: LevelSetUp
  private isClosed = false
  /** The last height that the instrument gave. */
  private reached?: { name: string; height: number }

  constructor(
    private readonly log: Log,
    private readonly points: Points,
  ) {}

  startLine(): void {
    this.lines.push([])
    this.interrupt()
  }

  /** Only intermediate sights may still follow. */
  closeSetUp(): void {
    this.isClosed = true
  }

  /** The instrument may have moved. */
  interrupt(): void {
    this.setUp = undefined
  }

  staff(reading: StaffReading): void {
    this.read.add(reading.name)
    if (!this.setUp || !this.fits(reading, this.setUp)) {
      this.setUp = { back: [], fore: [], intermediate: [] }
      this.isClosed = false
      this.lines[this.lines.length - 1].push(this.setUp)
    }
    this.setUp[reading.side].push(reading)
  }

  /**
   * The instrument's own height at the end of a set-up. It differs from what the readings give when one was changed, or
   * when a set-up is missing from the file: the points on both sides of such a gap may well have one number.
   */
  result(name: string, height: Figure): void {
    const { back = [], fore = [] } = this.setUp ?? {}
    const { reached } = this
    const isComparable = !this.isClosed && back.length === fore.length && fore.at(0)?.name === name
    this.closeSetUp()
    this.reached = { name, height: height.value }
    if (!isComparable || reached?.name !== back[0].name) return
    const misfit = Math.abs(height.value - reached.height - meanOf(back) + meanOf(fore))
    const [{ line, reading }] = back
    if (misfit > OTHER_POINT && isNumbered(reached.name)) {
      for (const one of back) one.name = `${reached.name}?${line.number}`
      this.log.note('levelGap', back[0].name)
    } else if (misfit > ROUNDING_STEPS * Math.max(lastPlaceOf(reading), lastPlaceOf(height)))
      this.log.note('levelMisfit', line.number)
  }

  /** The height of a point that was read before is the instrument's own result. */
  height(line: Line, name: string, height: Figure): void {
    this.reached = { name, height: height.value }
    if (this.read.has(name)) this.log.pass(line, 'computed')
    else if (height.value === 0) this.log.pass(line, 'zeroHeight')
    else this.points.add({ line, name, height, origin: 'given' })
  }

  /** Lines that were read once and lines that were read twice need a sheet each. */
  sheets(firstId: number): Sheet[] {
    const lines = this.lines
      .map((line) => line.filter((setUp) => this.keepPaired(setUp)))
      .filter((line) => line.length > 0)
    this.separateTurningPoints(lines)
    const isTwice = (line: LevelLine): boolean => line.some(({ back }) => back.length > 1)
    return (['once', 'twice'] as const).map((readings, index) => ({
      head: { id: String(firstId + index), name: '', kind: 'levelling', readings, staffUnit: 'length', heels: [] },
      rows: lines.flatMap((line, page) => (isTwice(line) === (readings === 'twice') ? rowsOf(line, page + 1) : [])),
    }))
  }

  private fits({ side, name, turn }: StaffReading, setUp: LevelSetUp): boolean {
    if (side === 'intermediate') return true
    const earlier = setUp[side]
    // A staff that was just read as fore is the back of the next set-up.
    const isNext = side === 'back' && earlier.length === 0 && setUp.fore.at(0)?.name === name
    if (this.isClosed || isNext) return false
    return earlier.length === 0 || (earlier.length === 1 && earlier[0].name === name && turn !== 1)
  }

  /** Passes over the readings that have no partner, and tells whether any are left. */
  private keepPaired({ back, fore, intermediate }: LevelSetUp): boolean {
    const pairs = Math.min(back.length, fore.length)
    const backs = pairs > 0 || intermediate.length === 0 ? pairs : back.length
    const lone = [...back.splice(0, back.length - backs), ...fore.splice(0, fore.length - pairs)]
    for (const { line } of backs === 0 ? lone.concat(intermediate) : lone) {
      this.log.pass(line, 'unpaired')
      this.log.note('unpaired', line.number)
    }
    return backs > 0
  }

  /**
   * A level numbers its turning points by itself, and begins again in each line or even within one. The ends of a line
   * keep their names: lines join there.
   */
  private separateTurningPoints(lines: LevelLine[]): void {
    const inner = lines.map(turningPointsOf)
    const lineCounts = new Map<string, number>()
    for (const points of inner)
      for (const name of new Set(points.map((point) => point.name)))
        lineCounts.set(name, (lineCounts.get(name) ?? 0) + 1)
    inner.forEach((points, index) => {
      const seen = new Map<string, { height: number; count: number }>()
      for (const { name, height, readings } of points) {
        const first = seen.get(name) ?? { height, count: 1 }
        seen.set(name, first)
        const isOther = Math.abs(height - first.height) > OTHER_POINT
        if (!isOther && lineCounts.get(name) === 1) continue
        const unique = `${name}/${index + 1}${isOther ? `.${++first.count}` : ''}`
        for (const reading of readings) reading.name = unique
        this.log.note('turningPoints', unique)
      }
    })
  }
}

/** The points inside a line that have a number for a name, or the very name of their neighbour. */
function turningPointsOf(line: LevelLine): { name: string; height: number; readings: StaffReading[] }[] {
  let height = 0
  const moves = line.filter(({ fore }) => fore.length > 0)
  return moves.slice(0, -1).flatMap(({ back, fore }, index) => {
    const [{ name, reading }] = fore
    const next = moves[index + 1]
    height += back[0].reading.value - reading.value
    const isAnonymous = isNumbered(name) || name === back[0].name || name === next.fore[0].name
    const readings = next.back[0].name === name ? [...fore, ...next.back] : fore
    return isAnonymous ? [{ name, height, readings }] : []
  })
}

function rowOf([first, ...more]: StaffReading[]): Row {
  const { name, side, reading, length, note = '', line } = first
  return filled({
    name,
    [side]: reading.text,
    ...(side !== 'intermediate' && { [`${side}2`]: more.at(0)?.reading.text, [`${side}Length`]: length?.text }),
    note: excerpt(note),
    line: String(line.number),
  })
}

function rowsOf(line: LevelLine, page: number): Row[] {
  return line
    .flatMap(({ back, intermediate, fore }) => [back, ...intermediate.map((one) => [one]), fore])
    .filter((readings) => readings.length > 0)
    .map((readings, index) => (index === 0 ? { ...rowOf(readings), page: String(page) } : rowOf(readings)))
}
