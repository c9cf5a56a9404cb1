import { traverseTitle } from '../analysis/verdict'
import { toAxes } from '../units/axes'
import { judged, misclosureText, relativeText } from './closure-lines'
import { type Source, type Statement, type Table, left, right, tableOf } from './model'

export function traversesTable({ report, writer }: Pick<Source, 'report' | 'writer'>): Table {
  const [angles, lengths, ratio, limit] = (
    ['heading.angularMisclosure', 'heading.linearMisclosure', 'heading.relativeMisclosure', 'heading.limit'] as const
  ).map((key) => writer.text(key))
  const columns = [
    left(writer.text('sheet.traverse')),
    left(writer.text('setting.class')),
    ...(['heading.traverseLength', 'heading.sides', 'heading.angleCount'] as const).map((key) =>
      right(writer.text(key)),
    ),
    ...['fβ', limit].map((title) => right(title, angles)),
    ...['fX', 'fY', 'fs'].map((title) => right(title, lengths)),
    ...['1:N', limit].map((title) => right(title, ratio)),
  ]
  return tableOf(columns, report.traverses, (traverse) => {
    const { angular, linear, relative, length, sides, angles: count } = traverse.closure
    const misclosure = linear && toAxes(linear, report.settings.axes)
    return {
      cells: [
        traverseTitle(traverse),
        writer.text(`class.${traverse.classId}`),
        judged(writer.length(length.value), length),
        judged(String(sides.value), sides),
        String(count),
        ...(angular
          ? [
              judged(writer.correction(angular.value, report.extraDecimals), angular),
              writer.correction(angular.limit, report.extraDecimals, false),
            ]
          : ['—', '—']),
        ...(misclosure
          ? [writer.length(misclosure.x, true), writer.length(misclosure.y, true), misclosureText(linear.total, writer)]
          : ['—', '—', '—']),
        ...(relative ? [judged(relativeText(relative, writer), relative), writer.ratio(relative.limit)] : ['—', '—']),
      ],
    }
  })
}

export function traversesStatement(source: Source): Statement[] {
  if (source.report.traverses.length === 0) return []
  return [
    {
      title: source.writer.text('statement.traverses'),
      landscape: true,
      particulars: [],
      blocks: [traversesTable(source)],
    },
  ]
}
