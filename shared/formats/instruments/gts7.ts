import { type Figure, nameIn, optionalName } from './figures'
import { EVERYTHING, type Format, type Job, type Remains } from './job'
import type { Line } from './lines'
import { damaged } from './log'

/** A record whose line end was lost, so that it trails another. */
const TRAILING = /.(STN {5}|BKB {5}|UNITS {3}|[BFS]S {6})/

const REMAINS: Remains = [
  [/UNITS|\s[MF],[DG]$/, 'units'],
  [/.(STN|BKB) {5}/, EVERYTHING],
  [/^BKB/, ['circle']],
  [/^(SD|HD|HV|XYZ|[BFS]S)\s/, []],
  [/^STN|^\S{1,4} {3,}\S.*,/, EVERYTHING],
]

class Gts7Reader {
  /** A sight takes two records, of which this is the first. */
  private target?: { line: Line; name: string; height?: Figure; note?: string }
  /** The point that the next XYZ belongs to. */
  private subject?: { name: string; origin: 'given' | 'computed' }

  constructor(private readonly job: Job) {}

  forget(): void {
    this.target = undefined
    this.subject = undefined
  }

  read(line: Line, isFirst: boolean): void {
    const { figures, journal, log } = this.job
    const [, keyword = '', rest = ''] = /^([A-Z_]+)(?:\s+(.*))?$/.exec(line.text) ?? []
    const values = rest.split(',').map((value) => value.trim())
    if (TRAILING.test(line.text)) damaged(line.text, 'record')
    switch (keyword) {
      case 'JOB':
        return this.job.name(line, values[0])
      case 'UNITS': {
        const [, length, angle] = /^([MF]),([DG])$/.exec(values.join()) ?? damaged(rest, 'unit')
        figures.lengthUnit = length === 'M' ? 'm' : 'feet'
        figures.angleUnit = angle === 'G' ? 'gon' : 'packed'
        return
      }
      case 'SCALE':
        if (
          !values
            .slice(0, 2)
            .map((value) => this.job.noteCorrection('scale', value))
            .includes(true)
        )
          log.pass(line, 'setting')
        return
      case 'STN': {
        const [name, height] = [nameIn(values[0]), figures.length(values[1] ?? damaged(rest, 'record'))]
        journal.occupy(name, line)
        journal.setHeight('instrumentHeight', height)
        return this.name(name)
      }
      case 'BKB': {
        if (values.length < 3) damaged(rest, 'record')
        const target = optionalName(values[0])
        journal.orient({ line, target, azimuth: figures.direction(values[1]), circle: figures.direction(values[2]) })
        return this.name(target)
      }
      case 'BS':
      case 'FS':
      case 'SS': {
        const [name, height] = [nameIn(values[0]), figures.length(values[1] ?? damaged(rest, 'record'))]
        this.name(name)
        this.target = { line, name, height, note: values.slice(2).filter(Boolean).join(',') }
        return log.pass(line, 'noValues')
      }
      case 'HV':
      case 'SD':
      case 'HD':
        return this.readSight(line, keyword, values)
      case 'XYZ':
        return this.readPoint(line, values)
      case 'OFFSET':
      case 'PTL_OFF':
        log.note('offsetsNotApplied', line.number)
        return log.pass(line, 'offset')
      case 'INST':
      case 'DATE':
      case 'NAME':
        return log.pass(line, 'heading')
      case 'TEMP':
      case 'ATMOS':
        return log.pass(line, 'setting')
      case 'NOTE':
      case 'CTL':
        return log.pass(line, 'comment')
      case 'MLM':
        return log.pass(line, 'computed')
      default:
        if (!isFirst || line.text.includes(',')) damaged(line.text, 'record')
        log.pass(line, 'heading')
    }
  }

  private name(name: string | undefined): void {
    this.target = undefined
    this.subject = name === undefined ? undefined : { name, origin: 'given' }
  }

  private readSight(line: Line, keyword: string, values: string[]): void {
    const { figures, journal, log } = this.job
    const [circle, second, third] = values
    const count = keyword === 'HV' ? 2 : 3
    if (values.length < count || values.slice(count).some(Boolean)) damaged(line.text, 'readings')
    // Readings are never given to a target that has had its own: the record that names theirs may be lost.
    const target = this.target ?? damaged(line.text, 'target')
    journal.sight({
      line,
      target: target.name,
      targetHeight: target.height,
      note: target.note,
      circle: figures.direction(circle),
      ...(keyword === 'HD'
        ? { distance: figures.distance(second), rise: figures.length(third) }
        : { vertical: figures.angle(second), slope: figures.distance(third) }),
    })
    log.take(target.line)
    this.target = undefined
    this.subject = { name: target.name, origin: keyword === 'HV' ? 'given' : 'computed' }
  }

  private readPoint(line: Line, values: string[]): void {
    const { figures, points, log } = this.job
    if (values.length < 2 || values.slice(3).some(Boolean)) damaged(line.text, 'coordinates')
    const [east, north, height] = values.map((value) => figures.length(value))
    points.add({
      line,
      ...(this.subject ?? damaged(line.text, 'target')),
      north,
      east,
      height,
      note: this.target?.note,
    })
    if (this.target) log.take(this.target.line)
    this.subject = undefined
    log.note('assumedEastFirst')
  }
}

export const GTS7: Format = {
  record: /^((SD|HD|XYZ) +(-?\d+\.\d+,){2}-?\d+\.\d+|HV +\d+\.\d{4,},-?\d+\.\d{4,}|STN {5}[^,]+,-?\d+\.\d+,[^,]*)$/,
  banner: /^UNITS +[MF],[DG]$/,
  read(lines, job) {
    const reader = new Gts7Reader(job)
    job.each(
      lines,
      REMAINS,
      (line, index) => reader.read(line, index === 0),
      () => reader.forget(),
    )
    return 'Topcon GTS-7'
  },
}
