import type { Row } from '../../fieldbook/fieldbook'
import { excerpt } from '../imported'
import type { Figure } from './figures'
import type { Line } from './lines'
import { type Log, damaged } from './log'

export interface Position {
  north?: Figure
  east?: Figure
  height?: Figure
}

export interface Point extends Position {
  name: string
  line: Line
  /**
   * `given`: typed, uploaded or of a station. `computed`: by the instrument, from a sight that the file has too.
   * `implied`: of a station, worked back from its sights.
   */
  origin: 'given' | 'computed' | 'implied'
  note?: string
}

/** Metres. One record rounds to fewer places than another. */
const ROUNDING = 0.0011

const differ = (a?: Figure, b?: Figure): boolean => !!a && !!b && Math.abs(a.value - b.value) > ROUNDING

/** Collects every statement of a point's coordinates, and chooses one for each name. */
export class Points {
  private readonly stated: Point[] = []

  constructor(private readonly log: Log) {}

  add(point: Point): void {
    if (!point.north !== !point.east) damaged(point.line.text, 'coordinates')
    if (point.north ?? point.height) this.stated.push(point)
    else this.log.pass(point.line, 'noValues')
  }

  rows(occupied: ReadonlySet<string>, sighted: ReadonlySet<string>): Row[] {
    const byName = new Map<string, Point[]>()
    const firstAt = new Map<string, Point>()
    for (const point of this.stated) {
      const { name, line, origin } = point
      if (origin === 'computed' && sighted.has(name) && !occupied.has(name)) this.log.pass(line, 'computed')
      else if (origin === 'given' && this.isPlaceholder(point, firstAt)) {
        this.log.pass(line, 'placeholder')
        this.log.note('placeholders', name)
      } else if (!byName.get(name)?.push(point)) byName.set(name, [point])
    }
    return [...byName.values()].map((points) => this.chosen(points))
  }

  private isPlaceholder(point: Point, firstAt: Map<string, Point>): boolean {
    if (!point.north || !point.east) return false
    const key = `${point.north.value} ${point.east.value}`
    const first = firstAt.get(key) ?? point
    firstAt.set(key, first)
    return first.name !== point.name && !differ(first.height, point.height)
  }

  /** What was given goes before what was computed. Of several values the last stands: it corrects the others. */
  private chosen(points: Point[]): Row {
    const given = points.filter(({ origin }) => origin === 'given')
    const ranked = [...given.reverse(), ...points.filter(({ origin }) => origin !== 'given')]
    const plan = ranked.find(({ north }) => north)
    const level = ranked.find(({ height }) => height)
    const { name, line } = plan ?? level ?? points[0]
    for (const point of points) {
      const isOther =
        differ(point.north, plan?.north) || differ(point.east, plan?.east) || differ(point.height, level?.height)
      if (point === plan || point === level) this.log.take(point.line)
      else if (point.origin !== 'given') this.log.pass(point.line, 'computed')
      else this.log.pass(point.line, isOther ? 'superseded' : 'repeated')
      if (isOther && point.origin === 'given') this.log.note('severalValues', name)
    }
    const note = excerpt(ranked.find((point) => point.note?.trim())?.note ?? '')
    return {
      name,
      ...(plan?.north && plan.east && { x: plan.north.text, y: plan.east.text }),
      ...(level?.height && { h: level.height.text }),
      role: 'rough',
      ...(note && { note }),
      line: String(line.number),
    }
  }
}
