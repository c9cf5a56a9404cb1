import type { Diagnosis, Suspect } from '../../shared/blunders/suspect'
import type { FieldBook } from '../../shared/fieldbook/fieldbook'
import { describePlace } from '../../shared/fieldbook/problem'
import type { Writer } from '../../shared/language/writer'
import { describeNamed } from '../../shared/network/describe'
import { KINDS } from '../../shared/network/kinds'
import { suspectText } from '../../shared/statements/suspects'
import { ARCSECOND } from '../../shared/units/angle'

function suspectJson(suspect: Suspect, book: FieldBook, writer: Writer): object {
  const { kind, from, backsight, to, size, test, slip, place } = suspect
  const isAngular = Object.entries(KINDS).some(([name, { angular }]) => angular && name === kind)
  return {
    ...{ kind, from, backsight, to, test },
    size: size !== null && isAngular ? size / ARCSECOND : size,
    text: suspectText(suspect, writer),
    place: writer.say(describePlace(book, place)),
    slip: slip && { kind: slip.kind, meant: slip.meant },
  }
}

export function diagnosisJson(diagnosis: Diagnosis | null, book: FieldBook, writer: Writer): object {
  if (!diagnosis) return { suspects: [] }
  return {
    suspects: diagnosis.blunders.map(([first, ...others]) => ({
      ...suspectJson(first, book, writer),
      alternatives: others.map((other) => suspectJson(other, book, writer)),
    })),
    unchecked: diagnosis.unchecked.map(({ kind, from, backsight, to }) => ({ kind, from, backsight, to })),
    coincident: diagnosis.twins.map(({ from, into, distance }) => ({ points: [into, from], distance })),
  }
}

export function diagnosisLines(
  { conclusion, blunders, twins, unchecked }: Diagnosis,
  book: FieldBook,
  writer: Writer,
): string[] {
  const lineOf = (suspect: Suspect): string =>
    `${suspectText(suspect, writer)} (${writer.say(describePlace(book, suspect.place))})`
  const names = unchecked.map((one) => writer.say(describeNamed(one)))
  return [
    writer.say(conclusion),
    ...blunders.flatMap(([first, ...others]) => [
      `- ${lineOf(first)}`,
      ...(others.length > 0 ? [`  ${writer.text('diagnosis.rivals', { count: others.length })}`] : []),
      ...others.map((other) => `  - ${lineOf(other)}`),
    ]),
    ...(blunders.some(([{ cells }]) => cells.length > 0) ? [writer.text('cli.adjustedWithout')] : []),
    ...twins.map(({ from, into, distance }) =>
      writer.text('diagnosis.twins', { from, into, distance: { length: distance } }),
    ),
    ...(names.length > 0
      ? [
          `${writer.text('diagnosis.unchecked', { count: names.length })}: ${writer.text('verbatim', { text: { names } })}`,
        ]
      : []),
  ]
}
