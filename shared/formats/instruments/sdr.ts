import { type AngleUnit, nameIn, optionalName } from './figures'
import { EVERYTHING, type Format, type Job, type Remains } from './job'
import type { Sight, VerticalCircle } from './journal'
import type { Line } from './lines'
import { damaged } from './log'
import type { Position } from './points'

const ANGLES: Partial<Record<string, AngleUnit>> = { 1: 'degrees', 2: 'gon', 3: 'mil' }
const TEXT_WIDTH = 16
/** A record whose line end was lost, so that it trails another. */
const TRAILING = /.0[23789](NM|KI|TP|F1|F2)[ \d].*\d\.\d/

const REMAINS: Remains = [
  [/^00[A-Z]|^.{0,5}SDR[23]/, 'units'],
  [TRAILING, EVERYTHING],
  [/^02/, ['station', 'instrumentHeight']],
  [/^03/, ['targetHeight']],
  [/^(07|12)/, ['circle']],
  [/^(0[14-689]|1[013])[A-Z]|^.{1,2}F[12]/, []],
]

class SdrReader {
  isNarrow: boolean
  private isEastFirst?: boolean
  private verticalCircle: VerticalCircle = 'zenith'
  /** Sights that are stored as notes before their station is known. */
  private resection: Sight[] = []
  /** Of this set-up, as read. */
  private readonly sighted = new Set<string>()
  /** False while a free station is sighted from before its record. */
  private hasStationRecord = false

  constructor(
    private readonly job: Job,
    lines: Line[],
  ) {
    job.figures.usualAngles = 'degrees'
    this.isNarrow = lines.some(({ text }) =>
      /^0[28]..\d{4}[-\d][\d.]{9}[-\d]|^09..\d{8}\d*\.\d/.test(text.slice(0, 19)),
    )
  }

  read(line: Line, isLast: boolean): void {
    const { text } = line
    const { log, figures, journal } = this.job
    if (/^\d{1,5}$/.test(text) && isLast) return log.pass(line, 'checksum')
    if (!/^\d\d[A-Z][A-Z\d]/.test(text) || TRAILING.test(text)) damaged(text, 'record')
    switch (text.slice(0, 2)) {
      case '00':
        return this.readHeader(text)
      case '01':
        if (text[50] === '1' || text[50] === '2') this.verticalCircle = text[50] === '1' ? 'zenith' : 'horizon'
        else log.pass(line, 'heading')
        return
      case '02':
        return this.readStation(line)
      case '03':
        if (text.length > 4 + TEXT_WIDTH) damaged(text, 'record')
        return journal.setHeight('targetHeight', figures.length(text.slice(4)) ?? damaged(text, 'number'))
      case '04':
      case '05':
        return log.pass(line, 'setting')
      case '06':
        if (!this.job.noteCorrection('scale', text.slice(4))) log.pass(line, 'setting')
        return
      case '07':
        return this.readBacksight(line)
      case '08':
        return this.readPoint(line)
      case '09':
      case '11':
        return this.readSight(line)
      case '10':
        return this.job.name(line, text.slice(4, 4 + TEXT_WIDTH))
      case '12':
        log.note('sdrSets', line.number)
        return journal.newCircle()
      case '13':
        return this.readNote(line)
      default:
        log.pass(line, 'unknownRecord')
        log.note('unknownRecords', text.slice(0, 2))
    }
  }

  /** Names and numbers touch, so fields are cut by their width. The last one is the description. */
  private fields({ text }: Line, names: number, numbers: number): string[] {
    let at = 4
    const widths = Array.from({ length: names + numbers }, (_, index) =>
      this.isNarrow ? (index < names ? 4 : 10) : TEXT_WIDTH,
    )
    const fields = [...widths, TEXT_WIDTH].map((width) => text.slice(at, (at += width)))
    // Four digits are one number, however it is padded.
    return fields.map((field, index) => (this.isNarrow && index < names ? field.replace(/^0+(?=\d+$)/, '') : field))
  }

  /** The flags are counted from the end: a month's name in another coding moves them. */
  private readHeader(text: string): void {
    const [, angle = '', length, order] =
      /^00..SDR[23].*([123])([12])\d\d([12])1$/.exec(text) ?? damaged(text, 'sdrHeader')
    this.isNarrow = text[7] === '2'
    this.isEastFirst = order === '2'
    this.job.figures.angleUnit = ANGLES[angle]
    this.job.figures.lengthUnit = length === '1' ? 'm' : 'feet'
  }

  private position([first, second, height]: string[]): Position {
    const { figures, log } = this.job
    const [north, east] = (this.isEastFirst ? [second, first] : [first, second]).map((one) => figures.length(one))
    if (north && this.isEastFirst !== false) log.note(this.isEastFirst ? 'eastFirst' : 'assumedNorthFirst')
    return { north, east, height: figures.length(height) }
  }

  private readStation(line: Line): void {
    const { journal, points, figures } = this.job
    const [id, first, second, height, above, note] = this.fields(line, 1, 4)
    const [name, instrumentHeight] = [nameIn(id), figures.length(above)]
    points.add({ line, name, ...this.position([first, second, height]), origin: 'given', note })
    if (!this.hasStationRecord && journal.station === name) journal.fillInstrumentHeight(instrumentHeight)
    journal.occupy(name, line)
    journal.setHeight('instrumentHeight', instrumentHeight)
    this.hasStationRecord = true
    this.sighted.clear()
    for (const sight of this.resection.splice(0)) {
      journal.sight(sight)
      this.job.log.note('resectionNotes', name)
    }
    journal.newCircle()
  }

  /** A record that names another station than the last 02 has none of its height. */
  private moveTo(station: string): void {
    const { journal } = this.job
    this.resection = []
    if (journal.station === station) return
    if (journal.instrumentHeight) journal.setHeight('instrumentHeight', undefined)
    this.hasStationRecord = false
    this.sighted.clear()
  }

  private readBacksight(line: Line): void {
    const { figures, journal } = this.job
    const [from, to, azimuth, circle] = this.fields(line, 2, 2)
    const backsight = {
      line,
      target: optionalName(to),
      azimuth: figures.direction(azimuth),
      circle: figures.direction(circle),
    }
    this.moveTo(nameIn(from))
    journal.orient(backsight, nameIn(from))
  }

  private readPoint(line: Line): void {
    const [id, first, second, height, note] = this.fields(line, 1, 3)
    const name = nameIn(id)
    const origin = this.sighted.has(name) && !/^08(KI|CO)/.test(line.text) ? 'computed' : 'given'
    this.job.points.add({ line, name, ...this.position([first, second, height]), origin, note })
  }

  private sightIn(line: Line): Sight & { from: string } {
    const { figures } = this.job
    const [from, to, first, second, third, note] = this.fields(line, 2, 3)
    const ends = { line, from: nameIn(from), target: nameIn(to), note }
    if (line.text.startsWith('11'))
      return {
        ...ends,
        azimuth: figures.direction(first),
        distance: figures.distance(second),
        groundRise: figures.length(third),
      }
    const origin = line.text.slice(2, 4)
    return {
      ...ends,
      face: origin === 'F1' ? 1 : origin === 'F2' ? 2 : undefined,
      slope: figures.distance(first),
      vertical: figures.angle(second),
      verticalCircle: origin === 'MC' ? 'zenith' : this.verticalCircle,
      [origin === 'MC' ? 'azimuth' : 'circle']: figures.direction(third),
    }
  }

  private readSight(line: Line): void {
    const { journal, figures, log } = this.job
    const sight = this.sightIn(line)
    const isCorrected = line.text.startsWith('09MC')
    const isReduced = isCorrected || line.text.startsWith('11')
    this.moveTo(sight.from)
    if (isReduced && this.sighted.has(sight.target)) return log.pass(line, 'mean')
    if (isReduced) log.note('reduced', line.number)
    // A corrected sight runs from mark to mark, which is parallel to one with equal heights at its ends.
    journal.sight(isCorrected ? { ...sight, targetHeight: journal.instrumentHeight ?? figures.ofMetres(0) } : sight)
    if (!isReduced) this.sighted.add(sight.target)
  }

  private readNote(line: Line): void {
    const { text } = line
    const { log, figures } = this.job
    const prism = /^13PC.*: *(\S+)$/.exec(text) ?? /Prism: *([-\d.]+)/.exec(text)
    if (/^13F[12]/.test(text)) {
      this.resection.push({ ...this.sightIn(line), from: undefined })
      log.pass(line, 'abandoned')
    } else if (text.startsWith('13DU3')) figures.lengthUnit = 'us-ft'
    else if (!this.job.noteCorrection('prism', prism?.[1])) log.pass(line, 'comment')
    if (/^13..Start of Resection/.test(text)) this.resection = []
    if (text.startsWith('13OS')) log.note('offsetsIncluded', line.number)
  }
}

export const SDR: Format = {
  record: /^0[289](NM|KI|TP|CO|F1|F2|MD|MC|RS|SC|AJ)( [^,;\t]{14}\S[^,;\t]{32}|\d{4}[-\d.]{20})/,
  banner: /^00[A-Z]{2}SDR[23]/,
  read(lines, job) {
    const reader = new SdrReader(job, lines)
    job.each(lines, REMAINS, (line, index) => reader.read(line, index === lines.length - 1))
    return reader.isNarrow ? 'Sokkia SDR2x' : 'Sokkia SDR33'
  },
}
