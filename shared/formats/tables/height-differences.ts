import type { Sheet } from '../../fieldbook/fieldbook'
import { newHead } from '../../fieldbook/jobs'
import { message } from '../../language/message'
import { parseLength } from '../../units/length'
import { refuseLine } from '../imported'
import { type Mapped, columnOf, refuseCell } from './columns'
import { type Entry, endsOf, entriesOf, lineOf, rowOf } from './entries'
import { type TableRow, isWhole } from './grid'
import { checkStdevs } from './observations'

const CELLS = ['from', 'to', 'difference', 'length', 'stdev', 'setUps', 'note']
/** Sections are shorter than this many kilometres, and longer than this many metres. */
const LONGEST_SECTION = 40
const sizeOf = (text = ''): number => parseLength(text, 'm').value ?? 0
const isMeasured = (entry: Entry): boolean => Boolean(entry.difference ?? entry['difference.back'])

/** In a list of points a section stands between its two, or on the row of the first, or on that of the second. */
function sectionsAlong(entries: readonly Entry[]): Entry[] {
  const leadsOn = entries.length > 0 && isMeasured(entries[0])
  let from: string | undefined
  return entries.flatMap((entry, at) => {
    const before = from
    from = entry.name
    if (!isMeasured(entry)) return []
    const next = entries.at(at + 1)?.name
    return [
      entry.name && !leadsOn
        ? { ...entry, from: before, to: entry.name }
        : { ...entry, from: entry.name ?? before, to: next },
    ]
  })
}

/** Figures that fit another unit better than the one assumed would be wrong a thousandfold. */
function checkUnits(mapped: Mapped, sections: readonly Entry[]): void {
  const [length, difference] = [columnOf(mapped, 'length'), columnOf(mapped, 'difference')]
  if (length && !length.heading.unit && !mapped.isChosen) {
    const long = sections.filter((section) => sizeOf(section.length) > LONGEST_SECTION)
    if (long.length > sections.length / 2)
      refuseCell(mapped, lineOf(long[0]), length.at, message('table.lengthDoubt', { text: long[0].length ?? '' }))
    mapped.file.notes.push(message('table.asKilometres'))
  }
  const steep = sections.find((section) => Math.abs(sizeOf(section.difference)) >= 100)
  if (
    difference &&
    !difference.heading.unit &&
    steep &&
    sections.every((section) => isWhole(section.difference ?? '0'))
  )
    refuseCell(mapped, lineOf(steep), difference.at, message('table.differenceDoubt', { text: steep.difference ?? '' }))
  checkStdevs(mapped, sections, 'stdev')
}

export function readHeightDifferences(mapped: Mapped, rows: readonly TableRow[]): Sheet[] {
  const entries = entriesOf(mapped, rows)
  const sections = columnOf(mapped, 'name') && !columnOf(mapped, 'to') ? sectionsAlong(entries) : entries
  for (const section of sections) {
    const ends = endsOf(section)
    if (ends) [section.from, section.to] = ends
    section.length ??= section['length.metres']
    if (!section.from || !section.to) refuseLine(lineOf(section), 'row.noPoints')
    if (!isMeasured(section)) refuseLine(lineOf(section), 'row.noValue')
  }
  checkUnits(mapped, sections)

  // Offices write the run back either as measured or with the sign of the run forward.
  const agreement = sections.reduce((sum, one) => sum + sizeOf(one.difference) * sizeOf(one['difference.back']), 0)
  if (sections.some((section) => section['difference.back']))
    mapped.file.notes.push(message(agreement > 0 ? 'table.backAlike' : 'table.backOpposite'))
  const runs = sections.flatMap((section) => {
    const back = {
      ...section,
      difference: section['difference.back'],
      ...(agreement <= 0 && { from: section.to, to: section.from }),
    }
    return [section, back].filter(({ difference }) => difference).map((run) => rowOf(run, CELLS))
  })
  return [{ head: newHead('height-differences', '1'), rows: runs }]
}
