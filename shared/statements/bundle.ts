import type { Report } from '../analysis/report'
import type { Logo } from '../fieldbook/printing'
import { type Language, Refusal, refuse } from '../language/message'
import { Writer } from '../language/writer'
import { crossCheckLines } from './accuracy'
import { STATEMENTS, type StatementId } from './kinds'
import { type PrintedStatement, type Source, axesText, remarks } from './model'

const MOST_PROBLEMS = 10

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

export function sourceOf(report: Report, writer: Writer): Source {
  if (!report.adjustment) throw new Refusal(report.verdict.headline)
  return { report, adjustment: report.adjustment, writer }
}

export function bundleOf(report: Report, ids: readonly StatementId[], language: Language, today: Date): Bundle {
  const { settings, verdict } = report
  const writer = new Writer(language, settings)
  const source = sourceOf(report, writer)
  const particulars: [string, string][] = [
    [writer.text('setting.title'), settings.title],
    [
      writer.text('setting.coordinateSystem'),
      [settings.coordinateSystem, axesText(settings.axes, writer)].filter(Boolean).join('; '),
    ],
    [writer.text('setting.heightSystem'), settings.heightSystem],
    [writer.text('setting.method'), writer.text(`method.${source.adjustment.method}`)],
  ]
  // A signed page must not look sounder than the computation was.
  const reservations =
    verdict.level === 'passed'
      ? []
      : [
          verdict.headline,
          ...verdict.findings,
          ...report.problems.slice(0, MOST_PROBLEMS).map(({ message }) => message),
        ].map((said) => writer.say(said))
  const statements = ids
    .flatMap((id) => STATEMENTS[id].make(source))
    .map((statement): PrintedStatement => ({
      ...statement,
      paper: 'A4',
      particulars: [...particulars, ...statement.particulars].filter(([, value]) => value),
      blocks: [...statement.blocks, remarks(...crossCheckLines(source), ...reservations)],
    }))
  if (statements.length === 0) refuse('statement.none')
  const { title, organisation, computedBy, checkedBy } = settings
  const date = settings.date || today.toLocaleDateString(language === 'en' ? 'sv' : language)
  const signatories: Bundle['signatories'] = [
    [writer.text('setting.computedBy'), computedBy],
    [writer.text('setting.checkedBy'), checkedBy],
  ]
  return {
    writer,
    title,
    organisation,
    logo: null,
    signatories,
    date: `${writer.text('setting.date')}: ${date}`,
    footer: { job: title, stamp: 'Correlata' },
    statements,
  }
}
