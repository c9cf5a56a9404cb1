import { applyEdits } from '../../shared/fieldbook/edits'
import { readFigure } from '../../shared/fieldbook/figures'
import { bookOf } from './books'
import { randomTraverse } from './simulate'

const UNITS = { bareAngles: 'packed', lengthUnit: 'm' }

function withDigitChanged(random, text) {
  const at = random.pick([...text].flatMap((character, place) => (/\d/.test(character) ? place : [])))
  return `${text.slice(0, at)}${random.whole(0, 9)}${text.slice(at + 1)}`
}

function withDigitsExchanged(random, text) {
  const at = random.pick([...text].flatMap((_, place) => (/^\d\d/.test(text.slice(place)) ? place : [])))
  return at === undefined ? text : text.slice(0, at) + text[at + 1] + text[at] + text.slice(at + 2)
}

function turned(text, turn) {
  const [degrees, minutes, seconds] = text.split(' ').map(Number)
  const all = (turn(degrees * 3600 + minutes * 60 + seconds) + 1_296_000) % 1_296_000
  return `${Math.floor(all / 3600)} ${Math.floor(all / 60) % 60} ${all % 60}`
}

/** Each gives the cells of one row as they were miswritten. */
const SLIPS = {
  'digit of an angle': ['angle', (random, { angle }) => ({ angle: withDigitChanged(random, angle) })],
  'digit of a side': ['distance', (random, { distance }) => ({ distance: withDigitChanged(random, distance) })],
  'exchange in an angle': ['angle', (random, { angle }) => ({ angle: withDigitsExchanged(random, angle) })],
  'exchange in a side': ['distance', (random, { distance }) => ({ distance: withDigitsExchanged(random, distance) })],
  'degree or ten minutes': [
    'angle',
    (random, { angle }) => ({ angle: turned(angle, (all) => all + random.pick([3600, -3600, 600, -600])) }),
  ],
  'other face': ['angle', (_, { angle }) => ({ angle: turned(angle, (all) => all + 648_000) })],
  'other hand': ['angle', (_, { angle }) => ({ angle: turned(angle, (all) => -all) })],
  'digit of a coordinate': ['x', (random, { x }) => ({ x: withDigitChanged(random, x) })],
  'X for Y': ['x', (_, { x, y }) => ({ x: y, y: x })],
}

/** A closed or connecting traverse of 3 to 12 sides, and the same with one slip of a kind drawn at random. */
export function slippedTraverse(random) {
  const shape = random.pick(['closed', 'connecting'])
  const clean = bookOf(randomTraverse(random, shape).sheets, { classId: 'rank-2' })
  // Nothing checks the known points of a closed traverse.
  const kind = random.pick(Object.keys(SLIPS).filter((name) => shape !== 'closed' || SLIPS[name][0] !== 'x'))
  const [column, slip] = SLIPS[kind]
  const { head, rows } = clean.sheets[column === 'x' ? 0 : 1]
  const row = random.pick([...rows.keys()].filter((at) => rows[at][column]))
  const edit = {
    type: 'rows',
    sheet: head.id,
    at: row,
    remove: 1,
    rows: [{ ...rows[row], ...slip(random, rows[row]) }],
  }
  return { kind, clean, book: applyEdits(clean, [edit]).book, place: { sheet: head.id, row }, column }
}

/** Whether two field books hold the same figures, however they are written. */
export function haveSameFigures(one, other) {
  const figures = ({ sheets }) =>
    sheets.flatMap(({ head, rows }) => [
      head.hand,
      ...rows.flatMap((row) => [
        row.name,
        ...['x', 'y', 'distance', 'angle'].map((id) =>
          readFigure(id === 'angle' ? id : 'coordinate', row[id] ?? '', UNITS).value?.toFixed(9),
        ),
      ]),
    ])
  return figures(one).join() === figures(other).join()
}
