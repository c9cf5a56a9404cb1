import { CLASS_PRESETS, type ClassId } from '../../fieldbook/classes'
import type { Row } from '../../fieldbook/fieldbook'
import { type Settings, settingsSchema } from '../../fieldbook/settings'
import { type Message, message } from '../../language/message'
import { KINDS } from '../../network/kinds'
import { AXES } from '../../units/axes'
import { parseNumber } from '../../units/number'
import { type Imported, excerpt, refuseLine } from '../imported'
import { readPlainXml } from '../plain-xml'
import { type Element, type XmlVisitor, readXml } from '../xml'
import { choice, figureOf, optional, required } from './attributes'
import { DefaultStdevs } from './default-stdevs'
import { type Entry, KIND_OF_TAG, bandOf, controlEntries, entryOf, stdevUnit, vectorEntries } from './entries'
import { GamaSheets } from './sheets'

const CLUSTERS = ['obs', 'height-differences', 'vectors', 'coordinates']
const CHILDREN = new Map([
  ['', ['gama-local']],
  ['gama-local', ['network']],
  ['network', ['description', 'parameters', 'points-observations']],
  ['points-observations', ['point', ...CLUSTERS]],
  ['obs', [...KIND_OF_TAG.keys(), 'cov-mat']],
  ['height-differences', ['dh', 'cov-mat']],
  ['vectors', ['vec', 'cov-mat']],
  ['coordinates', ['point', 'cov-mat']],
])

const COORDINATES = [
  { attribute: 'x', column: 'x', role: 'role' },
  { attribute: 'y', column: 'y', role: 'role' },
  { attribute: 'z', column: 'h', role: 'heightRole' },
]
const DIMENSIONS = ['xy', 'xyz', 'z', '']
const ROLES = [
  { letters: 'xy', role: 'role' },
  { letters: 'z', role: 'heightRole' },
]

export function isGama(text: string): boolean {
  return /<(\w+:)?gama-local[\s>]/.test(text.slice(0, 100_000))
}

class GamaReader implements XmlVisitor {
  private readonly settings: Partial<Settings> = { axes: 'ne', stdevScale: 'a-posteriori', levellingStdev: 10 }
  private readonly points = new Map<string, Partial<Record<string, string>>>()
  private readonly sheets = new GamaSheets()
  private readonly observed = new Set<string>()
  private readonly counts = { gon: 0, degrees: 0, withoutStdev: 0, angleStdev: 0 }
  private defaults: DefaultStdevs | null = null
  private cluster: Entry[] = []
  private band: number[][] | null = null
  private counterclockwise = false

  open(element: Element): void {
    const { name, parent, line } = element
    if (!CHILDREN.get(parent?.name ?? '')?.includes(name) || this.band)
      refuseLine(line, 'gama.unknownTag', { tag: excerpt(name), parent: this.band ? 'cov-mat' : (parent?.name ?? '') })
    const kind = KIND_OF_TAG.get(name)
    if (kind) this.cluster.push(entryOf(element, kind, this.defaults))
    else if (name === 'vec') this.cluster.push(...vectorEntries(element))
    else if (name === 'point') this.readPoint(element)
    else if (name === 'parameters') this.readParameters(element)
    else if (name === 'points-observations') this.defaults = new DefaultStdevs(element)
    else if (name === 'network') {
      this.settings.axes = choice(element, 'axes-xy', AXES) ?? 'ne'
      this.counterclockwise = choice(element, 'angles', ['left-handed', 'right-handed']) === 'right-handed'
    }
  }

  close(element: Element, text: string): void {
    const { name } = element
    if (name === 'description') this.settings.title ??= text.trim().split('\n')[0].trim().slice(0, 200)
    else if (name === 'cov-mat') this.band = bandOf(element, text, this.cluster.length)
    else if (CLUSTERS.includes(name)) {
      this.sheets.add(this.cluster, this.band)
      this.cluster.forEach((entry, at) => this.count(entry, at > 0 ? this.cluster[at - 1] : undefined))
      this.cluster = []
      this.band = null
    }
  }

  result(): Imported {
    const notes: Message[] = []
    const { gon, degrees, withoutStdev, angleStdev } = this.counts
    const classes: ClassId[] = ['class-4', 'rank-1', 'rank-2']
    const classId =
      classes.find((id) => angleStdev > 0 && angleStdev <= CLASS_PRESETS[id].angleStdev * 1.001) ?? 'theodolite-2000'
    if (withoutStdev > 0) notes.push(message('note.classStdev', { count: withoutStdev }))
    const unmarked = [...this.points.values()].filter(
      ({ role, heightRole, x, h, name = '' }) => !role && !heightRole && (x ?? h) && this.observed.has(name),
    )
    if (unmarked.length > 0)
      notes.push(message('note.unmarkedPoints', { points: { names: unmarked.map(({ name = '' }) => name) } }))
    const { axes = 'ne', levellingStdev = 10 } = this.settings
    return {
      format: message('verbatim', { text: 'GNU Gama XML' }),
      settings: {
        lengthUnit: 'm',
        ...this.settings,
        ...(angleStdev > 0 && { classId }),
        ...(gon > degrees && { angleFormat: 'gon', bareAngles: 'gon' }),
      },
      sheets: [
        { head: { id: '1', name: '', kind: 'points' }, rows: this.pointRows() },
        ...this.sheets.sheets(axes, this.counterclockwise, levellingStdev),
      ],
      notes,
      passedOver: [],
      open: [],
    }
  }

  private count(entry: Entry, previous: Entry | undefined): void {
    const { kind, from, to, backsight, stdev, length, isGon } = entry
    if (from !== previous?.from) this.observed.add(from)
    if (to !== previous?.to) this.observed.add(to)
    if (backsight) this.observed.add(backsight)
    if (!stdev && !length) this.counts.withoutStdev++
    if (isGon) this.counts.gon++
    else if (KINDS[kind].angular) this.counts.degrees++
    if (!stdev || (kind !== 'angle' && kind !== 'direction')) return
    this.counts.angleStdev = Math.max(
      this.counts.angleStdev,
      (parseNumber(stdev).value ?? 0) * stdevUnit(entry) * (kind === 'direction' ? Math.SQRT2 : 1),
    )
  }

  private pointRows(): Row[] {
    return [...this.points.values()].flatMap(({ role: planeRole, heightRole: ownRole, ...cells }) => {
      const { name = '', x, y, h, line } = cells
      if (planeRole === 'fixed' && !(x && y)) refuseLine(Number(line), 'row.noCoordinate', { point: name })
      if (ownRole === 'fixed' && !h) refuseLine(Number(line), 'gama.noHeight', { point: name })
      // A new point without coordinates needs a row only if it is a datum point, or if no observation would mention it.
      if (
        !(x ?? y ?? h) &&
        planeRole !== 'datum' &&
        ownRole !== 'datum' &&
        (this.observed.has(name) || !(planeRole ?? ownRole))
      )
        return []
      const heightRole = ownRole ?? 'rough'
      const role = planeRole ?? (x ? 'rough' : heightRole)
      return [
        { ...cells, ...(role !== 'fixed' && { role }), ...(heightRole !== role && (h ?? ownRole) && { heightRole }) },
      ]
    })
  }

  private readParameters(element: Element): void {
    if (choice(element, 'sigma-act', ['aposteriori', 'apriori']) === 'apriori') this.settings.stdevScale = 'a-priori'
    for (const [attribute, setting] of [
      ['sigma-apr', 'levellingStdev'],
      ['conf-pr', 'confidence'],
    ] as const) {
      const text = optional(element, attribute, 'covariance')
      if (text === undefined) continue
      const { data } = settingsSchema.shape[setting].safeParse(figureOf(text, 'covariance', element.line))
      this.settings[setting] = data ?? refuseLine(element.line, 'gama.outOfRange', { attribute, text })
    }
  }

  /** A point may be stated in several tags, which add up. Inside <coordinates> its figures are observations. */
  private readPoint(element: Element): void {
    const { attributes, line, parent } = element
    const name = required(element, 'id')
    const cells = this.points.get(name) ?? { name, line: String(line) }
    if (parent?.name === 'coordinates') this.cluster.push(...controlEntries(element))
    else {
      for (const { attribute, column, role } of COORDINATES) {
        const earlier = cells[column]
        const text = optional(element, attribute, 'coordinate')
        if (!text) continue
        if (earlier && cells[role] === 'fixed' && parseNumber(earlier).value !== parseNumber(text).value)
          refuseLine(line, 'gama.fixedTwice', { point: name })
        cells[column] = text
      }
    }
    const fix = choice(element, 'fix', DIMENSIONS) ?? ''
    const adj = choice(element, 'adj', DIMENSIONS) ?? ''
    for (const { letters, role } of ROLES) {
      if (fix.includes(letters)) cells[role] = 'fixed'
      else if (cells[role] !== 'fixed' && adj.includes(letters))
        cells[role] = attributes.adj?.includes(letters.toUpperCase()) ? 'datum' : 'rough'
    }
    this.points.set(name, cells)
  }
}

export function readGama(text: string): Imported {
  let reader = new GamaReader()
  if (!readPlainXml(text, reader)) readXml(text, (reader = new GamaReader()))
  return reader.result()
}
