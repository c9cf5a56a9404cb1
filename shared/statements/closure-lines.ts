import type { Check } from '../analysis/report'
import type { Writer } from '../language/writer'
import type { Cell } from './model'

export function judged(text: string, { passed }: Check): Cell {
  return passed ? { text } : { text, tone: 'failed' }
}

/** A traverse that closes exactly has no ratio. */
export function relativeText({ value }: Check, writer: Writer): string {
  return value === 0 ? writer.text('closure.exact') : writer.ratio(value)
}

/** The linear misclosure is given to a millimetre at least. */
export function misclosureText(metres: number, writer: Writer): string {
  return writer.length(metres, false, Math.max(3, writer.notation.lengthDecimals))
}
