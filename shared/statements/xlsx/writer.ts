import ExcelJS, { type Workbook } from 'exceljs'
import { strToU8 } from 'fflate'

/** A part as ExcelJS hands it over: its text, or a buffer that it goes on to fill. */
type Source = string | { read: () => Uint8Array }

/**
 * The parts of a workbook by their paths. ExcelJS's streaming writer lets go of each row once it is written. Its
 * archiver is replaced by one that only collects: the parts are changed before they are packed, and once it is bundled
 * the archiver makes Node print a deprecation warning.
 */
export async function writtenParts(fill: (workbook: Workbook) => void): Promise<Record<string, Uint8Array>> {
  const sources = new Map<string, Source>()
  let output: { end: () => void } | undefined
  const collector = {
    pipe: (stream: typeof output) => (output = stream),
    append: (source: Source, { name }: { name: string }) => sources.set(name.replace(/^\//, ''), source),
    on: () => undefined,
    finalize: () => output?.end(),
  }
  // The constructor already writes to its archiver, so the exchange cannot wait until it has run.
  class Collecting extends ExcelJS.stream.xlsx.WorkbookWriter {}
  Object.defineProperty(Collecting.prototype, 'zip', { get: () => collector, set: () => undefined })

  const workbook = new Collecting({ useStyles: true, useSharedStrings: true })
  fill(workbook)
  await workbook.commit()
  return Object.fromEntries(
    Array.from(sources, ([path, source]) => [path, typeof source === 'string' ? strToU8(source) : source.read()]),
  )
}
