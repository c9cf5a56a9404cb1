import { readFileSync } from 'node:fs'
import { compute } from '../../shared/analysis/compute'
import { bookOf } from './books'
import { randomOf } from './simulate'

export function exampleOf(id, changes = {}) {
  const { settings, sheets } = JSON.parse(
    readFileSync(new URL(`../../resources/examples/${id}.json`, import.meta.url), 'utf8'),
  )
  return bookOf(sheets, { ...settings, ...changes })
}

export const exampleReport = (id, changes = {}) => compute(exampleOf(id, changes))

/** The same figure under other names, turned, moved and perhaps mirrored, with its observations in another order. */
export function disguised({ truth, known, plan }, seed) {
  const random = randomOf(seed)
  const [turn, flip] = [random.uniform(0, 7), random.pick([1, -1])]
  const ids = Object.keys(truth)
  const names = Object.fromEntries(random.shuffled(ids).map((id, at) => [id, `п${at}`]))
  const moved = ([x, y]) => [
    5e6 + x * Math.cos(turn) - flip * y * Math.sin(turn),
    7e6 + x * Math.sin(turn) + flip * y * Math.cos(turn),
  ]
  return {
    names,
    truth: Object.fromEntries(ids.map((id) => [names[id], moved(truth[id])])),
    known: known.map((id) => names[id]),
    plan: random.shuffled(plan).map((line) =>
      line
        .split(' ')
        .map((word) => names[word] ?? word)
        .join(' '),
    ),
    random,
  }
}
