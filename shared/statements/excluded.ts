import { type Source, type Statement, left, tableOf } from './model'

export function excludedStatement({ report, writer }: Source): Statement[] {
  const { excluded } = report.records
  if (excluded.length === 0) return []
  const columns = [
    left(writer.text('heading.place')),
    left(writer.text('heading.points')),
    left(writer.text('heading.asWritten')),
    left(writer.text('heading.done')),
  ]
  const table = tableOf(columns, excluded, ({ place, where, points, text, why }) => ({
    place,
    cells: [writer.say(where), points, writer.text('verbatim', { text }), writer.say(why)],
  }))
  return [{ title: writer.text('statement.excluded'), landscape: false, particulars: [], blocks: [table] }]
}
