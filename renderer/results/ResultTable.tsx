import type { KeyboardEvent, ReactNode } from 'react'
import type { Place } from '../../shared/fieldbook/fieldbook'
import { isSameSubject } from '../../shared/fieldbook/subjects'
import { cellOf, groupsOf } from '../../shared/statements/model'
import type { TablePart } from '../../shared/statements/views'
import { INK } from '../app/ink'
import { useSelection } from '../project/selection'

export const ROW_HEIGHT = 27

export const TABLE_STYLE = {
  table: { width: '100%', borderSpacing: 0, fontSize: 13 },
  thead: { position: 'sticky', top: 0, bgcolor: 'background.default' },
  'th, td': { px: 1, py: 0, borderRight: 1, borderBottom: 1, borderColor: 'divider' },
  th: { fontWeight: 500, fontSize: 12, py: 0.5, lineHeight: 1.2 },
  td: { height: ROW_HEIGHT, whiteSpace: 'nowrap' },
  'td.wraps': { whiteSpace: 'normal', minWidth: 260 },
  'tr.leads:hover': { bgcolor: 'action.hover', cursor: 'pointer' },
  'tr[aria-current]': { bgcolor: INK.pickedRow },
  // Clear of the heading, which stays put, when the keys bring a row into view.
  tr: { scrollMarginTop: 3 * ROW_HEIGHT, scrollMarginBottom: 1.5 * ROW_HEIGHT },
  '.strong, tfoot td': { fontWeight: 700 },
  '.failed': { fontWeight: 700, color: 'error.main' },
}

interface Props {
  label?: string
  table: TablePart
  rows: readonly number[]
  /** Pixels that stand in for the rows that are not shown. */
  above?: number
  below?: number
  goTo: (place: Place) => void
}

/** Some rows of a table. A row from the field book leads back to its cell. */
export function TableRows({ label, table, rows, above = 0, below = 0, goTo }: Props): ReactNode {
  const selection = useSelection()
  const grouped = table.columns.filter(({ group }) => group !== undefined)
  const spacer = (height: number): ReactNode => height > 0 && <tr aria-hidden style={{ height }} />
  // A row that is still on its way.
  const blank = { cells: table.columns.map(() => '') }
  const rowOf = ({ cells, place, subject = [] }: TablePart['rows'][number], key: number): ReactNode => {
    const leads = place && {
      className: 'leads',
      onDoubleClick: () => goTo(place),
      onKeyDown(event: KeyboardEvent) {
        if (event.key !== 'Enter') return
        event.preventDefault()
        goTo(place)
      },
    }
    return (
      <tr
        key={key}
        {...leads}
        {...((place ?? subject.length > 0) && { tabIndex: -1, 'data-pickable': true })}
        aria-current={(subject.length > 0 && isSameSubject(subject, selection.subject)) || undefined}
        onClick={() => subject.length > 0 && selection.pick(subject)}
      >
        {cells.map(cellOf).map(({ text, tone }, at) => (
          <td
            key={at}
            className={table.columns[at].wraps ? 'wraps' : tone}
            style={{ textAlign: table.columns[at].align }}
          >
            {text}
          </td>
        ))}
      </tr>
    )
  }
  return (
    <table aria-label={label}>
      <thead>
        <tr>
          {groupsOf(table.columns).map(({ column: { title, group }, span }, at) => (
            <th key={at} colSpan={span} rowSpan={group === undefined && grouped.length > 0 ? 2 : 1}>
              {group ?? title}
            </th>
          ))}
        </tr>
        {grouped.length > 0 && (
          <tr>
            {grouped.map(({ title }, at) => (
              <th key={at}>{title}</th>
            ))}
          </tr>
        )}
      </thead>
      <tbody>
        {spacer(above)}
        {rows.map((index) => rowOf(table.rows[index - table.first] ?? blank, index))}
        {spacer(below)}
      </tbody>
      {table.total && <tfoot>{rowOf(table.total, 0)}</tfoot>}
    </table>
  )
}
