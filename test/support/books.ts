import { compute } from '../../shared/analysis/compute'
import { emptyFieldBook } from '../../shared/fieldbook/fieldbook'
import { fieldBookOf } from '../../shared/formats/merge'
import { readFile } from '../../shared/formats/read-file'
import { Writer } from '../../shared/language/writer'

export const english = new Writer('en')
export const SECOND = Math.PI / 648_000
export const dms = (degrees, minutes = 0, seconds = 0) => (degrees * 3600 + minutes * 60 + seconds) * SECOND

/** Rows from lines such as `A | 103 02 48 | 147.02`. */
function rowsOf(columns, lines) {
  return lines.map((line) =>
    Object.fromEntries(
      line
        .split('|')
        .map((text, at) => [columns[at], text.trim()])
        .filter(([, text]) => text),
    ),
  )
}

export const points = (...lines) => ({ head: { kind: 'points' }, rows: rowsOf(['name', 'x', 'y', 'role'], lines) })

export const traverse = (options, ...lines) => ({
  head: { kind: 'traverse', shape: 'connecting', hand: 'left', orientation: 'point', classId: null, ...options },
  rows: rowsOf(['name', 'angle', 'distance', 'bearing'], lines),
})

export const observations = (...lines) => ({
  head: { kind: 'observations', counterclockwise: false },
  rows: lines.map((line) =>
    typeof line === 'string'
      ? rowsOf(['station', 'backsight', 'target', 'angle', 'distance', 'bearing'], [line])[0]
      : line,
  ),
})

export const heights = (...lines) => ({ head: { kind: 'points' }, rows: rowsOf(['name', 'x', 'y', 'h'], lines) })

const JOURNAL = ['station', 'target', 'face', 'circle', 'vertical', 'slope', 'instrumentHeight', 'targetHeight', 'set']
const orRow = (columns) => (line) => (typeof line === 'string' ? rowsOf(columns, [line])[0] : line)

export const journal = (options, ...lines) => ({
  head: { kind: 'journal', vertical: 'zenith', distances: 'slope', heights: 'all', classId: null, ...options },
  rows: lines.map(orRow(JOURNAL)),
})

export const levelling = (options, ...lines) => ({
  head: { kind: 'levelling', readings: 'once', staffUnit: 'millimetres', heels: [], ...options },
  rows: lines.map(orRow(['name', 'back', 'fore', 'intermediate', 'back2', 'fore2', 'backLength', 'foreLength'])),
})

export function bookOf(sheets, settings = {}) {
  return {
    ...emptyFieldBook(settings),
    sheets: sheets.map(({ head, rows }, at) => ({ head: { id: String(at + 1), name: '', ...head }, rows })),
  }
}

export const reportOf = (sheets, settings = {}) => compute(bookOf(sheets, settings))
export const pointOf = (report, id) => report.adjustment.points.find((point) => point.id === id)
export const heightOf = (report, id) => report.adjustment.heights.find((point) => point.id === id).height
export const problemsOf = ({ problems }) =>
  problems.map(
    ({ severity, place, message }) =>
      `${severity} ${place ? `${place.row + 1} ${place.column}` : ''}: ${english.say(message)}`,
  )
export const said = (report) =>
  [report.verdict.headline, ...report.verdict.findings].map((message) => english.say(message)).join('\n')

/** The message of the refusal that `work` throws. */
export function refusalOf(work) {
  try {
    work()
  } catch (error) {
    if (error.reason) return english.say(error.reason)
    throw error
  }
  throw new Error('Nothing was refused')
}

/** A published exercise, and the coordinates that are printed with it. */
export const PUBLISHED = {
  sheets: [
    points('A | 1000 | 2000'),
    traverse(
      { shape: 'closed', orientation: 'bearing' },
      'A | 103 02 48 | 147.02 | 45 00 00',
      '2 | 117 27 24 | 124.47',
      '3 | 113 00 18 | 132.30',
      '4 | 110 58 42 | 165.68',
      '5 | 95 30 12 | 164.02',
      'A',
    ),
  ],
  coordinates: { 2: [1103.94, 2103.93], 3: [1222.6, 2066.4], 4: [1235.18, 1934.68], 5: [1086.82, 1860.86] },
}

export const gamaBook = (text) => fieldBookOf(readFile('network.gkf', Buffer.from(text)), 'network').book
