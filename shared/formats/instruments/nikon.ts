import { ARCSECOND } from '../../units/angle'
import { type AngleUnit, type FileLengthUnit, apart, nameIn, optionalName, turned } from './figures'
import { EVERYTHING, type Format, type Job, type Remains } from './job'
import { type Pointing, type Sight, type VerticalCircle, faceOf } from './journal'
import type { Line } from './lines'
import { damaged } from './log'

type Choices<Value> = readonly (readonly [RegExp, Value])[]

const LENGTHS: Choices<FileLengthUnit> = [
  [/^met(re|er)s?$/i, 'm'],
  [/^(us.*f(ee|oo)?t|f(ee|oo)?t.*us)/i, 'us-ft'],
  [/^(i.*f(ee|oo)?t|f(ee|oo)?t.*int)/i, 'ft'],
  [/^f(ee|oo)?t$/i, 'feet'],
]
const ANGLES: Choices<AngleUnit> = [
  [/^D+\.?MMSS$/i, 'packed'],
  [/^(gon|grad)s?$/i, 'gon'],
  [/^dec.*deg/i, 'degrees'],
  [/^mils?( ?6400)?$/i, 'mil'],
]
const VERTICALS: Choices<VerticalCircle> = [
  [/^zenith$/i, 'zenith'],
  [/^horizon(tal)?$/i, 'horizon'],
  [/^compass$/i, 'horizon-alike'],
]
const ORDERS: Choices<boolean> = [
  [/^ENZ$/, true],
  [/^NEZ$/, false],
]
const ZEROS: Choices<number> = [
  [/^north$/i, 0],
  [/^south$/i, Math.PI],
]

/** Two readings of one target that are further apart than this are on different circles. */
const OTHER_CIRCLE = 120 * ARCSECOND
const TIME = /^\s*\d\d?:\d\d(:\d\d)?\s*$/
/** A station whose line is run together with the one before. */
const TRAILING = /.ST,[^,]*,[^,]*,[^,]*,[^,]*,[^,]*,[-\d.]*,[-\d.]+$/

const REMAINS: Remains = [
  [/(Dist|Angle) Units|VA: *[A-Z][a-z]|Zero (VA|azimuth)|Coord Order/, 'units'],
  [TRAILING, EVERYTHING],
  [/^ST/, EVERYTHING],
  [/^\*?(SS|F1|F2|CP|SO|UP|MP|MC|CC|RE),|,\s*\d\d?:\d\d:\d\d(,[^,]*)?$/, []],
]

const choose = <Value>(choices: Choices<Value>, text: string): Value =>
  (choices.find(([pattern]) => pattern.test(text)) ?? damaged(text, 'setting'))[1]

class NikonReader {
  private isEastFirst?: boolean
  private verticalCircle: VerticalCircle = 'zenith'
  private areShotsAzimuths = false
  private zeroAzimuth = 0
  /** From the circle of F1 and F2 to that of the shots. Unknown until the backsight has been read. */
  private shift?: number
  /** The F1 and F2 records just read. */
  private faces: { pointing: Pointing; time?: string }[] = []

  constructor(private readonly job: Job) {}

  read(line: Line): void {
    const [type, ...fields] = line.text.split(',')
    if (TRAILING.test(line.text)) damaged(line.text, 'record')
    if (type === 'CO') this.readComment(line)
    else if (type === 'ST') this.readStation(line, fields)
    else if (/^\*?(SS|F1|F2|CP|SO)$/.test(type)) this.readSight(line, type, fields)
    else if (/^\*(UP|MP|MC|CC|RE)$/.test(type)) this.job.log.pass(line, 'superseded')
    else if (/^(UP|MP|MC|CC|RE)$/.test(type)) this.readPoint(line, fields)
    else damaged(line.text, 'record')
  }

  private readComment(line: Line): void {
    const { figures, log } = this.job
    const comment = line.text.slice(3).trim()
    const [key, value = ''] = comment.split(/:(.*)/).map((part) => part.trim())
    if (key === 'Dist Units') figures.lengthUnit = choose(LENGTHS, value)
    else if (key === 'Angle Units') figures.angleUnit = choose(ANGLES, value)
    else if (key === 'Zero VA' || key === 'VA') this.verticalCircle = choose(VERTICALS, value)
    else if (key === 'Coord Order') this.isEastFirst = choose(ORDERS, value)
    else if (key === 'Zero azimuth') this.zeroAzimuth = choose(ZEROS, value)
    else if (key === 'HA Raw data') this.areShotsAzimuths = /azimuth/i.test(value)
    else if (comment.includes('<JOB>')) this.job.name(line, comment.split('<JOB>')[0])
    else if (!this.job.noteCorrection('prism', /Prism: *([-\d.]+)/.exec(comment)?.[1])) log.pass(line, 'comment')
    if (key.startsWith('O/S')) log.note('offsetsIncluded', line.number)
    if (key.startsWith('TI') && /\d\.\d/.test(comment)) log.note('heightsInComments', line.number)
    if (this.zeroAzimuth !== 0) log.note('fromSouth')
  }

  private readPoint(line: Line, fields: string[]): void {
    const { figures, points, log } = this.job
    if (fields.length < 4 || fields.length > 7) damaged(line.text, 'record')
    const [first, second, height] = fields.slice(2, 5).map((field) => figures.length(field))
    const [north, east] = this.isEastFirst ? [second, first] : [first, second]
    points.add({ line, name: nameIn(fields[0] || fields[1]), north, east, height, origin: 'given', note: fields[5] })
    if (this.isEastFirst !== false) log.note(this.isEastFirst ? 'eastFirst' : 'assumedNorthFirst')
  }

  private readStation(line: Line, fields: string[]): void {
    const { figures, journal } = this.job
    if (fields.length < 7 || fields.slice(7).some((field) => field.trim())) damaged(line.text, 'record')
    const [name, target] = [nameIn(fields[0] || fields[1]), optionalName(fields[2] || fields[3])]
    const height = figures.length(fields[4])
    const [azimuth, circle] = fields.slice(5, 7).map((field) => figures.direction(field))
    journal.occupy(name, line)
    journal.setHeight('instrumentHeight', height)
    journal.orient({
      line,
      target,
      azimuth: azimuth && turned(azimuth, this.zeroAzimuth),
      circle: this.areShotsAzimuths ? (azimuth ?? circle) : circle,
    })
    this.shift = undefined
    this.faces = []
  }

  private readSight(line: Line, type: string, fields: string[]): void {
    const { figures, journal, log } = this.job
    const kind = type.slice(-2)
    const [height, slope, circle, vertical, ...rest] = fields.slice(kind === 'CP' || kind === 'SO' ? 2 : 1)
    const time = TIME.test(rest[0] ?? '') ? rest.shift()?.trim() : undefined
    const isShifted = rest.some((field) => TIME.test(field)) || (!time && /^[\d.]+\.\d{4}/.test(rest[0] ?? ''))
    if (fields.length < (kind === 'CP' || kind === 'SO' ? 6 : 5) || isShifted) damaged(line.text, 'record')
    const sight: Sight = {
      line,
      target: nameIn(fields[0]),
      face: kind === 'F1' ? 1 : kind === 'F2' ? 2 : undefined,
      targetHeight: figures.length(height),
      slope: figures.distance(slope),
      circle: figures.direction(circle),
      vertical: figures.angle(vertical),
      verticalCircle: this.verticalCircle,
      note: rest.filter(Boolean).join(','),
    }
    if (type.startsWith('*')) {
      journal.sight({ ...sight, off: 'all' })
      log.note('superseded', line.number)
    } else if (sight.face) this.readFace(sight, time)
    else {
      const pair = this.faces.splice(0).slice(-2)
      const isPair = pair.length === 2 && pair[0].pointing.face !== pair[1].pointing.face
      const isTheirs = pair.some(({ pointing }) => pointing.target === sight.target)
      if (isPair && isTheirs && time && pair.some((face) => face.time === time))
        this.readMean(
          sight,
          pair.map(({ pointing }) => pointing),
        )
      else journal.sight(sight)
    }
  }

  /** F1 and F2 may be on the circle as it was before the orientation, and the shots on the oriented one. */
  private readFace(sight: Sight, time: string | undefined): void {
    const { journal, log } = this.job
    const { backsight } = journal
    if (!backsight) this.shift = undefined
    else if (backsight.circle && sight.circle && sight.target === backsight.target && this.shift === undefined) {
      const reading = sight.circle.value + (faceOf(sight) === 2 ? Math.PI : 0)
      this.shift = apart(reading, backsight.circle.value) > OTHER_CIRCLE ? backsight.circle.value - reading : 0
    }
    if (this.shift) log.note('turnedBacksight', sight.line.number)
    const pointing = journal.sight({ ...sight, circle: sight.circle && turned(sight.circle, this.shift ?? 0) })
    this.faces.push({ pointing, time })
  }

  /** The mean is on the circle of the shots, so it shows a pair that was on it too and should not have been turned. */
  private readMean(mean: Sight, pair: Pointing[]): void {
    const { shift = 0 } = this
    const first = pair.find(({ face }) => face === 1)?.circle
    const wasOriented = first && mean.circle && apart(first.value - shift, mean.circle.value) < OTHER_CIRCLE
    for (const pointing of pair) {
      pointing.note ||= mean.note
      if (wasOriented && pointing.circle && pointing.target !== this.job.journal.backsight?.target)
        pointing.circle = turned(pointing.circle, -shift)
    }
    this.job.log.pass(mean.line, 'mean')
  }
}

export const NIKON: Format = {
  record:
    /^(\*?(SS|F1|F2|CP|SO),([^,]*,){1,2}([-\d. ]*,){4} ?\d\d?:\d\d:\d\d|ST,[^,]+,,[^,]*,,[-\d.]*(,-?\d+\.\d{4,}){2}$|(UP|MP|MC|CC),[^,]+,(,-?\d+\.\d+){2},[-\d.]*,|CO,(Dist Units|Angle Units|Coord Order|Zero VA|HA Raw data):)/,
  banner: /^CO,\s*(Nikon|Ruide|Trimble|Spectra).*RAW data/i,
  read(lines, job) {
    const reader = new NikonReader(job)
    job.each(lines, REMAINS, (line) => reader.read(line))
    return 'Nikon RAW'
  },
}
