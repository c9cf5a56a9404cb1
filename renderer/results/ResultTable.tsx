import { Box } from '@mui/material'
import { type ReactNode, useRef } from 'react'
import type { Place } from '../../shared/fieldbook/fieldbook'
import { type Table, cellOf, groupsOf } from '../../shared/statements/model'
import { useViewport, visibleRows } from '../widgets/viewport'

const ROW_HEIGHT = 27

const STYLE = {
  height: '100%',
  overflow: 'auto',
  overflowAnchor: 'none',
  table: { width: '100%', borderSpacing: 0, fontSize: 13 },
  thead: { position: 'sticky', top: 0, bgcolor: 'background.default' },
  'th, td': { px: 1, py: 0, borderRight: 1, borderBottom: 1, borderColor: 'divider' },
  th: { fontWeight: 500, fontSize: 12, py: 0.5, lineHeight: 1.2 },
  td: { height: ROW_HEIGHT, whiteSpace: 'nowrap' },
  'tr.leads:hover, tr.leads:focus': { bgcolor: 'action.hover', cursor: 'pointer' },
  '.strong': { fontWeight: 700 },
  '.failed': { fontWeight: 700, color: 'error.main' },
}

/** A table of the statements' model on screen. A row that comes from the field book leads back to its cell. */
export function ResultTable({
  label,
  table,
  goTo,
}: {
  label: string
  table: Table
  goTo: (place: Place) => void
}): ReactNode {
  const scroller = useRef<HTMLDivElement>(null)
  const rows = visibleRows(useViewport(scroller), ROW_HEIGHT, table.rowCount)
  const grouped = table.columns.filter(({ group }) => group !== undefined)
  const spacer = (count: number): ReactNode => count > 0 && <tr aria-hidden style={{ height: count * ROW_HEIGHT }} />
  return (
    <Box ref={scroller} tabIndex={0} sx={STYLE}>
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
          {spacer(rows.at(0) ?? 0)}
          {rows.map((index) => {
            const { cells, place } = table.row(index)
            const leads = place && {
              className: 'leads',
              tabIndex: 0,
              onDoubleClick: () => goTo(place),
              onKeyUp: ({ key }: { key: string }) => key === 'Enter' && goTo(place),
            }
            return (
              <tr key={index} {...leads}>
                {cells.map(cellOf).map(({ text, tone }, at) => (
                  <td key={at} className={tone} style={{ textAlign: table.columns[at].align }}>
                    {text}
                  </td>
                ))}
              </tr>
            )
          })}
          {spacer(table.rowCount - 1 - (rows.at(-1) ?? -1))}
        </tbody>
      </table>
    </Box>
  )
}
