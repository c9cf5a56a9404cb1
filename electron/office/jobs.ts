import { compute } from '../../shared/analysis/compute'
import type { Phase } from '../../shared/analysis/phases'
import type { Report } from '../../shared/analysis/report'
import type { FieldBook } from '../../shared/fieldbook/fieldbook'
import { type ImportChoices, withChoices } from '../../shared/formats/choices'
import { writeGama } from '../../shared/formats/gama/write'
import type { Imported } from '../../shared/formats/imported'
import { type ImportPreview, previewOf, refusedPreview } from '../../shared/formats/preview'
import { outlineFile, readFile } from '../../shared/formats/read-file'
import { type Language, orReason, refuse } from '../../shared/language/message'
import type { StatementId } from '../../shared/statements/kinds'
import type { Block } from '../../shared/statements/model'
import { type Overview, type ViewBlock, type ViewId, blocksOf, overviewOf, partOf } from '../../shared/statements/views'
import { runTool } from '../../shared/tools/everyday'
import { chartHansen } from '../../shared/tools/hansen-planner'
import type { Printout } from './platform'
import { printoutOf } from './printout'

export interface HeldFile {
  id: string
  name: string
  bytes: Uint8Array
}

/** The work that is too slow for the main thread. The newest report stays in the worker, and only pieces of it travel. */
export class Jobs {
  private kept: { key: string; report: Report; views: Map<string, Block[]> } | null = null
  private read: { key: string; imported: Imported } | null = null
  readonly writeGama = writeGama
  readonly runTool = runTool
  readonly chartHansen = chartHansen

  constructor(private readonly onPhase: (phase: Phase) => void) {}

  compute(key: string, book: FieldBook): Overview {
    this.kept = null
    this.kept = { key, report: compute(book, this.onPhase), views: new Map() }
    return overviewOf(this.kept.report)
  }

  view(key: string, view: ViewId, language: Language, first: number, count: number): ViewBlock[] {
    const { report, views } = this.keptAs(key)
    const blocks = views.get(`${view} ${language}`) ?? blocksOf(report, view, language)
    views.set(`${view} ${language}`, blocks)
    return partOf(blocks, first, count)
  }

  printout(key: string, statements: readonly StatementId[], language: Language, isPreview: boolean): Printout {
    return printoutOf(this.keptAs(key).report, statements, language, isPreview ? 'preview' : 'paper')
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

  private keptAs(key: string): NonNullable<Jobs['kept']> {
    return this.kept?.key === key ? this.kept : refuse('result.stale')
  }
}

export type JobName = keyof Jobs
