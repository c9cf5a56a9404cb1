/** A line of a file that is not blank. Lines count from one. */
export interface Line {
  number: number
  text: string
}

/** Far beyond any record, and short enough that no pattern is slow on it. */
export const LONGEST_LINE = 500

/** A serial cable leaves framing and stray bytes at the ends of a line. Every record begins with plain ASCII. */
function withoutFraming(line: string): string {
  const text = line.trim().slice(0, LONGEST_LINE + 1)
  if (text.length > LONGEST_LINE) return text
  return text.replace(/^[^!-~]+(?=[!-~])/, '').replace(/[\s\p{Cc}]+$/u, '')
}

export function linesOf(text: string): Line[] {
  return text
    .split(/\r\n|\r|\n/)
    .map((line, index) => ({ number: index + 1, text: withoutFraming(line) }))
    .filter((line) => line.text !== '')
}

/** Tells what is left of a record from mere noise. */
export function hasFigures(text: string): boolean {
  return /\d\.\d|\d{7}/.test(text)
}
