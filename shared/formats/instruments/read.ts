import type { Imported, ReadOptions } from '../imported'
import { GSI } from './gsi'
import { GTS7 } from './gts7'
import { type Format, Job } from './job'
import { linesOf } from './lines'
import { M5 } from './m5'
import { NIKON } from './nikon'
import { RW5 } from './rw5'
import { SDR } from './sdr'

const FORMATS = [GSI, SDR, NIKON, RW5, M5, GTS7]

/** Characters by which a file is recognised. */
const OPENING = 50_000
/** So many records are no accident, however much noise lies around them. */
const ENOUGH_RECORDS = 3

function formatOf(text: string): Format | undefined {
  const lines = linesOf(text.slice(0, OPENING))
  const count = (pattern?: RegExp): number => lines.filter((line) => pattern?.test(line.text)).length
  const scores = FORMATS.map(({ record, banner }) => count(record) + ENOUGH_RECORDS * count(banner))
  const best = Math.max(...scores)
  return best >= ENOUGH_RECORDS || (best > 0 && 2 * best >= lines.length) ? FORMATS[scores.indexOf(best)] : undefined
}

/** Null when the text is of no instrument's format. */
export function readInstrumentFile(text: string, options: ReadOptions): Imported | null {
  const format = formatOf(text)
  if (!format) return null
  const lines = linesOf(text)
  const job = new Job(options)
  const name = format.read(lines, job)
  const last = lines[lines.length - 1]
  if (!format.showsCuts && text.endsWith(last.text) && /\d\.?$/.test(last.text) && job.isSightOn(last))
    job.log.note('maybeCut', last.number)
  return job.result(name)
}
