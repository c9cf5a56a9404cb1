import type { Report } from '../../shared/analysis/report'
import type { FieldBook } from '../../shared/fieldbook/fieldbook'
import { describePlace } from '../../shared/fieldbook/problem'
import type { Writer } from '../../shared/language/writer'
import { groupBy } from '../../shared/reduction/repeats'
import { accuracyLines, crossCheckLines, pointsTable, weakestLines } from '../../shared/statements/accuracy'
import { sourceOf } from '../../shared/statements/bundle'
import { correctionLines, correctionsTable } from '../../shared/statements/corrections'
import { STATEMENTS, usualStatements } from '../../shared/statements/kinds'
import { runsText } from '../../shared/statements/rows-text'
import { axesText } from '../../shared/statements/model'
import { printable, statementText, tableText } from '../../shared/statements/plain-text'
import { traversesTable } from '../../shared/statements/traverse-characteristics'
import type { Loaded } from './load'

export function verdictText(book: FieldBook, { verdict, problems }: Report, writer: Writer): string {
  const lines = [
    ...verdict.findings.map((finding) => writer.say(finding)),
    ...problems.map(
      ({ message, place }) => (place ? `${writer.say(describePlace(book, place))}: ` : '') + writer.say(message),
    ),
  ]
  return [writer.say(verdict.headline), ...lines.map((line) => `- ${line}`)].map(printable).join('\n')
}

/** What was assumed, and the lines that were passed over, by reason. */
export function importLines({ notes, passedOver }: Loaded, writer: Writer): string[] {
  const groups = groupBy(passedOver, ({ file, reason }) => `${file}\n${writer.say(reason)}`)
  return [
    ...notes.map((note) => writer.say(note)),
    ...[...groups.values()].map((group) => {
      const [{ file, reason, text }] = group
      const lines = runsText(
        group.map(({ line }) => line),
        Infinity,
      )
      return writer.text('cli.passedOver', { file, lines, reason }) + (group.length === 1 ? ` [${text}]` : '')
    }),
  ]
}

export function summaryText(loaded: Loaded, report: Report, writer: Writer): string {
  const { book } = loaded
  const source = sourceOf(report, writer)
  const { title, method, axes } = report.settings
  const lines = (texts: string[]): string => texts.map(printable).join('\n')
  const methods = usualStatements(report)
    .filter((id) => id !== 'coordinates' && id !== 'catalogue')
    .flatMap((id) => (id === 'scheme' ? [] : STATEMENTS[id].make(source)))
  const parts = [
    lines([title, `${writer.text(`method.${method}`)}; ${axesText(axes, writer)}`, ...importLines(loaded, writer)]),
    verdictText(book, report, writer),
    ...(report.traverses.length > 0
      ? [`${writer.text('statement.traverses')}\n${tableText(traversesTable(source))}`]
      : []),
    STATEMENTS.catalogue.applies(report) &&
      `${writer.text('results.points')}\n${tableText(pointsTable(source))}\n${lines([...accuracyLines(source), ...weakestLines(source).slice(1), ...crossCheckLines(source)])}`,
    ...methods.map(statementText),
    `${writer.text('results.corrections')}\n${tableText(correctionsTable(source))}\n${lines(correctionLines(source))}`,
  ]
  return `${parts.filter(Boolean).join('\n\n')}\n`
}
