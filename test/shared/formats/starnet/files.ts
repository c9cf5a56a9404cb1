import { fieldBookOf } from '../../../../shared/formats/merge'
import { readFile } from '../../../../shared/formats/read-file'
import { readStarNet } from '../../../../shared/formats/starnet/read'
import { english } from '../../../support/books'

/** Lines are given one after another, or divided by ` | `. */
export const textOf = (...lines) => lines.flat().join('\n').replaceAll(' | ', '\n')
export const read = (text, options = {}) => readStarNet(textOf(text), options)
export const rowsOf = (text, kind, options = {}) =>
  read(text, options).sheets.find(({ head }) => head.kind === kind).rows
export const notesOf = (text, options = {}) =>
  read(text, options)
    .notes.map((note) => english.say(note))
    .join('\n')

/** The simulated earth is flat. */
export function bookFrom(text) {
  const { book } = fieldBookOf(readFile('job.dat', Buffer.from(text)), 'job')
  return { ...book, settings: { ...book.settings, reductions: { ...book.settings.reductions, curvature: false } } }
}
