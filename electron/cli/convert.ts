import { existsSync } from 'node:fs'
import { extname } from 'node:path'
import { compute } from '../../shared/analysis/compute'
import { EXPORT_FORMATS, type ExportFormat } from '../../shared/formats/exports'
import { writeGama } from '../../shared/formats/gama/write'
import { type Language, refuse } from '../../shared/language/message'
import { Writer } from '../../shared/language/writer'
import { printable } from '../../shared/statements/plain-text'
import { dataFileOf } from '../office/data-file'
import { writeWhole } from '../office/disk'
import { PROJECT_EXTENSION } from '../office/header'
import { ProjectFile } from '../office/project-file'
import { type LoadOptions, load } from './load'
import { importLines } from './summary'

export interface ConvertOptions extends LoadOptions {
  lang: Language
  format?: ExportFormat
}

const BY_EXTENSION = new Map<string, ExportFormat | 'project'>([
  [PROJECT_EXTENSION, 'project'],
  ...EXPORT_FORMATS.map((format) => [`.${format}`, format] as const),
  ['.xml', 'gkf'],
])

export async function convert(from: string, to: string, options: ConvertOptions): Promise<void> {
  const format =
    options.format ??
    BY_EXTENSION.get(extname(to).toLowerCase()) ??
    refuse('cli.badExtension', { path: to, choices: [...BY_EXTENSION.keys()].join(', ') })
  // Either may be the only copy of a field book.
  if (existsSync(to)) refuse('cli.projectExists', { path: to })
  const loaded = await load(from, options)
  const { book, notes } = loaded
  if (format === 'project') ProjectFile.write(to, book)
  else {
    const written = format === 'gkf' ? writeGama(book) : await dataFileOf(compute(book), format, options.lang)
    writeWhole(to, 'text' in written ? written.text : written.content)
    notes.push(...written.notes)
  }
  const writer = new Writer(options.lang, book.settings)
  const lines = [...importLines(loaded, writer), writer.text('cli.written', { path: to })]
  process.stdout.write(lines.map((line) => `${printable(line)}\n`).join(''))
}
