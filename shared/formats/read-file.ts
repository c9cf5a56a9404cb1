import { orReason, refuse } from '../language/message'
import { decodeText } from './decode'
import { isGama, readGama } from './gama/read'
import type { Imported, ReadOptions } from './imported'
import { readInstrumentFile } from './instruments/read'
import { checkFileSize } from './limits'
import { type Read, checkedReading } from './reading'
import { readStarNet } from './starnet/read'
import { type TableOutline, isWorkbook, outlineTables, readTables } from './tables/read'

/** Null for what can only be a table. */
function readText(text: string, options: ReadOptions): Imported | null {
  if (isGama(text)) return readGama(text)
  if (text.trimStart().startsWith('<') && /<\/|<\?xml/.test(text.slice(0, 10_000))) refuse('file.unknownFormat')
  return readInstrumentFile(text, options) ?? readStarNet(text, options)
}

function readBytes(bytes: Uint8Array, options: ReadOptions): Read {
  if (isWorkbook(bytes)) return { imported: readTables(bytes, options) }
  const { text, note } = decodeText(bytes, options.encoding)
  return { imported: readText(text, options) ?? readTables(text, options), note }
}

/** Reads any supported format, recognised by its content. `file` is only for messages. */
export function readFile(file: string, bytes: Uint8Array, options: ReadOptions = {}): Imported {
  return checkedReading(file, bytes, () => readBytes(bytes, options))
}

/** The tables of a file with their columns, also where reading them is refused. None in a file of another format. */
export function outlineFile(bytes: Uint8Array, options: ReadOptions): TableOutline[] {
  const outlines = orReason(() => {
    checkFileSize('', bytes.length)
    if (isWorkbook(bytes)) return outlineTables(bytes, options)
    const { text } = decodeText(bytes, options.encoding)
    return readText(text, options) ? [] : outlineTables(text, options)
  })
  return outlines.value ?? []
}
