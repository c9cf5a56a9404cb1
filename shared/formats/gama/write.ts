import { approximate } from '../../construction/approximate'
import type { FieldBook } from '../../fieldbook/fieldbook'
import { type Message, message, refuse } from '../../language/message'
import { observedDimensions } from '../../network/control'
import { describeObservation } from '../../network/describe'
import { KINDS } from '../../network/kinds'
import { NONE, type Network, type Observation } from '../../network/network'
import { prepareNetwork } from '../../analysis/prepare'
import { isLeftOut } from '../../fieldbook/problem'
import { escapeMarkup } from '../../statements/html/markup'
import { ARCSECOND } from '../../units/angle'
import { type Axes, toAxes } from '../../units/axes'
import { formatAngle } from '../../units/format-angle'
import { decimalText } from './attributes'
import { KIND_OF_TAG } from './entries'

/** Gama holds nothing exactly, so a held value gets this deviation, in arcseconds or millimetres. */
const HELD = 0.001
const TAG_OF = new Map([...KIND_OF_TAG].map(([tag, kind]) => [kind, tag]))

type Attributes = Record<string, string | number | undefined>
type Cluster = 'obs' | 'height-differences' | 'vectors' | 'coordinates'

function tag(name: string, attributes: Attributes, ending = ' />'): string {
  const written = Object.entries(attributes).flatMap(([key, value]) => {
    if (value === undefined) return []
    // A raw line break in an attribute would be read back as a gap.
    return ` ${key}="${
      typeof value === 'number'
        ? Number(value.toFixed(9))
        : escapeMarkup(value)
            .replace(/[\t\n\r]/g, (gap) => `&#${gap.charCodeAt(0)};`)
            .replace(/\p{Cc}/gu, '\ufffd')
    }"`
  })
  return `<${name}${written.join('')}${ending}`
}

const clusterOf = ({ kind }: Observation): Cluster =>
  kind.length === 1
    ? 'coordinates'
    : kind.length === 2
      ? 'vectors'
      : kind === 'height-difference'
        ? 'height-differences'
        : 'obs'

/** The file's name for the axis of a component, and whether it points the same way. */
function componentOf({ kind, axis }: Observation, axes: Axes): [name: string, sign: number] {
  if (!axis) return [kind.slice(-1), 1]
  const { x, y } = toAxes(axis, axes)
  return x === 0 ? ['y', y] : ['x', x]
}

/** Observations that must share a tag: those of a set, of one vector or point, or of one covariance matrix. */
function groupsOf({ observations, covariances = [] }: Network): Observation[][] {
  const leaders = new Map<Observation, Observation>()
  const leaderOf = (one: Observation): Observation => {
    let leader = one
    for (let next = leaders.get(leader); next; next = leaders.get(leader)) leader = next
    return leader
  }
  const join = (one: Observation, other: Observation): void => {
    if (leaderOf(one) !== leaderOf(other)) leaders.set(leaderOf(one), leaderOf(other))
  }
  const firstOfSet = new Map<number, Observation>()
  observations.forEach((one, at) => {
    const before = at > 0 ? observations[at - 1] : undefined
    if (one.set !== NONE) join(one, firstOfSet.get(one.set) ?? one)
    if (one.set !== NONE && !firstOfSet.has(one.set)) firstOfSet.set(one.set, one)
    const isComponent = one.kind.length <= 2 && before?.kind.length === one.kind.length && before.kind < one.kind
    if (isComponent && before.from === one.from && before.to === one.to) join(one, before)
  })
  for (const { one, other } of covariances) join(other, one)
  const groups = new Map<Observation, Observation[]>()
  for (const one of observations) if (!groups.get(leaderOf(one))?.push(one)) groups.set(leaderOf(one), [one])
  return [...groups.values()]
}

class GamaWriter {
  private readonly covariances = new Map<Observation, Map<Observation, number>>()

  constructor(
    private readonly network: Network,
    private readonly axes: Axes,
  ) {
    for (const { one, other, value } of network.covariances ?? []) {
      for (const [from, to] of [
        [one, other],
        [other, one],
      ])
        this.covariances.set(from, (this.covariances.get(from) ?? new Map<Observation, number>()).set(to, value))
    }
  }

  points(): string[] {
    const observed = observedDimensions(this.network)
    // The format cannot say on which side of a line a point lies, but rough coordinates can.
    const rough = this.network.points.some(({ side }) => side) ? approximate(this.network).frame.positions : null
    return this.network.points.map(({ id, given, fixed, datum, height, isHeightFixed, isHeightDatum }, point) => {
      const plane = observed.plane[point] && !fixed ? (datum ? 'XY' : 'xy') : ''
      const level = observed.height[point] && !isHeightFixed ? (isHeightDatum ? 'Z' : 'z') : ''
      const fix = (fixed ? 'xy' : '') + (isHeightFixed ? 'z' : '')
      const position = given ?? rough?.get(point)
      return tag('point', {
        id,
        ...(position && toAxes(position, this.axes)),
        z: height,
        fix: fix || undefined,
        adj: plane + level || undefined,
      })
    })
  }

  cluster(group: Observation[]): string[] {
    const cluster = clusterOf(group[0])
    const sets = new Set(group.map(({ set }) => set).filter((set) => set !== NONE))
    if (sets.size > 1 || group.some((one) => clusterOf(one) !== cluster)) this.refuse(group[0])
    const isComponents = cluster === 'vectors' || cluster === 'coordinates'
    const units = isComponents ? this.unitsOf(group) : group.map((one) => [one])
    const station = group.find(({ kind }) => kind === 'direction')
    const lines = units.map((unit) => (isComponents ? this.components(unit) : this.observation(unit[0])))
    const matrix = isComponents || group.some((one) => this.covariances.has(one)) ? this.matrix(units.flat()) : []
    return [
      tag(cluster, { from: station && this.nameOf(station.from) }, '>'),
      ...[...lines, ...matrix].map((line) => `  ${line}`),
      `</${cluster}>`,
    ]
  }

  private nameOf(point: number): string {
    return this.network.points[point].id
  }

  private refuse(observation: Observation): never {
    refuse('gama.notWritable', { observation: describeObservation(observation, this.network) })
  }

  /** The components of each vector or point together, in the order x, y, z. */
  private unitsOf(group: readonly Observation[]): Observation[][] {
    const units: Observation[][] = []
    for (const one of group) {
      const unit = units.findLast(([{ from, to }]) => from === one.from && to === one.to)
      if (unit?.every(({ kind }) => kind !== one.kind)) unit.push(one)
      else units.push([one])
    }
    for (const unit of units) {
      unit.sort((one, other) => componentOf(one, this.axes)[0].localeCompare(componentOf(other, this.axes)[0]))
      if (unit[0].from === unit[0].to ? unit.filter(({ axis }) => axis).length === 1 : unit.length < 3)
        this.refuse(unit[0])
    }
    return units
  }

  private components(unit: readonly Observation[]): string {
    const [{ from, to }] = unit
    const figures = unit.map((one): [string, number] => [
      (from === to ? '' : 'd') + componentOf(one, this.axes)[0],
      componentOf(one, this.axes)[1] * one.value,
    ])
    return from === to
      ? tag('point', { id: this.nameOf(from), ...Object.fromEntries(figures) })
      : tag('vec', { from: this.nameOf(from), to: this.nameOf(to), ...Object.fromEntries(figures) })
  }

  private observation(one: Observation): string {
    const { kind, from, to, backsight, value, stdev, lift } = one
    const ends = kind === 'angle' ? { bs: this.nameOf(backsight), fs: this.nameOf(to) } : { to: this.nameOf(to) }
    const val = KINDS[kind].angular
      ? formatAngle(value, 'dms', { extra: 6 })
          .replace(/[°′]/g, '-')
          .replace(/(\.\d*?)0*″/, '$1')
          .replace(/\.$/, '')
      : value
    return tag(TAG_OF.get(kind) ?? kind, {
      from: kind === 'direction' ? undefined : this.nameOf(from),
      ...ends,
      val,
      stdev: stdev / this.unitOf(one) || HELD,
      to_dh: lift,
    })
  }

  private unitOf({ kind }: Observation): number {
    return KINDS[kind].angular ? ARCSECOND : 0.001
  }

  private matrix(members: readonly Observation[]): string[] {
    const scaleOf = (one: Observation): number => componentOf(one, this.axes)[1] / this.unitOf(one)
    const rows = members.map((one, at) =>
      members
        .slice(at)
        .map((other) =>
          other === one
            ? (one.stdev / this.unitOf(one) || HELD) ** 2
            : (this.covariances.get(one)?.get(other) ?? 0) * scaleOf(one) * scaleOf(other),
        ),
    )
    const band = Math.max(...rows.map((row) => row.findLastIndex(Boolean)))
    return [
      tag('cov-mat', { dim: members.length, band }, '>'),
      ...rows.map(
        (row) =>
          `  ${row
            .slice(0, band + 1)
            .map(decimalText)
            .join(' ')}`,
      ),
      '</cov-mat>',
    ]
  }
}

/** The network that a field book reduces to, with angles clockwise in D-M-S. */
export function writeGama(book: FieldBook): { text: string; notes: Message[] } {
  const { network, problems } = prepareNetwork(book)
  const { axes, title, stdevScale, confidence } = book.settings
  const writer = new GamaWriter(network, axes)
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<gama-local xmlns="http://www.gnu.org/software/gama/gama-local">',
    tag('network', { 'axes-xy': axes, angles: 'left-handed' }, '>'),
    `<description>${escapeMarkup(title.replace(/\p{Cc}/gu, ' '))}</description>`,
    tag('parameters', { 'sigma-apr': 1, 'conf-pr': confidence, 'sigma-act': stdevScale.replace('-', '') }),
    '<points-observations>',
    ...writer.points(),
    ...groupsOf(network).flatMap((group) => writer.cluster(group)),
    '</points-observations>',
    '</network>',
    '</gama-local>',
  ]
  const leftOut = problems.filter(isLeftOut).length
  const marks = network.points.filter(({ mark }) => mark).map(({ id }) => id)
  const notes = [
    ...(leftOut > 0 ? [message('finding.leftOut', { count: leftOut })] : []),
    ...(network.observations.some(({ stdev }) => stdev === 0) ? [message('note.heldWritten', { stdev: HELD })] : []),
    ...(marks.length > 0 ? [message('note.marksWritten', { points: { names: marks } })] : []),
  ]
  return { text: `${lines.join('\n')}\n`, notes }
}
