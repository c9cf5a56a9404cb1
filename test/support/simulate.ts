import { SECOND, observations, points, traverse } from './books'

export { randomOf } from './random.js'

export const seeds = (count) => Array.from({ length: count }, (_, seed) => seed)
export const bearingBetween = ([x1, y1], [x2, y2]) => Math.atan2(y2 - y1, x2 - x1)
export const lengthBetween = ([x1, y1], [x2, y2]) => Math.hypot(x2 - x1, y2 - y1)
export const degreesText = (radians) =>
  `${((((radians * 180) / Math.PI) % 360) + 360) % 360}°`.replace(/^.*e-.*$/, '0°')

function secondsText(radians) {
  const seconds = ((Math.round(radians / SECOND) % 1_296_000) + 1_296_000) % 1_296_000
  return `${Math.floor(seconds / 3600)} ${Math.floor(seconds / 60) % 60} ${seconds % 60}`
}

/** The true value of an observation such as `angle A B C` (at A, from B to C) or `distance A B`. */
export function trueValue(truth, [kind, from, ...targets]) {
  if (kind === 'distance') return lengthBetween(truth[from], truth[targets[0]])
  const [first, second] = targets.map((target) => bearingBetween(truth[from], truth[target]))
  return kind === 'angle' ? second - first : first
}

export const STDEVS = { angle: 5 * SECOND, direction: 3 * SECOND, bearing: 4 * SECOND, distance: 0.004 }

/** Observes `truth` as the plan says, with errors of `STDEVS` if there is a source of them. */
export function survey(truth, known, plan, random = null) {
  const measured = plan.map((line) => {
    const words = line.split(' ')
    // Any zero of the circle will do, as long as a station keeps to it.
    const zero = words[0] === 'direction' ? truth[words[1]][0] % 6 : 0
    return { words, value: trueValue(truth, words) - zero + (random?.normal() ?? 0) * STDEVS[words[0]] }
  })
  const rows = measured.map(({ words: [kind, station, ...targets], value }) => {
    const column = kind === 'direction' ? 'angle' : kind
    const figures =
      kind === 'distance'
        ? { distance: String(value), distanceStdev: '4' }
        : { [column]: degreesText(value), [`${column}Stdev`]: String(STDEVS[kind] / SECOND) }
    return { station, ...(kind === 'angle' && { backsight: targets[0] }), target: targets.at(-1), ...figures }
  })
  const byStation = rows.toSorted((one, other) => one.station.localeCompare(other.station))
  return {
    measured,
    sheets: [points(...known.map((id) => `${id} | ${truth[id].join(' | ')}`)), observations(...byStation)],
  }
}

/** Each new point is tied to earlier ones in a way drawn at random, and further observations are added. */
export function randomNetwork(random, count = random.whole(3, 8)) {
  const places = random.shuffled(seeds(25))
  const truth = Object.fromEntries(
    seeds(count + 3).map((at) => [
      `P${at}`,
      [400 * ((places[at] % 5) + random.uniform(0, 0.6)), 400 * (Math.floor(places[at] / 5) + random.uniform(0, 0.6))],
    ]),
  )
  const ids = Object.keys(truth)
  const plan = new Set()
  ids.slice(3).forEach((id, at) => {
    const [a, b, c] = random.shuffled(ids.slice(0, at + 3))
    const ways = [
      [`angle ${a} ${b} ${id}`, `distance ${a} ${id}`],
      [`direction ${a} ${b}`, `direction ${a} ${id}`, `distance ${id} ${a}`],
      [`bearing ${id} ${a}`, `distance ${a} ${id}`],
      [
        `direction ${id} ${a}`,
        `direction ${id} ${b}`,
        `direction ${id} ${c}`,
        `distance ${id} ${a}`,
        `distance ${id} ${b}`,
        `distance ${id} ${c}`,
      ],
    ]
    const extras = [`distance ${b} ${id}`, `angle ${id} ${a} ${c}`, `angle ${c} ${id} ${b}`, `bearing ${c} ${id}`]
    for (const line of [...random.pick(ways), ...random.shuffled(extras).slice(0, random.whole(1, 3))]) plan.add(line)
  })
  return { truth, known: ids.slice(0, 3), plan: [...plan] }
}

/** A traverse as a crew would book it: whole seconds and millimetres, with small errors. */
export function randomTraverse(random, shape, sides = random.whole(3, 12)) {
  const hand = random.pick(['left', 'right'])
  let heading = random.uniform(0, 7)
  const turn = random.pick([1, -1])
  const line = [[random.uniform(0, 7e6), random.uniform(0, 3e7)]]
  for (let at = 0; at < sides + 2; at++) {
    heading += shape === 'closed' ? (turn * 2 * Math.PI) / sides : random.uniform(-0.7, 0.7)
    const length = shape === 'closed' ? random.uniform(140, 160) : random.uniform(60, 300)
    line.push([line[at][0] + length * Math.cos(heading), line[at][1] + length * Math.sin(heading)])
  }
  const names = line.map((_, at) => `T${at}`)
  if (shape === 'closed') names.splice(sides + 1, 2, 'T1', 'T2')
  if (shape === 'closed') line[0] = [line[1][0] + 700, line[1][1] + 300]
  const truth = Object.fromEntries(
    line.map((position, at) => [`T${at}`, position.map((value) => Number(value.toFixed(3)))]),
  )
  let rows = names.map((name, at) => {
    const angle =
      at > 0 && at <= sides + 1
        ? trueValue(truth, ['angle', name, names[at - 1], names[at + 1]]) + 8 * SECOND * random.normal()
        : null
    const distance =
      at > 0 && at <= sides
        ? (lengthBetween(truth[name], truth[names[at + 1]]) + 0.01 * random.normal()).toFixed(3)
        : ''
    return [name, angle === null ? '' : secondsText(hand === 'left' ? angle : -angle), distance]
  })
  if (shape === 'hanging' || shape === 'coordinates-only') rows = [...rows.slice(0, -2), [names.at(-2)]]
  if (shape === 'coordinates-only') rows = [[names[1], '', rows[1][2]], ...rows.slice(2)]
  const known =
    shape === 'closed' || shape === 'hanging' ? names.slice(0, 2) : [...names.slice(0, 2), ...names.slice(-2)]
  return {
    truth,
    hand,
    sheets: [
      points(...known.map((id) => `${id} | ${truth[id].join(' | ')}`)),
      traverse({ shape, hand }, ...rows.map((cells) => cells.join(' | '))),
    ],
  }
}
