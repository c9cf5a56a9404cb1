import { refuse } from '../language/message'
import { KINDS, type State, leverOf, linearise, orientationOf, xOf, yOf } from '../network/kinds'
import { NONE, type Network, type Observation, pointsOf } from '../network/network'
import type { Step } from './frame'

/** Some parameters, and as many observations that fix them once the earlier links stand. */
export interface Link {
  steps: Step[]
  parameters: number[]
  /** Indices into the network's observations. */
  observations: number[]
}

/** A construction, with the observations that each step rests on: the *necessary* ones. */
export interface Chain {
  links: Link[]
  necessary: number[]
  redundant: number[]
}

/** How a published method wants its figure built. */
export interface Guide {
  steps: Step[]
  necessary: ReadonlySet<Observation>
  /** Redundant observations that are to get typical conditions. */
  typical: ReadonlySet<Observation>
  /** Those of them that stand in no geometric condition either. */
  apart: ReadonlySet<Observation>
}

const DEPENDENT = 1e-7
const WEAK = 1e-3
const LARGEST_LINK = 600

interface Candidate {
  index: number
  /** Lower is preferred. */
  tier: number
  /** Its gradient by the open parameters, less what the observations already taken supply. In metres on the ground. */
  rest: number[]
}

const sizeOf = (vector: readonly number[]): number =>
  Math.sqrt(vector.reduce((total, value) => total + value * value, 0))

function removeShare(vector: number[], unit: readonly number[]): void {
  while (vector.length < unit.length) vector.push(0)
  const share = unit.reduce((total, value, at) => total + value * vector[at], 0)
  if (share !== 0) unit.forEach((value, at) => (vector[at] -= share * value))
}

function tierOf(observation: Observation, step: Step | undefined, guide: Guide | null): number {
  if (observation.stdev === 0 || !observation.place || guide?.necessary.has(observation)) return 0
  if (!step) return 3
  const isOwnKind =
    step.kind === 'linear-intersection'
      ? !KINDS[observation.kind].angular
      : step.kind !== 'angular-intersection' || KINDS[observation.kind].angular
  if (isOwnKind && step.from.includes(observation.from)) return 1
  return isOwnKind && pointsOf(observation).every((point) => point === step.point || step.from.includes(point)) ? 2 : 3
}

/** The link that is being gathered. It stays open until its parameters are all fixed, which may take several points. */
class OpenLink {
  readonly link: Link = { steps: [], parameters: [], observations: [] }
  private readonly basis: number[][] = []
  private pool: Candidate[] = []

  offer(index: number, tier: number, gradient: ReadonlyMap<number, number>): void {
    const rest = this.link.parameters.map((parameter) => gradient.get(parameter) ?? 0)
    for (const unit of this.basis) removeShare(rest, unit)
    this.pool.push({ index, tier, rest })
  }

  /** Takes the preferred observations, unless they fix much less than another would. Returns whether the link is complete. */
  take(weakest: number): boolean {
    this.pool.sort((one, other) => one.tier - other.tier)
    while (this.basis.length < this.link.parameters.length) {
      const sizes = this.pool.map(({ rest }) => sizeOf(rest))
      const best = Math.max(0, ...sizes)
      const chosen = this.pool.find(({ tier }, at) => sizes[at] >= best * (tier < 3 ? 0.02 : 0.5))
      if (!chosen || best < weakest) return false
      this.pool = this.pool.filter((candidate, at) => candidate !== chosen && sizes[at] > DEPENDENT / 100)
      const size = sizeOf(chosen.rest)
      const unit = chosen.rest.map((value) => value / size)
      this.basis.push(unit)
      this.link.observations.push(chosen.index)
      for (const { rest } of this.pool) removeShare(rest, unit)
    }
    return true
  }
}

/** `stopped` are coordinates that count as known, to place a free network. */
export function chooseNecessary(
  network: Network,
  state: State,
  steps: readonly Step[],
  stopped: readonly number[] = [],
  guide: Guide | null = null,
): Chain {
  const turnOf = new Map(steps.map(({ point }, at) => [point, at + 1]))
  const arriving = [undefined, ...steps].map((): number[] => [])
  network.observations.forEach((observation, index) =>
    arriving[Math.max(...pointsOf(observation).map((point) => turnOf.get(point) ?? 0))].push(index),
  )

  const links: Link[] = []
  const leverOfSet = new Map<number, number>()
  let open = new OpenLink()
  for (const [turn, step] of [undefined, ...steps].entries()) {
    const { parameters } = open.link
    if (step) {
      open.link.steps.push(step)
      parameters.push(...[xOf(step.point), yOf(step.point)].filter((parameter) => !stopped.includes(parameter)))
    }
    for (const index of arriving[turn]) {
      const observation = network.observations[index]
      const lever = leverOf(observation, state)
      const orientation = observation.set === NONE ? NONE : orientationOf(observation.set, network)
      if (orientation !== NONE && !leverOfSet.has(orientation)) {
        leverOfSet.set(orientation, lever)
        parameters.push(orientation)
      }
      const row = linearise(observation, state, network)
      const gradient = row.parameters.map(
        (parameter, at) => [parameter, (row.partials[at] * lever) / (leverOfSet.get(parameter) ?? 1)] as const,
      )
      open.offer(index, tierOf(observation, step, guide), new Map(gradient))
    }
    if (parameters.length > LARGEST_LINK) refuse('refusal.linkTooLarge', { limit: LARGEST_LINK })
    if (open.take(turn === steps.length ? DEPENDENT : WEAK)) {
      links.push(open.link)
      open = new OpenLink()
    }
  }
  if (open.link.parameters.length > 0) refuse('refusal.noChain')

  const necessary = links.flatMap(({ observations }) => observations)
  const isNecessary = new Set(necessary)
  return { links, necessary, redundant: [...network.observations.keys()].filter((index) => !isNecessary.has(index)) }
}
