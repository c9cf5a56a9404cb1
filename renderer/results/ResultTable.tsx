import { Box } from '@mui/material'
import { type ReactNode, useRef } from 'react'
import type { Place } from '../../shared/fieldbook/fieldbook'
import { type Table, type TableRow, cellOf, groupsOf } from '../../shared/statements/model'
import { useViewport, visibleRows } from '../widgets/viewport'

const ROW_HEIGHT = 27

export const TABLE_STYLE = {
  table: { width: '100%', borderSpacing: 0, fontSize: 13 },
  thead: { position: 'sticky', top: 0, bgcolor: 'background.default' },
  'th, td': { px: 1, py: 0, borderRight: 1, borderBottom: 1, borderColor: 'divider' },
  th: { fontWeight: 500, fontSize: 12, py: 0.5, lineHeight: 1.2 },
  td: { height: ROW_HEIGHT, whiteSpace: 'nowrap' },
  'td.wraps': { whiteSpace: 'normal', minWidth: 260 },
  'tr.leads:hover, tr.leads:focus': { bgcolor: 'action.hover', cursor: 'pointer' },
  '.strong, tfoot td': { fontWeight: 700 },
  '.failed': { fontWeight: 700, color: 'error.main' },
}

interface Props {
  label?: string
  table: Table
  goTo: (place: Place) => void
}

/** Some rows of a table, with `above` and `below` standing in for the rest. A row from the field book leads back to its cell. */
export function TableRows({
  label,
  table,
  rows,
  above = 0,
  below = 0,
  goTo,
}: Props & { rows: readonly number[]; above?: number; below?: number }): ReactNode {
  const grouped = table.columns.filter(({ group }) => group !== undefined)
  const spacer = (count: number): ReactNode => count > 0 && <tr aria-hidden style={{ height: count * ROW_HEIGHT }} />
  const rowOf = ({ cells, place }: TableRow, key: number): ReactNode => {
    const leads = place && {
      className: 'leads',
      tabIndex: 0,
      onDoubleClick: () => goTo(place),
      onKeyUp: (event: { key: string }) => event.key === 'Enter' && goTo(place),
    }
    return (
      <tr key={key} {...leads}>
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
        {rows.map((index) => rowOf(table.row(index), index))}
        {spacer(below)}
      </tbody>
      {table.total && <tfoot>{rowOf(table.total, 0)}</tfoot>}
    </table>
  )
}

/** A table of any length, of which only the rows in view are on the page. */
export function ResultTable(props: Props): ReactNode {
  const scroller = useRef<HTMLDivElement>(null)
  const { rowCount } = props.table
  const rows = visibleRows(useViewport(scroller), ROW_HEIGHT, rowCount)
  return (
    <Box ref={scroller} tabIndex={0} sx={{ ...TABLE_STYLE, height: '100%', overflow: 'auto', overflowAnchor: 'none' }}>
      <TableRows {...props} rows={rows} above={rows.at(0)} below={rowCount - 1 - (rows.at(-1) ?? -1)} />
    </Box>
  )
}
