import { rounded } from '../adjustment/arithmetic'
import type { Place } from '../fieldbook/fieldbook'
import { controlOf } from '../network/control'
import type { Network, Observation } from '../network/network'
import { sum } from '../network/plane'
import { type Check, atMost } from '../reduction/records'
import { type LengthUnit, METRES_IN } from '../units/length'

/** From one named point to the next. */
export interface LevelledSection {
  from: string
  to: string
  difference: number
  kilometres: number | null
  setUps: number | null
  place?: Place
}

/** A line between two benchmarks, or a loop. */
export interface LevellingLine {
  sections: LevelledSection[]
  /** The end's known height less the start's; zero for a loop. */
  known: number
  misclosure: Check
}

interface Step {
  observation: Observation
  isForward: boolean
}

/** All benchmarks are one vertex, so that a line between two of them is a loop like any other. */
const BENCHMARKS = -1
/** Misclosures are judged as they are printed. */
export const LEVELLING_DECIMALS = 4

const startOf = ({ observation, isForward }: Step): number => (isForward ? observation.from : observation.to)
const endOf = ({ observation, isForward }: Step): number => (isForward ? observation.to : observation.from)
const reversed = (step: Step): Step => ({ ...step, isForward: !step.isForward })

class Graph {
  private readonly steps = new Map<number, Step[]>()

  constructor(readonly vertexOf: (point: number) => number) {}

  add(observation: Observation): void {
    for (const step of [true, false].map((isForward) => ({ observation, isForward }))) {
      const vertex = this.vertexOf(startOf(step))
      if (!this.steps.get(vertex)?.push(step)) this.steps.set(vertex, [step])
    }
  }

  from(vertex: number): readonly Step[] {
    return this.steps.get(vertex) ?? []
  }

  /** The way with the fewest steps. */
  way(start: number, end: number): Step[] {
    const reachedBy = new Map<number, Step | null>([[start, null]])
    for (const vertex of reachedBy.keys()) {
      if (reachedBy.has(end)) break
      for (const step of this.from(vertex))
        if (!reachedBy.has(this.vertexOf(endOf(step)))) reachedBy.set(this.vertexOf(endOf(step)), step)
    }
    const way: Step[] = []
    for (let step = reachedBy.get(end); step; step = reachedBy.get(this.vertexOf(startOf(step)))) way.push(step)
    return way.reverse()
  }
}

/** Independent and short: the network is grown outwards, and each step that closes it takes the shortest way back. */
function loopsOf(observations: readonly Observation[], vertexOf: (point: number) => number): Step[][] {
  const [whole, grown] = [new Graph(vertexOf), new Graph(vertexOf)]
  for (const observation of observations) whole.add(observation)
  const [loops, reached, taken] = [[] as Step[][], new Set<number>(), new Set<Observation>()]
  for (const root of [BENCHMARKS, ...observations.map(({ from }) => vertexOf(from))]) {
    const queue = reached.has(root) ? [] : [root]
    reached.add(root)
    for (const vertex of queue) {
      for (const step of whole.from(vertex)) {
        if (taken.has(step.observation)) continue
        const other = vertexOf(endOf(step))
        if (reached.has(other)) loops.push([step, ...grown.way(other, vertex)])
        else queue.push(other)
        reached.add(other)
        taken.add(step.observation)
        grown.add(step.observation)
      }
    }
  }
  return loops
}

function sectionsOf(steps: readonly Step[], { points }: Network): LevelledSection[] {
  const sections: LevelledSection[] = []
  const added = (total: number | null, more: number | undefined): number | null =>
    total === null || more === undefined ? null : total + more
  for (const step of steps) {
    const { value, levelled, place } = step.observation
    const start = points[startOf(step)]
    if (!start.isUnnamed || sections.length === 0)
      sections.push({ from: start.id, to: '', difference: 0, kilometres: 0, setUps: 0, place })
    const section = sections[sections.length - 1]
    section.to = points[endOf(step)].id
    section.difference += step.isForward ? value : -value
    section.kilometres = added(section.kilometres, levelled?.kilometres)
    section.setUps = added(section.setUps, levelled?.setUps)
  }
  return sections
}

/** The misclosures of levelling before any adjustment, and the levelled points that none of them checks. */
export function levellingLines(network: Network, unit: LengthUnit): { lines: LevellingLine[]; unchecked: string[] } {
  const observations = network.observations.filter(({ levelled }) => levelled)
  if (observations.length === 0) return { lines: [], unchecked: [] }
  const { heights } = controlOf(network)
  const order = new Map(observations.map((observation, at) => [observation, at]))
  const loops = loopsOf(observations, (point) => (heights.has(point) ? BENCHMARKS : point)).map((loop) => {
    const forward = loop.filter(({ isForward }) => isForward).length
    const steps = 2 * forward >= loop.length ? loop : loop.map(reversed).reverse()
    const rank = (step: Step): number =>
      heights.has(startOf(step))
        ? -1
        : network.points[startOf(step)].isUnnamed
          ? Infinity
          : (order.get(step.observation) ?? 0)
    const first = steps.reduce((best, step, at) => (rank(step) < rank(steps[best]) ? at : best), 0)
    return [...steps.slice(first), ...steps.slice(0, first)]
  })
  loops.sort((one, other) => (order.get(one[0].observation) ?? 0) - (order.get(other[0].observation) ?? 0))

  const round = (metres = 0): number => rounded(metres, METRES_IN[unit] / 10 ** LEVELLING_DECIMALS)
  const lines = loops.map((steps): LevellingLine => {
    const sections = sectionsOf(steps, network).map((one) => ({ ...one, difference: round(one.difference) }))
    const known = round(heights.get(endOf(steps[steps.length - 1]))) - round(heights.get(startOf(steps[0])))
    const limit = Math.sqrt(sum(steps.map(({ observation }) => (observation.levelled?.limit ?? 0) ** 2)))
    const misclosure = sum(sections.map(({ difference }) => difference)) - known
    return { sections, known, misclosure: atMost(rounded(misclosure, 1e-4), rounded(limit, 1e-4)) }
  })
  const checked = new Set(loops.flat().flatMap((step) => [startOf(step), endOf(step)]))
  const unchecked = [...new Set(observations.flatMap(({ from, to }) => [from, to]))]
    .filter((point) => !checked.has(point) && !heights.has(point) && !network.points[point].isUnnamed)
    .map((point) => network.points[point].id)
  return { lines, unchecked }
}

export function lineTitle({ sections }: LevellingLine): string {
  const way = [sections[0].from, ...sections.map(({ to }) => to)]
  return (way.length > 7 ? [...way.slice(0, 3), '…', ...way.slice(-2)] : way).join(' – ')
}
