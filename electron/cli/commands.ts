import { existsSync } from 'node:fs'
import { extname } from 'node:path'
import { compute } from '../../shared/analysis/compute'
import type { Report } from '../../shared/analysis/report'
import type { FieldBook } from '../../shared/fieldbook/fieldbook'
import { parseFunction } from '../../shared/fieldbook/functions'
import { pointNames } from '../../shared/fieldbook/names'
import type { Method } from '../../shared/fieldbook/settings'
import { writeGama } from '../../shared/formats/gama/write'
import { type Language, type Message, refuse } from '../../shared/language/message'
import { Writer } from '../../shared/language/writer'
import { type StatementId, usualStatements } from '../../shared/statements/kinds'
import { printable } from '../../shared/statements/plain-text'
import { writeWhole } from '../office/disk'
import { PROJECT_EXTENSION, ProjectFile } from '../office/project-file'
import { resultJson } from './json'
import { load } from './load'
import { notePhase, writeJson } from './output'
import { summaryText, verdictText } from './summary'

export const EXIT = { done: 0, checkFailed: 1, refused: 2 }

export interface AdjustOptions {
  lang: Language
  method?: Method
  meet?: string
  function?: string[]
  control?: string
  json?: boolean
  strict?: boolean
}

export interface StatementOptions extends AdjustOptions {
  out: string
  statements?: StatementId[]
}

interface Adjusted {
  book: FieldBook
  report: Report
  notes: Message[]
  writer: Writer
}

/** Adjusts the file and hands the result to `deliver`, whose text is printed unless JSON was asked for. */
async function withResult(
  path: string,
  options: AdjustOptions,
  deliver: (adjusted: Adjusted) => Promise<() => string>,
): Promise<number> {
  notePhase('reading')
  const loaded = load(path, options.control)
  const { settings } = loaded.book
  const names = new Set(options.function && pointNames(loaded.book))
  const functions = options.function?.map((id) => parseFunction(id, names)) ?? settings.functions
  const book = {
    ...loaded.book,
    settings: {
      ...settings,
      method: options.method ?? settings.method,
      meet: options.meet ?? settings.meet,
      functions,
    },
  }
  const report = compute(book, notePhase)
  const writer = new Writer(options.lang, book.settings)
  if (!report.adjustment) {
    process.stderr.write(`${printable(path)}: ${verdictText(book, report, writer)}\n`)
    return EXIT.refused
  }
  const text = await deliver({ book, report, notes: loaded.notes, writer })
  notePhase('writing')
  if (options.json) await writeJson(resultJson(book, report, report.adjustment, loaded.notes, writer))
  else process.stdout.write(text())
  notePhase('end')
  return options.strict && report.verdict.faulty ? EXIT.checkFailed : EXIT.done
}

export function adjust(path: string, options: AdjustOptions): Promise<number> {
  return withResult(path, options, ({ book, report, notes, writer }) =>
    Promise.resolve(() => summaryText(book, report, notes, writer)),
  )
}

export function statement(path: string, options: StatementOptions, root: string): Promise<number> {
  const extension = extname(options.out).toLowerCase()
  if (extension !== '.html' && extension !== '.pdf')
    refuse('cli.badExtension', { path: options.out, choices: '.html, .pdf' })
  return withResult(path, options, async ({ book, report, writer }) => {
    // Loaded here, so that an adjustment does not wait for fonts and a browser.
    const [{ printoutOf }, { pdfByChromium }] = await Promise.all([
      import('../office/printout'),
      import('../browser/pdf'),
    ])
    const { html } = printoutOf(
      report,
      options.statements ?? usualStatements(report),
      options.lang,
      extension === '.pdf' ? 'paper' : 'file',
    )
    writeWhole(options.out, extension === '.pdf' ? await pdfByChromium(html, root) : html)
    return () => `${verdictText(book, report, writer)}\n${writer.text('cli.written', { path: options.out })}\n`
  })
}

export function convert(from: string, to: string, options: Pick<AdjustOptions, 'lang' | 'control'>): number {
  const extension = extname(to).toLowerCase()
  const choices = [PROJECT_EXTENSION, '.gkf', '.xml']
  if (!choices.includes(extension)) refuse('cli.badExtension', { path: to, choices: choices.join(', ') })
  // Either may be the only copy of a field book.
  if (existsSync(to)) refuse('cli.projectExists', { path: to })
  const { book, notes } = load(from, options.control)
  if (extension === PROJECT_EXTENSION) ProjectFile.write(to, book)
  else {
    const written = writeGama(book)
    writeWhole(to, written.text)
    notes.push(...written.notes)
  }
  const writer = new Writer(options.lang, book.settings)
  process.stdout.write(
    [...notes.map((note) => writer.say(note)), writer.text('cli.written', { path: to })]
      .map((line) => `${printable(line)}\n`)
      .join(''),
  )
  return EXIT.done
}
