import type { Report } from '../../analysis/report'
import { freedomOf } from '../../analysis/verdict'
import { type Message, message, refuse } from '../../language/message'
import { Writer } from '../../language/writer'
import { writeCsv } from './csv'
import { writeDxf } from './dxf'
import type { ResultFormat } from './formats'
import { writeGeoJson } from './geojson'
import { writeGsi } from './gsi'
import { writeLandXml } from './landxml'
import { type Result, type Written, hasReversedAxis } from './result'
import { writeSdr } from './sdr'

const WRITERS: Record<ResultFormat, (result: Result) => Written> = {
  csv: writeCsv,
  dxf: writeDxf,
  landxml: writeLandXml,
  geojson: writeGeoJson,
  gsi: writeGsi,
  sdr: writeSdr,
}

/** The notes come gravest first, and end with the changed names, of which there may be one for each point. */
export function writeResult(
  format: ResultFormat,
  { adjustment, settings, parcels, verdict }: Report,
  { language }: Writer,
  now: Date,
): { content: Uint8Array; notes: Message[] } {
  if (!adjustment) refuse('export.noResult', { reason: verdict.headline })
  // A heading must name the unit of the figures under it, whatever notation the caller's writer has.
  const { content, notes } = WRITERS[format]({
    adjustment,
    settings,
    parcels,
    writer: new Writer(language, settings),
    now,
  })
  return {
    content: typeof content === 'string' ? new TextEncoder().encode(content) : content,
    notes: [
      ...(verdict.level === 'passed' ? [] : [verdict.headline]),
      ...(adjustment.defect > 0 ? [freedomOf(adjustment)] : []),
      ...(format !== 'csv' && hasReversedAxis(settings) ? [message('export.northAndEast')] : []),
      ...notes,
    ],
  }
}
