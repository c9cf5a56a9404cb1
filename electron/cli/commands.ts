import { extname, resolve } from 'node:path'
import { compute } from '../../shared/analysis/compute'
import { isKnownOnly, resultOf } from '../../shared/analysis/known-only'
import type { Report } from '../../shared/analysis/report'
import { applyEdits } from '../../shared/fieldbook/edits'
import { parseFunction } from '../../shared/fieldbook/functions'
import { pointNames } from '../../shared/fieldbook/names'
import type { Paper, SheetLayout } from '../../shared/fieldbook/printing'
import type { Method } from '../../shared/fieldbook/settings'
import { switchCellsOff } from '../../shared/fieldbook/switches'
import { type Language, refuse } from '../../shared/language/message'
import { Writer } from '../../shared/language/writer'
import { STATEMENT_IDS, type StatementId, usualStatements } from '../../shared/statements/kinds'
import { DOCUMENT_FORMATS, type Order } from '../../shared/statements/order'
import { printable } from '../../shared/statements/plain-text'
import { writeWhole } from '../office/disk'
import { diagnosisLines } from './diagnosis'
import { tuneForOneRun } from './engine'
import { resultJson } from './json'
import { type LoadOptions, type Loaded, load } from './load'
import { notePhase, writeJson } from './output'
import { summaryText, verdictText } from './summary'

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
  paper?: Paper
  landscape?: StatementId[]
  portrait?: StatementId[]
  a3?: StatementId[]
}

interface Adjusted extends Loaded {
  report: Report
  writer: Writer
}

/** Adjusts the file and hands the result to `deliver`, whose text is printed unless JSON was asked for. */
async function withResult(
  path: string,
  options: AdjustOptions,
  needsNoAdjustment: (report: Report) => boolean,
  deliver: (adjusted: Adjusted) => Promise<() => string>,
): Promise<number> {
  notePhase('reading')
  const loaded = await load(path, options)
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
  if (!report.adjustment && !needsNoAdjustment(report)) {
    process.stderr.write(`${found}${printable(path)}: ${verdictText(book, report, writer)}\n`)
    return EXIT.refused
  }
  const text = await deliver({ ...loaded, book, report, writer })
  notePhase('writing')
  if (options.json) await writeJson(resultJson(book, report, resultOf(report), loaded, diagnosis, writer))
  else process.stdout.write(found + text())
  notePhase('end')
  return options.strict && (report.verdict.faulty || Boolean(diagnosis?.blunders.length)) ? EXIT.checkFailed : EXIT.done
}

export function adjust(path: string, options: AdjustOptions): Promise<number> {
  tuneForOneRun()
  return withResult(
    path,
    options,
    () => false,
    ({ report, writer, ...loaded }) => Promise.resolve(() => summaryText(loaded, report, writer)),
  )
}

function layoutsOf({ landscape = [], portrait = [], a3 = [] }: StatementOptions): Order['layouts'] {
  const layoutOf = (id: StatementId): SheetLayout => ({
    paper: a3.includes(id) ? 'A3' : undefined,
    landscape: landscape.includes(id) || (portrait.includes(id) ? false : undefined),
  })
  return Object.fromEntries(STATEMENT_IDS.map((id) => [id, layoutOf(id)]))
}

export function statement(path: string, options: StatementOptions, root: string): Promise<number> {
  const format =
    DOCUMENT_FORMATS.find((one) => `.${one}` === extname(options.out).toLowerCase()) ??
    refuse('cli.badExtension', { path: options.out, choices: DOCUMENT_FORMATS.map((one) => `.${one}`).join(', ') })
  if ([path, options.control, ...(options.add ?? [])].some((input) => input && resolve(input) === resolve(options.out)))
    refuse('cli.projectExists', { path: options.out })
  return withResult(path, options, isKnownOnly, async ({ book, report, writer }) => {
    // Loaded here, so that an adjustment does not wait for fonts and a browser.
    const [{ documentOf, printoutOf }, { fingerprintOf }, { pdfByChromium }] = await Promise.all([
      import('../office/printout'),
      import('../office/fingerprint'),
      import('../browser/pdf'),
    ])
    const stamped = { report, fingerprint: fingerprintOf(book) }
    const order = {
      statements: options.statements ?? usualStatements(report),
      language: options.lang,
      paper: options.paper,
      layouts: layoutsOf(options),
    }
    writeWhole(
      options.out,
      await (format === 'pdf'
        ? pdfByChromium(printoutOf(stamped, order, 'paper').html, root)
        : documentOf(stamped, order, format)),
    )
    const lines = [
      ...(report.adjustment ? [verdictText(book, report, writer)] : []),
      writer.text('statements.fingerprint', { fingerprint: stamped.fingerprint }),
      writer.text('cli.written', { path: options.out }),
    ]
    return () => `${lines.join('\n')}\n`
  })
}
