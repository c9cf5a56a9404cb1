import { nameIn } from './figures'
import type { Job } from './job'
import type { M5Record } from './m5-record'

const SIDES = [
  ['back', 'Rb', 'Lr'],
  ['fore', 'Rf', 'Lv'],
  ['intermediate', 'Rz', 'Lz'],
] as const
const NAME_WIDTH = 8
const CODE_WIDTH = 5

/** A `TO`, `KD1` or `KD2` record of a digital level. */
export function readLevelRecord(record: M5Record, { levelling, log }: Job): void {
  const { line, kind, text } = record
  if (kind === 'TO') {
    if (/^(Start-Line|Zugbeginn|Zuganfang)/i.test(text.trim())) levelling.startLine()
    else log.pass(line, 'comment')
    return
  }
  const name = nameIn(text.slice(0, NAME_WIDTH))
  for (const [side, ...types] of SIDES) {
    const reading = record.length(record.typeOf(...types), 'staff')
    if (!reading) continue
    const length = record.length(record.typeOf('HD', 'E'), 'distance')
    levelling.staff({ line, name, side, reading, length, note: text.slice(NAME_WIDTH, NAME_WIDTH + CODE_WIDTH + 1) })
    const reached = side === 'fore' && record.length('Z')
    if (reached) levelling.result(name, reached)
    return
  }
  const height = record.length('Z')
  if (record.typeOf('R', 'L')) log.pass(line, 'unpaired')
  else if (height) {
    levelling.result(name, height)
    levelling.height(line, name, height)
  } else log.pass(line, record.isEmpty ? 'noValues' : 'computed')
}
