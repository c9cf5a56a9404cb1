import { type Angle, type AngleUnit, type FileLengthUnit, angleOf, nameIn, optionalName, turned } from './figures'
import { EVERYTHING, type Format, type Job, type Remains } from './job'
import type { Sight } from './journal'
import type { Line } from './lines'
import { damaged } from './log'

/** By tag. The note is under `--`. */
type Fields = Partial<Record<string, string>>

const LENGTHS: Partial<Record<string, FileLengthUnit>> = { 0: 'feet', 1: 'm', 2: 'us-ft' }
const ANGLES: Partial<Record<string, AngleUnit>> = { 0: 'packed', 1: 'gon' }
const FACES: Partial<Record<string, 1 | 2>> = { BD: 1, FD: 1, BR: 2, FR: 2 }
const SIGHTS = ['SS', 'TR', 'BD', 'BR', 'FD', 'FR']
const GNSS = /^(GPS|BP|EP|G[0-4]|AH|EE|EG|EQ|RX|CV|BL|GR|RP|CS|ES)$/
/** A record whose line end was lost, so that it trails another. */
const TRAILING = /[^-](OC,OP|BK,OP|LS,H[IR]|MO,AD)/

const REMAINS: Remains = [
  [/^(--)?MO,|,UN\d/, 'units'],
  [TRAILING, EVERYTHING],
  [/^LS|,H[IR]-?[\d.]/, ['instrumentHeight', 'targetHeight']],
  [/^(SS|TR|[BF][DR]|SP|GS),|,(FP|PN)/, []],
  [/^(OC|BK)|,(OP|BP|BC)/, ['station']],
]

function fieldsOf(text: string): Fields {
  const [head, note] = text.split(/,--(.*)/)
  const fields: Fields = { '--': note }
  for (const field of head.split(',').slice(1)) {
    if (!field.trim()) continue
    const tag = /^([A-Z]{2}|[NE](?=[ \d-]|$))/.exec(field)?.[0] ?? damaged(field, 'tag')
    if (tag in fields) damaged(field, 'tag')
    fields[tag] = field.slice(tag.length).trim()
  }
  return fields
}

class Rw5Reader {
  private zeroAzimuth = 0
  private lastTarget?: string

  constructor(private readonly job: Job) {}

  read(line: Line): void {
    const { log } = this.job
    if (TRAILING.test(line.text)) damaged(line.text, 'record')
    // These records mean the same behind the mark of a comment, and may be written in no other way.
    const text = line.text.replace(/^--(?=JB,NM|MO,[A-Z]{2}\d|GS,PN)/, '')
    const [type] = text.split(',', 1)
    if (text.startsWith('--')) this.readComment(line)
    else if (type === 'JB') this.job.name(line, /,NM([^,]*)/.exec(text)?.[1])
    else if (type === 'MO') this.readMode(text)
    else if (type === 'SP' || type === 'GS' || type === 'OC') this.readPoint(line, type, fieldsOf(text))
    else if (type === 'BK') this.readBacksight(line, fieldsOf(text))
    else if (type === 'LS') this.readHeights(text)
    else if (SIGHTS.includes(type)) this.readSight(line, type, fieldsOf(text))
    else if (type === 'OF') {
      log.pass(line, 'offset')
      log.note('offsetsIncluded', line.number)
    } else if (GNSS.test(type) || (/^[A-Z]{2},/.test(text) && !/,(H[IR]|BC|EL|UN)/.test(text))) {
      log.pass(line, 'unknownRecord')
      log.note('unknownRecords', type)
    } else damaged(text, 'record')
  }

  private readComment(line: Line): void {
    const { text } = line
    if (/^--(SS,OP|LS,H)/.test(text)) this.job.log.pass(line, 'mean')
    else if (!this.job.noteCorrection('prism', /P\.C\. mm Applied: *([-\d.]+)/.exec(text)?.[1]))
      this.job.log.pass(line, 'comment')
  }

  private readMode(text: string): void {
    const { UN = '', AU = '0', AD = '0', SF, EO } = fieldsOf(text)
    this.job.figures.lengthUnit = LENGTHS[UN] ?? damaged(`UN${UN}`, 'unit')
    this.job.figures.angleUnit = ANGLES[AU] ?? damaged(`AU${AU}`, 'unit')
    this.zeroAzimuth = AD === '1' ? Math.PI : 0
    if (AD === '1') this.job.log.note('fromSouth')
    if (Number(EO)) this.job.log.note('edmOffset', EO)
    this.job.noteCorrection('scale', SF)
  }

  private readPoint(line: Line, type: string, fields: Fields): void {
    const { figures, points, journal } = this.job
    const name = nameIn(fields.OP ?? fields.PN)
    const [north, east, height] = [fields.N, fields.E, fields.EL].map((field) => figures.length(field))
    const origin = type === 'SP' && name === this.lastTarget ? 'computed' : 'given'
    points.add({ line, name, north, east, height, origin, note: fields['--'] })
    if (type === 'OC') journal.occupy(name, line)
  }

  private readHeights(text: string): void {
    const { figures, journal } = this.job
    const { HI, HR, ...others } = fieldsOf(text)
    const [instrument, target] = [figures.length(HI), figures.length(HR)]
    if (!(instrument ?? target) || Object.keys(others).some((tag) => tag !== '--')) damaged(text, 'record')
    if (instrument) journal.setHeight('instrumentHeight', instrument)
    if (target) journal.setHeight('targetHeight', target)
  }

  private azimuth(field?: string): Angle | undefined {
    const angle = this.job.figures.direction(field)
    return angle && turned(angle, this.zeroAzimuth)
  }

  private readBacksight(line: Line, { OP, BP, BS, BC }: Fields): void {
    const circle = this.job.figures.direction(BC ?? damaged(line.text, 'record'))
    this.job.journal.orient({ line, target: optionalName(BP), azimuth: this.azimuth(BS), circle }, nameIn(OP))
  }

  private bearing(field: string): Angle {
    const [, pole, size, side] = /^([NS])([\d.]+)([EW])$/.exec(field) ?? damaged(field, 'bearing')
    const { value, unit } = this.job.figures.direction(size) ?? damaged(field, 'bearing')
    const fromNorth = pole === 'N' ? value : Math.PI - value
    return angleOf(side === 'E' ? fromNorth : -fromNorth, unit)
  }

  /** AR is a reading of the circle. The other angles are counted from the backsight. */
  private horizontal({ AR, AL, DR, DL, AZ, BR }: Fields): Pick<Sight, 'circle' | 'azimuth'> {
    const { figures, journal, log } = this.job
    if (AR !== undefined) return { circle: figures.direction(AR) }
    if (AZ !== undefined || BR) return { azimuth: BR ? this.bearing(BR) : this.azimuth(AZ) }
    const angle = figures.direction(AL ?? DR ?? DL)
    if (!angle) return {}
    log.note('convertedAngles')
    const clockwise = (AL ? 0 : Math.PI) + (DR ? angle.value : -angle.value)
    return { circle: angleOf((journal.backsight?.circle?.value ?? 0) + clockwise, angle.unit) }
  }

  private readSight(line: Line, type: string, fields: Fields): void {
    const { figures, journal } = this.job
    const { OP, FP, ZE, VA, CE, SD, HD } = fields
    const horizontal = this.horizontal(fields)
    if (Object.keys(horizontal).length === 0 || (SD !== undefined && (ZE ?? VA ?? CE) === undefined))
      damaged(line.text, 'readings')
    const { target } = journal.sight({
      line,
      from: nameIn(OP),
      target: nameIn(FP),
      face: FACES[type],
      ...horizontal,
      vertical: figures.angle(ZE ?? VA),
      verticalCircle: ZE === undefined ? 'horizon-alike' : 'zenith',
      slope: figures.distance(SD),
      distance: figures.distance(HD),
      groundRise: figures.length(CE),
      note: fields['--'],
    })
    this.lastTarget = target
  }
}

export const RW5: Format = {
  record:
    /^((SS|TR|[BF][DR]),OP[^,]*,FP|BK,OP[^,]*,BP|(OC,OP|SP,PN|(--)?GS,PN)[^,]*,N |GPS,PN[^,]*,LA|LS,H[IR]-?\d*\.\d|(--)?JB,NM[^,]*,DT)/,
  banner: /^(--)?MO,AD\d,UN/,
  read(lines, job) {
    const reader = new Rw5Reader(job)
    job.each(lines, REMAINS, (line) => reader.read(line))
    return 'Carlson RW5'
  },
}
