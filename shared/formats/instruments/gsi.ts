import { orReason } from '../../language/message'
import { type Block, readBlock } from './gsi-block'
import { GsiStations, isStation } from './gsi-stations'
import { EVERYTHING, type Format, type Job, type Remains } from './job'
import { damaged } from './log'

const REMAINS: Remains = [
  [/^\*?41|41\d{4}[+-]|4[23]\.{4}|8[456]\.\./, EVERYTHING],
  // A sight. If it changed word 88, the next one shows that too.
  [/2[12]\.\d{3}[+-]|3[12]\.\.[\d.]{2}[+-]/, ['targetHeight']],
  [/^\*?11[\d.]{4}[+-]/, EVERYTHING],
]

function readOne(block: Block, job: Job, stations: GsiStations): void {
  const { journal, levelling, points, log } = job
  const { line, name, code, sight, staff, target, note, instrumentHeight, targetHeight } = block
  job.noteCorrection('ppm', block.ppm)
  job.noteCorrection('prism', block.prism)
  if (targetHeight) journal.setHeight('targetHeight', targetHeight)
  if (staff) levelling.staff(staff)
  else if (sight) {
    stations.sight(block, sight)
    const isComputed = target.north && (sight.slope ?? sight.distance)
    if (isComputed) points.add({ line, name: sight.target, ...target, origin: 'computed', note })
  } else if (isStation(block)) {
    if (code) log.note('stationCodes')
    stations.station(block)
  } else if (code?.startsWith('?')) levelling.startLine()
  else if (code !== undefined) log.pass(line, 'code')
  else if (block.hasLoneStaffReading) log.pass(line, 'unpaired')
  else if (block.hasResults) {
    if (name && target.height) levelling.result(name, target.height)
    else levelling.closeSetUp()
    log.pass(line, 'computed')
  } else if (name && target.north) points.add({ line, name, ...target, origin: 'given', note })
  else if (name && target.height) levelling.height(line, name, target.height)
  else if (instrumentHeight ?? block.station.north ?? target.north) damaged(line.text, 'name')
  else if (!targetHeight) log.pass(line, 'noValues')
}

export const GSI: Format = {
  record: /^\*?(11|41)[\d.]{4}[+-](.{8}|.{16})( \d\d[\d.]{4}[+-]|$)/,
  showsCuts: true,
  read(lines, job) {
    // The code block of a station has no unit digit, and may come before any word that has one.
    const unit = lines.map(({ text }) => / (?:3[12]|8[1-8])\.[\d.]{2}([01678])[+-]/.exec(text)?.[1]).find(Boolean)
    if (unit) job.figures.lengthUnit = '17'.includes(unit) ? 'feet' : 'm'
    const blocks = lines.map((line) => orReason(() => readBlock(line, job.figures)).value)
    const stations = new GsiStations(job, blocks)
    job.each(lines, REMAINS, (line, index) => readOne(blocks[index] ?? readBlock(line, job.figures), job, stations))
    return blocks.some((block) => block?.isWide) ? 'Leica GSI-16' : 'Leica GSI-8'
  },
}
