import { type Source, type Statement, type Table, left, right, tableOf, titled } from './model'

export function titlePage({ report: { settings }, writer }: Source): Statement[] {
  return [
    {
      title: writer.text('cover.title'),
      subtitle: settings.title,
      landscape: false,
      isCover: true,
      particulars: [[writer.text('setting.customer'), settings.customer]],
      blocks: [],
    },
  ]
}

/** Statements of one title, such as those of a system's traverses, share a line. */
export function contentsTable(statements: readonly Statement[], { writer }: Source): Table {
  const counts = new Map<string, number>()
  for (const { title, isCover } of statements) if (!isCover) counts.set(title, (counts.get(title) ?? 0) + 1)
  const columns = [right(writer.text('heading.number')), { ...left(writer.text('cover.statement')), wraps: true }]
  return titled(
    writer.text('cover.contents'),
    tableOf(columns, [...counts], ([title, count], at) => ({
      cells: [String(at + 1), count > 1 ? `${title} (${count})` : title],
    })),
  )
}
