import { existsSync } from 'node:fs'
import { extname } from 'node:path'
import { compute } from '../../shared/analysis/compute'
import type { Report } from '../../shared/analysis/report'
import { applyEdits } from '../../shared/fieldbook/edits'
import { parseFunction } from '../../shared/fieldbook/functions'
import { pointNames } from '../../shared/fieldbook/names'
import type { Method } from '../../shared/fieldbook/settings'
import { switchCellsOff } from '../../shared/fieldbook/switches'
import { writeGama } from '../../shared/formats/gama/write'
import { type Language, refuse } from '../../shared/language/message'
import { Writer } from '../../shared/language/writer'
import { type StatementId, usualStatements } from '../../shared/statements/kinds'
import { printable } from '../../shared/statements/plain-text'
import { writeWhole } from '../office/disk'
import { PROJECT_EXTENSION, ProjectFile } from '../office/project-file'
import { diagnosisLines } from './diagnosis'
import { resultJson } from './json'
import { type LoadOptions, type Loaded, load } from './load'
import { notePhase, writeJson } from './output'
import { importLines, summaryText, verdictText } from './summary'

export const EXIT = { done: 0, checkFailed: 1, refused: 2 }

export interface AdjustOptions extends LoadOptions {
  lang: Language
  method?: Method
  meet?: string
  function?: string[]
  findBlunders?: boolean
  json?: boolean
  strict?: boolean
}

export interface StatementOptions extends AdjustOptions {
  out: string
  statements?: StatementId[]
}

interface Adjusted extends Loaded {
  report: Report
  writer: Writer
}

/** Adjusts the file and hands the result to `deliver`, whose text is printed unless JSON was asked for. */
async function withResult(
  path: string,
  options: AdjustOptions,
  deliver: (adjusted: Adjusted) => Promise<() => string>,
): Promise<number> {
  notePhase('reading')
  const loaded = load(path, options)
  const { settings } = loaded.book
  const names = new Set(options.function && pointNames(loaded.book))
  const functions = options.function?.map((id) => parseFunction(id, names)) ?? settings.functions
  const given = {
    ...loaded.book,
    settings: {
      ...settings,
      method: options.method ?? settings.method,
      meet: options.meet ?? settings.meet,
      functions,
    },
  }
  const writer = new Writer(options.lang, settings)
  const diagnosis = options.findBlunders ? (await import('../../shared/blunders/diagnose')).diagnose(given) : null
  const suspected = diagnosis?.blunders.flatMap(([{ cells }]) => cells) ?? []
  const { book } = applyEdits(given, switchCellsOff(given, suspected, writer.text('excluded.suspected')))
  const found = diagnosis ? `${diagnosisLines(diagnosis, book, writer).map(printable).join('\n')}\n\n` : ''
  const report = compute(book, notePhase)
  if (!report.adjustment) {
    process.stderr.write(`${found}${printable(path)}: ${verdictText(book, report, writer)}\n`)
    return EXIT.refused
  }
  const text = await deliver({ ...loaded, book, report, writer })
  notePhase('writing')
  if (options.json) await writeJson(resultJson(book, report, report.adjustment, loaded, diagnosis, writer))
  else process.stdout.write(found + text())
  notePhase('end')
  return options.strict && (report.verdict.faulty || Boolean(diagnosis?.blunders.length)) ? EXIT.checkFailed : EXIT.done
}

export function adjust(path: string, options: AdjustOptions): Promise<number> {
  return withResult(path, options, ({ report, writer, ...loaded }) =>
    Promise.resolve(() => summaryText(loaded, report, writer)),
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

export function convert(from: string, to: string, options: LoadOptions & { lang: Language }): number {
  const extension = extname(to).toLowerCase()
  const choices = [PROJECT_EXTENSION, '.gkf', '.xml']
  if (!choices.includes(extension)) refuse('cli.badExtension', { path: to, choices: choices.join(', ') })
  // Either may be the only copy of a field book.
  if (existsSync(to)) refuse('cli.projectExists', { path: to })
  const loaded = load(from, options)
  const { book, notes } = loaded
  if (extension === PROJECT_EXTENSION) ProjectFile.write(to, book)
  else {
    const written = writeGama(book)
    writeWhole(to, written.text)
    notes.push(...written.notes)
  }
  const writer = new Writer(options.lang, book.settings)
  process.stdout.write(
    [...importLines(loaded, writer), writer.text('cli.written', { path: to })]
      .map((line) => `${printable(line)}\n`)
      .join(''),
  )
  return EXIT.done
}
