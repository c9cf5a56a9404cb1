import { CholeskyDecomposition, Matrix } from 'ml-matrix'
import { refuse } from '../language/message'
import { describeObservation } from '../network/describe'
import { type State, leverOf } from '../network/kinds'
import type { Network } from '../network/network'

/** A held observation is this much stiffer than a typical one; its offset then removes what residual is left. */
const HELD_STIFFNESS = 1e3
const LARGEST_BLOCK = 1500

/** Observations that are correlated with each other. */
export interface Block {
  members: number[]
  covariance: Matrix
  weight: Matrix
}

/** The weight matrix P: a diagonal, which is zero for the members of blocks, and the blocks. */
export interface Weights {
  diagonal: Float64Array
  blocks: Block[]
}

/** Covariances with observations that are left out simply drop, which is right for the rest. */
export function blocksOf(network: Network): Block[] {
  const { observations, covariances = [] } = network
  if (covariances.length === 0) return []
  const indexOf = new Map(observations.map((observation, index) => [observation, index]))
  const partners = new Map<number, Map<number, number>>()
  for (const { one, other, value } of covariances) {
    const [i, j] = [indexOf.get(one), indexOf.get(other)]
    if (i === undefined || j === undefined) continue
    for (const [from, to] of [
      [i, j],
      [j, i],
    ])
      partners.set(from, (partners.get(from) ?? new Map<number, number>()).set(to, value))
  }

  const left = new Set(partners.keys())
  const blocks: Block[] = []
  for (const start of left) {
    const linked = new Set([start])
    for (const member of linked) for (const other of partners.get(member)?.keys() ?? []) linked.add(other)
    for (const member of linked) left.delete(member)
    const members = [...linked].sort((one, other) => one - other)
    const observation = describeObservation(observations[members[0]], network)
    if (members.length > LARGEST_BLOCK) refuse('refusal.blockTooLarge', { observation, limit: LARGEST_BLOCK })
    const covariance = new Matrix(
      members.map((i) => members.map((j) => (i === j ? observations[i].stdev ** 2 : (partners.get(i)?.get(j) ?? 0)))),
    )
    const cholesky = new CholeskyDecomposition(covariance)
    if (!cholesky.isPositiveDefinite()) refuse('refusal.notPositive', { observation })
    blocks.push({ members, covariance, weight: cholesky.solve(Matrix.eye(members.length)) })
  }
  return blocks
}

export function weightsOf(network: Network, state: State): Weights {
  const { observations } = network
  const onGround = observations.some(({ stdev }) => stdev === 0)
    ? Float64Array.from(observations, (one) => one.stdev * leverOf(one, state))
        .filter((stdev) => stdev > 0)
        .sort()
    : []
  const held = (onGround.at(onGround.length >> 1) ?? 0.01) / HELD_STIFFNESS
  const diagonal = new Float64Array(observations.length)
  observations.forEach((one, index) => (diagonal[index] = 1 / (one.stdev || held / leverOf(one, state)) ** 2))
  const blocks = blocksOf(network)
  for (const { members } of blocks) for (const member of members) diagonal[member] = 0
  return { diagonal, blocks }
}

/** P·v. */
export function weighted({ diagonal, blocks }: Weights, values: Float64Array): Float64Array {
  const result = new Float64Array(values.length)
  for (let index = 0; index < values.length; index++) result[index] = diagonal[index] * values[index]
  for (const { members, weight } of blocks) {
    members.forEach((one, i) => members.forEach((other, j) => (result[one] += weight.get(i, j) * values[other])))
  }
  return result
}
