import { plainDashes } from '../../units/number'

/** A line that holds data or an inline option. */
export interface Line {
  number: number
  /** Without its comment. */
  text: string
  /** In capitals. That of an option keeps its dot. */
  code: string
  fields: string[]
  description: string
}

/** Four times what STAR*NET takes, so that hand-aligned columns pass. */
export const LONGEST_LINE = 2000

export const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)$/
export const MARKS = /^[!*&]+$/
export const DASHED_ANGLE = /^[+-]?\d+-\d+(-\d+)?(\.\d*)?$/

// An apostrophe inside a name, as in O'Hara, opens no description.
const DESCRIPTION = /(?<=[\s,!*&]|\d(?=.[a-z]{2}))['"‘’“]/i

function lineOf(number: number, text: string): Line {
  const read = text.slice(0, LONGEST_LINE)
  const quote = read.search(DESCRIPTION)
  const data = plainDashes(quote < 0 ? read : read.slice(0, quote))
  // A comma between digits might be a decimal mark, so it divides fields only where it also follows the code.
  const gap = /^\w+\s*,/.test(data) ? /[\s,]+/ : /,?\s+|,$/
  const [code = '', ...fields] = data.split(gap).filter(Boolean)
  const description = quote < 0 ? '' : read.slice(quote + 1).replace(/['"’”]$/, '')
  return { number, text, code: code.toUpperCase(), fields, description: description.trim() }
}

/** One at a time, so that a large file of another format is turned down after its opening. */
export function* linesOf(text: string): Generator<Line> {
  let number = 0
  for (const [, written] of text.matchAll(/([^\r\n]*)(?:\r{0,2}\n|\r|$)/g)) {
    number++
    const comment = written.indexOf('#')
    // DOS editors end a file with Ctrl+Z.
    const data = (comment < 0 ? written : written.slice(0, comment)).replaceAll('\u001a', '').trim()
    if (data) yield lineOf(number, data)
  }
}

/** The fields after a line's stations, with marks that are run together (`!!*`) taken apart and HI/HT set aside. */
export function itemsOf(line: Line): { items: string[]; heights?: string } {
  const items = line.fields.slice(1).flatMap((field) => (MARKS.test(field) ? field.split('') : field))
  const heights = items.at(-1)?.includes('/') ? items.pop() : undefined
  return { items, heights }
}
