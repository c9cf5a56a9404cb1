import type { Adjustment, Report } from '../analysis/report'
import { weakestOf } from '../analysis/weakest'
import type { Place } from '../fieldbook/fieldbook'
import { type Subject, isSameSubject } from '../fieldbook/subjects'
import type { Language } from '../language/message'
import { Writer } from '../language/writer'
import { pageSums } from '../reduction/records'
import { accuracyLines, crossCheckLines, pointsTable, weakestLines, unitWeightLines } from './accuracy'
import { sourceOf } from './bundle'
import { correctionLines, correctionsTable } from './corrections'
import { heightsTable } from './heights'
import { STATEMENTS, STATEMENT_IDS, type StatementId, appliesTo, usualStatements } from './kinds'
import { type Block, type Remarks, type Source, type Table, type TableRow, type Workings, remarks } from './model'
import { reliabilityLines, reliabilityTable } from './reliability'
import { sidesTable } from './sides'

// The window gets a result in small pieces: an overview, and of each table the rows that it is showing.

const MOST_BLOCKS = 200

const TABLE_VIEWS = {
  points: (source: Source) => [pointsTable(source), remarks(...accuracyLines(source), ...crossCheckLines(source))],
  heights: (source: Source) => [heightsTable(source), remarks(...unitWeightLines(source))],
  corrections: (source: Source) => [
    correctionsTable(source),
    remarks(...correctionLines(source), source.writer.text('results.leadsBack')),
  ],
  sides: (source: Source) => [sidesTable(source), remarks(...weakestLines(source))],
  reliability: (source: Source) => [reliabilityTable(source), remarks(...reliabilityLines(source))],
}
export const METHOD_VIEWS = [
  'counter',
  'hansen',
  'quadrangles',
  'central',
  'conditions',
  'two-groups',
  'functions',
] as const
/** What was made of the journals. */
const RECORD_VIEWS = [
  'levelling',
  'side-shots',
  'areas',
  'journal',
  'levelling-journal',
  'reductions',
  'trigonometric',
  'excluded',
] as const
/** These are shown as their statements are printed. */
export type StatementView = (typeof METHOD_VIEWS | typeof RECORD_VIEWS)[number]
export type ViewId = keyof typeof TABLE_VIEWS | StatementView
export const VIEW_IDS = [...Object.keys(TABLE_VIEWS), ...METHOD_VIEWS, ...RECORD_VIEWS] as ViewId[]
export const isStatementView = (view: string | undefined): view is StatementView =>
  [...METHOD_VIEWS, ...RECORD_VIEWS].some((one) => one === view)

export interface Overview extends Omit<Report, 'adjustment' | 'workings' | 'unused' | 'records' | 'parcels'> {
  derived: Report['records']['derived']
  pages: (ReturnType<typeof pageSums> & { label: string; first: Place })[]
  adjustment: Pick<Adjustment, 'points' | 'marks' | 'lines'> | null
  weakest: { point?: string; side?: [string, string] }
  /** Those that this result has, with that of its published method first. */
  views: ViewId[]
  statements: StatementId[]
  usualStatements: StatementId[]
}

function viewsOf(report: Report, adjustment: Adjustment): ViewId[] {
  const isShown = (id: StatementView): boolean =>
    STATEMENTS[id].applies(report) &&
    (id === 'two-groups' ? adjustment.method === 'conditions' : STATEMENTS[id].isUsual(report))
  const tables = (['heights', 'corrections', 'sides', 'reliability'] as const).filter((id) =>
    STATEMENTS[id].applies(report),
  )
  return [
    ...new Set<ViewId>([
      ...METHOD_VIEWS.filter(isShown),
      ...(STATEMENTS.catalogue.applies(report) ? (['points'] as const) : []),
      ...tables,
      ...RECORD_VIEWS.filter((id) => STATEMENTS[id].applies(report)),
      'functions',
    ]),
  ]
}

export function overviewOf(report: Report): Overview {
  const { settings, extraDecimals, problems, known, traverses, levelling, undetermined, verdict, adjustment } = report
  const { point, side } = adjustment ? weakestOf(adjustment) : {}
  return {
    ...{ settings, extraDecimals, problems, known, traverses, levelling, undetermined, verdict },
    derived: report.records.derived,
    pages: report.records.pages
      .filter(({ setUps }) => setUps.length > 0)
      .map((page) => ({ label: page.label, first: page.setUps[0].back.place, ...pageSums(page) })),
    adjustment: adjustment && { points: adjustment.points, marks: adjustment.marks, lines: adjustment.lines },
    weakest: { point: point?.id, side: side && [side.from, side.to] },
    views: adjustment ? viewsOf(report, adjustment) : [],
    statements: STATEMENT_IDS.filter((id) => appliesTo(report, id)),
    usualStatements: usualStatements(report),
  }
}

/** A table with only some of its rows, from `first` on. */
export type TablePart = Omit<Table, 'row' | 'subject'> & { first: number; rows: (TableRow & { subject?: Subject })[] }
export type ViewBlock = TablePart | Workings | Remarks

export function blocksOf(report: Report, view: ViewId, language: Language): Block[] {
  const source = sourceOf(report, new Writer(language, report.settings))
  if (!isStatementView(view)) return TABLE_VIEWS[view](source)
  const blocks = STATEMENTS[view].make(source).flatMap((statement) => statement.blocks)
  const closing = RECORD_VIEWS.some((one) => one === view)
    ? [source.writer.text('results.leadsBack')]
    : crossCheckLines(source)
  const more = blocks.length > MOST_BLOCKS ? [source.writer.text('results.moreTables')] : []
  return [...blocks.slice(0, MOST_BLOCKS), remarks(...more, ...closing)]
}

export function partOf(blocks: readonly Block[], first: number, count: number): ViewBlock[] {
  return blocks.flatMap((block): ViewBlock | never[] => {
    if (block.type === 'drawing') return []
    if (block.type !== 'table') return block
    const { row, subject, ...table } = block
    return {
      ...table,
      first,
      rows: Array.from({ length: Math.max(0, Math.min(count, table.rowCount - first)) }, (_, at) => ({
        ...row(first + at),
        subject: subject?.(first + at),
      })),
    }
  })
}

/** The first row that is about a subject, or else that mentions its first point; −1 for none. */
export function rowAbout([table]: readonly Block[], wanted: Subject): number {
  if (table.type !== 'table') return -1
  let near = -1
  for (let index = 0; index < table.rowCount; index++) {
    const subject = table.subject?.(index)
    if (isSameSubject(subject, wanted)) return index
    if (near < 0 && subject?.includes(wanted[0])) near = index
  }
  return near
}
