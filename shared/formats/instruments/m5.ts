import { type Angle, type Figure, nameIn, turned } from './figures'
import { EVERYTHING, type Format, type Job, type Remains } from './job'
import { type Loss, type Sight, faceOf, reachOf } from './journal'
import type { Line } from './lines'
import { damaged } from './log'
import { readLevelRecord } from './m5-level'
import { M5Record } from './m5-record'

const NAME_WIDTH = 12
const CODE_WIDTH = 5
const VERTICALS = { V1: 'zenith', V2: 'horizon', V3: 'horizon-alike' } as const
/** By where the prism stood, seen from the instrument: the point's offset from it, away and to the right. */
const OFFSETS: Record<string, [number, number]> = { Tv: [1, 0], Th: [-1, 0], Tl: [0, 1], Tr: [0, -1] }

const REMAINS: Remains = [
  [/.For M5/, EVERYTHING],
  [/ S {4}|STAT/, ['station']],
  [/\|Om/, ['circle']],
  [/ih +-?\d/, ['instrumentHeight', 'targetHeight']],
  [/th +-?\d/, ['targetHeight']],
  [/\|(SD|Hz|V1|HD|[XYZ]|[RL][bfzrv]|T[vhlrs_]|P|i|SK|0\d|2\d) |\|KD/, []],
  [/For M5|\|Adr/, EVERYTHING],
]

/** The backsights come before their station, and the instrument's height after it. */
interface Stationing {
  sights: Sight[]
  /** False while the sights may yet be plain shots that have a letter for a code. */
  isCertain: boolean
  station?: { name: string; line: Line }
  orientation?: Angle
  /** The instrument has gone on from its station to the shots. */
  isOver?: boolean
}

class M5Reader {
  private stationing?: Stationing
  private lastTarget?: string
  private offset?: { name: string; record: M5Record; type: string; size: Figure }
  /** Where the code and the name begin in the text. */
  private columns = { code: 10, name: 15 }

  constructor(private readonly job: Job) {}

  read(line: Line): void {
    const record = new M5Record(line, this.job.figures)
    if (record.text.includes('#####')) this.job.log.pass(line, 'superseded')
    else if (record.kind === 'TI') this.readText(record)
    else if (record.kind.startsWith('PI')) this.readPoint(record)
    else readLevelRecord(record, this.job)
  }

  lose(losses: readonly Loss[]): void {
    if (losses.includes('station') && this.stationing) this.stationing.isCertain = true
  }

  finishStationing(): void {
    const { journal, log } = this.job
    if (!this.stationing) return
    const { sights, isCertain, station, orientation } = this.stationing
    this.stationing = undefined
    if (isCertain) journal.occupy(station?.name, station?.line)
    for (const sight of sights) {
      // The height of the target is typed only afterwards, for the shots.
      const off = isCertain && sight.vertical && !sight.slope ? 'heights' : undefined
      const circle = sight.circle && turned(sight.circle, orientation?.value ?? 0)
      journal.sight({ ...sight, circle, off, note: isCertain ? undefined : sight.note })
      if (orientation) log.note('turnedBacksight', sight.line.number)
      if (off) log.note('backsightZenith', sight.line.number)
    }
    if (orientation) journal.markOriented()
    else if (isCertain) journal.newCircle()
  }

  private certain(): Stationing {
    this.stationing ??= { sights: [], isCertain: true }
    this.stationing.isCertain = true
    return this.stationing
  }

  private readText(record: M5Record): void {
    const { journal, log } = this.job
    const [orientation, target, instrument] = [record.angle('Om'), record.length('th'), record.length('ih')]
    const prism = record.length('PC')
    const [code, name] = ['21', '22'].map((type) => Number(record.number(type)) - 1)
    const opensStation = /^(?!EL|H).*STAT/.test(record.text.trim())
    if (opensStation || (!orientation && !this.stationing?.isCertain)) this.finishStationing()
    if (opensStation) this.certain()
    else if (this.stationing?.station) this.stationing.isOver = true
    if (orientation) this.certain().orientation = orientation
    if (target) journal.setHeight('targetHeight', target)
    if (instrument) journal.setHeight('instrumentHeight', instrument)
    const hasColumns = code >= 0 && name >= 0
    if (hasColumns) this.columns = { code, name }
    const isNoted = [
      this.job.noteCorrection('prism', prism && (prism.value * 1000).toFixed(1)),
      this.job.noteCorrection('scale', record.number('m')),
    ].includes(true)
    if (!(opensStation || hasColumns || isNoted || (orientation ?? target ?? instrument)))
      log.pass(record.line, record.isEmpty ? 'comment' : 'setting')
  }

  private readPoint(record: M5Record): void {
    const { line, text } = record
    const { points, log } = this.job
    const code = text.slice(this.columns.code, this.columns.code + CODE_WIDTH).trim()
    const name = nameIn(text.slice(this.columns.name, this.columns.name + NAME_WIDTH).trim() || text)
    const type = record.typeOf('Ts', ...Object.keys(OFFSETS))
    const size = record.length(type)
    const north = record.length(record.typeOf('X', 'x', 'N', 'n'))
    if (type && size) {
      this.offset = { name, record, type, size }
      log.pass(line, 'offset')
    } else if (record.typeOf('Hz', 'SD', 'HD', 'V1')) this.readSight(record, name, code)
    else if (record.typeOf('X', 'x', 'N', 'n', 'Y', 'y', 'Z', 'z')) {
      const east = record.length(record.typeOf('Y', 'y', 'E', 'e'))
      const origin = name === this.lastTarget ? 'computed' : 'given'
      const isStation = code === 'S' && origin === 'given' && north
      const note = isStation || (this.stationing?.isCertain && origin === 'given') ? undefined : code
      points.add({ line, name, north, east, height: record.length(record.typeOf('Z', 'z')), origin, note })
      if (record.typeOf('X', 'x')) log.note('xNorth')
      if (isStation && this.stationing?.station) this.finishStationing()
      if (isStation) this.certain().station = { name, line }
      this.lastTarget = undefined
    } else log.pass(line, record.isEmpty ? 'noValues' : 'computed')
  }

  private readSight(record: M5Record, name: string, code: string): void {
    const vertical = (['V1', 'V2', 'V3'] as const).find((type) => record.typeOf(type))
    const sight: Sight = {
      line: record.line,
      target: name,
      circle: record.angle('Hz'),
      vertical: record.angle(vertical),
      verticalCircle: vertical && VERTICALS[vertical],
      slope: record.length('SD', 'distance'),
      distance: record.length(record.typeOf('HD', 'E'), 'distance'),
      groundRise: record.length('h'),
      note: code,
    }
    if (!(sight.circle ?? sight.slope ?? sight.distance) || (sight.slope && !(sight.vertical ?? sight.groundRise)))
      damaged(record.line.text, 'readings')
    // Backsights are held back, and must not fail when they are let go.
    if (vertical === 'V1' && sight.vertical && sight.vertical.value < 0) damaged(sight.vertical.text, 'zenith')
    const centred = this.centred(sight)
    this.lastTarget = name
    if (/^[A-E]$/.test(code)) {
      if (this.stationing?.station && (this.stationing.orientation ?? this.stationing.isOver)) this.finishStationing()
      this.stationing ??= { sights: [], isCertain: false }
      this.stationing.sights.push({ ...centred, targetHeight: this.job.journal.targetHeight })
    } else {
      this.finishStationing()
      this.job.journal.sight(centred)
    }
  }

  /** The readings are to the prism. Only the coordinates that follow them allow for an offset. */
  private centred(sight: Sight): Sight {
    const { figures, log } = this.job
    const { offset } = this
    const reach = reachOf(sight)
    this.offset = undefined
    if (!offset) return sight
    if (offset.name !== sight.target || !reach || !sight.circle || (offset.type === 'Ts' && !sight.slope)) {
      log.note('offsetsNotApplied', offset.record.line.number)
      return sight
    }
    log.take(offset.record.line)
    log.note('offsetsApplied', sight.target)
    const size = offset.size.value
    if (offset.type === 'Ts') return { ...sight, slope: figures.ofMetres((sight.slope?.value ?? 0) + size, 'distance') }
    const [away, right] = [reach.across + OFFSETS[offset.type][0] * size, OFFSETS[offset.type][1] * size]
    return {
      ...sight,
      face: faceOf(sight) === 2 ? 2 : undefined,
      circle: turned(sight.circle, Math.atan2(right, away)),
      vertical: undefined,
      slope: undefined,
      distance: figures.ofMetres(Math.hypot(away, right), 'distance'),
      rise: reach.up === undefined ? undefined : figures.ofMetres(reach.up),
    }
  }
}

export const M5: Format = {
  record: /^For[ _]M5\|Adr/,
  showsCuts: true,
  read(lines, job) {
    const reader = new M5Reader(job)
    job.each(
      lines,
      REMAINS,
      (line) => reader.read(line),
      (losses) => reader.lose(losses),
    )
    reader.finishStationing()
    return 'Trimble M5'
  },
}
