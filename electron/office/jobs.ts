import { compute } from '../../shared/analysis/compute'
import { type ResidualFigures, residualFigures } from '../../shared/analysis/line-figures'
import type { Phase } from '../../shared/analysis/phases'
import type { Report } from '../../shared/analysis/report'
import { diagnose } from '../../shared/blunders/diagnose'
import type { FieldBook } from '../../shared/fieldbook/fieldbook'
import type { Subject } from '../../shared/fieldbook/subjects'
import type { SurveyPlan } from '../../shared/fieldbook/survey-plan'
import { type ImportChoices, withChoices } from '../../shared/formats/choices'
import { writeGama } from '../../shared/formats/gama/write'
import type { Imported } from '../../shared/formats/imported'
import { type ImportPreview, previewOf, refusedPreview } from '../../shared/formats/preview'
import { outlineFile, readFile } from '../../shared/formats/read-file'
import type { ResultFormat } from '../../shared/formats/results/formats'
import { type Language, orReason, refuse } from '../../shared/language/message'
import { Writer } from '../../shared/language/writer'
import { forecastSurvey } from '../../shared/planning/forecast'
import { planOfProject } from '../../shared/planning/starts'
import { clipboardOf } from '../../shared/statements/clipboard'
import type { Block } from '../../shared/statements/model'
import type { DocumentFormat, Order } from '../../shared/statements/order'
import {
  type Overview,
  type ViewBlock,
  type ViewId,
  blocksOf,
  overviewOf,
  partOf,
  rowAbout,
} from '../../shared/statements/views'
import { runTool } from '../../shared/tools/everyday'
import { chartHansen } from '../../shared/tools/hansen-planner'
import { type Written, dataFileOf } from './data-file'
import { fingerprintOf } from './fingerprint'
import type { Printout } from './platform'
import { type Stamped, documentOf, printoutOf, rowsIn } from './printout'

const MOST_COPIED = 50_000

export interface HeldFile {
  id: string
  name: string
  bytes: Uint8Array
}

/** The work that is too slow for the main thread. The newest report stays in the worker, and only pieces of it travel. */
export class Jobs {
  private kept: {
    key: string
    book: FieldBook
    report: Report
    views: Map<string, Block[]>
    fingerprint?: string
  } | null = null
  private read: { key: string; imported: Imported } | null = null
  readonly writeGama = writeGama
  readonly diagnose = diagnose
  readonly forecastSurvey = forecastSurvey
  readonly runTool = runTool
  readonly chartHansen = chartHansen

  constructor(private readonly onPhase: (phase: Phase) => void) {}

  compute(key: string, book: FieldBook): Overview {
    this.kept = null
    this.kept = { key, book, report: compute(book, this.onPhase), views: new Map() }
    return overviewOf(this.kept.report)
  }

  view(key: string, view: ViewId, language: Language, first: number, count: number): ViewBlock[] {
    return partOf(this.blocksOf(key, view, language), first, count)
  }

  rowAbout(key: string, view: ViewId, language: Language, subject: Subject): number {
    return rowAbout(this.blocksOf(key, view, language), subject)
  }

  residualFigures(key: string): ResidualFigures {
    return residualFigures(this.keptAs(key).report.adjustment ?? refuse('verdict.refused'))
  }

  planOfProject(key: string): SurveyPlan {
    const { known, adjustment } = this.keptAs(key).report
    return planOfProject(known, adjustment)
  }

  copyView(key: string, view: ViewId, language: Language): ReturnType<typeof clipboardOf> {
    const blocks = this.blocksOf(key, view, language)
    const count = rowsIn(blocks)
    if (count > MOST_COPIED) refuse('results.tooLongToCopy', { count, limit: MOST_COPIED })
    return clipboardOf(blocks, new Writer(language))
  }

  printout(key: string, order: Order, purpose: 'preview' | 'paper'): Printout {
    return printoutOf(this.stamped(key), order, purpose)
  }

  document(key: string, order: Order, format: Exclude<DocumentFormat, 'pdf'>): Promise<Uint8Array> {
    return documentOf(this.stamped(key), order, format)
  }

  dataFile(key: string, format: ResultFormat, language: Language): Promise<Written> {
    return dataFileOf(this.keptAs(key).report, format, language)
  }

  previewFile(file: HeldFile, book: FieldBook | null, choices: ImportChoices): ImportPreview {
    const { value: imported, reason } = orReason(() => this.readOnce(file, choices))
    const tables = imported && !imported.open.includes('mappings') ? [] : outlineFile(file.bytes, choices.options)
    return reason ? refusedPreview(reason, tables) : previewOf(imported, tables, book, choices)
  }

  importFile(file: HeldFile, book: FieldBook | null, choices: ImportChoices): Imported {
    return withChoices(this.readOnce(file, choices), book ?? { sheets: [] }, choices)
  }

  /** Ticking a point in the preview need not read the file again. */
  private readOnce({ id, name, bytes }: HeldFile, { options }: ImportChoices): Imported {
    const key = `${id} ${JSON.stringify(options)}`
    if (this.read?.key !== key) this.read = { key, imported: readFile(name, bytes, options) }
    return this.read.imported
  }

  private blocksOf(key: string, view: ViewId, language: Language): Block[] {
    const { report, views } = this.keptAs(key)
    const blocks = views.get(`${view} ${language}`) ?? blocksOf(report, view, language)
    views.set(`${view} ${language}`, blocks)
    return blocks
  }

  private stamped(key: string): Stamped {
    const kept = this.keptAs(key)
    return { report: kept.report, fingerprint: (kept.fingerprint ??= fingerprintOf(kept.book)) }
  }

  private keptAs(key: string): NonNullable<Jobs['kept']> {
    return this.kept?.key === key ? this.kept : refuse('result.stale')
  }
}

export type JobName = keyof Jobs
export type Outcome<Name extends JobName> = Awaited<ReturnType<Jobs[Name]>>
