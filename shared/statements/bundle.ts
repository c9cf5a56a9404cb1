import { isKnownOnly, resultOf } from '../analysis/known-only'
import type { Report } from '../analysis/report'
import type { Logo, Paper, SheetLayout } from '../fieldbook/printing'
import { type Language, refuse } from '../language/message'
import { Writer } from '../language/writer'
import { crossCheckLines } from './accuracy'
import { hasPositions } from './catalogue'
import { STATEMENTS, type StatementId, type StatementKind, appliesTo } from './kinds'
import { type Layout, type PrintedStatement, type Source, type Statement, axesText, remarks } from './model'
import { pageOf, textHeight, textWidth } from './paper'
import { contentsTable } from './title-page'
import { widthOf } from './type-widths'

const MOST_PROBLEMS = 10
const LONGEST_FOOTER = 60

/** Statements as one document, with what every one of them carries. */
export interface Bundle {
  writer: Writer
  title: string
  organisation: string
  logo: Logo | null
  /** Each role, with its name if that is known. Room to sign goes between the two. */
  signatories: [role: string, name: string][]
  /** With its label. */
  date: string
  /** At the foot of every page: the job, and the program's version with the fingerprint of the data. */
  footer: { job: string; stamp: string }
  statements: PrintedStatement[]
}

export interface BundleOptions {
  paper?: Paper
  layouts?: Partial<Record<StatementId, SheetLayout>>
  origin?: { version: string; fingerprint: string }
}

export function sourceOf(report: Report, writer: Writer): Source {
  return { report, adjustment: resultOf(report), writer }
}

function particularsOf({ report, adjustment, writer }: Source): [string, string][] {
  const { title, coordinateSystem, heightSystem, axes } = report.settings
  const all: [string, string][] = [
    [writer.text('setting.title'), title],
    [
      writer.text('setting.coordinateSystem'),
      hasPositions(adjustment) ? [coordinateSystem, axesText(axes, writer)].filter(Boolean).join('; ') : '',
    ],
    [writer.text('setting.heightSystem'), heightSystem],
    [writer.text('setting.method'), report.adjustment ? writer.text(`method.${adjustment.method}`) : ''],
  ]
  return all.filter(([, value]) => value)
}

/** A signed page must not look sounder than the computation was. */
function reservationsOn({ isCover, isBrief, hasVerdict }: Partial<Statement>, source: Source): string[] {
  const { report, writer } = source
  const { level, headline, findings } = report.verdict
  const problems = report.problems.slice(0, MOST_PROBLEMS).map(({ message }) => writer.say(message))
  if (isKnownOnly(report)) return problems
  const verdict = level === 'passed' ? [] : [headline, ...findings].map((said) => writer.say(said))
  if (isCover || isBrief) return verdict.slice(0, 1)
  return [...crossCheckLines(source), ...(hasVerdict ? [] : verdict), ...(level === 'passed' ? [] : problems)]
}

/** What a page has left for a drawing, in millimetres, beside its heading, its closing lines and its signatures. */
function roomOn(paper: Paper, landscape: boolean, source: Source): ReturnType<Layout['roomOn']> {
  const { organisation, logo, approvedBy, computedBy, checkedBy } = source.report.settings
  const page = pageOf({ paper, landscape })
  const width = textWidth(page)
  // Lines of 9-point type.
  const linesOf = (text: string, spare = 0): number => Math.ceil((3.2 * widthOf(text) + spare) / width)
  const particulars = particularsOf(source)
  const heading =
    12 +
    (organisation || logo ? 5 + Math.max(logo ? 12 : 0, 4 * linesOf(organisation, logo ? 50 : 0)) : 0) +
    4.5 * linesOf(particulars.flat().join(': '), 25 * particulars.length)
  const signatures = 6 + 9 * linesOf(computedBy + checkedBy + approvedBy, approvedBy ? 220 : 155)
  const closing = 11
  return { width, height: Math.max(80, textHeight(page) - heading - closing - signatures) }
}

export function bundleOf(
  report: Report,
  ids: readonly StatementId[],
  language: Language,
  today: Date,
  { paper: usualPaper = 'A4', layouts = {}, origin }: BundleOptions = {},
): Bundle {
  const { settings } = report
  const writer = new Writer(language, settings)
  const source = sourceOf(report, writer)
  const particulars = particularsOf(source)
  const made = [...new Set(ids)]
    .filter((id) => appliesTo(report, id))
    .flatMap((id) => {
      const { paper = usualPaper, landscape } = layouts[id] ?? {}
      const { make }: StatementKind = STATEMENTS[id]
      return make(source, { landscape, roomOn: (isLandscape) => roomOn(paper, isLandscape, source) }).map(
        (statement) => ({ ...statement, paper, landscape: landscape ?? statement.landscape }),
      )
    })
  if (made.length === 0) refuse('statement.none')
  const statements = made.map((statement): PrintedStatement => ({
    ...statement,
    // The title page has the job for its subtitle.
    particulars: [
      ...particulars.slice(statement.isCover && settings.title ? 1 : 0),
      ...statement.particulars.filter(([, value]) => value),
    ],
    blocks: [
      ...(statement.isCover && made.length > 1 ? [contentsTable(made, source)] : statement.blocks),
      remarks(...reservationsOn(statement, source)),
    ],
  }))
  const { title, organisation, logo } = settings
  const roles = ['computedBy', 'checkedBy', ...(settings.approvedBy ? (['approvedBy'] as const) : [])] as const
  const job = Array.from(title.replace(/\s+/g, ' '))
  const date = settings.date || today.toLocaleDateString(language === 'en' ? 'sv' : language)
  return {
    writer,
    title,
    organisation,
    logo,
    signatories: roles.map((role) => [writer.text(`setting.${role}`), settings[role]]),
    date: `${writer.text('setting.date')}: ${date}`,
    footer: {
      job: job.slice(0, LONGEST_FOOTER).join('') + (job.length > LONGEST_FOOTER ? '…' : ''),
      stamp: origin ? writer.text('statement.stamp', origin) : '',
    },
    statements,
  }
}
