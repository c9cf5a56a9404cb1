import { CLASS_PRESETS, type ClassId } from '../fieldbook/classes'
import { type FigureType, readFigure, readName } from '../fieldbook/columns'
import { LONGEST_TEXT, type Settings } from '../fieldbook/settings'
import { type Message, message, refuse } from '../language/message'
import { ARCSECOND, CC, DEGREE, GON, TURN, wrapTurn } from '../units/angle'
import { AXES } from '../units/axes'
import { formatAngle } from '../units/format-angle'
import { parseNumber, plainDashes } from '../units/number'
import { parseAngle } from '../units/parse-angle'
import { type Imported, excerpt, refuseLine } from './imported'
import { type Element, type XmlVisitor, readXml } from './xml'

type Cells = Partial<Record<string, string>>

const PARENTS: Partial<Record<string, string>> = {
  network: 'gama-local',
  description: 'network',
  parameters: 'network',
  'points-observations': 'network',
  point: 'points-observations',
  obs: 'points-observations',
  direction: 'obs',
  angle: 'obs',
  azimuth: 'obs',
  distance: 'obs',
}
const OBSERVATION_ATTRIBUTES = [
  'from',
  'to',
  'bs',
  'fs',
  'val',
  'stdev',
  'from_dh',
  'to_dh',
  'bs_dh',
  'fs_dh',
  'extern',
]
const NOT_PLANE = ['s-distance', 'z-angle', 'dh', 'height-differences', 'vectors', 'vec', 'coordinates', 'cov-mat']
const COLUMN_OF: Partial<Record<string, string>> = {
  direction: 'angle',
  angle: 'angle',
  azimuth: 'bearing',
  distance: 'distance',
}

export function isGama(text: string): boolean {
  return /<(\w+:)?gama-local[\s>]/.test(text.slice(0, 100_000))
}

function required({ name, attributes, line }: Element, attribute: string): string {
  const text = readName(attributes[attribute])
  if (text.length > LONGEST_TEXT) refuseLine(line, 'file.tooLong', { limit: LONGEST_TEXT })
  return text || refuseLine(line, 'gama.noAttribute', { tag: name, attribute })
}

/** The text of a figure, once it is known to read. */
function checked(text: string, type: FigureType, line: number): string {
  const { fault } = readFigure(type, text, 'gon')
  return fault ? refuse('file.atLine', { line, reason: fault }) : text
}

function choice<Choice extends string>(
  { attributes, line }: Element,
  attribute: string,
  choices: readonly Choice[],
): Choice | undefined {
  const text = attributes[attribute]?.trim()
  if (text === undefined) return undefined
  return (
    choices.find((one) => one === text.toLowerCase()) ??
    refuseLine(line, 'gama.badChoice', { attribute, text: excerpt(text), choices: choices.join(', ') })
  )
}

/** Reads the plane part of GNU Gama's XML into a table of points and a sheet of observations. */
class GamaReader implements XmlVisitor {
  private readonly settings: Partial<Settings> = { axes: 'ne', stdevScale: 'a-posteriori' }
  private readonly points = new Map<string, Cells>()
  private readonly rows: Cells[] = []
  /** The rows of the open <obs>, by station: the directions of a set must stay together. */
  private readonly cluster = new Map<string, Cells[]>()
  private readonly setsAt = new Map<string, number>()
  private readonly counts = { gon: 0, degrees: 0, withoutStdev: 0, angleStdev: 0 }
  private counterclockwise = false

  open(element: Element): void {
    const { name, parent, line } = element
    if (NOT_PLANE.includes(name)) refuseLine(line, 'gama.notPlane', { tag: name })
    if (parent ? PARENTS[name] !== parent.name : name !== 'gama-local')
      refuseLine(line, 'gama.unknownTag', { tag: excerpt(name), parent: parent?.name ?? '' })
    if (name === 'point') this.readPoint(element)
    else if (name in COLUMN_OF) this.readObservation(element)
    else if (name === 'network') {
      this.settings.axes = choice(element, 'axes-xy', AXES) ?? 'ne'
      this.counterclockwise = choice(element, 'angles', ['left-handed', 'right-handed']) === 'right-handed'
    } else if (name === 'parameters' && choice(element, 'sigma-act', ['aposteriori', 'apriori']) === 'apriori') {
      this.settings.stdevScale = 'a-priori'
    }
  }

  close({ name }: Element, text: string): void {
    if (name === 'description') this.settings.title ??= text.trim().split('\n')[0].trim().slice(0, 200)
    if (name !== 'obs') return
    for (const [station, rows] of this.cluster) {
      const directions = rows.filter(({ angle, backsight }) => angle && !backsight)
      const set = (this.setsAt.get(station) ?? 0) + 1
      if (directions.length > 0) this.setsAt.set(station, set)
      if (set > 1) for (const row of directions) row.set = String(set)
      for (const row of rows) this.rows.push(row)
    }
    this.cluster.clear()
  }

  result(): Imported {
    const observed = new Set(this.rows.flatMap(({ station, backsight, target }) => [station, backsight, target]))
    for (const { name = '', role, x, y, line } of this.points.values()) {
      if (role === 'fixed' && !(x && y)) refuseLine(Number(line), 'row.noCoordinate', { point: name })
    }
    // A new point without coordinates needs a row only if no observation would mention it.
    const points = [...this.points.values()]
      .filter(({ name, x, y, role }) => (x ?? y) !== undefined || (role && !observed.has(name)))
      .map(({ role = 'rough', ...cells }) => (role === 'fixed' ? cells : { ...cells, role }))
    const notes: Message[] = []
    const { gon, degrees, withoutStdev, angleStdev } = this.counts
    const classes: ClassId[] = ['class-4', 'rank-1', 'rank-2']
    const classId =
      classes.find((id) => angleStdev > 0 && angleStdev <= CLASS_PRESETS[id].angleStdev * ARCSECOND * 1.001) ??
      'theodolite-2000'
    if (withoutStdev > 0) notes.push(message('note.classStdev', { count: withoutStdev }))
    const unmarked = [...this.points.values()].filter(({ role, x, name }) => !role && x && observed.has(name))
    if (unmarked.length > 0)
      notes.push(message('note.unmarkedPoints', { points: { names: unmarked.map(({ name = '' }) => name) } }))
    return {
      settings: { ...this.settings, classId, ...(gon > degrees && { angleFormat: 'gon', bareAngles: 'gon' }) },
      sheets: [
        { head: { id: '1', name: '', kind: 'points' }, rows: points },
        { head: { id: '2', name: '', kind: 'observations', counterclockwise: this.counterclockwise }, rows: this.rows },
      ],
      notes,
    }
  }

  /** A point may be stated in several tags, which add up. */
  private readPoint(element: Element): void {
    const { attributes, line } = element
    const name = required(element, 'id')
    const cells = this.points.get(name) ?? { name, line: String(line) }
    for (const [attribute, column] of [
      ['x', 'x'],
      ['y', 'y'],
      ['z', 'h'],
    ]) {
      const text = attributes[attribute]?.trim()
      if (!text) continue
      checked(text, 'coordinate', line)
      const earlier = cells[column]
      if (earlier && cells.role === 'fixed' && parseNumber(earlier).value !== parseNumber(text).value)
        refuseLine(line, 'gama.fixedTwice', { point: name })
      cells[column] = text
    }
    for (const attribute of ['fix', 'adj']) choice(element, attribute, ['xy', 'xyz', 'z', ''])
    if (/xy/i.test(attributes.fix ?? '')) cells.role = 'fixed'
    else if (cells.role !== 'fixed' && /xy/i.test(attributes.adj ?? ''))
      cells.role = attributes.adj?.includes('XY') ? 'datum' : 'rough'
    this.points.set(name, cells)
  }

  private readObservation(element: Element): void {
    const { name, attributes, parent, line } = element
    const stray = Object.keys(attributes).find((attribute) => !OBSERVATION_ATTRIBUTES.includes(attribute))
    if (stray) refuseLine(line, 'gama.unknownAttribute', { tag: name, attribute: excerpt(stray) })
    const station = required(attributes.from === undefined && parent?.attributes.from ? parent : element, 'from')
    const target = required(element, name === 'angle' ? 'fs' : 'to')
    const column = COLUMN_OF[name] ?? name
    const [text, stdev] = name === 'distance' ? this.distanceOf(element) : this.angleOf(element)
    if (!stdev) this.counts.withoutStdev++

    const rows = this.cluster.get(station) ?? []
    this.cluster.set(station, rows)
    let row = rows.at(-1)
    if (row?.target !== target || row[column]) rows.push((row = { station, target, line: String(line) }))
    if (name === 'angle') row.backsight = required(element, 'bs')
    row[column] = text
    if (stdev) row[`${column}Stdev`] = stdev
  }

  private distanceOf(element: Element): [string, string?] {
    const text = checked(required(element, 'val'), 'distance', element.line)
    const own = element.attributes.stdev?.trim()
    if (own) return [text, checked(own, 'distanceStdev', element.line)]
    const defaults = element.parent?.parent
    const terms = defaults?.attributes['distance-stdev']?.trim().split(/\s+/).filter(Boolean) ?? []
    if (!defaults || terms.length === 0) return [text]
    if (terms.length === 1) return [text, checked(terms[0], 'distanceStdev', defaults.line)]
    const [constant, perKilometre, power = 1] = terms.map(
      (term) => parseNumber(checked(term, 'distanceStdev', defaults.line)).value ?? 0,
    )
    return [
      text,
      String(Number((constant + perKilometre * ((parseNumber(text).value ?? 0) / 1000) ** power).toFixed(6))),
    ]
  }

  /** Gon go with deviations in cc, and D-M-S with arcseconds. */
  private angleOf(element: Element): [string, string?] {
    const { name, attributes, line } = element
    const written = required(element, 'val')
    const number = parseNumber(written).value
    const isGon = number !== undefined
    const { value, fault } = isGon ? { value: number * GON, fault: undefined } : parseAngle(written, 'gon')
    if (fault) refuse('file.atLine', { line, reason: fault })
    this.counts[isGon ? 'gon' : 'degrees']++

    let text = isGon ? `${written}g` : plainDashes(written)
    if (value < 0 || value >= TURN || (isGon && !/^[\d.,]+$/.test(written))) {
      text = isGon
        ? `${Number((wrapTurn(value) / GON).toFixed(10))}g`
        : formatAngle(value + 360 * DEGREE, 'dms', { extra: 5 })
    }
    const stdev = attributes.stdev?.trim() || element.parent?.parent?.attributes[`${name}-stdev`]?.trim()
    if (!stdev) return [text]
    const size = (parseNumber(checked(stdev, 'distanceStdev', line)).value ?? 0) * (isGon ? CC : ARCSECOND)
    if (name !== 'azimuth')
      this.counts.angleStdev = Math.max(this.counts.angleStdev, size * (name === 'direction' ? Math.SQRT2 : 1))
    return [text, isGon ? `${stdev}cc` : stdev]
  }
}

export function readGama(text: string): Imported {
  const reader = new GamaReader()
  readXml(text, reader)
  return reader.result()
}
