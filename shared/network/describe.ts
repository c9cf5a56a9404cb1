import { type Message, message } from '../language/message'
import { NONE, type Network, type Observation, type ObservationKind } from './network'

/** An observation by the names of its points. */
export interface Named {
  kind: ObservationKind
  from: string
  backsight?: string
  to: string
}

export function named({ kind, from, backsight, to }: Observation, { points }: Network): Named {
  const [station, target] = [points[from].id, points[to].id]
  return backsight === NONE
    ? { kind, from: station, to: target }
    : { kind, from: station, backsight: points[backsight].id, to: target }
}

export function describeNamed({ kind, from, backsight = '', to }: Named): Message {
  return message(`observation.${kind}`, { from, backsight, to })
}

export function describeObservation(observation: Observation, network: Network): Message {
  return describeNamed(named(observation, network))
}
